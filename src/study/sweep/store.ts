// Finished cases on disk, each in a file named by its key.
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { fileFault } from '../../file-fault.js';
import { sha256Of } from './job.js';
import type { FinishedCase } from './result.js';

/** Undefined also for a damaged file: that case is run again. */
export async function storedCase(folder: string, key: string): Promise<FinishedCase | undefined> {
  try {
    const stored = JSON.parse(await readFile(join(folder, `${key}.json`), 'utf8')) as {
      checksum: string;
      outcome: FinishedCase;
    };
    return stored.checksum === checksumOf(key, stored.outcome) ? stored.outcome : undefined;
  } catch {
    return undefined;
  }
}

export async function storeCase(folder: string, key: string, outcome: FinishedCase): Promise<void> {
  const path = join(folder, `${key}.json`);
  try {
    await mkdir(folder, { recursive: true });
    await writeFileAtomic(path, JSON.stringify({ checksum: checksumOf(key, outcome), outcome }));
  } catch (error) {
    throw fileFault(path, error);
  }
}

const checksumOf = (key: string, outcome: FinishedCase): string => sha256Of(key + JSON.stringify(outcome));
