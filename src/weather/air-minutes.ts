import { seededRandom } from '../random.js';
import { MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { harmonicEdge, parabola, wrap, type Edges } from './intervals.js';
import { RedNoise } from './noise.js';

/** Our assumptions: the relative standard deviation of one-minute wind speeds, and how long a gust lasts. */
const GUST_DEVIATION = 0.15;
const GUST_MEMORY_MINUTES = 3;

/** A smooth curve that keeps each interval's mean. */
export function temperatureMinutes(edges: Edges, meansC: Float64Array): Float32Array {
  const minutes = sharedFloat32(MINUTES_PER_YEAR);
  const rows = meansC.length;
  meansC.forEach((mean, row) => {
    const start = edges[row];
    const length = edges[row + 1] - start;
    const left = (mean + meansC[(row + rows - 1) % rows]) / 2;
    const right = (mean + meansC[(row + 1) % rows]) / 2;
    // Sampling a parabola at mid-minutes misses its mean by exactly this much.
    const bias = (2 * mean - left - right) / (4 * length * length);
    for (let step = 0; step < length; step++) {
      minutes[wrap(start + step)] = parabola(left, mean, right, (step + 0.5) / length) - bias;
    }
  });
  return minutes;
}

/** A gusty curve that keeps each interval's mean and is never negative. */
export function windMinutes(edges: Edges, meansMs: Float64Array, seed: number): Float32Array {
  const minutes = sharedFloat32(MINUTES_PER_YEAR);
  const gusts = new RedNoise(GUST_MEMORY_MINUTES, seededRandom(seed, 'gusts'));
  const rows = meansMs.length;
  meansMs.forEach((mean, row) => {
    if (mean <= 0) return;
    const start = edges[row];
    const length = edges[row + 1] - start;
    const left = harmonicEdge(mean, meansMs[(row + rows - 1) % rows]);
    const right = harmonicEdge(mean, meansMs[(row + 1) % rows]);
    let sum = 0;
    for (let step = 0; step < length; step++) {
      const speed = parabola(left, mean, right, (step + 0.5) / length) * (1 + GUST_DEVIATION * gusts.next());
      minutes[wrap(start + step)] = speed;
      sum += speed;
    }
    const scale = (mean * length) / sum;
    for (let step = 0; step < length; step++) minutes[wrap(start + step)] *= scale;
  });
  return minutes;
}
