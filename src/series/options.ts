import { InputError } from '../input-error.js';
import { findTimeZone } from './calendar.js';
import { quoted, setting } from './messages.js';
import type { SeriesOptions } from './series-types.js';

/** The library's callers do not pass through the scenario's schema. */
export function checkOptions(path: string, { timeZone, year, stamps, readings, dateOrder }: SeriesOptions): void {
  if (timeZone !== undefined && !findTimeZone(timeZone)) {
    const cure = `Set ${setting('timeZone')} to a name like Europe/Berlin, or an offset like UTC-4.`;
    throw new InputError(`${path}: ${quoted(timeZone)} is not a time zone. ${cure}`);
  }
  if (year !== undefined && !(Number.isInteger(year) && year >= 1900 && year <= 2200)) {
    throw new InputError(`${path}: ${setting('year')} is ${year}, but must be a year like 2024.`);
  }
  if (![undefined, 'day-first', 'month-first'].includes(dateOrder)) {
    throw new InputError(`${path}: ${setting('dateOrder')} must be day-first or month-first.`);
  }
  if (![undefined, 'interval', 'counter'].includes(readings)) {
    throw new InputError(`${path}: ${setting('readings')} must be interval or counter.`);
  }
  if (![undefined, 'start', 'end'].includes(stamps)) {
    throw new InputError(`${path}: ${setting('stamps')} must be start or end.`);
  }
}
