import { DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { kastenYoungAirMass, perezBrightening } from './irradiance.js';
import { LookupTable } from './lookup-table.js';
import { SunPath } from './sun-path.js';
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
  const sun = new SunPath(weather.place, utcOffsetMinutes);
  const airMass = new LookupTable(kastenYoungAirMass, 1, 2000);
  const sky = emptySky(countPositive(weather.ghiWm2));
  for (let day = 0, row = 0; day < DAYS_PER_YEAR; day++) {
    sun.moveToDay(day);
    const end = copyLitMinutes(sky, row, weather, sun, day);
    splitDiffuse(sky, row, end, airMass, spencerExtraterrestrialWm2(day));
    row = end;
  }
  return sky;
}

/** Returns the next free row. All diffuse light is filed as isotropic, which it stays in twilight. */
function copyLitMinutes(sky: Sky, firstRow: number, weather: WeatherYear, sun: SunPath, day: number): number {
  const { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs } = weather;
  let row = firstRow;
  for (let ofDay = 0; ofDay < MINUTES_PER_DAY; ofDay++) {
    const minute = day * MINUTES_PER_DAY + ofDay;
    if (ghiWm2[minute] <= 0) continue;
    sky.minuteOfYear[row] = minute;
    sky.sunEast[row] = sun.east[ofDay];
    sky.sunNorth[row] = sun.north[ofDay];
    sky.sunUp[row] = sun.up[ofDay];
    sky.ghiWm2[row] = ghiWm2[minute];
    sky.dniWm2[row] = sun.up[ofDay] > 0 ? dniWm2[minute] : 0;
    sky.isotropicWm2[row] = dhiWm2[minute];
    sky.temperatureC[row] = temperatureC[minute];
    sky.windMs[row] = windMs[minute];
    row++;
  }
  return row;
}

function splitDiffuse(
  sky: Sky,
  firstRow: number,
  endRow: number,
  airMass: LookupTable,
  extraterrestrialWm2: number,
): void {
  const { sunUp, dniWm2, circumsolarWm2, isotropicWm2, horizonWm2 } = sky;
  for (let row = firstRow; row < endRow; row++) {
    const cosZenith = sunUp[row];
    const dhiWm2 = isotropicWm2[row];
    if (cosZenith <= 0 || dhiWm2 <= 0) continue;
    const brightness = (dhiWm2 * airMass.at(cosZenith)) / extraterrestrialWm2;
    const { circumsolar, horizon } = perezBrightening(dniWm2[row], dhiWm2, Math.acos(cosZenith), brightness);
    circumsolarWm2[row] = (dhiWm2 * circumsolar) / Math.max(LOWEST_COS_ZENITH, cosZenith);
    isotropicWm2[row] = dhiWm2 * (1 - circumsolar);
    horizonWm2[row] = dhiWm2 * horizon;
  }
}

function countPositive(year: Float32Array): number {
  let count = 0;
  for (let minute = 0; minute < MINUTES_PER_YEAR; minute++) if (year[minute] > 0) count++;
  return count;
}

function emptySky(rows: number): Sky {
  return Object.fromEntries(COLUMNS.map((name) => [name, sharedFloat32(rows)])) as Sky;
}
