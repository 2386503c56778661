import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optimize, tariffImpact } from '../../src/index.js';
import { seededRandom } from '../../src/random.js';
import { drawAdoption } from '../../src/tariffimpact/adoption.js';
import { bandsOf } from '../../src/tariffimpact/bands.js';
import { runLoop } from '../../src/tariffimpact/loop.js';
import { PER_KWH } from '../../src/tariffimpact/price.js';
import { refusalOf } from '../support/scenarios.js';
import { candidatesAt, chainFile, loopFile, modelOf } from './support.js';

const percent = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const adoptions = fc.record({ maxPerYear: percent(0, 12), halfSaving: percent(1, 60), offGridBarrier: percent(0, 30) });
const costs = fc.tuple(fc.nat(400), fc.nat(700), fc.nat(1300));
const ADOPTION = { maxPerYear: 0.1, halfSaving: 0.2, offGridBarrier: 0 };

test('the first two years follow by hand', () => {
  // PV saves 250 − 50 of a bill of 1,000: just the saving at which half of the 10 % buy.
  const { years } = runLoop(modelOf(candidatesAt(50, 900, 5000)), PER_KWH, ADOPTION);
  expect(years[1].shares.pv).toBeCloseTo(0.05, 12);
  const price = 1.25 * (0.05 + (0.15 * 4000) / 3950);
  expect(years[1].billWithoutPv).toBeCloseTo(4000 * price, 9);
  const saving = (1000 * price - 50) / (4000 * price);
  expect(years[2].transitions.none.pv).toBeCloseTo(0.1 * (1 - 0.5 ** ((saving / 0.2) ** 2)), 12);
});

test('under any policy, shares sum to one and the charges yield the whole revenue', () => {
  const policies = fc.record({
    fixedFeeShare: percent(0, 50),
    demandChargeShare: percent(0, 50),
    selfConsumptionLevyShare: percent(0, 100),
    parts: fc.constantFrom(undefined, ['network']),
  });
  fc.assert(
    fc.property(costs, policies, adoptions, (cost, policy, adoption) => {
      const chain = {
        shares: { none: 0.9, pv: 0.1, pvBattery: 0, offGrid: 0 },
        oldPlants: { builtBy: [[2005, 0.5]], tariffYears: 20 },
      };
      const { years } = runLoop(modelOf(candidatesAt(...cost), { feePerYear: 80 }, chain), policy, adoption);
      expect(years).toHaveLength(11);
      for (const year of years) {
        const { none, pv, pvBattery, offGrid } = year.shares;
        expect(none + pv + pvBattery + offGrid).toBeCloseTo(1, 12);
        const usedKwh = 1000 * (pv - year.fullFeedInShare) + 2000 * pvBattery;
        const boughtKwh = 4000 * (1 - offGrid) - usedKwh;
        const charged = year.feePerYear * (1 - offGrid) + year.demandChargePerKw * (5 * (none + pv) + 4 * pvBattery);
        const paid = charged + year.pricePerKwh * boughtKwh + year.levyPerKwh * usedKwh;
        expect(paid / 1.25 - 0.05 * boughtKwh).toBeCloseTo(0.15 * 4000 + 80, 8);
      }
    }),
  );
});

test('with feedback off, the loop equals the plain chain', async () => {
  await fc.assert(
    fc.asyncProperty(costs, adoptions, async (cost, adoption) => {
      const start = {
        shares: { none: 0.7, pv: 0.2, pvBattery: 0.1, offGrid: 0 },
        oldPlants: {
          builtBy: [
            [2002, 0.1],
            [2008, 0.6],
          ],
          tariffYears: 20,
        },
        lastYear: 2030,
      };
      const looped = runLoop(modelOf(candidatesAt(...cost), { feedback: false }, start), PER_KWH, adoption).years;
      const plain = (await tariffImpact(chainFile({ ...start, transitions: looped[1].transitions }))).years;
      const figures = (year) => [
        ...Object.values(year.shares),
        year.surchargePerKwh,
        year.selfConsumption,
        year.generatedTwh,
      ];
      expect(looped.flatMap(figures)).toEqual(plain.flatMap(figures).map((value) => expect.closeTo(value, 10)));
    }),
    { numRuns: 40 },
  );
});

