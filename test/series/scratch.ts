import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export let folder;

/** A worker keeps its modules from one test file to the next, but must not keep their files. */
export function beginFolder() {
  folder = mkdtempSync(join(process.env.EIGENSTROM_TEST_SCRATCH, 'files-'));
}

/** Writes a file, and returns its path. */
export function fileOf(content, name = 'input.csv') {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

export const HOUR = 3_600_000;
export const iso = (ms) => new Date(ms).toISOString().slice(0, 19).replace('T', ' ');

/** Lines of `stamp,value` from a start given like 2023-01-01T00:00. */
export function rowsFrom(start, count, value = (row) => 1 + (row % 7), stepMs = HOUR) {
  return Array.from({ length: count }, (_, row) => `${iso(Date.parse(`${start}Z`) + row * stepMs)},${value(row)}`);
}

export const csv = (rows, header = 'time,Load (kW)') => `${header}\n${rows.join('\n')}\n`;
