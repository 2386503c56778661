import * as z from 'zod';
import {
  amount,
  block,
  conflict,
  curve,
  flag,
  fraction,
  label,
  numberIn,
  onceValid,
  wholeNumberIn,
} from '../scenario/fields.js';
import { year } from './schema-chain.js';
import { mustSumToOne, named, scenarioBlock } from './schema-parts.js';

export type Uncertain = number | { low: number; likely: number; high: number };

function uncertain(value: z.ZodNumber): z.ZodType<Uncertain> {
  const range = block({ low: value, likely: value, high: value }).superRefine(({ low, likely, high }, context) => {
    if (low > likely || likely > high) conflict(context, [], 'is out of order. Keep low ≤ likely ≤ high.');
  });
  return z.union([value, range], 'a number, or { low, likely, high }');
}

// All three are our assumptions, fitted to no market.
const adoption = block({
  maxPerYear: uncertain(fraction).default({ low: 0.02, likely: 0.05, high: 0.1 }),
  halfSaving: uncertain(numberIn(0.001, 1, 'a fraction from 0.001 to 1')).default({ low: 0.1, likely: 0.2, high: 0.4 }),
  offGridBarrier: uncertain(fraction).default({ low: 0.05, likely: 0.2, high: 0.5 }),
}).prefault({});

const policy = block({
  fixedFeeShare: fraction.default(0),
  demandChargeShare: fraction.default(0),
  selfConsumptionLevyShare: fraction.default(0),
  parts: z.array(label, 'a list of parts of the price').min(1, 'a list of one or more parts').optional(),
}).superRefine(({ fixedFeeShare, demandChargeShare, selfConsumptionLevyShare }, context) => {
  const moved = fixedFeeShare + demandChargeShare;
  if (moved > 1 + 1e-9) conflict(context, [], 'moves more than all. Keep fixedFeeShare + demandChargeShare within 1.');
  else if (moved > 1 - 1e-9 && selfConsumptionLevyShare > 0)
    conflict(context, ['selfConsumptionLevyShare'], 'has no effect, as nothing is left per kWh. Remove it.');
}, onceValid);

const type = block({
  share: fraction,
  loads: scenarioBlock,
  site: z.unknown().optional(),
  canAdopt: flag.default(true),
});

const costChange = numberIn(-0.5, 0.5, 'a fraction per year, from -0.5 to 0.5').default(0);

export const loop = block({
  site: z.unknown().optional(),
  stepMinutes: z.unknown().optional(),
  economics: scenarioBlock.optional(),
  types: named(type, 'family: { share: 1, loads: { house: { archetype: household } } }').superRefine(
    (types, context) =>
      mustSumToOne(
        context,
        Object.values(types).map(({ share }) => share),
        'Correct the share of a type.',
      ),
    onceValid,
  ),
  components: scenarioBlock,
  offGrid: block({
    components: scenarioBlock,
    dispatch: scenarioBlock.optional(),
    // The household study's.
    supplySecurity: fraction.default(0.999),
  }).optional(),
  costChangePerYear: block({ pv: costChange, battery: costChange, genset: costChange }).prefault({}),
  feedInPerKwh: z
    .union([amount, curve(year, amount, '[year, price]', 1)], 'a number, or a list of [year, price] points')
    .default(0),
  feePerYear: amount.default(0),
  adoption,
  policies: named(policy, 'fixed-fee: { fixedFeeShare: 0.5 }').prefault({ 'per-kwh': {} }),
  feedback: flag.default(true),
  draws: wholeNumberIn(0, 5000).default(200),
});

export type Loop = z.output<typeof loop>;
export type Policy = z.output<typeof policy>;