test('a path that runs away ends before it does, even if all leave at once', () => {
  const eager = { maxPerYear: 1, halfSaving: 0.001, offGridBarrier: 0 };
  const path = runLoop(modelOf(candidatesAt(900, 900, 100)), PER_KWH, eager);
  expect(path.runAwayYear).toBe(2021);
  expect(path.years).toHaveLength(1);
  const held = runLoop(modelOf(candidatesAt(900, 900, 100)), PER_KWH, { ...eager, offGridBarrier: 0.95 });
  expect(held.runAwayYear).toBeNull();
});

test('bands rank a run-away draw above all others', () => {
  const year = (price) => ({
    shares: { none: 1, pv: 0, pvBattery: 0, offGrid: 0 },
    surchargePerKwh: 0,
    pricePerKwh: price,
    billWithoutPv: 0,
  });
  const draws = Array.from({ length: 10 }, (_, at) => (at < 2 ? [year(10 - at)] : [year(10 - at), year(10 - at)]));
  expect(bandsOf(draws, 2020, 2021)).toMatchObject([
    { runAwayShare: 0, pricePerKwh: { low: 1, median: 5, high: 9 } },
    { runAwayShare: 0.2, pricePerKwh: { low: 1, median: 5, high: null } },
  ]);
});

test('draws have the mean of their triangle', () => {
  const random = seededRandom(1);
  const ranges = { ...ADOPTION, maxPerYear: { low: 0.1, likely: 0.2, high: 0.9 } };
  const draws = Array.from({ length: 5000 }, () => drawAdoption(ranges, random).maxPerYear);
  expect(draws.reduce((sum, draw) => sum + draw) / 5000).toBeCloseTo(0.4, 2);
});

test('re-pricing finds the design and saving that optimize finds at the same tariff', async () => {
  const policies = { mixed: { fixedFeeShare: 0.1, demandChargeShare: 0.1, selfConsumptionLevyShare: 0.2 } };
  const file = loopFile({ policies, feedInPerKwh: 0.04, feePerYear: 50 });
  const { years, choices } = (await tariffImpact(file)).policies.mixed;
  const { pricePerKwh, feePerYear, demandChargePerKw, levyPerKwh } = years[0];
  const { site, stepMinutes, economics, components, types } = file.loop;
  const grid = {
    ...{ pricePerKwh, feePerYear, feedInPerKwh: 0.04, levies: [{ for: 'pv', perKwh: levyPerKwh }] },
    demandCharge: { perKw: demandChargePerKw, period: 'year' },
  };
  const scenario = { site, stepMinutes, economics, components, loads: types.house.loads, grid };
  const { best, reference } = await optimize(scenario, { method: 'exhaustive', threads: 1 });
  expect(choices[0].savingPerYear).toBeGreaterThan(0);
  expect([choices[0].pvKwp, choices[0].batteryKwh]).toEqual(Object.values(best.design));
  expect(choices[0].savingPerYear).toBeCloseTo(reference.metrics.annuity - best.metrics.annuity, 3);
});

test.each([
  [{ policies: { a: { parts: ['netwrk'] } } }, 'Did you mean network?'],
  [{ policies: { a: { fixedFeeShare: 0.6, demandChargeShare: 0.6 } } }, 'moves more than all'],
  [{ types: { a: { share: 0.5, loads: {} } } }, 'loop.types adds up to 0.5'],
  [{ types: { a: { share: 1, loads: { rooms: { carrier: 'heat' } } } } }, 'only electricity counts'],
  [{ adoption: { maxPerYear: { low: 0.2, likely: 0.1, high: 0.3 } } }, 'out of order'],
  [{ components: { roof: { type: 'pv', kwp: { min: 0, max: 30, step: 0.01 } } } }, 'allows 3001 designs'],
  [{ components: { roof: { type: 'pv', kwpp: 3 } } }, 'Did you mean kwp?'],
  [{ components: { roof: { type: 'pv', kwp: -1 } } }, ': loop.components.roof.kwp is -1'],
  [{ types: { a: { share: 1, loads: { b: { file: 'none.csv' } } } } }, ': loop.types.a.loads.b.file: '],
  [{ offGrid: { components: {}, dispatch: { strategy: 'optimal' } } }, ': loop.offGrid.dispatch.strategy is optimal'],
])('bad loop %# is refused', async (loop, message) => {
  expect(await refusalOf(tariffImpact(loopFile(loop)))).toContain(message);
});
