import { InputError } from '../../input-error.js';
import { DEFAULT_YEAR } from '../../series/calendar.js';
import { errorAt } from '../../series/messages.js';
import { KEYS, type Key } from './quantities.js';
import type { WeatherRows } from './weather-series.js';

const MS_PER_HOUR = 3_600_000;

/** One row as written, with NaN for a missing value. */
export interface HourlyRow extends Partial<Record<Key, number>> {
  readonly line: number;
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  /** 0 for the first hour of a day, 23 for the last. */
  readonly hour: number;
}

export type StampedColumns = Pick<WeatherRows, 'lines' | 'stampsMs' | 'stepMs' | 'columns'>;

/** Rows as columns, stamped with the start of their hour, or of their part of it. */
export function stampedColumns(path: string, rows: readonly HourlyRow[], rowsPerHour = 1): StampedColumns {
  if (rows.length === 0) throw new InputError(`${path}: the file has a header but no rows. Download it again.`);
  const stepMs = MS_PER_HOUR / rowsPerHour;
  const nominalYear = rows.some(({ month, day }) => month === 2 && day === 29) ? DEFAULT_YEAR - 1 : DEFAULT_YEAR;
  let part = 0;
  const stampsMs = Float64Array.from(rows, ({ line, year = NaN, month, day, hour }, at) => {
    part = at > 0 && rows[at - 1].hour === hour ? Math.min(part + 1, rowsPerHour - 1) : 0;
    const ms = Date.UTC(year >= 1900 && year <= 2200 ? year : nominalYear, month - 1, day, hour);
    if (new Date(ms).getUTCDate() === day && month >= 1 && month <= 12) return ms + part * stepMs;
    throw errorAt(path, line, `there is no hour ${hour + 1} of 24 on day ${day} of month ${month}. Correct the row.`);
  });
  const columns = Object.fromEntries(KEYS.map((key) => [key, Float64Array.from(rows, (row) => row[key] ?? NaN)]));
  return { lines: rows.map((row) => row.line), stampsMs, stepMs, columns };
}
