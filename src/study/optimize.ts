import { combinationCount, type Space } from '../ga/space.js';
import { InputError } from '../input-error.js';
import { designSpace } from '../scenario/design-space.js';
import { loadScenario, type ScenarioOptions } from '../scenario/scenario.js';
import { comparedWith } from './assess.js';
import { fitnessOf } from './goal.js';
import { checkMilp } from './milp/scope.js';
import { searchExactly, withOptimumBeside } from './milp/search.js';
import { checkSearchCost, runsByPlans } from './optimal-dispatch/search-cost.js';
import { Pool, threadCount } from './pool.js';
import type { Progress } from './progress.js';
import type { OptimizeResult } from './result.js';
import type { Score } from './search/archive.js';
import { searchExhaustively } from './search/exhaustive.js';
import type { Found, Search } from './search/found.js';
import { searchGenetically } from './search/genetic.js';
import { Journal } from './search/journal.js';
import { optimizeResult } from './search/optimize-result.js';
import { Study } from './study.js';

export type { Progress };

const MAX_EXHAUSTIVE_DESIGNS = 1_000_000;

export interface OptimizeOptions extends ScenarioOptions {
  readonly method?: 'ga' | 'exhaustive' | 'milp';
  /** Shows the linear model's optimum beside the search's own, as `milp`. */
  readonly compareMilp?: boolean;
  /** Changes the speed, never the result. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Aborting this one ends the search soon, with the best designs so far as its result. */
  readonly stop?: AbortSignal;
  /** A file in which the search keeps its progress until it is done. */
  readonly checkpoint?: string;
  /** Goes on from that file, if it is there, to the result of an unbroken run. */
  readonly resume?: boolean;
}

/** Searches the scenario's open fields. The scenario is a file's path, or an object. */
export async function optimize(scenarioInput: string | object, options: OptimizeOptions = {}): Promise<OptimizeResult> {
  const threads = threadCount(options.threads);
  if (options.resume && options.checkpoint === undefined)
    throw new InputError('resume needs the checkpoint to go on from. Name its file.');
  const scenario = await loadScenario(scenarioInput, options);
  const space = designSpace(scenario);
  checkMethod(options.method ?? 'ga', space);
  checkMilp(scenario, options);
  checkSearchCost(scenario, combinationCount(space));
  const study = await Study.of(scenario, options.onProgress);
  options.signal?.throwIfAborted();
  // In one thread, a design's plans are solved once for the search and the result.
  const pool = await Pool.open(study.evaluator, runsByPlans(scenario) ? 1 : Math.min(threads, combinationCount(space)));
  return optimizeResult(study, await search(study, space, pool, options).finally(() => pool.close()));
}

function checkMethod(method: string, space: Space): void {
  if (method !== 'ga' && method !== 'exhaustive' && method !== 'milp')
    throw new InputError(`--method is ${method}, but must be ga, exhaustive or milp.`);
  const count = combinationCount(space);
  if (method === 'exhaustive' && count > MAX_EXHAUSTIVE_DESIGNS) {
    throw new InputError(
      `--method exhaustive: the open fields give ${count.toPrecision(3)} designs, and at most ${MAX_EXHAUSTIVE_DESIGNS} can be listed. Use larger steps, or --method ga.`,
    );
  }
}

async function search(study: Study, space: Space, pool: Pool, options: OptimizeOptions): Promise<Found> {
  const { method = 'ga', onProgress, signal, stop } = options;
  const { scenario } = study;
  // Found while the threads start.
  const [reference, goal] = [study.reference?.assessment, study.goal];
  let progress: Progress = { phase: 'searching', done: 0, atMost: undefined };
  const advance = (count: number): void => {
    signal?.throwIfAborted();
    progress = { ...progress, done: progress.done + count };
    if (count > 0) onProgress?.(progress);
  };
  const score: Score = async (genomes, fidelity) =>
    (await pool.run(genomes, fidelity, advance)).map((assessment, at) => {
      const { yearRanges, architecture, outline } = assessment;
      const metrics = comparedWith(reference, assessment);
      return { genome: genomes[at], metrics, fitness: fitnessOf(metrics, yearRanges, goal), architecture, outline };
    });

  const journal = new Journal(options.checkpoint, advance);
  const run: Search = {
    ...{ scenario, space, score, journal },
    beginPhase: (phase, atMost) => (progress = { phase, done: 0, atMost }),
    isStopped: () => stop?.aborted ?? false,
  };
  const { problem } = study.evaluator;
  if (method === 'milp') return searchExactly(run, problem, options);
  let found: Found | undefined;
  try {
    await journal.open({ method, data: scenario.source.data, inputs: study.header().inputs }, options.resume ?? false);
    found = await (method === 'ga' ? searchGenetically : searchExhaustively)(run);
    return options.compareMilp && !run.isStopped() ? await withOptimumBeside(found, run, problem, options) : found;
  } finally {
    await journal.close(found !== undefined && found.search.stopReason !== 'interrupted');
  }
}
