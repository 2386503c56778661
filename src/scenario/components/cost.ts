import * as z from 'zod';
import { amount, block, curve, numberIn, positive, yearlyRate } from '../fields.js';

const share = numberIn(0, 5, 'a fraction of the first price, from 0 to 5');

/** A cost block replaces the default costs whole, so what it leaves out is 0. */
export const cost = block({
  fixed: amount.default(0),
  perUnit: z
    .union(
      [amount, curve(positive, amount, '[size, unit price]', 1)],
      'a number, or a list of [size, unit price] points',
    )
    .default(0),
  omPerYear: amount.default(0),
  omPerUnitYear: amount.default(0),
  omPerKwh: amount.optional(),
  replacementShare: share.default(1),
  salvageShare: share.optional(),
  escalation: yearlyRate.optional(),
});

export const engineCost = block({ ...cost.shape, omPerUnitHour: amount.default(0) });
export const turbineCost = block({ ...cost.shape, perMetre: amount.default(0) });

/** Of any type of component. */
export type Cost = z.output<typeof cost> & { readonly omPerUnitHour?: number; readonly perMetre?: number };
