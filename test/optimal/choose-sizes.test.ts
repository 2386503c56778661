import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chooseSizes } from '../../src/optimal/choose-sizes.js';
import { buildModel } from '../../src/optimal/model.js';
import type { Size } from '../../src/optimal/program.js';
import { Sizes } from '../../src/optimal/sizes.js';
import { solveWindow } from '../../src/optimal/solve-window.js';
import { loadHighs } from '../../src/optimal/solver.js';
import { batteryOf, gridOf, windowOf } from './windows.js';

const highs = await loadHighs();
const offers = (values: number[], fixed: number, perUnit: number) =>
  values.map((size) => ({ size, cost: size && fixed + perUnit * size, investment: size }));

/** The first 2 kW save 0.6 each, the next 2 kW 0.3 each, and more saves nothing. */
function chosenKw(fixed: number, perUnit: number, change: (sizes: Sizes) => void = () => {}) {
  const sizes = new Sizes();
  const size = sizes.add(offers([0, 1, 2, 3, 4, 5, 6], fixed, perUnit));
  change(sizes);
  const window = windowOf(2, { loadKw: [2, 4], renewables: [{ size, kwPerUnit: 1 }], grid: gridOf(0.3) });
  return chooseSizes(highs, buildModel(window), sizes, { gap: 0 })?.selection[0];
}

it('builds while a unit saves more than it costs, and nothing if the fixed cost eats that', () => {
  expect([chosenKw(0, 0.2), chosenKw(0, 0.4), chosenKw(0.39, 0.4), chosenKw(0.41, 0.4)]).toEqual([4, 2, 2, 0]);
});

it('keeps covers, the limit on the investment and the costs of bands', () => {
  const cover = (least: number) => (sizes: Sizes) =>
    void sizes.covers.push({ name: '', terms: [[sizes.sizes[0].size, 0.5]], least });
  expect(chosenKw(0, 0.2, cover(2.2))).toBe(5);
  expect(chosenKw(0, 0.2, cover(4))).toBeUndefined();
  expect(chosenKw(0, 0.2, (sizes) => (sizes.maxInvestment = 1.5))).toBe(1);
  expect(
    chosenKw(0, 0.2, (sizes) => sizes.addBands([sizes.sizes[0].size], [{ upTo: 3 }, { upTo: Infinity, cost: 0.2 }])),
  ).toBe(3);
});

it('finds what trying every design finds', () => {
  const tenths = (max: number) => fc.integer({ min: 0, max }).map((value) => value / 10);
  const steps = fc.array(fc.record({ load: tenths(30), sun: tenths(10) }), { minLength: 4, maxLength: 8 });
  fc.assert(
    fc.property(steps, fc.array(tenths(3), { minLength: 6, maxLength: 6 }), (values, prices) => {
      const windowWith = ([pv, kwh, inverterKw]: Size[]) =>
        windowOf(values.length, {
          loadKw: values.map(({ load }) => load),
          renewables: [{ size: pv, kwPerUnit: values.map(({ sun }) => sun), limitKw: 4, feedInPerKwh: 0.05 }],
          batteries: [batteryOf(kwh, { inverterKw, chargeEfficiency: 0.9, openingKwh: undefined })],
          grid: gridOf(0.5),
        });
      const lists = [
        [0, 2, 4, 6],
        [0, 1, 3],
        [0.5, 2],
      ].map((list, at) => offers(list, prices[2 * at], prices[2 * at + 1]));
      const designs = lists[0].flatMap((a) => lists[1].flatMap((b) => lists[2].map((c) => [a, b, c])));
      const costs = designs.map(
        (design) =>
          design.reduce((sum, { cost }) => sum + cost, 0) +
          solveWindow(highs, windowWith(design.map(({ size }) => size))).cost,
      );
      const sizes = new Sizes();
      const model = buildModel(windowWith(lists.map((list) => sizes.add(list))));
      expect(chooseSizes(highs, model, sizes, { gap: 0 })?.cost).toBeCloseTo(Math.min(...costs), 3);
    }),
    { numRuns: 8 },
  );
});
