import { seededRandom } from '../random.js';
import { MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import type { ClearSky } from './clear-sky.js';
import { cloudCover } from './cloud-cover.js';
import { harmonicEdge, longestMinutes, neighbour, parabola, wrap, type Edges } from './intervals.js';
import { RedNoise } from './noise.js';

/** Our choices, guided by the one-minute measurements of DTU Lyngby in 2016 (scripts/weather-statistics.ts). */
const FLICKER = {
  /** How long a gap in the clouds, and the brightness of the sky, remember their past. */
  gapMemoryMinutes: 13,
  glowMemoryMinutes: 15,
  /** The width of a cloud's edge, in standard deviations of the gap noise. */
  edgeWidth: 0.55,
  /** The relative standard deviation of diffuse light under fully broken clouds. */
  glowDeviation: 0.18,
};

export interface IrradianceMinutes {
  ghiWm2: Float32Array;
  dniWm2: Float32Array;
  dhiWm2: Float32Array;
}

/** Each interval's mean on the horizontal, and its share of the clear sky's. */
interface Part {
  meanWm2: Float64Array;
  clearWm2: Float32Array;
  index: Float64Array;
}

/**
 * Turns interval means of horizontal beam and diffuse irradiance into minutes with the same means.
 * Passing clouds switch the beam on and off. The diffuse light stays, so that a gap between bright clouds
 * brings more than a clear sky would. In every minute, GHI = DHI + DNI · cos(zenith).
 */
export function flickeringMinutes(
  edges: Edges,
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
  clear: ClearSky,
  seed: number,
): IrradianceMinutes {
  const [ghiWm2, dniWm2, dhiWm2] = [0, 1, 2].map(() => sharedFloat32(MINUTES_PER_YEAR));
  const year = { ghiWm2, dniWm2, dhiWm2 };
  const { beamIndex, diffuseIndex, gapIndex, brokenness } = cloudCover(edges, beamWm2, diffuseWm2, clear);
  const beam = { meanWm2: beamWm2, clearWm2: clear.beamWm2, index: beamIndex };
  const diffuse = { meanWm2: diffuseWm2, clearWm2: clear.diffuseWm2, index: diffuseIndex };
  const gaps = new RedNoise(FLICKER.gapMemoryMinutes, seededRandom(seed, 'cloud gaps'));
  const glow = new RedNoise(FLICKER.glowMemoryMinutes, seededRandom(seed, 'cloud glow'));
  const [beamMinutes, diffuseMinutes, gapMinutes] = [0, 1, 2].map(() => new Float64Array(longestMinutes(edges)));
  brokenness.forEach((broken, row) => {
    if (beamWm2[row] + diffuseWm2[row] <= 0) return;
    const start = edges[row];
    const length = edges[row + 1] - start;
    smoothCourse(beam, row, start, length, beamMinutes);
    smoothCourse(diffuse, row, start, length, diffuseMinutes);
    for (let step = 0; step < length; step++) {
      gapMinutes[step] = gaps.next() / FLICKER.edgeWidth;
      diffuseMinutes[step] *= Math.max(0.2, 1 + broken * FLICKER.glowDeviation * glow.next());
    }
    if (broken > 0 && beamIndex[row] > 0 && beamIndex[row] < gapIndex[row]) {
      cutGaps(gapMinutes, clear.beamWm2, start, length, beamIndex[row] / gapIndex[row]);
      for (let step = 0; step < length; step++) {
        beamMinutes[step] += broken * (gapIndex[row] * gapMinutes[step] - beamMinutes[step]);
      }
    }
    scaleToMean(beamMinutes, length, beamWm2[row]);
    scaleToMean(diffuseMinutes, length, diffuseWm2[row]);
    store(year, clear, start, length, beamMinutes, diffuseMinutes);
  });
  return year;
}

/** The clear sky times an index that joins its neighbours without a jump; flat where the clear sky is dark. */
function smoothCourse(part: Part, row: number, start: number, length: number, course: Float64Array): void {
  const own = part.index[row];
  if (Number.isNaN(own)) {
    course.fill(part.meanWm2[row], 0, length);
    return;
  }
  const left = harmonicEdge(own, neighbour(part.index, row, -1));
  const right = harmonicEdge(own, neighbour(part.index, row, 1));
  for (let step = 0; step < length; step++) {
    course[step] = part.clearWm2[wrap(start + step)] * parabola(left, own, right, (step + 0.5) / length);
  }
}

/** Replaces noise by the clear beam, shaded where the noise is low, at the level that lets `openShare` through. */
function cutGaps(noise: Float64Array, clearWm2: Float32Array, start: number, length: number, openShare: number): void {
  let low = -6 / FLICKER.edgeWidth;
  let high = 1 - low;
  for (let round = 0; round < 12; round++) {
    const level = (low + high) / 2;
    let excess = 0;
    for (let step = 0; step < length; step++) {
      excess += clearWm2[wrap(start + step)] * (clampToUnit(noise[step] + level) - openShare);
    }
    if (excess > 0) high = level;
    else low = level;
  }
  for (let step = 0; step < length; step++) {
    noise[step] = clearWm2[wrap(start + step)] * clampToUnit(noise[step] + high);
  }
}

/** Without a branch, which noise would make the processor guess wrong half the time. */
function clampToUnit(value: number): number {
  return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
}

function scaleToMean(course: Float64Array, length: number, mean: number): void {
  let sum = 0;
  for (let step = 0; step < length; step++) sum += course[step];
  for (let step = 0; step < length; step++) course[step] = sum > 0 ? (course[step] * mean * length) / sum : mean;
}

/** Beam that the sun cannot supply, being too low or down, becomes diffuse light. */
function store(
  year: IrradianceMinutes,
  clear: ClearSky,
  start: number,
  length: number,
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
): void {
  const mostDniWm2 = clear.extraterrestrialWm2[Math.floor(wrap(start) / MINUTES_PER_DAY)];
  for (let step = 0; step < length; step++) {
    const minute = wrap(start + step);
    const up = clear.cosZenith[minute];
    const dniWm2 = up > 0 ? Math.max(0, Math.min(mostDniWm2, beamWm2[step] / up)) : 0;
    const dhiWm2 = Math.max(0, diffuseWm2[step] + beamWm2[step] - dniWm2 * up);
    year.dniWm2[minute] = dniWm2;
    year.dhiWm2[minute] = dhiWm2;
    year.ghiWm2[minute] = dhiWm2 + dniWm2 * up;
  }
}
