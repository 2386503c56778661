// The `sweep` block: which paths take which values.
import { glob, isDynamicPattern } from 'tinyglobby';
import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { InputError } from '../input-error.js';
import { isBlock, parsePath, pathText, startsWith, valueAt, withValueAt, type Block, type Path } from './paths.js';
import { errorOfProblems, showValue } from './problems.js';
import { withOverrides, type ScenarioSource } from './source.js';

/** Our assumption: with fronts of 80 designs, a result.json of more cases outgrows the longest string in Node. */
const MAX_CASES = 5000;
const STUDY_BLOCKS = ['sweep', 'sensitivity'];

/** One entry of a `sweep` or `sensitivity` block. */
export interface Entry {
  /** The dotted path that it varies. */
  readonly path: string;
  /** Where the entry itself stands in the scenario. */
  readonly key: Path;
  readonly given: unknown;
}

export interface Axis extends Entry {
  readonly values: readonly unknown[];
}

/** The entries of a block. Its paths may be dotted or nested, which is also how `--set` writes them. */
export function entriesOf(source: ScenarioSource, block: string, isLeaf: (value: Block) => boolean): Entry[] {
  const visit = (key: Path): Entry[] => {
    const given = valueAt(source.data, key);
    if (isBlock(given) && (key.length === 1 || (Object.keys(given).length > 0 && !isLeaf(given))))
      return Object.keys(given).flatMap((name) => visit([...key, name]));
    return key.length > 1 ? [{ path: pathText(key.slice(1)), key, given }] : [];
  };
  const entries = visit([block]);
  for (const entry of entries) {
    if (STUDY_BLOCKS.includes(entry.path.split('.')[0])) refuse(source, entry, 'is no input of a design. Remove it.');
    if (entries.find(({ path }) => path === entry.path) !== entry) refuse(source, entry, 'is given twice. Remove one.');
  }
  return entries;
}

export function refuse(source: ScenarioSource, { key }: Entry, sentence: string): never {
  throw errorOfProblems([{ path: key, sentence }], source);
}

/** The axes of a sweep, with file patterns expanded. `overridden` are the paths that the caller has set. */
export async function axesOf(source: ScenarioSource, overridden: readonly string[]): Promise<Axis[]> {
  const entries = entriesOf(source, 'sweep', (value) => 'oneOf' in value || 'step' in value);
  if (entries.length === 0) {
    throw new InputError(
      `${source.placeOf(['sweep'])}: there is nothing to sweep. Add a block of paths and their values, such as sweep: { site: [bochum, rosenheim] }.`,
    );
  }
  const axes: Axis[] = [];
  for (const entry of entries) {
    const lost = overridden.find((path) => startsWith(path.split('.'), entry.path.split('.')));
    if (lost !== undefined)
      refuse(source, entry, `would replace the ${lost} that you set. Set sweep.${entry.path}=[...] instead.`);
    axes.push({ ...entry, values: await valuesOf(source, entry) });
  }
  const count = axes.reduce((product, { values }) => product * values.length, 1);
  if (count > MAX_CASES) {
    const sentence = `gives ${count} cases, but at most ${MAX_CASES} can be run. Take fewer values, or split the sweep.`;
    throw errorOfProblems([{ path: ['sweep'], sentence }], source);
  }
  return axes;
}

async function valuesOf(source: ScenarioSource, entry: Entry): Promise<unknown[]> {
  const path = parsePath(entry.path, source.data);
  const isSite = entry.path === 'site';
  const listed = typeof entry.given === 'string' && (isSite || namesFile(path)) ? [entry.given] : entry.given;
  if (!Array.isArray(listed) || listed.length === 0)
    refuse(source, entry, `is ${showValue(listed)}, but must be a list of one or more values, such as [0.7, 1.2].`);
  const values: unknown[] = [];
  for (const written of listed as unknown[]) {
    // No bundled site has such signs in its name.
    const value = isSite && typeof written === 'string' && /[./\\*]/.test(written) ? { weather: written } : written;
    let expanded = [value];
    for (const { at, name } of filesNamedIn(value, path)) {
      const names = await filesMatching(name, source.folder);
      if (names.length === 0)
        refuse(source, entry, `has the pattern ${name}, which matches no file. It is relative to the scenario.`);
      expanded = expanded.flatMap((partial) => names.map((file) => withValueAt(partial, at.slice(path.length), file)));
    }
    values.push(...expanded);
  }
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

async function filesMatching(pattern: string, folder: string): Promise<string[]> {
  if (!isDynamicPattern(pattern) || existsSync(resolve(folder, pattern))) return [pattern];
  return (
    await glob(pattern, { cwd: resolve(folder), absolute: isAbsolute(pattern), expandDirectories: false })
  ).sort();
}

const namesFile = (path: Path): boolean => path.at(-1) === 'file' || pathText(path) === 'site.weather';

/** Every file that is named in a value, which stands at `at` in its scenario. */
export function filesNamedIn(value: unknown, at: Path = []): { at: Path; name: string }[] {
  if (typeof value === 'string') {
    const inList = at.at(-2) === 'oneOf' ? 2 : pathText(at.slice(0, -1)) === 'site.weather' ? 1 : 0;
    return namesFile(at.slice(0, at.length - inList)) ? [{ at, name: value }] : [];
  }
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => filesNamedIn(inner, [...at, key]));
}

/** Every combination of values, by path. The last axis changes fastest. */
export function combinationsOf(axes: readonly Axis[]): Block[] {
  return axes.reduce<Block[]>(
    (partials, { path, values }) =>
      partials.flatMap((partial) => values.map((value) => ({ ...partial, [path]: value }))),
    [{}],
  );
}

/** The scenario of one case: without its study blocks, and with the values set as `--set` would. */
export function caseSource(source: ScenarioSource, entries: readonly Entry[], values: Block): ScenarioSource {
  const data = STUDY_BLOCKS.reduce((rest, block) => withValueAt(rest, [block], undefined), source.data);
  const placeOf = (path: string): string => source.placeOf(entries.find((entry) => entry.path === path)?.key ?? []);
  // A block is set before the keys in it, so that both count.
  const outerFirst = Object.entries(values).sort(([a], [b]) => a.split('.').length - b.split('.').length);
  return withOverrides({ ...source, data }, Object.fromEntries(outerFirst), placeOf);
}

/** The `cost` block that a path lies in, if the scenario leaves that block to the defaults. */
export function defaultCostBlockOf(path: string, data: unknown): Path | undefined {
  const parts = parsePath(path, data);
  const block = parts.slice(0, parts.lastIndexOf('cost') + 1);
  return block.length > 2 && block.length < parts.length && valueAt(data, block) === undefined ? block : undefined;
}
