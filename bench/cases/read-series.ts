import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { median } from 'simple-statistics';
import { measureProcess, type BenchCase } from '../case.js';

const READER = new URL('../../dist/series/series-file.js', import.meta.url).href;

function writeMinutes(path: string, years: number): void {
  writeFileSync(path, 'time,Load (kW)\n');
  const times = Array.from({ length: 1440 }, (_, minute) => new Date(minute * 60_000).toISOString().slice(11, 16));
  for (let day = 0; day < 365 * years; day++) {
    const date = new Date(Date.UTC(2013, 0, 1 + day)).toISOString().slice(0, 10);
    appendFileSync(path, times.map((time, at) => `${date} ${time},${(2 + Math.sin(day + at)).toFixed(3)}\n`).join(''));
  }
}

/** In a fresh process, as a command would. The time is that of the reading alone. */
function read(path: string, ending = ''): { ms: number; peakMb: number } {
  const script = `import { readSeriesFile } from '${READER}';
    const start = performance.now();
    await readSeriesFile(${JSON.stringify(path)}, 'power', {})${ending};
    console.log(performance.now() - start);`;
  const { stdout, peakMb } = measureProcess(['--input-type=module', '--eval', script]);
  return { ms: Number(stdout), peakMb };
}

const readSeries: BenchCase = () => {
  const folder = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
  const [one, ten, packed] = ['one.csv', 'ten.csv', 'packed.gz'].map((name) => join(folder, name));
  try {
    writeMinutes(one, 1);
    writeMinutes(ten, 10);
    // Members in a row hide their sum, so the limit shows only while unpacking.
    writeFileSync(packed, Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(1e7, '1\n')))));
    const oneMs = median([0, 1, 2].map(() => read(one).ms));
    const long = read(ten);
    const refusal = read(packed, ".catch((error) => { if (!error.message.includes('limit')) throw error; })");
    return [
      { name: 'Read a one-minute year from CSV', ms: oneMs, targetY: 400 },
      { name: 'Read ten years of minutes, against one', value: long.ms / oneMs, unit: 'times', atMost: 12 },
      { name: 'Read ten years of minutes, peak memory', value: long.peakMb, unit: 'MB', atMost: 1000 },
      { name: 'Refuse a gzip file of 1 GB', value: refusal.ms / 1000, unit: 's', atMost: 2 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export default readSeries;
