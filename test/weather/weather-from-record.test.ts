import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { findTimeZone } from '../../src/series/calendar.js';
import { ineichenClearSky } from '../../src/weather/irradiance.js';
import { timeZoneAt, weatherFromRecord } from '../../src/weather/weather-year.js';
import { cosZenithAt, madeRecord, meanOf, WUERZBURG } from './weather-fixtures.js';

const changeable = (row) => 0.45 + 0.25 * Math.sin(row * 1.7);
const hourly = madeRecord(WUERZBURG, 60, changeable);
const NOON_IN_JUNE = 171 * 1440 + 720;

test('every row keeps its mean, at any step, stamp and offset', () => {
  const cases = fc.record({
    step: fc.constantFrom(10, 15, 30, 60, 180),
    firstMinute: fc.integer({ min: -720, max: 720 }),
    offset: fc.constantFrom(-660, -210, 0, 345, 840),
    latitude: fc.integer({ min: -85, max: 85 }),
  });
  fc.assert(
    fc.property(cases, ({ step, firstMinute, offset, latitude }) => {
      const place = { ...WUERZBURG, latitude };
      const record = madeRecord(place, step, changeable, firstMinute);
      const weather = weatherFromRecord(record, place, offset, 1);
      for (const column of ['ghiWm2', 'temperatureC', 'windMs']) {
        const worst = record[column].reduce((most, value, row) => {
          const start = firstMinute + offset + row * step;
          return Math.max(most, Math.abs(meanOf(weather[column], start, start + step) - value));
        }, 0);
        expect(worst).toBeLessThan(1e-3);
      }
      expect(meanOf(weather.dhiWm2) / meanOf(weather.ghiWm2)).toBeCloseTo(0.4, 2);
      for (const column of ['ghiWm2', 'dniWm2', 'dhiWm2', 'windMs']) {
        expect(weather[column].every((value) => value >= 0 && value < 1900)).toBe(true);
      }
    }),
    { numRuns: 5 },
  );
});

test('beam and diffuse add up to global in each minute', () => {
  const { ghiWm2, dniWm2, dhiWm2 } = weatherFromRecord(hourly, WUERZBURG, 60, 1);
  for (let minute = 0; minute < 525_600; minute += 997) {
    const beam = dniWm2[minute] * cosZenithAt(minute + 0.5 - 60, WUERZBURG);
    expect(dhiWm2[minute] + beam).toBeCloseTo(ghiWm2[minute], 0);
  }
});

test('a changeable sky flickers by its seed, and a cloudless, hazy one hardly does', () => {
  const jumps = ({ ghiWm2 }) => ghiWm2.filter((ghi, minute) => Math.abs(ghi - ghiWm2[minute - 1]) > 100).length;
  const [one, again, other] = [1, 1, 2].map((seed) => weatherFromRecord(hourly, WUERZBURG, 60, seed));
  const june = (weather) => weather.ghiWm2.slice(NOON_IN_JUNE, NOON_IN_JUNE + 1440);
  expect(june(again)).toEqual(june(one));
  expect(june(other)).not.toEqual(june(one));
  expect(one.origin).toBe('downscaled');
  expect(jumps(one)).toBeGreaterThan(5000);
  const hazeAt = (mid) => 1366 * ineichenClearSky(Math.max(0, cosZenithAt(mid, WUERZBURG)), 200, 4.5).ghi;
  const ghiWm2 = Float32Array.from(hourly.midUtcMinutes, hazeAt);
  const hazy = weatherFromRecord({ ...hourly, ghiWm2, dhiWm2: undefined }, WUERZBURG, 60, 1);
  expect(jumps(hazy)).toBeLessThan(jumps(one) / 20);
});

