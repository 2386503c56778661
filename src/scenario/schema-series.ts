import * as z from 'zod';
import { findTimeZone } from '../series/calendar.js';
import { choice, label, numberIn, text, wholeNumberIn } from './fields.js';

const ZONE_EXPECTED = 'a time zone such as Europe/Berlin or UTC-4';

export const timeZone = z
  .union([z.string(), numberIn(-12, 14, ZONE_EXPECTED).transform(zoneOfHours)], ZONE_EXPECTED)
  .refine((name) => findTimeZone(name) !== undefined, ZONE_EXPECTED);

function zoneOfHours(hours: number): string {
  const minutes = Math.round(Math.abs(hours) * 60);
  return `UTC${hours < 0 ? '-' : '+'}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

export const year = wholeNumberIn(1900, 2200);

export const stamps = choice(['start', 'end']);

/** How to find a series in a file. What is left out is taken from the file, where it tells. */
export const seriesFileKeys = {
  file: text,
  column: label.optional(),
  unit: text.optional(),
  timeZone: timeZone.optional(),
  year: year.optional(),
  stamps: stamps.optional(),
  dateOrder: choice(['day-first', 'month-first']).optional(),
  readings: choice(['interval', 'counter']).optional(),
  rows: label.optional(),
  sheet: label.optional(),
  extend: z.boolean('true or false').optional(),
};
