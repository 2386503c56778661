import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { expectNear, nonFinitePaths } from '../support/numbers.js';
import { battery, genset, loadOf, pv, run } from '../support/scenarios.js';

test('the scenario stored in a result gives the same numbers, and another seed does not', async () => {
  const first = await simulate({
    stepMinutes: 30,
    site: 'cuiaba',
    loads: { house: { archetype: 'household' } },
    components: {
      roof: { type: 'pv', kwp: 3 },
      store: { type: 'battery', kwh: 8, inverter: { kw: 3 } },
      diesel: { type: 'genset', kw: 2 },
    },
    dispatch: { strategy: 'cycle-charging' },
    economics: { years: 2 },
  });
  const stored = JSON.parse(JSON.stringify(first.scenario));
  expect(await simulate(stored)).toEqual(first);
  expect((await simulate(stored, { seed: 2 })).metrics.fuelLitres).not.toBe(first.metrics.fuelLitres);
});

test('a result holds the checksum of each input', async () => {
  const loads = loadOf(2);
  const sha256 = createHash('sha256').update(readFileSync(loads.house.file)).digest('hex');
  expect((await run({}, { loads })).inputs).toMatchObject([{ sha256 }]);
});

test('loads are summed, each with its own scale and growth', async () => {
  const loads = { ...loadOf(1), mill: loadOf(5, { annualKwh: 1000, growthPerYear: 0.1 }).house };
  const { years } = await run({}, { loads, economics: { years: 2 } });
  expectNear(years, [{ loadKwh: 9760 }, { loadKwh: 9860 }]);
});

const plantOf = (size) => ({ roof: pv(size), store: battery(size, { ageing: 'lfp' }), diesel: genset(size) });

test.each([
  ['nothing installed', {}, {}, { annuity: 0, lcoe: null, supplySecurity: 0, renewableFraction: null }],
  ['no load', plantOf(1), { loads: loadOf(0) }, { lcoe: null, supplySecurity: 1, fuelLitres: 0 }],
  ['huge sizes', plantOf(1e12), {}, { supplySecurity: 1 }],
  ['tiny sizes', plantOf(1e-9), {}, { unmetKwh: 8760 }],
  ['extreme rates', plantOf(1), { economics: { years: 100, interestRate: -0.5, inflationRate: 0.99 } }, {}],
])('%s gives finite numbers', async (_, components, more, metrics) => {
  const result = await run(components, more);
  expect(nonFinitePaths(result)).toEqual([]);
  expectNear(result.metrics, metrics);
});
