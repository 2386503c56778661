import { expect, test } from 'vitest';
import { allGenomes, combinationCount, genomeKey, neighbours, type Space } from '../../src/ga/space.js';

const ordered = (count) => ({ kind: 'ordered' as const, count });
const keys = (genomes) => [...genomes].map(genomeKey).sort();

// A strategy and two levels that matter only for strategy 1, where stop must not be below start.
const levels: Space = {
  genes: [{ kind: 'choice', count: 2 }, ordered(3), ordered(3)],
  canonical: (genome) => (genome[0] === 0 ? [0, 0, 0] : genome[2] < genome[1] ? undefined : genome),
};

test('lists each possible design once', () => {
  expect(combinationCount(levels)).toBe(18);
  expect(keys(allGenomes(levels))).toEqual(['0,0,0', '1,0,0', '1,0,1', '1,0,2', '1,1,1', '1,1,2', '1,2,2']);
});

test('a space without genes holds one design', () => {
  expect([...allGenomes({ genes: [], canonical: (genome) => genome })]).toEqual([[]]);
});

test('lists a huge space lazily', () => {
  const [first, second] = allGenomes({ genes: [ordered(1e9), ordered(1e9)], canonical: (genome) => genome });
  expect(keys([first, second])).toEqual(['0,0', '0,1']);
});

test('neighbours are canonical, possible, distinct and not the genome itself', () => {
  expect(keys(neighbours(levels, [1, 1, 1]))).toEqual(['0,0,0', '1,0,0', '1,0,1', '1,0,2', '1,1,2', '1,2,2']);
  expect(keys(neighbours(levels, [0, 0, 0]))).toEqual(['1,0,0']);
});

test('three ordered genes give 6 single and 12 double steps, a choice its other values', () => {
  const genes = [ordered(9), ordered(9), ordered(1e9), ordered(1), { kind: 'choice' as const, count: 4 }];
  expect(neighbours({ genes, canonical: (genome) => genome }, [4, 4, 4, 0, 0])).toHaveLength(6 + 12 + 3);
});
