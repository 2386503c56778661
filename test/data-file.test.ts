import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { parsedCopyOf, readDataFile } from '../src/data-file.js';
import { folder } from './series/scratch.js';

it('finds a parsed copy of every data file, which says what the file says', () => {
  const files = readdirSync('data', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.yaml'));
  expect(files.length).toBeGreaterThan(30);
  for (const file of files) {
    const path = join('data', file);
    const text = readFileSync(path, 'utf8');
    expect(existsSync(parsedCopyOf(text)), file).toBe(true);
    expect(readDataFile(pathToFileURL(path)), file).toStrictEqual(parse(text));
  }
});

it('reads a file that was edited after the build', () => {
  const path = join(folder, 'wuerzburg.yaml');
  writeFileSync(path, `${readFileSync('data/sites/wuerzburg.yaml', 'utf8')}added: 1\n`);
  expect(readDataFile(pathToFileURL(path))).toHaveProperty('added', 1);
});
