// Stores each YAML file of data/ as JSON, where src/data-file.ts looks for it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { URL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { parsedCopyOf } from '../dist/data-file.js';

export function buildData() {
  const folder = new URL('.', parsedCopyOf(''));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const file of readdirSync('data', { recursive: true }).filter((file) => file.endsWith('.yaml'))) {
    const text = readFileSync(join('data', file), 'utf8');
    const data = parse(text);
    const json = JSON.stringify(data);
    // JSON has no infinity.
    if (isDeepStrictEqual(JSON.parse(json), data)) writeFileSync(parsedCopyOf(text), json);
  }
}
