import { DAYS_PER_YEAR } from '../series/calendar.js';

/**
 * What lets the kernel add up any steps of a day without visiting them: for each day, the sum of its steps before every
 * fourth one, and of all. Starting anew each day keeps rounding out. kernel/inputs.ts reads it.
 */
export function runningSumsOf(
  values: Float32Array,
  sums: Float64Array = new Float64Array(values.length / 4 + DAYS_PER_YEAR),
): Float64Array {
  const quadsPerDay = (values.length / DAYS_PER_YEAR) >> 2;
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    let sum = 0;
    for (let quad = day * quadsPerDay, end = quad + quadsPerDay; quad < end; quad++) {
      const step = quad << 2;
      // In the kernel's order, so that steps without power add up to exactly 0.
      sum += values[step] + values[step + 1] + values[step + 2] + values[step + 3];
      sums[quad + day + 1] = sum;
    }
  }
  return sums;
}
