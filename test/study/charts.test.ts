import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../src/study/packed.js';
import { fileOf } from '../series/scratch.js';
import { expectNear, sum } from '../support/numbers.js';
import { battery, genset, loadOf, pv, run } from '../support/scenarios.js';

const perDay = ({ links }) =>
  Object.fromEntries(links.map(({ from, to, kwh }) => [`${from} to ${to}`, Number((kwh / 365).toFixed(3))]));

test('a packed series keeps its values to a thousandth of the scale', () => {
  const series = fc.float32Array({ min: -1000, max: 1000, noNaN: true, minLength: 1 });
  fc.assert(
    fc.property(series, fc.double({ min: 0.1, max: 1e6, noNaN: true }), (values, scale) => {
      const back = unpack(pack(values, scale));
      return back.length === values.length && back.every((value, at) => Math.abs(value - values[at]) <= scale / 1000);
    }),
  );
});

test('the flows and hours of a day worked out by hand', async () => {
  // By day 1 kW is spare: 4 kWh fill the battery and 8 are curtailed. At night the battery gives 4, and 8 hours remain.
  const { energyFlows, hours } = await run({ roof: pv(2), store: battery(5), diesel: genset(0.75) });
  expect(perDay(energyFlows[0])).toEqual({
    ...{ 'pv to demand': 12, 'pv to battery': 4, 'pv to curtailed': 8 },
    ...{ 'battery to demand': 4, 'genset to demand': 6, 'unmet to demand': 2 },
  });
  const gensetKw = unpack(hours.flows.genset);
  expect([gensetKw.length, gensetKw[24 + 3], gensetKw[24 + 12]]).toEqual([8760, 0.75, 0]);
  expect(unpack(hours.flows.soc)[24 + 12]).toBe(0.9);
});

test('heat flows from the boiler, and what it lacks is unmet', async () => {
  const loads = { ...loadOf(1), heating: loadOf(3, { carrier: 'heat' }).house };
  const { energyFlows } = await run({ boiler: { type: 'boiler', kw: 2 } }, { loads, grid: { pricePerKwh: 0.3 } });
  expect(energyFlows.map(perDay)).toEqual([
    { 'import to demand': 24 },
    { 'boiler to heat': 48, 'heat to demand': 48, 'unmet to demand': 24 },
  ]);
});

test("the flows add up to the first year's totals", async () => {
  const size = fc.integer({ min: 0, max: 6 });
  await fc.assert(
    fc.asyncProperty(size, size, fc.boolean(), async (kwp, kwh, onGrid) => {
      const plant = {
        roof: pv(kwp),
        store: battery(kwh, { chargeEfficiency: 0.9 }),
        diesel: genset(3, { minLoad: 0.5 }),
      };
      const { energyFlows, years } = await run(plant, onGrid ? { grid: { pricePerKwh: 0.3, feedInPerKwh: 0.1 } } : {});
      const total = (end, node) => sum(energyFlows[0].links.map((link) => (link[end] === node ? link.kwh : 0)));
      const { loadKwh, importKwh, exportKwh, curtailedKwh } = years[0];
      const flows = [total('to', 'demand'), total('from', 'import'), total('to', 'export'), total('to', 'curtailed')];
      [loadKwh, importKwh, exportKwh, curtailedKwh].forEach((amount, at) => expect(flows[at]).toBeCloseTo(amount, 1));
      expect(total('from', 'battery')).toBeCloseTo(total('to', 'battery'), 1);
    }),
    { numRuns: 8 },
  );
});

test('the worst week is the one with most unmet load, and the typical one is like the mean', async () => {
  // 1 kW, but 3 kW in the seven days from 11 April, and the year's mean in those from 20 July.
  const kwOn = (day) => (day >= 100 && day < 107 ? 3 : day >= 200 && day < 207 ? 1.04 : 1);
  const file = fileOf(
    `P\n${Array.from({ length: 8760 }, (_, hour) => kwOn(Math.floor(hour / 24))).join('\n')}\n`,
    'weeks.csv',
  );
  const { weeks } = await run({}, { loads: { house: { file, unit: 'kW' } } });
  expect(weeks.map(({ kind, start }) => `${kind} ${start.slice(5, 10)}`)).toEqual(['typical 07-20', 'worst 04-11']);
  expectNear(sum(unpack(weeks[1].flows.unmet)), 3 * 7 * 24);
});
