import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hypervolume } from '../../src/ga/hypervolume.js';

test('equals the count of dominated unit cells, in one to three dimensions', () => {
  const coordinate = fc.constantFrom(0, 1, 2, 3, 4, 5, Infinity);
  const points = fc.array(fc.tuple(coordinate, coordinate, coordinate));
  fc.assert(
    fc.property(points, fc.integer({ min: 1, max: 3 }), (triples, axes) => {
      const cut = triples.map((point) => point.slice(0, axes));
      const cells = Array.from({ length: 4 ** axes }, (_, at) => [at % 4, (at >> 2) % 4, at >> 4]);
      const dominated = cells.filter((cell) => cut.some((point) => point.every((x, axis) => x <= cell[axis])));
      expect(hypervolume(cut, Array(axes).fill(4))).toBe(dominated.length);
    }),
    { numRuns: 500 },
  );
});

test('a single point spans a box', () => {
  expect(hypervolume([[-1, 0.5, 2]], [1, 2, 7])).toBe(2 * 1.5 * 5);
});

test('refuses four objectives', () => {
  expect(() => hypervolume([], [1, 1, 1, 1])).toThrow(/one to three/);
});
