// What people write on their first try.
import { expect, test } from 'vitest';
import { inspect, simulate } from '../../src/index.js';
import { loadScenario } from '../../src/scenario/scenario.js';
import { describeMisses } from '../../src/study/goal.js';
import { checkFacing } from '../../src/study/facing.js';
import { Provenance } from '../../src/study/provenance.js';
import { battery, dailyFile, genset, pv, refusalOf, scenarioOf } from '../support/scenarios.js';

test.each([
  [{ 'components.diesel.kw': [0, 5] }, 'write { oneOf: [0, 5] }.'],
  [{ 'components.diesel.kw': '0-15' }, 'write { min: 0, max: 15 }.'],
  [{ 'components.diesel.type': 'diesel' }, 'Did you mean genset?'],
  [{ 'components.diesel.type': 'solar' }, 'Did you mean pv?'],
  [{ 'diesel.kw': 2 }, 'Did you mean components.diesel?'],
  [{ site: 'tmy.csv' }, 'write site: { weather: tmy.csv }.'],
])('%j is refused with its cure', async (set, cure) => {
  expect(await refusalOf(loadScenario(scenarioOf({ diesel: genset(1) }), { set }))).toContain(cure);
});

test.each([
  [pv(1, { cost: { perUnit: 0.9 } }), 1, /0.9 EUR per kWp. If that is per Wp/],
  [battery(1, { cost: { perUnit: 38_000 } }), 1, /the whole price/],
  [genset(1, { fuel: { pricePerLitre: 140 } }), 1, /in cents/],
  [genset(1, { fuel: { pricePerLitre: 140 } }), 100, /^$/],
])('a price in the wrong unit is warned of (%#)', async (part, unitsPerEuro, warning) => {
  const economics = unitsPerEuro === 1 ? {} : { currency: 'KES', unitsPerEuro };
  expect((await loadScenario(scenarioOf({ part }, { economics }))).warnings.join()).toMatch(warning);
});

test.each([
  [50, 0, /faces north/],
  [50, 350, /faces north/],
  [-30, 180, /faces south/],
  [50, 90, /^$/],
  [-30, 0, /^$/],
  [3, 0, /^$/],
  [50, { oneOf: [0, 180] }, /^$/],
])('at latitude %d, an azimuth of %j earns %s', async (latitude, azimuthDeg, warning) => {
  const scenario = await loadScenario(scenarioOf({ roof: { type: 'pv', kwp: 1, azimuthDeg } }, { site: 'bochum' }));
  const provenance = new Provenance(scenario.source);
  checkFacing(scenario, latitude, provenance);
  expect(provenance.warnings.join()).toMatch(warning);
});

test('a flag is offered as a cure only where there is one', async () => {
  const file = dailyFile(() => 1);
  expect(await refusalOf(inspect(file))).toContain('`unit` (--unit) to');
  expect(await refusalOf(simulate(scenarioOf({}, { loads: { house: { file } } })))).toContain('`unit` to');
});

test('a miss has the digits that show it, and says if it is the worst year', () => {
  const misses = [{ metric: 'fuelLitres', value: 500.04, bound: 'max', limit: 500 }];
  expect(describeMisses({ misses, metrics: { fuelLitres: 450 } }, 'EUR')).toBe(
    'its fuel is 500.04 l/a in the worst year, but must be at most 500 l/a',
  );
});
