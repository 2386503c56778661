// The entry point of a thread that runs whole cases.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { InputError } from '../../input-error.js';
import { findOpenFields } from '../../scenario/open-fields.js';
import { ReadySource } from '../../scenario/source.js';
import { optimize, type OptimizeOptions } from '../optimize.js';
import type { Size } from '../outline.js';
import type { Result } from '../result.js';
import { simulate } from '../simulate.js';
import { failure, type LocatedJob } from './job.js';
import type { FinishedCase, Outcome } from './result.js';

export interface CaseTask extends LocatedJob {
  readonly threads: number;
}

let collector: (() => void) | undefined;

/** V8 does not count shared memory when it decides to collect, so the series of past cases would pile up. */
function collectGarbage(): void {
  if (!collector) setFlagsFromString('--expose-gc');
  collector ??= runInNewContext('globalThis.gc') as typeof collector;
  collector?.();
}

export default async function runCase(task: CaseTask): Promise<Outcome> {
  collectGarbage();
  const outcome = await resultOf(task).then(caseOf).catch(failure);
  // Through JSON, so that a fresh outcome equals a stored one; and no message tells where a file lay on this machine.
  const named = (text: string): string =>
    [...task.files].reduce((rest, [name, located]) => rest.replaceAll(located, () => name), text);
  const worded =
    outcome.status === 'failed'
      ? { ...outcome, error: { ...outcome.error, message: named(outcome.error.message) } }
      : { ...outcome, warnings: outcome.warnings.map(named) };
  return JSON.parse(JSON.stringify(worded)) as Outcome;
}

async function resultOf({ job, files, threads }: CaseTask): Promise<Result> {
  const source = new ReadySource({ data: job.data, folder: '.', files, placeOf: () => job.label });
  const result =
    findOpenFields(job.data).fields.length > 0
      ? await optimize(source, { method: job.method as OptimizeOptions['method'], threads })
      : await simulate(source);
  for (const { path, sha256 } of result.inputs) {
    if (!job.inputs.some((input) => input.path === path && input.sha256 === sha256))
      throw new InputError(`${path}: the file changed while the sweep ran. Run the sweep again.`);
  }
  return result;
}

export function presentSizes(components: Readonly<Record<string, Size>>): Record<string, Size> {
  const present = Object.entries(components).filter(([, { size }]) => size > 0);
  return Object.fromEntries(present.map(([name, { type, size, sizeUnit }]) => [name, { type, size, sizeUnit }]));
}

function caseOf(result: Result): FinishedCase {
  const searched = result.command === 'optimize';
  const details = searched ? result.bestDetails : result;
  const feasible = details.misses.length === 0;
  const best = searched ? result.best : { design: {}, metrics: result.metrics };
  const components = presentSizes(details.components);
  const { currency, scenario, inputs, warnings } = result;
  return {
    status: feasible ? 'feasible' : 'infeasible',
    best,
    front: searched ? result.front : feasible ? [best] : [],
    architecture: [...new Set(Object.values(components).map(({ type }) => type))].sort(),
    components,
    evaluations: searched ? result.evaluations : 1,
    currency,
    scenario,
    inputs,
    warnings,
  };
}
