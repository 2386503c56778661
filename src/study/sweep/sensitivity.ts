import { InputError } from '../../input-error.js';
import type { Design } from '../../scenario/design-space.js';
import { METRIC_NAMES, type MetricName } from '../../scenario/metrics.js';
import { pathText, withValueAt } from '../../scenario/paths.js';
import { nearestName } from '../../scenario/problems.js';
import { loadScenario, type Scenario, type ScenarioOptions } from '../../scenario/scenario.js';
import { ReadySource, withOverrides, type ScenarioSource } from '../../scenario/source.js';
import { sensitivityEntries, variedInput, type VariedInput } from '../../scenario/sweep-sensitivity.js';
import { optimize, type OptimizeOptions } from '../optimize.js';
import { threadCount } from '../pool.js';
import { simulate } from '../simulate.js';
import type { SensitivityResult, Variation } from './result.js';
import { presentSizes } from './run-case.js';

export interface SensitivityOptions
  extends ScenarioOptions, Pick<OptimizeOptions, 'method' | 'threads' | 'onProgress' | 'signal'> {
  /** Values for the open fields, as in a result of `optimize`. By default, the best design is searched first. */
  readonly design?: Design;
  /** The metrics to chart. By default, the objectives. */
  readonly metrics?: readonly MetricName[];
}

/** Simulates one design with each input of the scenario's `sensitivity` block varied alone. */
export async function sensitivity(
  scenarioInput: string | object,
  options: SensitivityOptions = {},
): Promise<SensitivityResult> {
  threadCount(options.threads);
  const scenario = await loadScenario(scenarioInput, options);
  const source = { ...scenario.source, data: withValueAt(scenario.source.data, ['sweep'], undefined) };
  const entries = sensitivityEntries(source);
  const charted = [...new Set(options.metrics ?? scenario.settings.optimize.objectives)].map(checkedMetric);
  const { design, warnings } = await chooseDesign(scenario, source, options);
  const fixed = withOverrides(source, design, () => 'the chosen design');
  const base = await simulate(new ReadySource(fixed));
  const varied = entries.map((entry) => variedInput(fixed, base.scenario, entry));

  const inputs = new Map(base.inputs.map((input) => [input.path, input]));
  const run = async (path: string, { value, source }: VariedInput['low']): Promise<Variation> => {
    options.signal?.throwIfAborted();
    const result = await simulate(new ReadySource(source));
    for (const input of result.inputs) inputs.set(input.path, input);
    const fresh = result.warnings.filter((warning) => !base.warnings.includes(warning));
    warnings.push(...fresh.map((warning) => `With ${path} at ${JSON.stringify(value)}: ${warning}`));
    return { value, metrics: result.metrics, feasible: result.misses.length === 0 };
  };
  const variations = [];
  for (const { path, base, low, high } of varied)
    variations.push({ path, base, low: await run(path, low), high: await run(path, high) });

  const { version, productVersion, name, currency, seed } = base;
  return {
    command: 'sensitivity',
    ...{ version, productVersion, name, currency, seed, scenario: base.scenario },
    inputs: [...inputs.values()],
    warnings: [...new Set([...base.warnings, ...warnings])],
    design,
    components: presentSizes(base.components),
    metrics: base.metrics,
    feasible: base.misses.length === 0,
    charted,
    variations,
  };
}

function checkedMetric(name: MetricName): MetricName {
  if (METRIC_NAMES.includes(name)) return name;
  const meant = nearestName(name, METRIC_NAMES);
  throw new InputError(
    `--metric ${name}: there is no such metric. ${meant ? `Did you mean ${meant}?` : `Known: ${METRIC_NAMES.join(', ')}.`}`,
  );
}

async function chooseDesign(
  { openFields }: Scenario,
  source: ScenarioSource,
  { design, method, threads, onProgress, signal }: SensitivityOptions,
): Promise<{ design: Design; warnings: string[] }> {
  const open = openFields.map(({ path }) => pathText(path));
  if (design) {
    const chosen = Object.keys(design);
    if (chosen.length === open.length && open.every((path) => chosen.includes(path))) return { design, warnings: [] };
    throw new InputError(
      `--from: the design decides ${chosen.join(', ') || 'nothing'}, but the scenario leaves ${open.join(', ') || 'nothing'} open. Name a result of this scenario.`,
    );
  }
  if (open.length === 0) return { design: {}, warnings: [] };
  const { best, warnings } = await optimize(new ReadySource(source), { method, threads, onProgress, signal });
  return { design: best.design, warnings: [...warnings] };
}
