// Exact sizing as a method of search, and as a yardstick beside another.
import { paretoFront } from '../../ga/dominance.js';
import { designOf } from '../../scenario/design-space.js';
import { MAX_YEARS_NOT_ESTIMATED } from '../../sim/estimate.js';
import type { Problem } from '../evaluator.js';
import { Archive, type Scored } from '../search/archive.js';
import { leadersOf, searchSeed, type Found, type Search } from '../search/found.js';
import { polishBest } from '../search/local-search.js';
import { enlargeUntilFeasible } from './repair.js';
import type { MilpResult } from './result.js';
import type { Solved } from './solve.js';
import { solveInThread, type Watch } from './thread.js';

/** Enlarging overshoots, so up to this many designs around its end are tried. */
const MAX_POLISHED = 300;

const STOP_REASONS = { converged: 'converged', time: 'budget', interrupted: 'interrupted' } as const;

export async function searchExactly(search: Search, problem: Problem, watch: Watch): Promise<Found> {
  const { scenario, space, score } = search;
  const solved = await solveInThread(problem, scenario.baseline, watch);
  const archive = new Archive(score, scenario.settings.economics.years > MAX_YEARS_NOT_ESTIMATED);
  search.beginPhase('verifying');
  const [own] = await archive.get([space.canonical(solved.genome) ?? solved.genome], 'full');
  await enlargeUntilFeasible(own, space, archive, () => search.isStopped());
  if (own.fitness.violation > 0)
    await polishBest(space, archive, archive.designCount + MAX_POLISHED, () => search.isStopped());
  const verified = archive.verified();
  // Designs that were only tried on the way are no trade-off between the objectives.
  const front = paretoFront(verified).slice(0, 1);
  return {
    front,
    leaders: leadersOf(front),
    beaten: [],
    evaluations: archive.designCount,
    search: {
      method: 'milp',
      seed: searchSeed(scenario),
      generations: 0,
      stopReason:
        search.isStopped() && front[0].fitness.violation > 0 ? 'interrupted' : STOP_REASONS[solved.outcome.stopReason],
      fullySimulated: verified.length,
    },
    milp: resultOf(search, solved, own),
  };
}

export async function withOptimumBeside(found: Found, search: Search, problem: Problem, watch: Watch): Promise<Found> {
  const solved = await solveInThread(problem, found.front[0].genome, watch);
  search.beginPhase('verifying');
  const [own] = await search.score([search.space.canonical(solved.genome) ?? solved.genome], 'full');
  return { ...found, milp: resultOf(search, solved, own) };
}

function resultOf({ scenario }: Search, { outcome }: Solved, own: Scored): MilpResult {
  const design = designOf(scenario.openFields, own.genome);
  return { design, ...outcome, metrics: own.metrics, feasible: own.fitness.violation === 0 };
}

export function milpWarnings({ milp, search, front }: Found): string[] {
  if (!milp) return [];
  const reached = `at a gap of ${Number((100 * milp.gap).toPrecision(2))} %`;
  const endings = {
    converged: [],
    time: [
      `The linear model ran out of time ${reached}. Raise optimize.milp.timeLimitSeconds, or optimize.milp.stepHours.`,
    ],
    interrupted: [`The linear model was stopped ${reached}, so better designs may exist.`],
  };
  const isEnlarged = search.method === 'milp' && !milp.feasible && front[0].fitness.violation === 0;
  const enlarged =
    "The linear model's design misses the constraints in the simulation, so it was enlarged until it meets them, and then trimmed. --method ga may find a cheaper one.";
  return [...milp.shortfalls, ...endings[milp.stopReason], ...(isEnlarged ? [enlarged] : [])];
}
