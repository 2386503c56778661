import { expect, test } from 'vitest';
import { windowOf } from '../../src/optimal/rolling-window.js';

// Four days of two steps each.
const COUNT = [0, 1, 2, 3, 4, 5, 6, 7];
const year = {
  ...{ steps: 8, stepHours: 12, loadKw: COUNT, renewables: [], cars: [], gensets: [], circuits: [] },
  batteries: [{ kwh: 10, usableShare: 0.8 }],
  grid: { pricePerKwh: COUNT, importLimitKw: 5, exportLimitKw: 5 },
};
const cut = (from, forecast) =>
  windowOf(year, { from, steps: 4, forecast }, { batteriesKwh: [3], capacitiesKwh: [9] }, { batteriesKwh: [2] });

test('persistence repeats the last day, but knows the prices', () => {
  expect([...cut(2, 'perfect').loadKw]).toEqual([2, 3, 4, 5]);
  expect([...cut(2, 'persistence').loadKw]).toEqual([0, 1, 0, 1]);
  expect([...cut(0, 'persistence').loadKw]).toEqual([6, 7, 6, 7]);
  expect([...cut(2, 'persistence').grid.pricePerKwh]).toEqual([2, 3, 4, 5]);
});

test('a battery has faded, and is held to its final level only at the end of the year', () => {
  expect(cut(2, 'perfect').batteries[0]).toMatchObject({
    usableShare: expect.closeTo(0.72),
    openingKwh: 3,
    finalKwh: 0,
  });
  expect(cut(4, 'perfect').batteries[0].finalKwh).toBe(2);
});
