// Runs the cases in bench/cases, or those whose file name contains an argument. Needs a C compiler.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BenchCase, Figure } from './case.js';

function measureYardstickMs(): number {
  const folder = mkdtempSync(join(tmpdir(), 'yardstick-'));
  try {
    const source = fileURLToPath(new URL('yardstick.c', import.meta.url));
    execFileSync('cc', ['-O3', '-march=native', source, '-o', join(folder, 'yardstick'), '-lm']);
    return Number(execFileSync(join(folder, 'yardstick'), { encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

function describe(figure: Figure, yardstickMs: number): string {
  if ('ms' in figure) {
    const inY = { name: figure.name, value: figure.ms / yardstickMs, unit: 'Y', atMost: figure.targetY };
    return `${describe(inY, yardstickMs)}  [${rounded(figure.ms)} ms]`;
  }
  const { name, value, unit, atMost, atLeast } = figure;
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bound = atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
  return `${name.padEnd(66)} ${rounded(value).padStart(7)} ${unit}${bound && `  (${bound}: ${met ? 'met' : 'MISSED'})`}`;
}

const filters = process.argv.slice(2);
const folder = new URL('cases/', import.meta.url);
const yardstickMs = measureYardstickMs();
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`Yardstick: 1 Y = ${yardstickMs} ms\n`);

for (const file of readdirSync(folder).sort()) {
  if (filters.length && !filters.some((part) => file.includes(part))) continue;
  const measure: BenchCase = (await import(new URL(file, folder).href)).default;
  for (const figure of await measure()) console.log(describe(figure, yardstickMs));
}
