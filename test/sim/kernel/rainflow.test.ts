import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RainflowCounter } from '../../../src/sim/kernel/rainflow.js';
import { sum } from '../../support/numbers.js';

/** Of turning points an hour apart. */
function damageOf(turns, halfCycleDamage) {
  const counter = new RainflowCounter(halfCycleDamage);
  turns.forEach((level, hour) => counter.turn(level, hour));
  counter.closeAll();
  return counter.takeDamage();
}

const halfCyclesOf = (turns, range) => damageOf(turns, (depth) => Number(depth === range));

test('it counts the worked example of ASTM E1049, quoted second-hand', () => {
  const turns = [-2, 1, -3, 5, -1, 3, -4, 4, -2];
  expect([3, 4, 5, 6, 7, 8, 9].map((range) => halfCyclesOf(turns, range))).toEqual([1, 3, 0, 1, 0, 2, 1]);
});

test('a small cycle on top of a deep one leaves the deep one whole', () => {
  expect([1, 5, 6, 10].map((range) => halfCyclesOf([0, 5, 4, 10, 0], range))).toEqual([2, 0, 0, 2]);
});

test('the C-rate is the way travelled over the time with current', () => {
  expect(damageOf([0.1, 0.6], (_, cRate) => cRate)).toBeCloseTo(0.5, 12);
});

test('the counted depths add up to the way travelled', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 2, maxLength: 200 }), (sizes) => {
      const turns = sizes.map((size, index) => (index % 2 ? size : -size));
      const travelled = sum(turns.slice(1).map((level, index) => Math.abs(level - turns[index])));
      expect(damageOf(turns, (depth) => depth)).toBe(travelled);
    }),
  );
});
