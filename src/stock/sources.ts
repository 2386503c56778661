import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../input-error.js';
import { pathText, type Path } from '../scenario/paths.js';
import type { ScenarioSource } from '../scenario/source.js';

/** The files that a stock reads, and what is assumed on the way. */
export class Sources {
  readonly sha256ByPath = new Map<string, string>();
  readonly assumptions = new Set<string>();
  readonly warnings = new Set<string>();

  constructor(private readonly source: ScenarioSource) {}

  note(key: Path, notes: { assumptions?: readonly string[]; warnings?: readonly string[] }): void {
    for (const sentence of notes.assumptions ?? []) this.assumptions.add(`${pathText(key)}: ${sentence}`);
    for (const sentence of notes.warnings ?? []) this.warnings.add(`${pathText(key)}: ${sentence}`);
  }

  /** Puts the key's place before any complaint. */
  async about<Value>(key: Path, work: () => Promise<Value>): Promise<Value> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${this.source.placeOf(key)}: ${pathText(key)}: ${error.message}`, { cause: error });
    }
  }

  async read<Value>(path: string, reader: (located: string) => Promise<Value>): Promise<Value> {
    const located = resolve(this.source.folder, path);
    const value = await reader(located);
    this.sha256ByPath.set(
      path,
      createHash('sha256')
        .update(await readFile(located))
        .digest('hex'),
    );
    return value;
  }
}
