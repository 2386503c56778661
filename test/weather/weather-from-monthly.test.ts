import fc from 'fast-check';
import { sampleCorrelation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { DAYS_PER_MONTH } from '../../src/series/calendar.js';
import { monthlyMeansOf } from '../../src/weather/months.js';
import { weatherFromMonthly } from '../../src/weather/weather-year.js';
import { cosZenithAt, meanOf, WUERZBURG, WUERZBURG_GHI } from './weather-fixtures.js';

const generate = (monthly, place = WUERZBURG, seed = 1) => weatherFromMonthly(monthly, place, 60, seed);
const kwhPerDay = (weather) => monthlyMeansOf(weather.ghiWm2).map((meanWm2) => meanWm2 * 0.024);
const daysOf = (minutes) => Array.from({ length: 365 }, (_, day) => meanOf(minutes, day * 1440, day * 1440 + 1440));
const twelve = (value) => Array(12).fill(value);

function expectMonths(actual, expected) {
  expected.forEach((value, month) => expect(actual[month]).toBeCloseTo(value, 3));
}

function meansAtClearness(place, clearness) {
  const hours = Float64Array.from({ length: 8760 }, (_, hour) => Math.max(0, cosZenithAt(hour * 60 - 30, place)));
  return monthlyMeansOf(hours).map((cosZenith) => clearness * 1.32 * 24 * cosZenith);
}

test('monthly means are met from pole to pole, with possible minutes', () => {
  const months = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 12, maxLength: 12 });
  const skies = fc.tuple(fc.integer({ min: -90, max: 90 }), fc.integer({ min: 15, max: 80 }));
  const air = [twelve(-5), twelve(4), 1];
  fc.assert(
    fc.property(skies, months(-40, 40), months(0, 15), fc.nat(), ([latitude, percent], temperatureC, windMs, seed) => {
      const place = { ...WUERZBURG, latitude };
      const ghiKwhM2Day = meansAtClearness(place, percent / 100);
      const weather = generate({ ghiKwhM2Day, temperatureC, windMs }, place, seed);
      expectMonths(kwhPerDay(weather), ghiKwhM2Day);
      expectMonths(monthlyMeansOf(weather.temperatureC), temperatureC);
      expectMonths(monthlyMeansOf(weather.windMs), windMs);
      expect(weather.ghiWm2.every((ghi, minute) => ghi >= weather.dhiWm2[minute] && ghi < 1540)).toBe(true);
      expect(weather.dniWm2.every((dni) => dni >= 0 && dni < 1415)).toBe(true);
      expect(weather.windMs.every((speed) => speed >= 0)).toBe(true);
    }),
    {
      numRuns: 8,
      examples: [
        [[0, 55], ...air],
        [[69, 40], ...air],
        [[-69, 15], ...air],
        [[90, 50], ...air],
        [[-90, 80], ...air],
      ],
    },
  );
});

test("a table's trace of light in the polar night is kept", () => {
  const ghiKwhM2Day = [0.01, 0.02, 0.6, 2.8, 5.2, 5.6, 4.4, 2.5, 0.9, 0.1, 0, 0.01];
  const weather = generate({ ghiKwhM2Day }, { ...WUERZBURG, latitude: 78.2, longitude: 15.6 });
  expectMonths(kwhPerDay(weather), ghiKwhM2Day);
  expect(weather.dniWm2.subarray(0, 31 * 1440).every((dni) => dni === 0)).toBe(true);
});

test('dull, cold and calm days come in runs', () => {
  const weather = generate({ ghiKwhM2Day: WUERZBURG_GHI, temperatureC: twelve(10), windMs: twelve(4) });
  const usual = WUERZBURG_GHI.flatMap((mean, month) => Array(DAYS_PER_MONTH[month]).fill(mean));
  const sun = daysOf(weather.ghiWm2).map((meanWm2, day) => (meanWm2 * 0.024) / usual[day]);
  expect(sun.filter((share) => share < 0.5).length).toBeGreaterThan(30);
  for (const days of [sun, daysOf(weather.temperatureC), daysOf(weather.windMs)]) {
    expect(sampleCorrelation(days.slice(1), days.slice(0, -1))).toBeGreaterThan(0.15);
  }
  const atHour = (hour) => meanOf(usual.map((_, day) => weather.temperatureC[day * 1440 + hour * 60]));
  expect(atHour(15) - atHour(4)).toBeGreaterThan(4);
});

