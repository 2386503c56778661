import { expect, test } from 'vitest';
import {
  calendarOfYear,
  clockShiftsMinutes,
  findTimeZone,
  isoStamp,
  monthOf,
  weekdayOf,
} from '../../src/series/calendar.js';

test('a leap year skips 29 February and keeps its real weekdays', () => {
  const calendar = calendarOfYear(2024, 'Europe/Berlin');
  expect(calendar.epochDays).toHaveLength(365);
  expect([58, 59].map((day) => weekdayOf(calendar, day))).toEqual([2, 4]);
  expect(monthOf(calendar, 59)).toBe(2);
  expect(isoStamp(calendar, 59 * 1440 + 61)).toBe('2024-03-01T01:01:00+01:00');
});

test('standard time and daylight saving are found in both hemispheres', () => {
  const sydney = calendarOfYear(2025, 'Australia/Sydney');
  expect(sydney.utcOffsetMinutes).toBe(600);
  expect([0, 180].map((day) => clockShiftsMinutes(sydney)[day])).toEqual([60, 0]);
  expect(isoStamp(calendarOfYear(2025, 'UTC-3:30'), 0)).toBe('2025-01-01T00:00:00-03:30');
});

test('unknown zones are not found', () => {
  expect(findTimeZone('Mars/Olympus')).toBeUndefined();
  expect(findTimeZone('UTC+20')).toBeUndefined();
});
