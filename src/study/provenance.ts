import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { InputError } from '../input-error.js';
import type { Path } from '../scenario/paths.js';
import { keyOf, type ScenarioSource } from '../scenario/source.js';

export interface InputFile {
  /** As the scenario names it. */
  readonly path: string;
  readonly sha256: string;
}

interface Notes {
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

/** A reader names a key and the flag of `inspect` that stands for it. A scenario has only the key. */
const withoutFlags = (sentence: string): string => sentence.replace(/` \(--[^)]*\)/g, '`');

/** Collects, while a scenario is prepared, which files were read and what was assumed. */
export class Provenance {
  readonly inputs: InputFile[] = [];
  readonly assumptions: string[] = [];
  readonly warnings: string[] = [];

  constructor(private readonly source: ScenarioSource) {}

  note(key: Path, { assumptions, warnings }: Partial<Notes>): void {
    const about = (sentence: string): string => `${keyOf(this.source, key)}: ${withoutFlags(sentence)}`;
    this.assumptions.push(...(assumptions ?? []).map(about));
    this.warnings.push(...(warnings ?? []).map(about));
  }

  /** Takes over what was collected for a piece of the same file, without what it has already. */
  include({ inputs = [], assumptions = [], warnings = [] }: Partial<Notes & Pick<Provenance, 'inputs'>>): void {
    this.inputs.push(...inputs.filter(({ path }) => !this.inputs.some((known) => known.path === path)));
    this.assumptions.push(...assumptions.filter((sentence) => !this.assumptions.includes(sentence)));
    this.warnings.push(...warnings.filter((sentence) => !this.warnings.includes(sentence)));
  }

  /** Runs work for one key of the scenario, and puts that key's place before any complaint. */
  async about<Value>(key: Path, work: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A message may itself begin with a key, in full or within this one.
      const [, innerKey = '', rest = error.message] =
        /^((?:site\.)?(?:monthly\.)?[a-z]\w*): (.*)$/s.exec(error.message) ?? [];
      const path = innerKey.startsWith('site.') ? innerKey.split('.') : innerKey ? [...key, innerKey] : key;
      throw new InputError(`${this.source.placeOf(path)}: ${keyOf(this.source, path)}: ${withoutFlags(rest)}`, {
        cause: error,
      });
    }
  }

  /** Reads a file that the scenario names at `key`. */
  async read<Value>(key: Path, path: string, reader: (located: string) => Promise<Value>): Promise<Value> {
    const located = await this.about(key, () => this.locate(path));
    const value = await this.about(key, () => reader(located));
    if (!this.inputs.some((input) => input.path === path)) {
      this.inputs.push({
        path,
        sha256: createHash('sha256')
          .update(await readFile(located))
          .digest('hex'),
      });
    }
    return value;
  }

  private locate(path: string): string {
    const { files, folder } = this.source;
    if (!files) return isAbsolute(path) ? path : join(folder, path);
    const located = files.get(path);
    if (located !== undefined) return located;
    throw new InputError(
      `${path} did not travel with the case, and no other file is read. Queue it with eigenstrom sweep.`,
    );
  }
}
