import type { Genome } from '../ga/space.js';
import { SIZE_KEYS } from './components/index.js';
import { idleKeysOf } from './idle-keys.js';
import { refuseOtherKind } from './file-kinds.js';
import { oddPricesOf } from './odd-prices.js';
import { findOpenFields, withChoices, type OpenField } from './open-fields.js';
import { isBlock, pathText, startsWith, valueAt, withValueAt, type Block } from './paths.js';
import { describeProblem, errorOfProblems, nearestName, type Problem } from './problems.js';
import { resolveSettings } from './resolve.js';
import { scenarioSchema } from './schema.js';
import type { Settings } from './settings.js';
import { readChangedSource, type ScenarioOptions, type ScenarioSource } from './source.js';
import { withPreset } from './tariff-presets.js';

/** A checked scenario. */
export interface Scenario {
  readonly source: ScenarioSource;
  readonly openFields: readonly OpenField[];
  /** One possible design, and its settings. All but the plant is the same in every design. */
  readonly baseline: Genome;
  readonly settings: Settings;
  /** The baseline and its variations in one field: between them they use every file and model that any design does. */
  readonly variants: readonly Settings[];
  /** The scenario with its defaults written out and its open fields still open. It can be run as it is. */
  readonly resolved: Block;
  readonly warnings: readonly string[];
}

export type { ScenarioOptions };

/** Reads and checks a scenario, from a YAML or JSON file or from an object. */
export async function loadScenario(input: string | object, options: ScenarioOptions = {}): Promise<Scenario> {
  const source = await readChangedSource(input, options);
  refuseOtherKind(source, 'scenario');
  const { fields, problems } = findOpenFields(source.data);
  problems.push(...untypedComponents(source.data));
  if (problems.length > 0) throw errorOfProblems(problems, source);

  const { baseline, settings } = findBaseline(source, fields);
  const variants = [settings];
  fields.forEach((field, at) => {
    for (const index of indicesToCheck(field)) {
      const data = withChoices(source.data, fields, baseline.with(at, index));
      const resolution = resolveSettings(data);
      if (resolution.settings) variants.push(resolution.settings);
      else refuseUnlessCombination(data, resolution.problems, fields, source);
    }
  });
  const warnings = [...alwaysIdleKeys(variants), ...oddPricesOf(settings)].map((problem) =>
    describeProblem(problem, source),
  );
  if (settings.sweep)
    warnings.push(
      describeProblem({ path: ['sweep'], sentence: 'is not run: this is the scenario as it stands.' }, source),
    );
  return {
    source,
    openFields: fields,
    baseline,
    settings,
    variants,
    resolved: resolvedData(source.data, variants, fields),
    warnings,
  };
}

/** A misspelt name in `--set`, which the schema would answer with a heap of missing keys. */
function untypedComponents(data: unknown): Problem[] {
  const components = valueAt(data, ['components']);
  const names = isBlock(components) ? Object.keys(components) : [];
  const typed = names.filter((name) => valueAt(components, [name, 'type']) !== undefined);
  return names.flatMap((name) => {
    const meant = typed.includes(name) || valueAt(components, [name, 'oneOf']) ? undefined : nearestName(name, typed);
    return meant
      ? [{ path: ['components', name], sentence: `has no type. Did you mean ${meant}? Otherwise give it one.` }]
      : [];
  });
}

/** Every limit on a number is an interval, so the ends of a range speak for all of it. */
function indicesToCheck({ choices, count }: OpenField): number[] {
  return 'oneOf' in choices ? choices.oneOf.map((_, index) => index) : [0, count - 1];
}

/** The first values of all fields or, where these conflict (a start level above the stop level), the nearest that do not. */
function findBaseline(source: ScenarioSource, fields: readonly OpenField[]): { baseline: Genome; settings: Settings } {
  let baseline: Genome = fields.map(() => 0);
  let resolution = resolveSettings(withChoices(source.data, fields, baseline));
  const firstProblems = resolution.problems ?? [];
  for (const [at, field] of fields.entries()) {
    for (const index of indicesToCheck(field)) {
      if (resolution.settings) break;
      const trial = resolveSettings(withChoices(source.data, fields, baseline.with(at, index)));
      if ((trial.problems?.length ?? 0) < resolution.problems.length)
        [baseline, resolution] = [baseline.with(at, index), trial];
    }
  }
  if (resolution.settings) return { baseline, settings: resolution.settings };
  throw errorOfProblems(firstProblems, source);
}

/** A value that is wrong in itself is an error. One that only clashes with another field's value is left out of the search. */
function refuseUnlessCombination(
  data: unknown,
  problems: Problem[],
  fields: readonly OpenField[],
  source: ScenarioSource,
): void {
  const clash = ({ path }: Problem): boolean =>
    (/Soc$/.test(String(path.at(-1))) || SIZE_KEYS.includes(String(path.at(-1)))) &&
    fields.some((field) => startsWith(field.path, path.slice(0, -1)));
  if (!scenarioSchema.safeParse(withPreset(data)).success || !problems.every(clash))
    throw errorOfProblems(problems, source);
}

function alwaysIdleKeys([first, ...others]: readonly Settings[]): Problem[] {
  const idleElsewhere = others.map((settings) => idleKeysOf(settings).map(({ path }) => pathText(path)));
  return idleKeysOf(first).filter(({ path }) => idleElsewhere.every((paths) => paths.includes(pathText(path))));
}

function resolvedData(written: unknown, variants: readonly Settings[], fields: readonly OpenField[]): Block {
  // The preset is written out, so that the result keeps its meaning whatever becomes of the preset.
  const common = commonPart(
    written,
    variants.map((settings) => ({ ...settings, grid: settings.grid && { ...settings.grid, preset: undefined } })),
  );
  return fields.reduce((data, field) => withValueAt(data, field.path, field.choices), common) as Block;
}

/** What all designs share. A default that depends on an open field is left out, and a default cost block only whole. */
function commonPart(written: unknown, values: readonly unknown[]): unknown {
  const [first] = values;
  const allSame = values.every((value) => JSON.stringify(value) === JSON.stringify(first));
  if (!values.every(isBlock)) return allSame ? first : undefined;
  if (written === undefined && !allSame) return undefined;
  const entries = Object.keys(first as Block).map((key) => {
    return [
      key,
      commonPart(
        valueAt(written, [key]),
        values.map((value) => value[key]),
      ),
    ];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
