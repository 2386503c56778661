import type { ClearMeans } from './clear-sky.js';
import { neighbour, type Edges } from './intervals.js';
import { ramp } from './ramp.js';

/** Our choices, guided by the one-minute measurements of DTU Lyngby in 2016. */
const COVER = {
  /** The sky is steady, or fully broken, where the clear-sky index moves this much from one hour to the next. */
  steadyChange: 0.02,
  brokenChange: 0.07,
  /** Shorter rows show more of the clouds themselves, and must differ more: by (60 / minutes) to this power. */
  shortRowPower: 0.5,
  /** The beam between clouds, as a share of the clean-air beam. */
  gapBeam: 0.92,
  /** That beam and the interval's diffuse light stay under this share of the extraterrestrial irradiance. */
  gapClearness: 1,
};

/** What each interval's means say about its clouds. An index is a share of the clear sky's light, NaN in the dark. */
export interface CloudCover {
  beamIndex: Float64Array;
  diffuseIndex: Float64Array;
  /** The beam index in a gap between clouds. */
  gapIndex: Float64Array;
  /** From 0 for a steady sky, clear or hazy, to 1 for broken clouds. */
  brokenness: Float64Array;
}

export function cloudCover(
  edges: Edges,
  beamWm2: Float64Array,
  diffuseWm2: Float64Array,
  clear: ClearMeans,
): CloudCover {
  const { beamWm2: clearBeam, diffuseWm2: clearDiffuse, extraterrestrialWm2: topWm2 } = clear;
  const share = (partWm2: number, clearWm2: number): number => (clearWm2 > 0 ? partWm2 / clearWm2 : NaN);
  const globalIndex = beamWm2.map((beam, row) => share(beam + diffuseWm2[row], clearBeam[row] + clearDiffuse[row]));
  return {
    beamIndex: beamWm2.map((beam, row) => share(beam, clearBeam[row])),
    diffuseIndex: diffuseWm2.map((diffuse, row) => share(diffuse, clearDiffuse[row])),
    gapIndex: topWm2.map((top, row) =>
      Math.min(COVER.gapBeam, share(COVER.gapClearness * top - diffuseWm2[row], clearBeam[row])),
    ),
    brokenness: topWm2.map((top, row) =>
      top > 0 ? brokenness(globalIndex, topWm2, row, edges[row + 1] - edges[row]) : 0,
    ),
  };
}

/** Judges by the change to both neighbours, the one with the higher sun counting for more. */
function brokenness(index: Float64Array, topWm2: Float64Array, row: number, minutes: number): number {
  let weighted = 0;
  let weights = 0;
  for (let side = -1; side <= 1; side += 2) {
    const weight = neighbour(topWm2, row, side);
    if (weight <= 0) continue;
    const other = neighbour(index, row, side);
    // Steady haze changes the index too, by Beer's law, as the light's path grows with a sinking sun.
    const inHaze = index[row] ** (topWm2[row] / weight);
    weighted += weight * Math.min(Math.abs(other - index[row]), Math.abs(other - inHaze));
    weights += weight;
  }
  const change = weights > 0 ? weighted / weights : 0;
  return ramp(change, COVER.steadyChange, COVER.brokenChange * Math.max(1, 60 / minutes) ** COVER.shortRowPower);
}
