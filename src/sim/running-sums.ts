import { DAYS_PER_YEAR } from '../series/calendar.js';

/** What lets the kernel add up any steps of a day without visiting them. kernel/inputs.ts reads it. */
export interface RunningSums {
  /** For each day, the sum of its steps before every fourth one, and of all. Starting anew each day keeps rounding out. */
  readonly sums: Float64Array;
  /** No value is further from 0 than this. */
  readonly largest: number;
}

export function runningSumsOf(
  values: Float32Array,
  sums: Float64Array = new Float64Array(values.length / 4 + DAYS_PER_YEAR),
): RunningSums {
  const stepsPerDay = values.length / DAYS_PER_YEAR;
  let largest = 0;
  for (let step = 0, at = 0; step < values.length;) {
    let sum = (sums[at++] = 0);
    for (const dayEnd = step + stepsPerDay; step < dayEnd; step += 4) {
      const [a, b, c, d] = [values[step], values[step + 1], values[step + 2], values[step + 3]];
      // In the kernel's order, so that steps without power add up to exactly 0.
      sums[at++] = sum += a + b + c + d;
      const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
      if (size > largest) largest = size;
    }
  }
  return { sums, largest };
}
