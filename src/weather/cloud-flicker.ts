import { seededRandom } from '../random.js';
import { MINUTES_PER_DAY } from '../series/calendar.js';
import type { ClearMeans, ClearSky } from './clear-sky.js';
import { cloudCover } from './cloud-cover.js';
import {
  fillParabola,
  harmonicEdge,
  loadMinutes,
  longestMinutes,
  neighbour,
  scaleToMean,
  wrap,
  type Edges,
} from './intervals.js';
import { RedNoise } from './noise.js';
import { ramp } from './ramp.js';

/** Our choices, guided by the one-minute measurements of DTU Lyngby in 2016. */
const FLICKER = {
  /** How long a gap in the clouds, and the brightness of the sky, remember their past. */
  gapMemoryMinutes: 20,
  glowMemoryMinutes: 15,
  /** The width of a cloud's edge, in standard deviations of the gap noise. */
  edgeWidth: 0.38,
  /** How far that noise rises through a row between an overcast and a clear one. */
  lean: 4,
  /** Under a low sun, haze rather than cloud makes the neighbours differ. */
  noLeanCosZenith: 0.35,
  fullLeanCosZenith: 0.55,
  /** The relative standard deviation of diffuse light under fully broken clouds. */
  glowDeviation: 0.18,
  /** No minute exceeds this share of the extraterrestrial irradiance, plus twilight, unless its row's mean forces it. */
  peakClearness: 1.05,
  peakTwilightWm2: 50,
};

export interface IrradianceMinutes {
  ghiWm2: Float32Array;
  dniWm2: Float32Array;
  dhiWm2: Float32Array;
}

/** One interval's minutes of beam or diffuse light on the horizontal. The arrays serve every interval in turn. */
interface Part {
  clearWm2: Float64Array;
  noise: Float64Array;
  wm2: Float64Array;
}

/**
 * Turns interval means of horizontal beam and diffuse irradiance into minutes with the same means.
 * Passing clouds switch the beam on and off. The diffuse light stays, so that a gap between bright clouds
 * brings more than a clear sky would. In every minute, GHI = DHI + DNI · cos(zenith).
 * It uses up `clear`: the result is written over its minutes, since fresh memory costs as much time as the sums.
 */
export function flickeringMinutes(
  edges: Edges,
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
  clear: ClearSky,
  clearMeans: ClearMeans,
  seed: number,
): IrradianceMinutes {
  const year = { ghiWm2: clear.cosZenith, dniWm2: clear.beamWm2, dhiWm2: clear.diffuseWm2 };
  const { beamIndex, diffuseIndex, gapIndex, brokenness } = cloudCover(edges, beamWm2, diffuseWm2, clearMeans);
  const gaps = new RedNoise(FLICKER.gapMemoryMinutes, seededRandom(seed, 'cloud gaps'));
  const glow = new RedNoise(FLICKER.glowMemoryMinutes, seededRandom(seed, 'cloud glow'));
  const longest = longestMinutes(edges);
  const [beam, diffuse] = [emptyPart(longest), emptyPart(longest)];
  const cosZenith = new Float64Array(longest);
  for (let row = 0; row < brokenness.length; row++) {
    const start = edges[row];
    const length = edges[row + 1] - start;
    if (beamWm2[row] + diffuseWm2[row] <= 0) {
      if (clearMeans.beamWm2[row] + clearMeans.diffuseWm2[row] > 0) darken(year, start, length);
      continue;
    }
    const broken = brokenness[row];
    const normalWm2 = clear.extraterrestrialWm2[Math.floor(wrap(start) / MINUTES_PER_DAY)];
    loadMinutes(clear.cosZenith, start, length, cosZenith);
    loadMinutes(clear.beamWm2, start, length, beam.clearWm2);
    loadMinutes(clear.diffuseWm2, start, length, diffuse.clearWm2);
    smoothCourse(beam, length, beamIndex, row, 1);
    smoothCourse(diffuse, length, diffuseIndex, row, Infinity);
    glow.fill(diffuse.noise, length);
    addGlow(diffuse, length, broken);
    if (broken > 0 && beamIndex[row] > 0 && beamIndex[row] < gapIndex[row]) {
      gaps.fill(beam.noise, length);
      leanToNeighbours(beam.noise, length, beamIndex, row, cosZenith[length >> 1]);
      cutGaps(beam, length, gapLevel(beam, length, beamIndex[row] / gapIndex[row]), gapIndex[row], broken);
    }
    scaleToMean(beam.wm2, length, beamWm2[row]);
    scaleToMean(diffuse.wm2, length, diffuseWm2[row]);
    limitPeaks(beam.wm2, diffuse.wm2, length, cosZenith, normalWm2);
    store(year, start, length, beam.wm2, diffuse.wm2, cosZenith, normalWm2);
  }
  return year;
}

function emptyPart(minutes: number): Part {
  return { clearWm2: new Float64Array(minutes), noise: new Float64Array(minutes), wm2: new Float64Array(minutes) };
}

