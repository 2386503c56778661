import * as z from 'zod';
import { fuelCurveOfEfficiencies, litresPerKwHourAt } from '../../components/genset.js';
import { amount, block, curve, efficiency, fraction, numberIn, positive, refuseBeside, yearlyRate } from '../fields.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';
import { engineCost } from './cost.js';

const fuel = block({
  pricePerLitre: amount.optional(),
  escalation: yearlyRate.optional(),
  idleLitresPerKwHour: numberIn(0, 2, 'a number of litres per hour and kW of rating, from 0 to 2').optional(),
  litresPerKwh: numberIn(0, 5).optional(),
  efficiency: curve(
    numberIn(0.01, 1, 'a fraction of the rating, from 0.01 to 1'),
    efficiency,
    '[load, efficiency]',
    2,
  ).optional(),
  kwhPerLitre: positive.optional(),
  startLitres: amount.optional(),
  co2KgPerLitre: amount.optional(),
  primaryKwhPerLitre: amount.optional(),
}).superRefine((value, context) => {
  if (value.efficiency) refuseBeside(context, value, ['idleLitresPerKwHour', 'litresPerKwh'], 'an efficiency curve');
  else refuseBeside(context, value, ['kwhPerLitre'], 'a fuel use in litres; it serves an efficiency curve');
});

export const engineKeys = {
  minLoad: fraction.optional(),
  minRunMinutes: numberIn(0, 10_080).optional(),
  lifetimeHours: numberIn(10, 1e12, 'a number of hours, 10 or more').optional(),
  ...partKeys,
  cost: engineCost.optional(),
};

export const genset = componentType({
  schema: block({ type: z.literal('genset'), kw: amount, fuel: fuel.optional(), ...engineKeys }),
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: ({ fuel: { efficiency, ...fuel } = {}, ...written }, fromEuros) => {
    // 2.7 kg burnt (PGMcpp), and 10.7 % upstream (oil in the household study); both quoted second-hand.
    const footprint = { co2KgPerLitre: 2.99, primaryKwhPerLitre: 11 };
    const bought = filled(fuel, {
      pricePerLitre: fuel.pricePerLitre ?? fromEuros(1.2, ['fuel', 'pricePerLitre']),
      startLitres: 0,
      ...footprint,
    });
    // Rounded from lines through Cummins data sheets for 16 and 20 kW: 0.075 to 0.094, and 0.22. Small sets use more.
    const line = { idleLitresPerKwHour: 0.08, litresPerKwh: 0.25 };
    // A life that is given in hours is all there is to it.
    const age: object = written.lifetimeHours === undefined ? { lifetimeYears: 20 } : {};
    return {
      // Price, upkeep and life as in the Ouessant example of Microgrids.py 0.3.1. All else is our assumption.
      ...filled(filled(written, age), { minLoad: 0.3, minRunMinutes: 15, lifetimeHours: 15_000 }),
      ...priced(written, { perUnit: 400, omPerUnitHour: 0.02 }, 100, fromEuros),
      fuel: efficiency
        ? { ...filled(bought, { kwhPerLitre: 10 }), efficiency }
        : { ...filled(bought, line), efficiency },
    };
  },
  conflicts: ({ fuel, minLoad }) => {
    if (!fuel.efficiency) return [];
    const points = fuelCurveOfEfficiencies(fuel.efficiency, fuel.kwhPerLitre);
    const uses = [minLoad, ...points.loads, 1].sort((a, b) => a - b).map((load) => litresPerKwHourAt(points, load));
    if (uses.every((use, index) => use >= (index === 0 ? 0 : uses[index - 1]) - 1e-12)) return [];
    const sentence = `implies a fuel use that is negative at minLoad (${minLoad}), or falls as the load rises. Check its points, and begin them at minLoad.`;
    return [{ path: ['fuel', 'efficiency'], sentence }];
  },
});

export type Genset = ResolvedOf<typeof genset>;
