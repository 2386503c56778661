import { compareFitness } from '../../ga/dominance.js';
import { neighbours, type Genome, type Space } from '../../ga/space.js';
import type { Archive, Scored } from './archive.js';
import { genomesOf, leadersOf } from './found.js';

/** An estimate this close to the best design's may hide a better one. */
const NEAR_OBJECTIVE = 0.003;
const NEAR_VIOLATION = 0.01;
const RIVALS_PER_ROUND = 6;
/** A compass search first steps this share of each range. */
const FIRST_STRIDE = 1 / 8;

/** How many of the most promising designs are passed over, round by round. Those next to a failure tend to fail too. */
const PASSED_OVER = [0, 2, 8, 32, Infinity];

const bestOf = (designs: readonly Scored[]): Scored =>
  designs.reduce((a, b) => (compareFitness(b.fitness, a.fitness) < 0 ? b : a));

/**
 * Climbs from the best verified design until neither a neighbour nor a design with a near estimate is better.
 * It tries no new design once `maxDesigns` are known. False if it was stopped on the way.
 */
export async function polishBest(
  space: Space,
  archive: Archive,
  maxDesigns: number,
  isStopped: () => boolean,
): Promise<boolean> {
  while (!isStopped()) {
    const best = bestOf(archive.verified());
    const around = archive.within(maxDesigns, neighbours(space, best.genome));
    const [estimate] = await archive.get([best.genome, ...around], 'estimate');
    const oneStepAway = around.filter((genome) => genome.filter((value, at) => value !== best.genome[at]).length === 1);
    await archive.get([...oneStepAway, ...rivalsOf(estimate, best, archive)], 'full');
    if (bestOf(archive.verified()) === best) return true;
  }
  return false;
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
  return genomesOf([safest, boldest].flatMap((ranked) => ranked.slice(0, RIVALS_PER_ROUND)));
}

/** Where no verified design of an architecture meets the constraints, it verifies others whose estimates do. */
export async function replaceFailedLeaders(archive: Archive): Promise<void> {
  for (const passedOver of PASSED_OVER) {
    const hopes = archive.unverified().filter(({ fitness }) => fitness.violation === 0);
    hopes.sort((a, b) => compareFitness(a.fitness, b.fitness));
    const failed = leadersOf(archive.verified()).filter(({ fitness }) => fitness.violation > 0);
    const tried = failed.flatMap(({ architecture }) =>
      hopes
        .filter((design) => design.architecture === architecture)
        .slice(0, passedOver + 1)
        .slice(-1),
    );
    await archive.get(genomesOf(tried), 'full');
  }
}

/** Improves the best design of each architecture by a compass search on estimates, all side by side. */
export async function refineLeaders(
  space: Space,
  archive: Archive,
  leaders: readonly Scored[],
  maxDesigns: number,
): Promise<void> {
  const widest = Math.max(1, ...space.genes.map(({ count }) => count));
  let climbers = leaders.map((leader) => ({ leader, stride: FIRST_STRIDE }));
  while (climbers.length > 0 && archive.designCount < maxDesigns) {
    const moves = climbers.flatMap(({ leader, stride }) => compassMoves(space, leader.genome, stride));
    const tried = await archive.get(archive.within(maxDesigns, moves), 'estimate');
    climbers = climbers.flatMap(({ leader, stride }) => {
      const next = bestOf([leader, ...tried.filter(({ architecture }) => architecture === leader.architecture)]);
      if (next !== leader) return [{ leader: next, stride }];
      return stride * widest > 1 ? [{ leader, stride: stride / 2 }] : [];
    });
  }
}

/** A move from or to the first value of a gene mostly adds or drops a component, so a size that is 0 stays so. */
function compassMoves(space: Space, genome: Genome, stride: number): Genome[] {
  return space.genes.flatMap(({ kind, count }, at) => {
    const step = Math.max(1, Math.round(stride * count));
    const others = Array.from({ length: kind === 'choice' ? count : 0 }, (_, value) => value);
    const values =
      kind === 'choice'
        ? others
        : genome[at] === 0
          ? []
          : [Math.max(1, genome[at] - step), Math.min(count - 1, genome[at] + step)];
    return values
      .filter((value) => value !== genome[at])
      .flatMap((value) => [space.canonical(genome.with(at, value))].filter((moved) => moved !== undefined));
  });
}
