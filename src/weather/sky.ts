import { DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { kastenYoungAirMass, perezBrightening } from './irradiance.js';
import { LookupTable } from './lookup-table.js';
import { sunPath } from './sun-path.js';
import { RADIANS_PER_DEGREE, spencerExtraterrestrialWm2 } from './sun-position.js';
import type { WeatherYear } from './weather-year.js';

const COLUMNS = [
  // Whole numbers of this size are exact in 32-bit floats.
  'minuteOfYear',
  // The unit vector towards the sun.
  'sunEast',
  'sunNorth',
  'sunUp',
  'ghiWm2',
  'dniWm2',
  // Perez's three parts of the diffuse light: on a plane facing the sun, on a horizontal one and on a vertical one.
  'circumsolarWm2',
  'isotropicWm2',
  'horizonWm2',
  'temperatureC',
  'windMs',
] as const;

/** All that a solar plane needs and that does not depend on it: shared columns, one row per minute with light. */
export type Sky = Record<(typeof COLUMNS)[number], Float32Array>;

/** Perez's limit on the projection of circumsolar light. */
const LOWEST_COS_ZENITH = Math.cos(85 * RADIANS_PER_DEGREE);

export function skyOf(weather: WeatherYear, utcOffsetMinutes: number): Sky {
  const { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs, place } = weather;
  const { east, north, up } = sunPath(place.latitude, place.longitude, utcOffsetMinutes);
  const airMass = new LookupTable(kastenYoungAirMass, 1, 2000);
  const sky = emptySky(countPositive(ghiWm2));
  let row = 0;
  const addDay = (day: number): void => {
    const extraterrestrialWm2 = spencerExtraterrestrialWm2(day);
    for (let minute = day * MINUTES_PER_DAY; minute < (day + 1) * MINUTES_PER_DAY; minute++) {
      if (ghiWm2[minute] <= 0) continue;
      const cosZenith = Math.min(1, up[minute]);
      const dhi = dhiWm2[minute];
      sky.minuteOfYear[row] = minute;
      sky.sunEast[row] = east[minute];
      sky.sunNorth[row] = north[minute];
      sky.sunUp[row] = cosZenith;
      sky.ghiWm2[row] = ghiWm2[minute];
      sky.dniWm2[row] = cosZenith > 0 ? dniWm2[minute] : 0;
      sky.isotropicWm2[row] = dhi;
      sky.temperatureC[row] = temperatureC[minute];
      sky.windMs[row] = windMs[minute];
      if (cosZenith > 0 && dhi > 0) {
        const brightness = (dhi * airMass.at(cosZenith)) / extraterrestrialWm2;
        const { circumsolar, horizon } = perezBrightening(dniWm2[minute], dhi, Math.acos(cosZenith), brightness);
        sky.circumsolarWm2[row] = (dhi * circumsolar) / Math.max(LOWEST_COS_ZENITH, cosZenith);
        sky.isotropicWm2[row] = dhi * (1 - circumsolar);
        sky.horizonWm2[row] = dhi * horizon;
      }
      row++;
    }
  };
  for (let day = 0; day < DAYS_PER_YEAR; day++) addDay(day);
  return sky;
}

function countPositive(year: Float32Array): number {
  let count = 0;
  for (let minute = 0; minute < MINUTES_PER_YEAR; minute++) if (year[minute] > 0) count++;
  return count;
}

function emptySky(rows: number): Sky {
  return Object.fromEntries(COLUMNS.map((name) => [name, sharedFloat32(rows)])) as Sky;
}
