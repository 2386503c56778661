import { InputError } from '../input-error.js';
import { MINUTES_PER_YEAR } from '../series/calendar.js';
import type { Edges } from './intervals.js';
import type { Place } from './place.js';
import type { WeatherRecord } from './weather-record.js';

/** A record's rows laid on the minutes of the local year. */
export interface RecordIntervals {
  edges: Edges;
  /** A column's mean in each interval. Rows shorter than a minute share one. */
  meansOf: (column: Float32Array) => Float64Array;
}

/** Each row reaches halfway to its neighbours, so that uneven stamps leave neither gaps nor overlaps. */
export function recordIntervals(record: WeatherRecord, utcOffsetMinutes: number): RecordIntervals {
  const middles = record.midUtcMinutes;
  const startOf = (row: number): number => {
    const previous = row > 0 ? middles[row - 1] : middles[middles.length - 1] - MINUTES_PER_YEAR;
    return Math.round((previous + middles[row]) / 2 + utcOffsetMinutes);
  };
  const first = startOf(0);
  const starts = [first];
  const firstRows = [0];
  for (let row = 1; row < middles.length; row++) {
    const start = startOf(row);
    if (start <= starts[starts.length - 1] || start >= first + MINUTES_PER_YEAR) continue;
    starts.push(start);
    firstRows.push(row);
  }
  starts.push(first + MINUTES_PER_YEAR);
  firstRows.push(middles.length);
  const yearsOff = Math.floor(first / MINUTES_PER_YEAR);
  return {
    edges: Int32Array.from(starts).map((start) => start - yearsOff * MINUTES_PER_YEAR),
    meansOf: (column) =>
      new Float64Array(starts.length - 1).map((_, index) => {
        let sum = 0;
        for (let row = firstRows[index]; row < firstRows[index + 1]; row++) sum += column[row];
        return sum / (firstRows[index + 1] - firstRows[index]);
      }),
  };
}

/** Our assumptions: twilight and sensor offsets stay under this, and sound files under these shares beyond it. */
const STRAY_LIGHT_WM2 = 20;
const WARN_FROM_SHARE = 0.005;
const REFUSE_FROM_SHARE = 0.1;

/** Light that the sun cannot have sent betrays a wrong place or clock. Throws, or returns a warning if it is little. */
export function checkAgainstSun(ghiWm2: Float64Array, extraterrestrialWm2: Float64Array, place: Place): string[] {
  let total = 0;
  let impossible = 0;
  ghiWm2.forEach((ghi, row) => {
    total += ghi;
    impossible += Math.max(0, ghi - extraterrestrialWm2[row] - STRAY_LIGHT_WM2);
  });
  if (impossible <= WARN_FROM_SHARE * total) return [];
  const message =
    `site.weather: ${((100 * impossible) / total).toFixed(1)} % of the file's irradiation comes when the sun is down or too low ` +
    `for it at latitude ${place.latitude}, longitude ${place.longitude}. ` +
    "Check the coordinates (south and west are negative) and the time zone of the file's rows.";
  if (impossible > REFUSE_FROM_SHARE * total) throw new InputError(message);
  return [message];
}
