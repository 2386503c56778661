import type { z } from 'zod';
import { amount, block, conflict, curve, fraction, numberIn, onceValid, positive } from '../scenario/fields.js';
import { refuseBeside, wholeNumberIn } from '../scenario/fields.js';
import type { Points } from './over-years.js';
import { mustSumToOne } from './schema-parts.js';
import { byState } from './states.js';

const MAX_YEARS = 100;

export const year = wholeNumberIn(1900, 2300);

const sharesOfStates = (cure: string): z.ZodObject<ReturnType<typeof byState<z.ZodDefault<z.ZodNumber>>>> =>
  block(byState(() => fraction.default(0))).superRefine(
    (shares, context) => mustSumToOne(context, Object.values(shares), cure),
    onceValid,
  );

const neverFalls = (points: Points, context: z.RefinementCtx): void => {
  const at = points.findIndex(([, value], index) => index > 0 && value < points[index - 1][1]);
  if (at > 0) conflict(context, [at], 'is below the point before it. Give the total built by each year.');
};

const buildOut = block({
  pvGw: curve(year, amount, '[year, GW]', 1).superRefine(neverFalls, onceValid),
  householdShare: fraction.default(1),
  batteriesPerYear: curve(year, amount, '[year, batteries]', 1).optional(),
});

const oldPlants = block({
  builtBy: curve(year, fraction, '[year, share]', 1).superRefine(neverFalls, onceValid),
  tariffYears: wholeNumberIn(1, MAX_YEARS).default(20),
});

export const chain = block({
  households: numberIn(1, 1e10, 'a number from 1 to 1e10'),
  firstYear: year,
  lastYear: year,
  priceGrowthPerYear: numberIn(-0.2, 0.2, 'a fraction per year, from -0.2 to 0.2').default(0),
  shares: sharesOfStates('Count those without PV as none.').optional(),
  oldPlants: oldPlants.optional(),
  kwpPerHousehold: positive.optional(),
  fullLoadHours: numberIn(1, 8760).optional(),
  selfConsumption: block({ pv: fraction, pvBattery: fraction }).optional(),
  buildOut: buildOut.optional(),
  transitions: block(byState(() => sharesOfStates('Include those who stay.').optional())).optional(),
}).superRefine((value, context) => {
  const { firstYear, lastYear, buildOut, oldPlants } = value;
  if (lastYear <= firstYear || lastYear > firstYear + MAX_YEARS)
    conflict(context, ['lastYear'], `is ${lastYear}, but must be 1 to ${MAX_YEARS} years after firstYear.`);
  if (oldPlants?.builtBy.some(([built]) => built > firstYear))
    conflict(
      context,
      ['oldPlants', 'builtBy'],
      `goes beyond firstYear. Old plants stand by ${firstYear}: end it there.`,
    );
  if (!buildOut) return;
  refuseBeside(context, value, ['transitions', 'shares'], 'buildOut');
  if (buildOut.pvGw[0][0] > firstYear || buildOut.pvGw[buildOut.pvGw.length - 1][0] < lastYear)
    conflict(context, ['buildOut', 'pvGw'], `does not reach from ${firstYear} to ${lastYear}. Add the missing end.`);
  if (buildOut.batteriesPerYear && buildOut.batteriesPerYear[0][0] <= firstYear)
    conflict(
      context,
      ['buildOut', 'batteriesPerYear'],
      `must begin after firstYear (${firstYear}), when nobody moves.`,
    );
}, onceValid);

export type Chain = z.output<typeof chain>;