test('one-minute rows are used as they are, even where they do not add up', () => {
  const made = madeRecord(WUERZBURG, 1, changeable);
  const record = { ...made, dniWm2: made.ghiWm2.map((ghi) => ghi / 2) };
  const weather = weatherFromRecord(record, WUERZBURG, 60, 1);
  expect(weather.origin).toBe('measured');
  for (const column of ['ghiWm2', 'dniWm2', 'dhiWm2', 'temperatureC', 'windMs']) {
    expect(record[column].every((value, row) => Math.abs(weather[column][(row + 60) % 525_600] - value) < 1e-3)).toBe(
      true,
    );
  }
});

test('diffuse light follows from the direct normal where only that is given', () => {
  const dniWm2 = hourly.ghiWm2.map((ghi, row) => (ghi > 0 ? 0.6 * 1300 * changeable(row) : 0));
  const weather = weatherFromRecord({ ...hourly, dniWm2, dhiWm2: undefined }, WUERZBURG, 60, 1);
  expect(meanOf(weather.dhiWm2) / meanOf(weather.ghiWm2)).toBeCloseTo(0.4, 2);
});

test('what a file lacks is modelled and owned up to', () => {
  const { ghiWm2, midUtcMinutes } = madeRecord(WUERZBURG, 60, () => (0.5 * 1366) / 1300);
  const bare = { ...hourly, ghiWm2, midUtcMinutes, dhiWm2: undefined, temperatureC: undefined, windMs: undefined };
  const weather = weatherFromRecord(bare, WUERZBURG, 60, 1);
  // At a clearness of 0.5 Erbs gives 0.66, and DISC 0.77 overhead and 0.61 at air mass 2, the usual one here.
  expect(meanOf(weather.dhiWm2) / meanOf(weather.ghiWm2)).toBeCloseTo(0.635, 1);
  expect(meanOf(weather.windMs)).toBeCloseTo(3, 4);
  expect(weather.assumptions.join(' ')).toMatch(/from the reader.*Erbs.*No air temperature.*No wind/);
});

test('sunshine that does not fit the place is refused, or flagged if it is little', () => {
  const at = (longitude) => weatherFromRecord(hourly, { ...WUERZBURG, longitude }, 60, 1);
  expect(() => at(-80)).toThrow(InputError);
  expect(at(-10).warnings[0]).toMatch(/sun is down or too low/);
  expect(at(9.9).warnings).toEqual([]);
});

test('every place has a time zone, at sea and at the poles too', async () => {
  expect(await timeZoneAt(49.8, 9.9)).toBe('Europe/Berlin');
  expect(await timeZoneAt(-17.8, -63.2)).toBe('America/La_Paz');
  expect(findTimeZone(await timeZoneAt(-40, -120)).offset(0)).toBe(-480);
  for (let latitude = -90; latitude <= 90; latitude += 15) {
    for (let longitude = -180; longitude <= 180; longitude += 20) {
      expect(findTimeZone(await timeZoneAt(latitude, longitude))).toBeDefined();
    }
  }
});

test('bright hours between dull ones stay near the extraterrestrial irradiance', () => {
  const place = { ...WUERZBURG, latitude: -15 };
  const record = madeRecord(place, 60, (row) => (row % 2 ? 0.85 : 0.1));
  const { ghiWm2 } = weatherFromRecord(record, place, 60, 1);
  expect(ghiWm2.reduce((peak, ghi) => Math.max(peak, ghi))).toBeLessThan(1.05 * 1414 + 50);
});

test.each([10, 60])('a steady wind in %i-minute rows gains the turbulence of open land', (step) => {
  const record = madeRecord(WUERZBURG, step, changeable);
  const { windMs } = weatherFromRecord({ ...record, windMs: record.windMs.map(() => 6) }, WUERZBURG, 60, 1);
  const intensity = Math.sqrt(meanOf(windMs.map((speed) => (speed / 6 - 1) ** 2)));
  expect(intensity).toBeGreaterThan(0.08);
  expect(intensity).toBeLessThan(0.2);
  // For a symmetric scatter, the mean cube rises by three times the squared intensity.
  expect(meanOf(windMs.map((speed) => (speed / 6) ** 3))).toBeCloseTo(1 + 3 * intensity ** 2, 2);
});