test('a year is shared, repeatable, and says what was assumed', () => {
  const [one, again, other] = [1, 1, 2].map((seed) => generate({ ghiKwhM2Day: WUERZBURG_GHI }, WUERZBURG, seed));
  expect(daysOf(again.ghiWm2)).toEqual(daysOf(one.ghiWm2));
  expect(daysOf(other.ghiWm2)).not.toEqual(daysOf(one.ghiWm2));
  expect(structuredClone(one).ghiWm2.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(one).toMatchObject({ origin: 'synthetic', warnings: [] });
  expect(one.assumptions.join(' ')).toMatch(/synthetic.*No air temperature.*No wind/);
});

test.each([
  ['monthly sums', WUERZBURG_GHI.map((mean) => mean * 30), 49.8, /monthly sums/],
  ['MJ', WUERZBURG_GHI.map((mean) => mean * 3.6), 49.8, /MJ/],
  ['Wh', WUERZBURG_GHI.map((mean) => mean * 1000), 49.8, /by 1000/],
  ['the wrong hemisphere', WUERZBURG_GHI, -49.8, /latitude 49.8 rather than -49.8/],
  ['the wrong hemisphere under a dull sky', WUERZBURG_GHI.map((mean) => mean * 0.7), -31, /winter is sunnier/],
  ['a month left at 0', WUERZBURG_GHI.with(6, 0), 49.8, /July is 0/],
  ['a negative month', WUERZBURG_GHI.with(1, -999), 49.8, /February is -999/],
  ['eleven months', WUERZBURG_GHI.slice(1), 49.8, /11 values/],
])('refuses %s', (_, ghiKwhM2Day, latitude, cure) => {
  const attempt = () => generate({ ghiKwhM2Day }, { ...WUERZBURG, latitude });
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(new RegExp(`^site\\.monthly\\.ghiKwhM2Day: .*${cure.source}`));
});

test('refuses kelvins, and warns of a sky too good to be true', () => {
  expect(() => generate({ ghiKwhM2Day: WUERZBURG_GHI, temperatureC: twelve(283) })).toThrow(/temperatureC: January/);
  expect(generate({ ghiKwhM2Day: WUERZBURG_GHI.with(11, 2) }).warnings[0]).toMatch(/desert in December/);
});

test("a windy place's hours have the mean cube and the calms of Rayleigh's distribution, whatever the seed", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { windMs } = generate({ ghiKwhM2Day: WUERZBURG_GHI, windMs: twelve(5) }, WUERZBURG, seed);
      const hours = Array.from({ length: 8760 }, (_, hour) => meanOf(windMs, hour * 60, hour * 60 + 60) / 5);
      expect(meanOf(hours.map((share) => share ** 3))).toBeCloseTo(6 / Math.PI, 1);
      expect(meanOf(hours.map((share) => +(share < 0.5)))).toBeCloseTo(1 - Math.exp(-Math.PI / 16), 2);
    }),
    { numRuns: 3 },
  );
});

test('at equal clearness, days differ more under fronts than at the equator, in both hemispheres', () => {
  const [south, equator, north] = [-45, 0, 45].map((latitude) => {
    const place = { ...WUERZBURG, latitude };
    const ghiKwhM2Day = meansAtClearness(place, 0.5);
    const usual = ghiKwhM2Day.flatMap((mean, month) => Array(DAYS_PER_MONTH[month]).fill(mean));
    const days = daysOf(generate({ ghiKwhM2Day }, place).ghiWm2);
    return Math.sqrt(meanOf(days.map((meanWm2, day) => ((meanWm2 * 0.024) / usual[day] - 1) ** 2)));
  });
  expect(north).toBeGreaterThan(1.5 * equator);
  expect(south / north).toBeCloseTo(1, 1);
});

test('a continental winter has cold spells, and the equator has none', () => {
  const coldestBelow = (temperatureC, place, ghiKwhM2Day) =>
    Math.min(...temperatureC) - Math.min(...daysOf(generate({ ghiKwhM2Day, temperatureC }, place).temperatureC));
  expect(coldestBelow([-8, -6, 0, 8, 15, 20, 23, 21, 16, 9, 1, -6], WUERZBURG, WUERZBURG_GHI)).toBeGreaterThan(6);
  expect(coldestBelow(twelve(27), { ...WUERZBURG, latitude: 2 }, twelve(5))).toBeLessThan(3);
});

test('the polar night may hold no light at all, and a month no wind', () => {
  const place = { ...WUERZBURG, latitude: -80 };
  const ghiKwhM2Day = meansAtClearness(place, 0.6);
  const weather = generate({ ghiKwhM2Day, windMs: twelve(5).with(5, 0) }, place);
  expect(kwhPerDay(weather)[5]).toBe(0);
  expect(monthlyMeansOf(weather.windMs)[5]).toBe(0);
  for (const column of ['ghiWm2', 'dniWm2', 'temperatureC', 'windMs']) {
    expect(weather[column].every(Number.isFinite)).toBe(true);
  }
});
