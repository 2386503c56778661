import { paretoFront } from '../ga/dominance.js';
import { GeneticSearch } from '../ga/genetic-search.js';
import { combinationCount, type Space } from '../ga/space.js';
import { InputError } from '../input-error.js';
import { seededRandom } from '../random.js';
import { SIZE_KEYS } from '../scenario/components/index.js';
import { designOf, designSpace } from '../scenario/design-space.js';
import { valueOfField } from '../scenario/open-fields.js';
import { pathText } from '../scenario/paths.js';
import { loadScenario, type Scenario, type ScenarioOptions } from '../scenario/scenario.js';
import { MAX_YEARS_NOT_ESTIMATED } from '../sim/estimate.js';
import { Archive, type Score, type Scored } from './archive.js';
import { comparedWith } from './assess.js';
import { describeMiss, fitnessOf } from './goal.js';
import { openPool, threadCount } from './pool.js';
import type { OptimizeResult, RatedDesign, SearchSummary } from './result.js';
import { evolve, polishBest, searchExhaustively, verifyFront } from './search.js';
import { Study } from './study.js';

const MAX_EXHAUSTIVE_DESIGNS = 1_000_000;
/** Up to this many designs, estimating first and verifying after saves nothing. */
const MAX_DESIGNS_NOT_ESTIMATED = 200;

export interface Progress {
  /** `verifying` simulates the designs worth reporting through every year. */
  readonly phase: 'searching' | 'verifying';
  /** Simulations finished in this phase. */
  readonly done: number;
  /** The most that this phase may take, where that is known. A search usually converges earlier. */
  readonly atMost: number | undefined;
}

export interface OptimizeOptions extends ScenarioOptions {
  readonly method?: 'ga' | 'exhaustive';
  /** Changes the speed, never the result. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

interface Found {
  readonly front: readonly Scored[];
  readonly evaluations: number;
  readonly search: SearchSummary;
}

type BeginPhase = (phase: Progress['phase'], atMost?: number) => void;

/** Searches the scenario's open fields. The scenario is a file's path, or an object. */
export async function optimize(scenarioInput: string | object, options: OptimizeOptions = {}): Promise<OptimizeResult> {
  const { method = 'ga', onProgress, signal } = options;
  const threads = threadCount(options.threads);
  const scenario = await loadScenario(scenarioInput, options);
  const space = designSpace(scenario);
  checkMethod(method, space);
  const study = await Study.of(scenario);
  const pool = await openPool(study.evaluator, Math.min(threads, combinationCount(space)));
  try {
    // Found while the threads start.
    const reference = study.reference?.assessment;
    const { goal } = study;
    let progress: Progress = { phase: 'searching', done: 0, atMost: undefined };
    const beginPhase: BeginPhase = (phase, atMost) => (progress = { phase, done: 0, atMost });
    const score: Score = (genomes, fidelity) =>
      Promise.all(
        genomes.map(async (genome) => {
          const assessment = await pool.run({ genome, fidelity });
          const metrics = comparedWith(reference, assessment);
          signal?.throwIfAborted();
          progress = { ...progress, done: progress.done + 1 };
          onProgress?.(progress);
          return { genome, metrics, fitness: fitnessOf(metrics, assessment.yearRanges, goal) };
        }),
      );
    return resultOf(study, await (method === 'ga' ? runGenetic : runExhaustive)(scenario, space, score, beginPhase));
  } finally {
    await pool.close();
  }
}

function checkMethod(method: string, space: Space): void {
  if (method !== 'ga' && method !== 'exhaustive')
    throw new InputError(`--method is ${method}, but must be ga or exhaustive.`);
  const count = combinationCount(space);
  if (method === 'exhaustive' && count > MAX_EXHAUSTIVE_DESIGNS) {
    throw new InputError(
      `--method exhaustive: the open fields give ${count.toPrecision(3)} designs, and at most ${MAX_EXHAUSTIVE_DESIGNS} can be listed. Use larger steps, or --method ga.`,
    );
  }
}

const searchSeed = ({ settings }: Scenario): number => settings.optimize.seed ?? settings.seed;

async function runExhaustive(scenario: Scenario, space: Space, score: Score, beginPhase: BeginPhase): Promise<Found> {
  beginPhase('searching', combinationCount(space));
  const { front, evaluations } = await searchExhaustively(space, score);
  const seed = searchSeed(scenario);
  return {
    front,
    evaluations,
    search: { method: 'exhaustive', seed, generations: 0, stopReason: 'exhausted', fullySimulated: evaluations },
  };
}

async function runGenetic(scenario: Scenario, space: Space, score: Score, beginPhase: BeginPhase): Promise<Found> {
  const { economics, optimize } = scenario.settings;
  const seed = searchSeed(scenario);
  const search = new GeneticSearch(space, { ...optimize, random: seededRandom('search', seed) });
  const archive = new Archive(
    score,
    economics.years > MAX_YEARS_NOT_ESTIMATED && search.maxEvaluations > MAX_DESIGNS_NOT_ESTIMATED,
  );
  beginPhase('searching', search.maxEvaluations);
  await evolve(search, archive);
  beginPhase('verifying');
  await verifyFront(archive);
  await polishBest(space, archive, optimize.maxEvaluations ?? Infinity);
  const verified = archive.verified();
  return {
    front: paretoFront(verified),
    evaluations: archive.designCount,
    search: {
      method: 'ga',
      seed,
      generations: search.generation,
      stopReason: search.stopReason ?? 'converged',
      fullySimulated: verified.length,
    },
  };
}

function resultOf(study: Study, { front, evaluations, search }: Found): OptimizeResult {
  const { scenario } = study;
  const { objectives, constraints } = study.goal;
  const [best] = front;
  const { details, warnings: ofDesign } = study.detail(study.evaluator.settingsOf(best.genome));
  const feasible = details.misses.length === 0;
  const rated = ({ genome, metrics }: Scored): RatedDesign => ({
    design: designOf(scenario.openFields, genome),
    metrics,
  });
  const warnings = [
    ...details.misses.map(
      (miss) =>
        `No design meets the constraints. In the nearest, ${describeMiss(miss)}. Widen the ranges, or relax that limit.`,
    ),
    ...ofDesign,
    ...searchWarnings(scenario, best, search),
  ];
  return {
    command: 'optimize',
    ...study.header(warnings),
    objectives,
    constraints,
    feasible,
    best: rated(best),
    front: feasible ? front.map(rated) : [],
    evaluations,
    search,
    bestDetails: details,
    reference: study.referenceResult(),
  };
}

function searchWarnings({ openFields }: Scenario, best: Scored, search: SearchSummary): string[] {
  if (openFields.length === 0)
    return ['No field is left open, so there is one design. Write a size as { min, max, step } to search it.'];
  const warnings = openFields.flatMap((field, at) => {
    const value = valueOfField(field, best.genome[at]);
    const isSize = [...SIZE_KEYS, 'acKw', 'hubHeightM'].includes(String(field.path.at(-1)));
    if (!isSize || field.count < 3 || 'oneOf' in field.choices || value === 0) return [];
    const end = best.genome[at] === 0 ? 'min' : best.genome[at] === field.count - 1 ? 'max' : undefined;
    return end
      ? [
          `${pathText(field.path)} is ${String(value)} in the best design, the ${end} of its range. A wider range may hold a better one.`,
        ]
      : [];
  });
  if (search.stopReason === 'budget')
    warnings.push('The search used up its evaluations before it converged. Raise optimize.maxEvaluations.');
  return warnings;
}
