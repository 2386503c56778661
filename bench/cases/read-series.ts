import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { readSeriesFile } from '../../dist/series/series-file.js';
import type { BenchCase } from '../case.js';

const readSeries: BenchCase = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
  const path = join(folder, 'minutes.csv');
  const rows = Array.from({ length: 525_600 }, (_, minute) => {
    const stamp = new Date(Date.UTC(2023, 0, 1, 0, minute)).toISOString().slice(0, 16);
    return `${stamp},${(2 + Math.sin(minute)).toFixed(3)}`;
  });
  writeFileSync(path, `time,Load (kW)\n${rows.join('\n')}\n`);
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await readSeriesFile(path, 'power', {});
    times.push(performance.now() - start);
  }
  rmSync(folder, { recursive: true });
  return [{ name: 'Read a one-minute year from CSV', ms: median(times) }];
};

export default readSeries;
