// Runs the checks in validation/checks, or those whose file name contains an argument.
// With --long, it runs those in validation/long instead, which take minutes each.
import { existsSync, readdirSync } from 'node:fs';
import { sharedData, type Check, type Row } from './check.js';

const cell = (value: number | string): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(6))) : value;

function deviation({ ours, expected }: Row): string {
  if (typeof ours !== 'number' || typeof expected !== 'number' || expected === 0) return '';
  return `${((ours / expected - 1) * 100).toFixed(3)} %`;
}

function printTable(rows: Row[]): void {
  const verdict = (row: Row): string =>
    row.ok === undefined ? '' : row.ok ? 'ok' : row.knownMiss ? 'MISSED' : 'FAILED';
  const lines = [
    ['', 'ours', 'expected', 'deviation', 'tolerance', ''],
    ...rows.map((row) => [row.name, cell(row.ours), cell(row.expected), deviation(row), row.tolerance, verdict(row)]),
  ];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  for (const line of lines) {
    const padded = line.map((text, column) => (column ? text.padStart(widths[column]) : text.padEnd(widths[0])));
    console.log(`  ${padded.join('  ')}`.trimEnd());
  }
}

const filters = process.argv.slice(2).filter((argument) => argument !== '--long');
const folder = new URL(process.argv.includes('--long') ? 'long/' : 'checks/', import.meta.url);
const files = readdirSync(folder).filter((file) => !filters.length || filters.some((part) => file.includes(part)));
const count = { passed: 0, failed: 0, skipped: 0, missed: 0 };

for (const file of files.sort()) {
  const check: Check = (await import(new URL(file, folder).href)).default;
  console.log(`\n${check.title}`);
  if (check.needsSharedData && !existsSync(sharedData())) {
    console.log('  Skipped: needs the reference data in ../shared/data.');
    count.skipped++;
    continue;
  }
  const rows = await check.rows();
  printTable(rows);
  count.passed += rows.filter((row) => row.ok === true).length;
  count.failed += rows.filter((row) => row.ok === false && !row.knownMiss).length;
  count.missed += rows.filter((row) => row.knownMiss).length;
}

if (count.missed > 0)
  console.log(`\n${count.missed} rows miss their target for a known cause: see docs/validation.md.`);
console.log(`\nvalidate: ${count.passed} passed, ${count.failed} failed, ${count.skipped} skipped`);
if (count.failed > 0 || files.length === 0) process.exitCode = 1;
