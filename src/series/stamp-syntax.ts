import { MS_PER_MINUTE } from './calendar.js';

/** The readings of a date, in ms since 1970. They differ for 01/02/2024; NaN where there is no such day. */
export interface DateReadings {
  readonly dayFirstMs: number;
  readonly monthFirstMs: number;
}

export interface TimeOfDay {
  readonly ms: number;
  readonly utcOffsetMinutes?: number;
}

const DATE =
  /^(?:[a-z]{2,9}\.?,? )??(\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{1,4}|\d{1,2}\.?[-/ ][a-zä]{3,9}\.?[-/ ]\d{2,4}|[a-z]{3,9}\.? \d{1,2},? \d{4}|(?:19|20)\d\d[01]\d[0-3]\d(?=[T :]\d|[0-2]\d:?[0-5]\d(?:\d\d)?$))/i;
const TIME =
  /^(?:T|[,:_]|\s-)?\s*(?:(\d{1,2})[:.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?|(\d\d)(\d\d)(\d\d)?)\s*(?:([ap])\.?m\.?|uhr)?\s*(z|utc|gmt)?(?:([+-])([01]?\d):?([0-5]\d)?)?$/i;
/** The second half of a cell such as `00:00 - 00:15`, with or without a date. */
export const RANGE_END = /(?<=:\d\d(?:\s*\([a-z]+\))?)(?:\s+(?:[-–]|to|bis)\s+\d.*:\d\d.*)$/i;
/** Such a name is not unique in the world; the skipped and repeated hours show daylight saving instead. */
const ZONE_NAME = /\s*\(?\b(?:[CEW]ES?T|MES?Z|[ECMP][SD]T|BST|AE[SD]T)\)?$/;
const MONTHS = 'jan feb mar|mär|mrz apr may|mai jun jul aug sep oct|okt nov dec|dez'
  .split(' ')
  .map((names) => new RegExp(`(?:^|[^a-z])(?:${names})`, 'i'));

/** The date at the start of a cell, as written. */
export function leadingDate(cell: string): string | undefined {
  return DATE.exec(cell)?.[0];
}

export function isTime(cell: string): boolean {
  return /^\d{1,2}:\d\d/.test(cell) && (parseTime(cell) !== undefined || /^\d\d?:\d\d[-–]\d\d?:\d\d$/.test(cell));
}

/** Whether the cell has the look of a date, with or without a time. */
export function isStamp(cell: string): boolean {
  const date = leadingDate(cell);
  return date !== undefined && /^(?:$|[T,:_\s]+\d|\s-\s\d|\d\d:?\d\d)/i.test(cell.slice(date.length));
}

/** Reads what {@link leadingDate} found. */
export function parseDate(text: string): DateReadings {
  const date = DATE.exec(text)?.[1] ?? text;
  const fields = /^\d{8}$/.test(date)
    ? [date.slice(0, 4), date.slice(4, 6), date.slice(6)]
    : (date.match(/\d+/g) ?? []);
  const [first, second, third] = fields.map(Number);
  const only = (ms: number): DateReadings => ({ dayFirstMs: ms, monthFirstMs: ms });
  if (fields.length === 2) return only(dayMs(second, MONTHS.findIndex((name) => name.test(date)) + 1, first));
  if (fields[0].length === 4) return only(dayMs(first, second, third));
  if (date.includes('.')) return only(dayMs(third, second, first));
  return { dayFirstMs: dayMs(third, second, first), monthFirstMs: dayMs(third, first, second) };
}

function dayMs(writtenYear: number, month: number, day: number): number {
  const year = writtenYear >= 100 ? writtenYear : writtenYear + (writtenYear < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1900 && year <= 2200;
  return exists ? date.getTime() : NaN;
}

/** Reads what follows the date. Nothing at all is midnight, which spreadsheets leave out. */
export function parseTime(text: string): TimeOfDay | undefined {
  if (text === '') return { ms: 0 };
  const match: (string | undefined)[] | null = TIME.exec(
    text.slice(0, 100).replace(RANGE_END, '').replace(ZONE_NAME, ''),
  );
  if (!match) return undefined;
  const [, , , , , , , half, utc, sign, offsetHours, offsetMinutes] = match;
  const [hour, minute, second] = [1, 2, 3].map((at) => Number((match[at] ?? match[at + 3] ?? '0').replace(',', '.')));
  const hourOfDay = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const minutes = hourOfDay * 60 + minute;
  if (minute > 59 || second >= 60 || minutes > 1440 || (half && hour > 12)) return undefined;
  const ms = minutes * MS_PER_MINUTE + Math.round(second * 1000);
  if (!sign) return utc ? { ms, utcOffsetMinutes: 0 } : { ms };
  const offset = Number(offsetHours) * 60 + Number(offsetMinutes ?? 0);
  return offset <= 14 * 60 ? { ms, utcOffsetMinutes: sign === '-' ? 0 - offset : offset } : undefined;
}
