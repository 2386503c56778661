import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tariffImpact } from '../../src/index.js';
import { refusalOf } from '../support/scenarios.js';
import { chainFile, PRICE } from './support.js';

test("the price of 2013 gives the study's table and household", async () => {
  const set = { 'household.cases.simulated-pv-battery': null };
  const { metrics, parts, household } = await tariffImpact('examples/tariff-impact-2013.yaml', { set });
  expect(metrics.surchargePerKwh).toBeCloseTo(0.039, 3);
  expect(metrics.revenueLost / 1e9).toBeCloseTo(4.06, 2);
  const cents = Object.values(parts).map((part) => Number((100 * part.surchargePerKwh).toFixed(2)));
  expect(cents).toEqual([0, 1.57, 0.4, 0.08, 0.06, 0.03, 1.27, 0.49, 0]);
  expect(parts.vat.perKwh).toBeCloseTo(0.0431, 4);
  const euros = ({ revenueLost, feedInPaid, feedInSaved }) =>
    [revenueLost, feedInPaid, feedInPaid + feedInSaved].map(Math.round);
  expect(euros(household.pv)).toEqual([394, 611, 870]);
  expect(euros(household['pv-battery'])).toEqual([690, 361, 870]);
  // Within four points of the study's self-sufficiency, and without a battery nothing is lost.
  const { avoidedKwh, exportKwh, generatedKwh } = household['simulated-pv'];
  expect(Math.abs(avoidedKwh - 1370)).toBeLessThan(0.04 * 4300);
  expect(avoidedKwh + exportKwh).toBeCloseTo(generatedKwh, 0);
});

test("a household's loss is split by part and set against the feed-in saved", async () => {
  const household = { feedInPerKwh: 0.1, cases: { a: { generatedKwh: 3000, avoidedKwh: 1000, lostKwh: 100 } } };
  const { a } = (await tariffImpact({ price: PRICE, household })).household;
  expect(Object.values(a.revenueLostByPart).map(Math.round)).toEqual([50, 100, 50, 50]);
  expect(a.costToOthers).toBeCloseTo(150 - 110);
});

test('a matrix moves households as by hand', async () => {
  const transitions = { none: { none: 0.8, pv: 0.2 }, pv: { pv: 0.4, pvBattery: 0.5, offGrid: 0.1 } };
  const [, second, third] = (await tariffImpact(chainFile({ transitions, priceGrowthPerYear: 0.1 }))).years;
  expect(second.surchargePerKwh).toBeCloseTo((1.1 * 0.15 * 200) / 3800, 12);
  expect(Object.values(third.shares)).toEqual([0.64, 0.24, 0.1, 0.02].map((share) => expect.closeTo(share, 12)));
  expect(third.selfConsumedTwh).toBeCloseTo(0.24 + 0.2 + 0.08, 12);
  expect(third.pricePerKwh).toBeCloseTo(1.21 * 1.25 * (0.05 + (0.15 * 4) / 3.48), 12);
});

test('a build-out path is met, and old plants turn to self-consumption after 20 years', async () => {
  const buildOut = {
    pvGw: [
      [2020, 0.8],
      [2022, 2.4],
    ],
    householdShare: 0.5,
    batteriesPerYear: [[2022, 50_000]],
  };
  const { years } = await tariffImpact(chainFile({ buildOut, oldPlants: { builtBy: [[2002, 1]] } }));
  expect(years.map(({ generatedTwh }) => generatedTwh)).toEqual([0.4, 0.8, 1.2].map((twh) => expect.closeTo(twh, 9)));
  expect(years.map(({ selfConsumedTwh }) => selfConsumedTwh)).toEqual(
    [0, 0.1, 0.35].map((twh) => expect.closeTo(twh, 9)),
  );
  expect(years[1].transitions.none.pv).toBeCloseTo(0.1 / 0.9, 12);
});

test('with any matrix, shares sum to one and the remaining sales yield the whole revenue', async () => {
  const row = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 4, maxLength: 4 }).map((weights) => {
    const sum = weights.reduce((all, weight) => all + weight);
    return Object.fromEntries(['none', 'pv', 'pvBattery', 'offGrid'].map((state, at) => [state, weights[at] / sum]));
  });
  const matrix = fc.record({ none: row, pv: row, pvBattery: row, offGrid: row });
  await fc.assert(
    fc.asyncProperty(row, matrix, async (shares, transitions) => {
      const oldPlants = {
        builtBy: [
          [2000, 0.1],
          [2010, 0.9],
        ],
      };
      for (const year of (await tariffImpact(chainFile({ shares, transitions, oldPlants, lastYear: 2035 }))).years) {
        expect(Object.values(year.shares).reduce((all, share) => all + share)).toBeCloseTo(1, 12);
        expect(Math.min(...Object.values(year.shares))).toBeGreaterThanOrEqual(0);
        expect((0.15 + year.surchargePerKwh) * year.soldTwh).toBeCloseTo(0.15 * 4, 10);
      }
    }),
    { numRuns: 40 },
  );
});

test('a run-away price is named, and stays a number', async () => {
  const transitions = { none: { none: 0.2, offGrid: 0.8 } };
  const { runAwayYear, warnings, years } = await tariffImpact(chainFile({ transitions }));
  expect(runAwayYear).toBe(2022);
  expect(warnings[0]).toContain('runs away in 2022');
  expect(years[2].surchargePerKwh).toBeCloseTo(0.15 * 24, 9);
  expect((await tariffImpact({ price: PRICE, demandTwh: 4, selfConsumedTwh: 3.99 })).warnings[0]).toContain(
    'runs away',
  );
});

test.each([
  [chainFile({ transitions: { none: { none: 0.9, pv: 0.2 } } }), 'chain.transitions.none adds up to 1.1'],
  [chainFile({ transitions: {}, shares: { none: 97, pv: 3 } }), 'must be a fraction from 0 to 1. Did you mean 0.97?'],
  [chainFile({ transitions: { none: { offGrid: 1 } } }), 'reach the demand of 4 TWh in 2021'],
  [chainFile({ transitions: { none: { battery: 1 } } }), 'Did you mean pvBattery?'],
  [
    chainFile({
      buildOut: {
        pvGw: [
          [2020, 1],
          [2022, 5],
        ],
      },
    }),
    '125 % of all households to have PV in 2022',
  ],
  [
    chainFile({
      buildOut: {
        pvGw: [
          [2020, 1],
          [2022, 0.5],
        ],
      },
    }),
    'below the point before',
  ],
  [chainFile({ buildOut: { pvGw: [[2020, 1]] } }), 'does not reach from 2020 to 2022'],
  [
    chainFile({
      buildOut: {
        pvGw: [
          [2020, 1],
          [2022, 1],
        ],
        batteriesPerYear: [[2021, 2e5]],
      },
    }),
    'too high in 2022',
  ],
  [chainFile(), 'does not say how households move'],
  [{ price: PRICE, demandTwh: 4, selfConsumedTwh: 4 }, 'selfConsumedTwh is 4, which reaches the demand'],
  [{ price: { ...PRICE, vat: { kind: 'tax', perKwh: 0.04 } }, demandTwh: 4, selfConsumedTwh: 1 }, 'A tax has a rate'],
  [{ price: PRICE }, 'asks nothing'],
  ['examples/minimal.yaml', 'is for simulate or optimize'],
])('bad input %# is refused', async (file, message) => {
  expect(await refusalOf(tariffImpact(file))).toContain(message);
});
