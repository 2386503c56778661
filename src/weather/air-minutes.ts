import { seededRandom } from '../random.js';
import { MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { fillParabola, harmonicEdge, longestMinutes, scaleToMean, storeMinutes, type Edges } from './intervals.js';
import { RedNoise } from './noise.js';

const GUSTS = {
  /** Our assumption for open land: the standard deviation of one-minute means as a share of the speed. */
  gustShare: 0.12,
  gustMemoryMinutes: 1.5,
  /** Lulls, in m/s at 1 m/s and growing with the cube root of the speed. Fitted to DWD's 10-minute wind at Würzburg, 2020. */
  lullMs: 0.47,
  lullMemoryMinutes: 20,
  /** Even the deepest lull keeps this share of the speed. */
  leastShare: 0.05,
};

/** A smooth curve that keeps each interval's mean. */
export function temperatureMinutes(edges: Edges, meansC: Float64Array): Float32Array {
  const minutes = sharedFloat32(MINUTES_PER_YEAR);
  const course = new Float64Array(longestMinutes(edges));
  const rows = meansC.length;
  for (let row = 0; row < rows; row++) {
    const mean = meansC[row];
    const length = edges[row + 1] - edges[row];
    const left = (mean + meansC[(row + rows - 1) % rows]) / 2;
    const right = (mean + meansC[(row + 1) % rows]) / 2;
    fillParabola(course, length, left, mean, right);
    storeMinutes(minutes, edges[row], length, course);
  }
  return minutes;
}

/** A curve with gusts and lulls that keeps each interval's mean and is never negative. */
export function windMinutes(edges: Edges, meansMs: Float64Array, seed: number): Float32Array {
  const minutes = sharedFloat32(MINUTES_PER_YEAR);
  const gustNoise = new RedNoise(GUSTS.gustMemoryMinutes, seededRandom(seed, 'gusts'));
  const lullNoise = new RedNoise(GUSTS.lullMemoryMinutes, seededRandom(seed, 'lulls'));
  const longest = longestMinutes(edges);
  const [course, gusts, lulls] = [0, 1, 2].map(() => new Float64Array(longest));
  const rows = meansMs.length;
  for (let row = 0; row < rows; row++) {
    const mean = meansMs[row];
    if (mean <= 0) continue;
    const length = edges[row + 1] - edges[row];
    const left = harmonicEdge(mean, meansMs[(row + rows - 1) % rows]);
    const right = harmonicEdge(mean, meansMs[(row + 1) % rows]);
    fillParabola(course, length, left, mean, right);
    gustNoise.fill(gusts, length);
    lullNoise.fill(lulls, length);
    ruffle(course, length, gusts, lulls, GUSTS.lullMs / Math.cbrt(Math.max(0.7, mean)) ** 2);
    scaleToMean(course, length, mean);
    storeMinutes(minutes, edges[row], length, course);
  }
  return minutes;
}

function ruffle(
  course: Float64Array,
  length: number,
  gusts: Float64Array,
  lulls: Float64Array,
  lullShare: number,
): void {
  // The row's own mean already tells how deep the lull is on the whole.
  let meanLull = 0;
  for (let step = 0; step < length; step++) meanLull += lulls[step];
  meanLull /= length;
  for (let step = 0; step < length; step++) {
    const share = 1 + GUSTS.gustShare * gusts[step] + lullShare * (lulls[step] - meanLull);
    course[step] *= share > GUSTS.leastShare ? share : GUSTS.leastShare;
  }
}