/**
 * The clear sky times an index that joins its neighbours; nothing where the clear sky is dark.
 * A bright row between dull ones jumps at its edges rather than bulge past `mostIndex`.
 */
function smoothCourse(
  { clearWm2, wm2 }: Part,
  length: number,
  index: Float64Array,
  row: number,
  mostIndex: number,
): void {
  const own = Number.isNaN(index[row]) ? 0 : index[row];
  const lowestEdge = own - 2 * Math.max(0.02, mostIndex - own);
  const left = Math.max(lowestEdge, harmonicEdge(own, neighbour(index, row, -1)));
  const right = Math.max(lowestEdge, harmonicEdge(own, neighbour(index, row, 1)));
  fillParabola(wm2, length, left, own, right);
  for (let step = 0; step < length; step++) wm2[step] *= clearWm2[step];
}

function addGlow({ noise, wm2 }: Part, length: number, broken: number): void {
  const deviation = broken * FLICKER.glowDeviation;
  for (let step = 0; step < length; step++) wm2[step] *= Math.max(0.2, 1 + deviation * noise[step]);
}

/** Gaps are likelier on the side of the sunnier neighbour. */
function leanToNeighbours(
  noise: Float64Array,
  length: number,
  index: Float64Array,
  row: number,
  cosZenith: number,
): void {
  const lean = FLICKER.lean * ramp(cosZenith, FLICKER.noLeanCosZenith, FLICKER.fullLeanCosZenith);
  const rise = lean * (Math.min(1, neighbour(index, row, 1)) - Math.min(1, neighbour(index, row, -1)));
  for (let step = 0; step < length; step++) noise[step] += rise * ((step + 0.5) / length - 0.5);
}

/** Clouds shade the beam where the noise is low. This finds the level that lets `openShare` of the clear beam through. */
function gapLevel({ clearWm2, noise }: Part, length: number, openShare: number): number {
  const steepness = 1 / FLICKER.edgeWidth;
  let low = -6 * steepness;
  let high = 1 - low;
  for (let round = 0; round < 11; round++) {
    const level = (low + high) / 2;
    let excess = 0;
    for (let step = 0; step < length; step++) {
      excess += clearWm2[step] * (clampToUnit(noise[step] * steepness + level) - openShare);
    }
    if (excess > 0) high = level;
    else low = level;
  }
  return high;
}

function cutGaps(
  { clearWm2, noise, wm2 }: Part,
  length: number,
  level: number,
  gapIndex: number,
  broken: number,
): void {
  for (let step = 0; step < length; step++) {
    const open = clampToUnit(noise[step] / FLICKER.edgeWidth + level);
    wm2[step] += broken * (gapIndex * clearWm2[step] * open - wm2[step]);
  }
}

/** Without a branch, which noise would make the processor guess wrong half the time. */
function clampToUnit(value: number): number {
  return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
}

/** Moves light from minutes above the limit to those with room below it, which keeps the interval's sum. */
function limitPeaks(
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
  length: number,
  cosZenith: Float64Array,
  normalWm2: number,
): void {
  const peakWm2 = FLICKER.peakClearness * normalWm2;
  let excess = 0;
  let room = 0;
  for (let step = 0; step < length; step++) {
    const spare = peakWm2 * cosZenith[step] + FLICKER.peakTwilightWm2 - beamWm2[step] - diffuseWm2[step];
    if (spare < 0) excess -= spare;
    else room += spare;
  }
  if (excess === 0 || excess > room) return;
  for (let step = 0; step < length; step++) {
    const spare = peakWm2 * cosZenith[step] + FLICKER.peakTwilightWm2 - beamWm2[step] - diffuseWm2[step];
    diffuseWm2[step] += spare < 0 ? spare : (spare * excess) / room;
  }
}

function darken({ ghiWm2, dniWm2, dhiWm2 }: IrradianceMinutes, start: number, length: number): void {
  for (let step = 0; step < length; step++) {
    const minute = wrap(start + step);
    ghiWm2[minute] = dniWm2[minute] = dhiWm2[minute] = 0;
  }
}

/** Beam that the sun cannot supply, being too low or down, becomes diffuse light. */
function store(
  { ghiWm2, dniWm2, dhiWm2 }: IrradianceMinutes,
  start: number,
  length: number,
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
  cosZenith: Float64Array,
  mostDniWm2: number,
): void {
  for (let step = 0; step < length; step++) {
    const minute = wrap(start + step);
    const up = cosZenith[step];
    const ghi = Math.max(0, beamWm2[step] + diffuseWm2[step]);
    const beam = Math.max(0, Math.min(beamWm2[step], ghi, mostDniWm2 * up));
    dniWm2[minute] = up > 0 ? beam / up : 0;
    dhiWm2[minute] = ghi - beam;
    ghiWm2[minute] = ghi;
  }
}
