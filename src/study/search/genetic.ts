import { paretoFront, spreadSubset } from '../../ga/dominance.js';
import { GeneticSearch } from '../../ga/genetic-search.js';
import { seededRandom } from '../../random.js';
import { MAX_YEARS_NOT_ESTIMATED } from '../../sim/estimate.js';
import { Archive, type Scored } from './archive.js';
import { historyOf } from './convergence.js';
import { genomesOf, leadersOf, searchSeed, type Found, type Search } from './found.js';
import { polishBest, refineLeaders, replaceFailedLeaders } from './local-search.js';

/** Up to this many designs, estimating first and verifying after saves nothing. */
const MAX_DESIGNS_NOT_ESTIMATED = 200;
/** The designs of the estimated front that are simulated in full at one-minute steps, round by round as errors change it. */
const VERIFIED_PER_ROUND = [32, 8];
/** Longer steps are cheaper, and allow up to this many times more. */
const MAX_VERIFIED_FACTOR = 8;
const VERIFIED_WHEN_STOPPED = [12];
const MAX_ARCHITECTURES = 12;
/** The other architectures get this share of the search's evaluations on top. */
const REFINING_SHARE = 0.1;

export async function searchGenetically(search: Search): Promise<Found> {
  const { scenario, space, journal } = search;
  const { economics, optimize, stepMinutes } = scenario.settings;
  const { maxEvaluations = Infinity } = optimize;
  const seed = searchSeed(scenario);
  const algorithm = new GeneticSearch(space, { ...optimize, random: seededRandom('search', seed) });
  const estimates = economics.years > MAX_YEARS_NOT_ESTIMATED && algorithm.maxEvaluations > MAX_DESIGNS_NOT_ESTIMATED;
  const archive = new Archive((genomes, fidelity) => journal.designs(genomes, fidelity, search.score), estimates);
  const leaders = (designs: readonly Scored[]): Scored[] => leadersOf(designs).slice(0, MAX_ARCHITECTURES);

  search.beginPhase('searching', algorithm.maxEvaluations);
  const generations: Scored[][] = [];
  for (let genomes = algorithm.ask(); genomes.length > 0; genomes = algorithm.ask()) {
    const scored = await archive.get(genomes, 'estimate');
    algorithm.tell(scored.map(({ fitness }) => fitness));
    generations.push(scored);
    if (search.isStopped()) break;
  }
  if (!search.isStopped()) {
    const maxDesigns = Math.min(maxEvaluations, (1 + REFINING_SHARE) * archive.designCount);
    await refineLeaders(space, archive, leaders(archive.bestKnown()).slice(1), maxDesigns);
  }

  search.beginPhase('verifying');
  const rounds = search.isStopped()
    ? VERIFIED_WHEN_STOPPED
    : VERIFIED_PER_ROUND.map((size) => size * Math.min(stepMinutes, MAX_VERIFIED_FACTOR));
  for (const [round, size] of rounds.entries()) {
    const known = archive.bestKnown();
    const ofFront = spreadSubset(paretoFront(known), size);
    await archive.get(
      genomesOf(round === 0 ? [...ofFront, ...leaders(known)] : [...ofFront, ...leaders(known).filter(isFeasible)]),
      'full',
    );
  }
  if (!search.isStopped()) await replaceFailedLeaders(archive);
  const polished = await polishBest(space, archive, maxEvaluations, () => search.isStopped());

  const verified = archive.verified();
  const stopReason = polished ? (algorithm.stopReason ?? 'converged') : 'interrupted';
  const history = historyOf(generations, scenario.settings.optimize.objectives[0]);
  return {
    front: paretoFront(verified),
    leaders: leaders(verified),
    beaten: archive.bestKnown(),
    evaluations: archive.designCount,
    search: {
      method: 'ga',
      seed,
      generations: algorithm.generation,
      stopReason,
      fullySimulated: verified.length,
      history,
    },
  };
}

const isFeasible = ({ fitness }: Scored): boolean => fitness.violation === 0;
