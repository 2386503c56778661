// What the blocks of a tariff-impact file share.
import * as z from 'zod';
import { conflict } from '../scenario/fields.js';

/** Passed on to a scenario, whose schema checks it. */
export const scenarioBlock = z.record(z.string(), z.unknown(), 'a block, as in a scenario');

export function named<Value extends z.ZodType>(value: Value, example: string): z.ZodRecord<z.ZodString, Value> {
  const expected = `a block of one or more named entries, such as ${example}`;
  return z.record(z.string(), value, expected).refine((entries) => Object.keys(entries).length > 0, expected);
}

export function mustSumToOne(context: z.RefinementCtx, shares: readonly number[], cure: string): void {
  const sum = shares.reduce((all, share) => all + share, 0);
  if (Math.abs(sum - 1) > 1e-6)
    conflict(context, [], `adds up to ${Number(sum.toPrecision(7))}, but must add up to 1. ${cure}`);
}
