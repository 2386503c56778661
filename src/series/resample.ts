import type { Timeline } from './series-types.js';

/**
 * The mean of a timeline over each of `count` new intervals from `fromMs`. Every value counts for the time it shares
 * with an interval, so energy is conserved for any pair of steps. Beyond its ends the timeline keeps its edge values.
 */
export function resample(
  { startMs, stepMs, values }: Pick<Timeline, 'startMs' | 'stepMs' | 'values'>,
  fromMs: number,
  newStepMs: number,
  count: number,
): Float32Array {
  const means = new Float32Array(count);
  const last = values.length - 1;
  for (let at = 0; at < count; at++) {
    const from = fromMs - startMs + at * newStepMs;
    const to = from + newStepMs;
    let sum = 0;
    for (let row = Math.floor(from / stepMs); row * stepMs < to; row++) {
      const sharedMs = Math.min(to, (row + 1) * stepMs) - Math.max(from, row * stepMs);
      sum += values[Math.max(0, Math.min(last, row))] * (sharedMs / newStepMs);
    }
    means[at] = sum;
  }
  return means;
}
