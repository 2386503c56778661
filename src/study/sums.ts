import { HOURS_PER_YEAR } from '../series/calendar.js';
import { averageInto } from '../sim/profile.js';

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + amountOf(item, index), 0);
}

export function meanOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return sumOf(items, amountOf) / items.length;
}

/** The step-by-step sum of series of one length. */
export function sumOfSeries(length: number, series: readonly Float32Array[]): Float32Array {
  const sums = new Float32Array(length);
  for (const values of series) for (let step = 0; step < length; step++) sums[step] += values[step];
  return sums;
}

export const hourlyMeans = (values: Float32Array): Float32Array =>
  averageInto(new Float32Array(HOURS_PER_YEAR), values);
