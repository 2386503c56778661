// From a scenario to its cases.
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { InputError } from '../../input-error.js';
import { pathText, withValueAt, type Block } from '../../scenario/paths.js';
import { loadScenario, type Scenario, type ScenarioOptions } from '../../scenario/scenario.js';
import { readSource, ReadySource, withOverrides, type ScenarioSource } from '../../scenario/source.js';
import {
  axesOf,
  caseSource,
  combinationsOf,
  defaultCostBlockOf,
  filesNamedIn,
  type Axis,
} from '../../scenario/sweep.js';
import { readTextFile } from '../../series/text-file.js';
import { productVersion } from '../../version.js';
import { Provenance, type InputFile } from '../provenance.js';
import { RESULT_VERSION } from '../result.js';
import { failure, keyOf, sha256Of, type KeyedJob } from './job.js';
import type { FailedCase, SweepResult } from './result.js';

export type PlannedCase = { readonly number: number; readonly values: Block } & (
  | { readonly work: KeyedJob; readonly source: ScenarioSource; readonly failed?: undefined }
  | { readonly work?: undefined; readonly failed: FailedCase }
);

export interface Plan {
  /** The same for every shard. */
  readonly header: Omit<SweepResult, 'cases' | 'shard'>;
  readonly cases: readonly PlannedCase[];
}

export async function planSweep(input: string | object, { set, seed }: ScenarioOptions, method: string): Promise<Plan> {
  const overrides = { ...set, ...(seed === undefined ? {} : { seed }) };
  const source = withOverrides(await readSource(input), overrides);
  const axes = await axesOf(source, Object.keys(overrides));
  const label = typeof input === 'string' ? basename(input) : 'scenario';
  const checksums = new Map<string, InputFile>();
  const cases: PlannedCase[] = [];
  for (const [at, values] of combinationsOf(axes).entries()) {
    try {
      const own = caseSource(source, axes, values);
      const { inputs, files } = await inputsOf(own, checksums);
      const job = { label, data: own.data as Block, method, inputs };
      cases.push({ number: at + 1, values, source: own, work: { key: keyOf(job), job, files } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      cases.push({ number: at + 1, values, failed: failure(error) });
    }
  }
  const { settings } = await firstValid(cases);
  const header = {
    command: 'sweep',
    version: RESULT_VERSION,
    productVersion: productVersion(),
    name: settings.name,
    currency: settings.economics.currency,
    seed: settings.seed,
    scenario: withValueAt(
      source.data,
      ['sweep'],
      Object.fromEntries(axes.map(({ path, values }) => [path, values])),
    ) as Block,
    inputs: [...checksums.values()],
    warnings: warningsOf(axes, source.data),
    objectives: settings.optimize.objectives,
    axes: axes.map(({ path, values }) => ({ path, values })),
    checksum: sha256Of(JSON.stringify(cases.map(({ values, work }) => [values, work?.key]))),
  } as const;
  return { header, cases };
}

async function inputsOf(
  source: ScenarioSource,
  known: Map<string, InputFile>,
): Promise<{ inputs: InputFile[]; files: Map<string, string> }> {
  const inputs = new Map<string, InputFile>();
  const files = new Map<string, string>();
  for (const { at, name } of filesNamedIn(source.data)) {
    const located = resolve(source.folder, name);
    const input = known.get(name) ?? {
      path: name,
      sha256: await new Provenance(source).about(at, () => checksumOfFile(name, located)),
    };
    known.set(name, input);
    inputs.set(name, input);
    files.set(name, located);
  }
  return { inputs: [...inputs.values()], files };
}

async function checksumOfFile(name: string, located: string): Promise<string> {
  const entry = await stat(located).catch(() => undefined);
  if (entry?.isFIFO()) throw new InputError(`${name} is a pipe, which can be read only once. Save it as a file.`);
  const content = entry?.isFile() ? await readFile(located).catch(() => undefined) : undefined;
  if (content) return sha256Of(content);
  // The usual reader knows how to word the cause.
  const { message } = await readTextFile(located).then(
    () => ({ message: `${located}: the file changed while it was read. Run the sweep again.` }),
    (error: unknown) => error as Error,
  );
  throw new InputError(message.replace(located, () => name));
}

/** A fault that every case has, such as a misspelt path, is the sweep's and is said once. */
async function firstValid(cases: readonly PlannedCase[]): Promise<Scenario> {
  let first: string | undefined;
  for (const planned of cases) {
    try {
      if (planned.work) return await loadScenario(new ReadySource(planned.source));
      first ??= planned.failed.error.message;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      first ??= error.message;
    }
  }
  throw new InputError(first);
}

function warningsOf(axes: readonly Axis[], data: unknown): string[] {
  return axes.flatMap(({ path }) => {
    if (path === 'economics.currency')
      return ['The cases differ in currency, and nothing is converted. summary.csv gives the currency of each.'];
    const block = defaultCostBlockOf(path, data);
    if (!block || axes.some((outer) => outer.path !== path && path.startsWith(`${outer.path}.`))) return [];
    return [
      `Sweeping ${path} starts a cost block, which replaces the default costs whole: the other costs of that part are 0. Write ${pathText(block)} out to keep them.`,
    ];
  });
}
