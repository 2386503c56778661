import { DAYS_PER_YEAR, MINUTES_PER_DAY } from '../series/calendar.js';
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
  const days = Array.from({ length: DAYS_PER_YEAR }, (_, day) => litSpans(weather.ghiWm2, day));
  const sky = emptySky(days.flat().reduce((rows, { start, end }) => rows + end - start, 0));
  let row = 0;
  days.forEach((spans, day) => {
    sun.moveToDay(day);
    for (const span of spans) {
      copySpan(sky, row, weather, sun, span);
      const endRow = row + span.end - span.start;
      numberRows(sky.minuteOfYear, row, endRow, span.start);
      splitDiffuse(sky, row, endRow, airMass, spencerExtraterrestrialWm2(day));
      row = endRow;
    }
  });
  return sky;
}

/** Minutes of the year, within one day. */
interface Span {
  start: number;
  end: number;
}

function litSpans(ghiWm2: Float32Array, day: number): Span[] {
  const spans: Span[] = [];
  const midnight = (day + 1) * MINUTES_PER_DAY;
  for (let minute = day * MINUTES_PER_DAY; minute < midnight; minute++) {
    const start = minute;
    while (minute < midnight && ghiWm2[minute] > 0) minute++;
    if (minute > start) spans.push({ start, end: minute });
  }
  return spans;
}

/** All diffuse light is filed as isotropic, which it stays in twilight. */
function copySpan(sky: Sky, row: number, weather: WeatherYear, sun: SunPath, { start, end }: Span): void {
  const first = start % MINUTES_PER_DAY;
  const last = first + end - start;
  sky.sunEast.set(sun.east.subarray(first, last), row);
  sky.sunNorth.set(sun.north.subarray(first, last), row);
  sky.sunUp.set(sun.up.subarray(first, last), row);
  sky.ghiWm2.set(weather.ghiWm2.subarray(start, end), row);
  sky.dniWm2.set(weather.dniWm2.subarray(start, end), row);
  sky.isotropicWm2.set(weather.dhiWm2.subarray(start, end), row);
  sky.temperatureC.set(weather.temperatureC.subarray(start, end), row);
  sky.windMs.set(weather.windMs.subarray(start, end), row);
}

function numberRows(minuteOfYear: Float32Array, firstRow: number, endRow: number, firstMinute: number): void {
  for (let row = firstRow; row < endRow; row++) minuteOfYear[row] = firstMinute + row - firstRow;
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
    if (cosZenith <= 0) dniWm2[row] = 0;
    if (cosZenith <= 0 || dhiWm2 <= 0) continue;
    const brightness = (dhiWm2 * airMass.at(cosZenith)) / extraterrestrialWm2;
    const { circumsolar, horizon } = perezBrightening(dniWm2[row], dhiWm2, Math.acos(cosZenith), brightness);
    circumsolarWm2[row] = (dhiWm2 * circumsolar) / Math.max(LOWEST_COS_ZENITH, cosZenith);
    isotropicWm2[row] = dhiWm2 * (1 - circumsolar);
    horizonWm2[row] = dhiWm2 * horizon;
  }
}

function emptySky(rows: number): Sky {
  return Object.fromEntries(COLUMNS.map((name) => [name, sharedFloat32(rows)])) as Sky;
}
