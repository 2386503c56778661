import { expect, test } from 'vitest';
import { generateLoad } from '../../src/loadgen/generate-load.js';
import { dayOf, kwh, minutesOf, utc } from './series.js';

const temperatureC = minutesOf((minute) => 10 - 12 * Math.cos((2 * Math.PI * minute) / 525_600));
const load = (spec: object, context: object = { temperatureC }) => {
  const { hotWaterKw = new Float32Array(), ...rest } = generateLoad(
    { archetype: 'household', carrier: 'heat', annualKwh: 12_705, ...spec },
    { calendar: utc, seed: '1', ...context },
  );
  return { hotWaterKw, ...rest };
};

test.each([
  [{}, 10_105, 2600],
  [{ persons: 1 }, 12_055, 650],
  [{ hotWaterKwh: 0 }, 12_705, 0],
  [{ hotWaterKwh: 705, count: 3 }, 36_000, 2115],
  [{ archetype: 'office', annualKwh: 575_000 }, 546_250, 28_750],
  [{ archetype: 'school', annualKwh: 1000 }, 950, 50],
  [{ archetype: 'supermarket', annualKwh: 60_000 }, 57_000, 3000],
  [{ archetype: 'health-clinic', annualKwh: 10_000 }, 8000, 2000],
])('%o splits into %i kWh of space heat and %i of hot water', (spec, space, water) => {
  const { kw, hotWaterKw } = load(spec);
  expect(kwh(kw)).toBeCloseTo(space, 0);
  expect(kwh(hotWaterKw)).toBeCloseTo(water, 1);
});

test('space heat is in proportion to the degrees below 20 °C, hour by hour, and off in summer', () => {
  const { kw } = load({}, { temperatureC: minutesOf((minute) => [0, 10, 18][Math.floor(minute / 175_200)]) });
  expect(dayOf(kw, 60)[720] / dayOf(kw, 180)[720]).toBeCloseTo(20 / 10, 4);
  expect(dayOf(kw, 60)[120] / dayOf(kw, 60)[720]).toBeCloseTo(16 / 20, 4);
  expect(kwh(dayOf(kw, 300))).toBe(0);
  expect(kw.every((value, minute) => value === kw[minute - (minute % 60)])).toBe(true);
});

test('hot water needs no weather, and is not drawn at night', () => {
  const { hotWaterKw } = load({ annualKwh: 2600 }, {});
  expect(kwh(hotWaterKw)).toBeCloseTo(2600, 1);
  expect(kwh(hotWaterKw.filter((_, minute) => minute % 1440 > 90 && minute % 1440 < 240))).toBe(0);
});

test('an office is cooled in summer, mostly on workdays', () => {
  const { kw } = load({ archetype: 'office', carrier: 'cold', annualKwh: 90_100 });
  expect(kwh(kw)).toBeCloseTo(90_100, 0);
  expect(kwh(dayOf(kw, 10))).toBe(0);
  expect(kwh(dayOf(kw, 182))).toBeGreaterThan(10 * kwh(dayOf(kw, 186)));
});

test('a total that does not suit the climate draws a warning', () => {
  expect(load({}).warnings).toEqual([]);
  const coldWeek = minutesOf((minute) => (minute < 10_000 ? 5 : 25));
  expect(load({}, { temperatureC: coldWeek }).warnings).toEqual([expect.stringContaining('rarely calls for')]);
});

test.each([
  [{ annualKwh: undefined }, { temperatureC }, /^annualKwh: is missing/],
  [{ annualKwh: 2000 }, { temperatureC }, /^annualKwh: .* 2600 kWh of hot water/],
  [{}, {}, /^carrier: .* Add a site/],
  [{}, { temperatureC: minutesOf(() => 28) }, /^annualKwh: .* never calls for space heat/],
])('case %# is refused', (spec, context, message) => {
  expect(() => load(spec, context)).toThrow(message);
});
