import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareFitness, paretoFront, spreadSubset } from '../../src/ga/dominance.js';

const item = (objectives, violation = 0) => ({ fitness: { objectives, violation } });
const value = fc.constantFrom(-Infinity, 0, 1, 2, 3, 4, Infinity);
const items = fc.integer({ min: 1, max: 3 }).chain((length) => {
  const objectives = fc.array(value, { minLength: length, maxLength: length });
  const fitness = fc.record({ objectives, violation: fc.constantFrom(0, 0, 0, 1, Infinity) });
  return fc.array(fc.record({ fitness }), { maxLength: 40, size: 'max' });
});

test('compares by violation, then by each objective', () => {
  const sorted = [item([1, 9]), item([2, 1]), item([2, 3]), item([Infinity, 0]), item([Infinity, 1]), item([0, 0], 1)];
  expect(sorted.toReversed().sort((a, b) => compareFitness(a.fitness, b.fitness))).toEqual(sorted);
  expect(compareFitness(item([Infinity], Infinity).fitness, item([Infinity], Infinity).fitness)).toBe(0);
});

test('the front equals the pairwise definition and keeps the first of equals', () => {
  const covers = (a, b) =>
    a.violation === b.violation ? a.objectives.every((x, axis) => x <= b.objectives[axis]) : a.violation < b.violation;
  fc.assert(
    fc.property(items, (all) => {
      const expected = all
        .filter(({ fitness: b }, j) => !all.some(({ fitness: a }, i) => covers(a, b) && (i < j || !covers(b, a))))
        .sort((a, b) => compareFitness(a.fitness, b.fitness));
      expect(paretoFront(all).map((one) => all.indexOf(one))).toEqual(expected.map((one) => all.indexOf(one)));
    }),
    { numRuns: 500 },
  );
});

test('copes with a front of 100,000', () => {
  expect(paretoFront(Array.from({ length: 1e5 }, (_, at) => item([at, at % 317, -at])))).toHaveLength(1e5);
});

test('a subset is spread by distance, not by position in the list', () => {
  const line = [0, 1, 2, 3, 25, 49, 50, 75, 99, 100].map((x) => item([x, 100 - x]));
  expect(spreadSubset(line, 5).map((one) => one.fitness.objectives[0])).toEqual([0, 25, 50, 75, 100]);
  expect(spreadSubset(line, 1)).toEqual([line[0]]);
  expect(spreadSubset(line, 0)).toEqual([]);
});

test("a subset has the size asked for and each objective's best", () => {
  const bests = (list) => [0, 1, 2].map((axis) => Math.min(...list.map((one) => one.fitness.objectives[axis] ?? 0)));
  fc.assert(
    fc.property(items, fc.integer({ min: 3, max: 6 }), (all, size) => {
      const subset = spreadSubset(all, size);
      expect(subset).toHaveLength(Math.min(size, all.length));
      expect(bests(subset)).toEqual(bests(all));
    }),
  );
});
