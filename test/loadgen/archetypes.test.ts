import fc from 'fast-check';
import { mean, standardDeviation, sum } from 'simple-statistics';
import { expect, test, vi } from 'vitest';
import { archetypeNames, readArchetype, type BuildingType, type Settlement } from '../../src/loadgen/archetypes.js';
import { switchingGroups } from '../../src/loadgen/building.js';
import { generateLoad } from '../../src/loadgen/generate-load.js';
import { scheduledKwh } from '../../src/loadgen/meter.js';
import { planSettlement, schedulesOf } from '../../src/loadgen/plans.js';
import { surroundingsOf } from '../../src/loadgen/surroundings.js';
import { dayOf, kwh, peak, utc } from './series.js';

vi.setConfig({ testTimeout: 30_000 });

const load = (archetype: string, spec: object = {}, seed = '1', latitude = 50) =>
  generateLoad({ archetype, ...spec }, { calendar: utc, seed, latitude });
const typicalKwh = (name: string) => (readArchetype(name) as BuildingType).sizes[0].typicalKwh;
const WORKPLACES = ['health-clinic', 'office', 'school', 'supermarket', 'telecom-mast'];

test('the bundled names', () => {
  expect(archetypeNames()).toEqual([...WORKPLACES, 'household', 'rural-household', 'village'].sort());
});

test.each(WORKPLACES)('%s takes the typical demand that it states', (name) => {
  expect(Math.abs(kwh(load(name, { count: 4 }).kw) / 4 / typicalKwh(name) - 1)).toBeLessThan(0.06);
});

test.each([...WORKPLACES, 'rural-household'])('%s meets annualKwh from a fifth to twenty times that', (name) => {
  fc.assert(
    fc.property(
      fc.integer({ min: 20, max: 300 }),
      fc.string(),
      fc.integer({ min: -80, max: 80 }),
      (percent, seed, at) => {
        const annualKwh = (typicalKwh(name) * percent) / 100;
        expect(kwh(load(name, { annualKwh }, seed, at).kw) / annualKwh).toBeCloseTo(1, 4);
      },
    ),
    {
      numRuns: 4,
      examples: [
        [20, 'a', 0],
        [2000, 'b', 50],
      ],
    },
  );
});

test('a larger office has more devices, not stronger ones', () => {
  const plan = {
    type: readArchetype('office') as BuildingType,
    size: 0,
    seed: '1',
    meanKwh: 133_200,
    exactKwh: 133_200,
  };
  const lights = schedulesOf(plan, surroundingsOf(utc)).filter(({ device }) => device.name === 'innerLights');
  expect(lights.map(({ device }) => device.powerFactor)).toEqual(Array(60).fill(1));
});

test('switching groups hold every device', () => {
  fc.assert(fc.property(fc.nat(100_000), (count) => sum(switchingGroups(count)) === count));
});

test('a school is idle on Sunday, and a supermarket is busy on Saturday', () => {
  const [school, shop] = [load('school').kw, load('supermarket').kw];
  expect(kwh(dayOf(school, 4))).toBeLessThan(kwh(dayOf(school, 5)) / 3);
  expect(kwh(dayOf(shop, 3))).toBeGreaterThan(1.5 * kwh(dayOf(shop, 4)));
});

test('copies add their energy, but not their peaks', () => {
  const [one, ten] = [1, 10].map((count) => load('household', { persons: 2, annualKwh: 2500, count }).kw);
  expect(kwh(ten)).toBeCloseTo(25_000, 0);
  expect(peak(ten)).toBeLessThan(4 * peak(one));
});

test.each([
  [5, 200],
  [5, 30_000],
  [40, 12_000],
])('a village of %i meets %i kWh', (households, annualKwh) => {
  expect(kwh(load('village', { households, annualKwh }).kw) / annualKwh).toBeCloseTo(1, 4);
});

test('the homes of a village differ widely, around their typical demand', () => {
  const place = surroundingsOf(utc, 0);
  const homes = planSettlement(readArchetype('village') as Settlement, 150, 1, '1').slice(0, 150);
  const energies = homes.map((plan) => scheduledKwh(schedulesOf(plan, place)));
  expect(standardDeviation(energies) / mean(energies)).toBeGreaterThan(0.5);
  expect(Math.abs(mean(energies) / 350 - 1)).toBeLessThan(0.12);
});

test.each([
  ['office', { persons: 3 }, /^persons: office .* only household/],
  ['household', { households: 30 }, /^households: .* only village/],
  ['village', { annualKwh: 400 }, /^annualKwh: .* all together/],
  ['village', { households: 3000, count: 2 }, /^count: /],
  ['supermarket', { annualKwh: 205 }, /^annualKwh: .* too little/],
  ['village', { carrier: 'heat' }, /^carrier: village has no model of heat/],
  ['household', { carrier: 'cold' }, /^carrier: .* Use health-clinic, office/],
])('%s with %o is refused', (name, spec, message) => {
  expect(() => load(name, spec)).toThrow(message);
});
