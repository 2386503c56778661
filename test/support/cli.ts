import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { stringify } from 'yaml';
import { folder } from '../series/scratch.js';

const BIN = fileURLToPath(new URL('../../bin/eigenstrom.js', import.meta.url));

/** A fresh working directory, with the scenario in it as scenario.yaml if one is given. */
export function workspace(scenario = undefined) {
  const cwd = mkdtempSync(join(folder, 'work-'));
  const path = (name) => join(cwd, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  if (scenario) writeFileSync(path('scenario.yaml'), typeof scenario === 'string' ? scenario : stringify(scenario));
  return {
    path,
    read,
    table: (name) => Papa.parse(read(name), { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
    eigenstrom: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' }),
  };
}
