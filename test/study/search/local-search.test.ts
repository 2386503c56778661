import { expect, test } from 'vitest';
import { Archive } from '../../../src/study/search/archive.js';
import { leadersOf } from '../../../src/study/search/found.js';
import { replaceFailedLeaders } from '../../../src/study/search/local-search.js';

test('an architecture whose cheapest designs fail in full is led by a dearer one that holds', async () => {
  // A design costs its size. Estimates pass from 10 up, and full simulations from 15.
  const score = async (genomes, fidelity) =>
    genomes.map((genome) => ({
      genome,
      architecture: 'pv',
      fitness: { objectives: genome, violation: Math.max(0, (fidelity === 'full' ? 15 : 10) - genome[0]) },
    }));
  const archive = new Archive(score, true);
  await archive.get(
    Array.from({ length: 100 }, (_, size) => [size]),
    'estimate',
  );
  await archive.get([[10]], 'full');
  await replaceFailedLeaders(archive);
  expect(leadersOf(archive.verified())[0].fitness.violation).toBe(0);
  expect(archive.verified().map(({ genome }) => genome[0])).toEqual([10, 11, 14, 21]);
});
