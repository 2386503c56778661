// The YAML files in data/. The build parses them ahead, since a parser that has just been loaded is slow.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** Named by its content, so that a file which is new or was edited after the build is parsed afresh. */
export function parsedCopyOf(yamlText: string): URL {
  const digest = createHash('sha256').update(yamlText).digest('hex').slice(0, 16);
  return new URL(`../dist/parsed-data/${digest}.json`, import.meta.url);
}

export function readDataFile(file: URL): unknown {
  const text = readFileSync(file, 'utf8');
  const copy = parsedCopyOf(text);
  return existsSync(copy) ? JSON.parse(readFileSync(copy, 'utf8')) : parse(text);
}
