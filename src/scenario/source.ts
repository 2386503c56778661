import { dirname } from 'node:path';
import { InputError } from '../input-error.js';
import { readTextFile } from '../series/text-file.js';
import { isBlock, parsePath, pathText, startsWith, valueAt, withValueAt, type Block, type Path } from './paths.js';
import { parseYaml, refuseRunaway } from './yaml-text.js';

/** A scenario as the user wrote it, not yet checked. */
export interface ScenarioSource {
  readonly data: unknown;
  /** Its file paths are relative to this. */
  readonly folder: string;
  /** Where each file lies, by the name that the scenario gives it. If this is given, no other file is opened. */
  readonly files?: ReadonlyMap<string, string>;
  /** Where the value at a path was given, such as `scenario.yaml:14`. */
  placeOf(path: Path): string;
  /** Where a path lies in the user's file, if the scenario is put together from pieces of a larger one. */
  readonly pathInFile?: (path: Path) => Path;
}

/** A path as the user knows it. */
export const keyOf = (source: ScenarioSource, path: Path): string => pathText(source.pathInFile?.(path) ?? path);

/** Data that is taken from pieces of a file. Messages name the file's own keys and lines. */
export function piecesOf(file: ScenarioSource, data: unknown, pathInFile: (path: Path) => Path): ScenarioSource {
  return { ...file, data, pathInFile, placeOf: (path) => file.placeOf(pathInFile(path)) };
}

/** Stands in for a file or an object, wherever a scenario is asked for. No data can pose as one. */
export class ReadySource {
  constructor(readonly source: ScenarioSource) {}
}

/** From a YAML or JSON file, or from an object, whose paths are then relative to the working directory. */
export async function readSource(scenario: string | object): Promise<ScenarioSource> {
  if (scenario instanceof ReadySource) return scenario.source;
  if (typeof scenario !== 'string') {
    refuseRunaway(scenario, 'scenario');
    return { data: scenario, folder: '.', placeOf: () => 'scenario' };
  }
  const yaml = parseYaml(await readTextFile(scenario), (line) => `${scenario}:${line}`);
  return { data: yaml.value, folder: dirname(scenario), placeOf: (path) => `${scenario}:${yaml.lineOf(path)}` };
}

export interface ScenarioOptions {
  /** Values to replace, by dotted path, such as `{ 'economics.years': 25 }`. Null removes a key. */
  readonly set?: Readonly<Record<string, unknown>>;
  /** Replaces the scenario's `seed`. */
  readonly seed?: number;
}

export async function readChangedSource(
  input: string | object,
  { set, seed }: ScenarioOptions,
): Promise<ScenarioSource> {
  const changed = withOverrides(await readSource(input), { ...set });
  return seed === undefined ? changed : withOverrides(changed, { seed }, () => '--seed');
}

/** Reads `path=value` arguments, whose values are YAML. Later ones win. */
export function parseAssignments(assignments: readonly string[]): Block {
  const values = new Map<string, unknown>();
  for (const assignment of assignments) {
    const [, path, text] = /^([^=]+)=(.+)$/s.exec(assignment) ?? [];
    if (!path)
      throw new InputError(`--set ${assignment}: a path and a value are needed, as in --set economics.years=25.`);
    // Moved to the end, so that it also wins over a block that was set in between.
    values.delete(path.trim());
    values.set(path.trim(), parseYaml(text, () => `--set ${path}`).value);
  }
  return Object.fromEntries(values);
}

/** Replaces values by their dotted paths. Null removes a key. `placeOfChange` says where the value for a path was given. */
export function withOverrides(
  source: ScenarioSource,
  overrides: Block,
  placeOfChange?: (path: string) => string,
): ScenarioSource {
  let { data } = source;
  const changes: { start: Path; place: string }[] = [];
  for (const [text, value] of Object.entries(overrides)) {
    const path = parsePath(text, data);
    const place = placeOfChange?.(text);
    refuseUnreachable(data, path, value, place === undefined ? '--set' : `${place}:`);
    const firstNew = path.findIndex((_, index) => valueAt(data, path.slice(0, index + 1)) === undefined);
    changes.push({ start: firstNew >= 0 ? path.slice(0, firstNew + 1) : path, place: place ?? '--set' });
    data = withValueAt(data, path, value ?? undefined);
  }
  refuseRunaway(data, '--set');
  const placeOf = (path: Path): string =>
    changes.findLast(({ start }) => startsWith(path, start))?.place ?? source.placeOf(path);
  return { ...source, data, placeOf };
}

function refuseUnreachable(data: unknown, path: Path, value: unknown, place: string): void {
  const refuse = (cause: string): never => {
    throw new InputError(`${place} ${pathText(path)}: ${cause}`);
  };
  if (path.includes('')) refuse('the path has an empty part. Write it like components.roof.kwp.');
  if (value === null && valueAt(data, path) === undefined)
    refuse('there is no such key to remove. Check its spelling.');
  path.forEach((part, depth) => {
    const outerPath = path.slice(0, depth);
    const outer = valueAt(data, outerPath);
    if (Array.isArray(outer)) {
      if (/^\d+$/.test(String(part)) && Number(part) <= outer.length) return;
      refuse(`${pathText(outerPath)} is a list. Name a position from 0 to ${outer.length - 1}, or set the whole list.`);
    } else if (depth > 0 && outer !== undefined && outer !== null && !isBlock(outer)) {
      refuse(`${pathText(outerPath)} is ${JSON.stringify(outer)}, which has no keys. Set it as a whole.`);
    }
  });
}
