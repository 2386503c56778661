import { compareFitness, paretoFront, spreadSubset } from '../ga/dominance.js';
import type { GeneticSearch } from '../ga/genetic-search.js';
import { allGenomes, neighbours, type Genome, type Space } from '../ga/space.js';
import type { Archive, Score, Scored } from './archive.js';

/** The designs of the estimated front that are simulated in full, round by round as errors change that front. */
const VERIFIED_PER_ROUND = [60, 20, 10];
/** An estimate this close to the best design's may hide a better one. */
const NEAR_OBJECTIVE = 0.003;
const NEAR_VIOLATION = 0.01;
const RIVALS_PER_ROUND = 10;
const MAX_POLISH_ROUNDS = 100;
const EXHAUSTIVE_BATCH = 500;

/** Simulates every design in full, and keeps only the front. */
export async function searchExhaustively(
  space: Space,
  score: Score,
): Promise<{ front: Scored[]; evaluations: number }> {
  let front: Scored[] = [];
  let evaluations = 0;
  let batch: Genome[] = [];
  const flush = async (): Promise<void> => {
    front = paretoFront([...front, ...(await score(batch, 'full'))]);
    evaluations += batch.length;
    batch = [];
  };
  for (const genome of allGenomes(space)) if (batch.push(genome) === EXHAUSTIVE_BATCH) await flush();
  await flush();
  return { front, evaluations };
}

export async function evolve(search: GeneticSearch, archive: Archive): Promise<void> {
  for (let genomes = search.ask(); genomes.length > 0; genomes = search.ask()) {
    search.tell((await archive.get(genomes, 'estimate')).map(({ fitness }) => fitness));
  }
}

/** Simulates an even spread of the estimated front in full. */
export async function verifyFront(archive: Archive): Promise<void> {
  for (const size of VERIFIED_PER_ROUND) {
    const chosen = spreadSubset(paretoFront(archive.bestKnown()), size);
    await archive.get(
      chosen.map(({ genome }) => genome),
      'full',
    );
  }
}

/**
 * Climbs from the best verified design until neither a neighbour nor a design with a near estimate is better.
 * It tries no new design once `maxDesigns` are known.
 */
export async function polishBest(space: Space, archive: Archive, maxDesigns: number): Promise<void> {
  const bestVerified = (): Scored =>
    archive.verified().reduce((a, b) => (compareFitness(b.fitness, a.fitness) < 0 ? b : a));
  for (let round = 0; round < MAX_POLISH_ROUNDS; round++) {
    const best = bestVerified();
    const around = archive.within(maxDesigns, neighbours(space, best.genome));
    const [estimate] = await archive.get([best.genome, ...around], 'estimate');
    const oneStepAway = around.filter((genome) => genome.filter((value, at) => value !== best.genome[at]).length === 1);
    await archive.get([...oneStepAway, ...rivalsOf(estimate, best, archive)], 'full');
    if (bestVerified() === best) return;
  }
}

/** Compares estimates with estimates, since similar designs err alike. */
function rivalsOf(estimate: Scored, best: Scored, archive: Archive): Genome[] {
  const [target] = estimate.fitness.objectives;
  const feasible = best.fitness.violation === 0;
  const rivals = archive
    .unverified()
    .filter(({ fitness }) =>
      feasible
        ? fitness.violation <= NEAR_VIOLATION && fitness.objectives[0] <= target + NEAR_OBJECTIVE * Math.abs(target)
        : fitness.violation <= estimate.fitness.violation + NEAR_VIOLATION,
    );
  // The best of those estimated to be feasible, and of those that may just be.
  const safest = rivals.toSorted((a, b) => compareFitness(a.fitness, b.fitness));
  const boldest = rivals.toSorted((a, b) =>
    compareFitness({ ...a.fitness, violation: 0 }, { ...b.fitness, violation: 0 }),
  );
  return [safest, boldest].flatMap((ranked) => ranked.slice(0, RIVALS_PER_ROUND / 2)).map(({ genome }) => genome);
}
