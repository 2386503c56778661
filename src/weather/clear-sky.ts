import { DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { ineichenClearSky } from './irradiance.js';
import { LookupTable } from './lookup-table.js';
import { SunPath } from './sun-path.js';
import { spencerExtraterrestrialWm2 } from './sun-position.js';
import type { Place } from './weather-year.js';

/** What each minute of the year would bring without clouds. It gives shapes and ceilings, never sums. */
export interface ClearSky {
  cosZenith: Float32Array;
  /** Per day, normal to the sun. */
  extraterrestrialWm2: Float64Array;
  /** On the horizontal. */
  beamWm2: Float32Array;
  diffuseWm2: Float32Array;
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
  const extraterrestrialWm2 = Float64Array.from({ length: DAYS_PER_YEAR }, (_, day) => spencerExtraterrestrialWm2(day));
  const cosZenith = new Float32Array(MINUTES_PER_YEAR);
  const beamWm2 = new Float32Array(MINUTES_PER_YEAR);
  const diffuseWm2 = new Float32Array(MINUTES_PER_YEAR);
  extraterrestrialWm2.forEach((normalWm2, day) => {
    sun.moveToDay(day);
    cosZenith.set(sun.up, day * MINUTES_PER_DAY);
    for (let minute = day * MINUTES_PER_DAY; minute < (day + 1) * MINUTES_PER_DAY; minute++) {
      const up = cosZenith[minute];
      if (up <= -TWILIGHT_COS_ZENITH) continue;
      const twilightWm2 = TWILIGHT_WM2 * Math.max(0, 1 - Math.abs(up) / TWILIGHT_COS_ZENITH);
      const beam = up > 0 ? dni.at(up) * up : 0;
      beamWm2[minute] = normalWm2 * beam;
      diffuseWm2[minute] = twilightWm2 + (up > 0 ? normalWm2 * Math.max(0, ghi.at(up) - beam) : 0);
    }
  });
  return { cosZenith, extraterrestrialWm2, beamWm2, diffuseWm2 };
}
