import { DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { intervalMeans, wrap, type Edges } from './intervals.js';
import { ineichenClearSky } from './irradiance.js';
import { LookupTable } from './lookup-table.js';
import type { Place } from './place.js';
import { SunPath } from './sun-path.js';
import { spencerExtraterrestrialWm2 } from './sun-position.js';

/** What each minute of the year would bring without clouds. It gives shapes and ceilings, never sums. */
export interface ClearSky {
  /** 0 while the sun is down. */
  cosZenith: Float32Array;
  /** Per day, normal to the sun. */
  extraterrestrialWm2: Float64Array;
  /** On the horizontal. */
  beamWm2: Float32Array;
  diffuseWm2: Float32Array;
}

/** The same by interval, all on the horizontal. */
export interface ClearMeans {
  extraterrestrialWm2: Float64Array;
  beamWm2: Float64Array;
  diffuseWm2: Float64Array;
}

/** Our assumption: clean air, because haze is treated like thin cloud. */
const LINKE_TURBIDITY = 2.5;
/** Our assumption: this much sky light at sunrise, fading out with the sun 6° below or above the horizon. */
const TWILIGHT_WM2 = 8;
const TWILIGHT_COS_ZENITH = 0.1045;
/** Higher up, Ineichen's global irradiance would near the extraterrestrial. */
const HIGHEST_MODEL_ELEVATION_M = 1500;

export function clearSkyYear(place: Place, utcOffsetMinutes: number): ClearSky {
  const sun = new SunPath(place, utcOffsetMinutes);
  const elevationM = Math.max(0, Math.min(place.elevationM, HIGHEST_MODEL_ELEVATION_M));
  const ghi = new LookupTable((up) => ineichenClearSky(up, elevationM, LINKE_TURBIDITY).ghi, 1, 500);
  const dni = new LookupTable((up) => ineichenClearSky(up, elevationM, LINKE_TURBIDITY).dni, 1, 500);
  const clear = {
    cosZenith: sharedFloat32(MINUTES_PER_YEAR),
    extraterrestrialWm2: Float64Array.from({ length: DAYS_PER_YEAR }, (_, day) => spencerExtraterrestrialWm2(day)),
    beamWm2: sharedFloat32(MINUTES_PER_YEAR),
    diffuseWm2: sharedFloat32(MINUTES_PER_YEAR),
  };
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    sun.moveToDay(day);
    fillDay(clear, day, sun.up, ghi, dni);
  }
  return clear;
}

export function clearMeansOf(clear: ClearSky, edges: Edges): ClearMeans {
  return {
    extraterrestrialWm2: intervalMeans(clear.cosZenith, edges).map(
      (cosZenith, row) => cosZenith * clear.extraterrestrialWm2[Math.floor(wrap(edges[row]) / MINUTES_PER_DAY)],
    ),
    beamWm2: intervalMeans(clear.beamWm2, edges),
    diffuseWm2: intervalMeans(clear.diffuseWm2, edges),
  };
}

function fillDay(clear: ClearSky, day: number, sunUp: Float32Array, ghi: LookupTable, dni: LookupTable): void {
  const { cosZenith, beamWm2, diffuseWm2 } = clear;
  const normalWm2 = clear.extraterrestrialWm2[day];
  for (let ofDay = 0, minute = day * MINUTES_PER_DAY; ofDay < MINUTES_PER_DAY; ofDay++, minute++) {
    const up = sunUp[ofDay];
    if (up <= -TWILIGHT_COS_ZENITH) continue;
    let diffuse = up < TWILIGHT_COS_ZENITH ? TWILIGHT_WM2 * (1 - Math.abs(up) / TWILIGHT_COS_ZENITH) : 0;
    if (up > 0) {
      const beam = dni.at(up) * up;
      cosZenith[minute] = up;
      beamWm2[minute] = normalWm2 * beam;
      diffuse += normalWm2 * Math.max(0, ghi.at(up) - beam);
    }
    diffuseWm2[minute] = diffuse;
  }
}
