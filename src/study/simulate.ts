import { pathText } from '../scenario/paths.js';
import { errorOfProblems } from '../scenario/problems.js';
import { loadScenario, type ScenarioOptions } from '../scenario/scenario.js';
import { describeMisses, keysOfMisses } from './goal.js';
import type { Progress } from './progress.js';
import type { SimulateResult } from './result.js';
import { Study } from './study.js';

export interface SimulateOptions extends ScenarioOptions {
  /** Adds every step of the first project year to the result. */
  readonly series?: boolean;
  /** Called after each window of the strategy `optimal`. What it throws ends the run. */
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting rejects with its reason. It is heard once the inputs are prepared, and after each window. */
  readonly signal?: AbortSignal;
}

/** Evaluates one design through every year of the project. The scenario is a file's path, or an object. */
export async function simulate(scenarioInput: string | object, options: SimulateOptions = {}): Promise<SimulateResult> {
  const scenario = await loadScenario(scenarioInput, options);
  const open = scenario.openFields.filter(({ count }) => count > 1);
  if (open.length > 0) {
    const problems = open.map(({ path }) => ({
      path,
      sentence: `is left open, but simulate evaluates one design. Add --set ${pathText(path)}=VALUE, or run optimize.`,
    }));
    throw errorOfProblems(problems, scenario.source);
  }
  const study = await Study.of(scenario, (progress) => {
    options.onProgress?.(progress);
    options.signal?.throwIfAborted();
  });
  options.signal?.throwIfAborted();
  const { details, series, warnings } = study.detail(scenario.settings);
  if (details.misses.length > 0) {
    const missed = describeMisses(details, scenario.settings.economics.currency);
    warnings.unshift(`This design misses a constraint: ${missed}. See ${keysOfMisses(details.misses)}.`);
  }
  return {
    command: 'simulate',
    ...study.header(warnings),
    ...details,
    reference: study.referenceResult(),
    ...(options.series && { series: series() }),
  };
}
