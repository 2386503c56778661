import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateSurveyed, repeatDay, type SurveyedAppliance } from '../../src/loadgen/survey.js';
import { calendarOfYear } from '../../src/series/calendar.js';
import { dayOf, kwh, peak, utc } from './series.js';

const berlin = calendarOfYear(2025, 'Europe/Berlin');
const sydney = calendarOfYear(2025, 'Australia/Sydney');
const kwOf = (given: Partial<SurveyedAppliance>, calendar = utc, seed = '1') =>
  generateSurveyed({ appliances: { thing: { count: 1, watts: 1000, ...given } } }, { calendar, seed }).kw;

test('energy is the hand calculation, and power never above the rating, in any zone', () => {
  const given = fc.record({
    count: fc.integer({ min: 1, max: 4 }),
    from: fc.nat(23),
    length: fc.integer({ min: 1, max: 24 }),
    percent: fc.constantFrom(1, 37, 100),
    dutyCycle: fc.constantFrom(0.3, 1),
  });
  const allDay = { count: 1, from: 0, length: 24, percent: 100, dutyCycle: 1 };
  fc.assert(
    fc.property(given, fc.constantFrom(utc, berlin, sydney), ({ count, from, length, percent, dutyCycle }, zone) => {
      const hoursPerDay = (length * percent) / 100;
      const kw = kwOf({ count, hoursPerDay, dutyCycle, windows: [[`${from}:00`, `${(from + length) % 24}:00`]] }, zone);
      expect(kwh(kw) / (count * hoursPerDay * dutyCycle * 365)).toBeCloseTo(1, 5);
      expect(peak(kw)).toBeLessThan(count + 1e-5);
    }),
    { numRuns: 30, examples: [[allDay, sydney]] },
  );
});

test('weekdays and months: January and February 2025 have eight Mondays and nine Thursdays', () => {
  const kw = kwOf({ watts: 750, windows: [['10:00', '12:00']], weekdays: ['mon', 'thu'], months: [1, 2] });
  expect(kwh(kw)).toBeCloseTo(17 * 1.5, 5);
  expect([kwh(dayOf(kw, 0)), kwh(dayOf(kw, 1))]).toEqual([0, 1.5]);
});

test('use stays in its windows, on the wall clock', () => {
  const kw = kwOf({ count: 250, watts: 4, hoursPerDay: 2, windows: [['18:00', '22:00']] }, berlin);
  expect(kwh(dayOf(kw, 10).subarray(18 * 60, 22 * 60))).toBeCloseTo(2, 5);
  expect(kwh(dayOf(kw, 180).subarray(17 * 60, 21 * 60))).toBeCloseTo(2, 5);
});

test('a duty cycle switches at full power, once a cycle', () => {
  const day = dayOf(kwOf({ dutyCycle: 0.25, cycleMinutes: 60 }), 3);
  expect(peak(day)).toBe(1);
  expect(day.filter((kw, at) => kw > 0 && !day[at - 1]).length).toBeGreaterThanOrEqual(22);
  expect(day.filter((kw, at) => kw > 0 && !day[at - 1]).length).toBeLessThanOrEqual(24);
});

test('a profile follows the wall clock and keeps its energy', () => {
  const { kw } = repeatDay([...Array(24).keys()], berlin);
  expect(kwh(kw)).toBe(276 * 365);
  expect([dayOf(kw, 0)[600], dayOf(kw, 180)[600]]).toEqual([10, 11]);
});
