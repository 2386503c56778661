import { paretoFront } from '../../ga/dominance.js';
import { allGenomes, combinationCount, type Genome } from '../../ga/space.js';
import type { Scored } from './archive.js';
import { leadersOf, searchSeed, type Found, type Search } from './found.js';

const BATCH = 200;
/** About this many of the other designs are kept, to be drawn behind the front. */
const BEATEN_KEPT = 600;

/** Simulates every design in full, and keeps only those that are reported. */
export async function searchExhaustively({ scenario, space, score, journal, ...run }: Search): Promise<Found> {
  const every = Math.ceil(combinationCount(space) / BEATEN_KEPT);
  let front: Scored[] = [];
  let leaders: Scored[] = [];
  const beaten: Scored[] = [];
  let evaluations = 0;
  let stopped = false;
  run.beginPhase('searching', combinationCount(space));

  for (const genomes of batchesOf(allGenomes(space))) {
    if ((stopped = evaluations > 0 && run.isStopped())) break;
    const { kept, sample } = await journal.batch(evaluations, genomes.length, async () => {
      const scored = await score(genomes, 'full');
      const best = new Set([...paretoFront([...front, ...scored]), ...leadersOf([...leaders, ...scored])]);
      const sampled = scored.filter((_, index) => (evaluations + index) % every === 0);
      return {
        kept: scored.filter((design) => best.has(design)),
        sample: sampled.map((design) => ({ ...design, outline: undefined })),
      };
    });
    front = paretoFront([...front, ...kept]);
    leaders = leadersOf([...leaders, ...kept]);
    beaten.push(...sample);
    evaluations += genomes.length;
  }
  const stopReason = stopped ? 'interrupted' : 'exhausted';
  return {
    front,
    leaders,
    beaten,
    evaluations,
    search: {
      method: 'exhaustive',
      seed: searchSeed(scenario),
      generations: 0,
      stopReason,
      fullySimulated: evaluations,
    },
  };
}

function* batchesOf(genomes: Iterable<Genome>): Generator<Genome[]> {
  let batch: Genome[] = [];
  for (const genome of genomes) {
    if (batch.push(genome) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
