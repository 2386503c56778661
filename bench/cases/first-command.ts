import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { optimize } from '../../dist/index.js';
import { measureProcess, medianMs, type Figure } from '../case.js';

const EXAMPLE = 'examples/off-grid-house.yaml';
const BIN = 'bin/eigenstrom.js';

/** From the first design's result to the last one's. */
async function searchMs(threads: number): Promise<number> {
  const times: number[] = [];
  await optimize(EXAMPLE, { threads, onProgress: () => times.push(performance.now()) });
  return times[times.length - 1] - times[0];
}

function memoryFigure(out: string): Figure {
  const peakMb = (evaluations: number): number => {
    const set = [`optimize.maxEvaluations=${evaluations}`, 'optimize.patience=100000'].flatMap((value) => [
      '--set',
      value,
    ]);
    return measureProcess([BIN, 'optimize', EXAMPLE, '--out', out, ...set]).peakMb;
  };
  return {
    name: 'Peak memory of 10,000 evaluations over that of 1,000',
    value: peakMb(10_000) / peakMb(1000),
    unit: 'times',
    atMost: 1.5,
  };
}

function answerFigures(out: string): Figure[] {
  const bad = join(out, 'bad.yaml');
  writeFileSync(
    bad,
    'loads: { house: { archetype: household } }\ncomponents: { store: { type: battery, kwh: 5, minSoc: 10 } }\n',
  );
  const seconds = (...args: string[]): number => medianMs(5, () => spawnSync(process.execPath, [BIN, ...args])) / 1000;
  return [
    { name: '--help', value: seconds('--help'), unit: 's', atMost: 0.5 },
    { name: 'The answer to a bad scenario', value: seconds('optimize', bad), unit: 's', atMost: 0.5 },
  ];
}

export default async function (): Promise<Figure[]> {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    const { ms, peakMb } = measureProcess([BIN, 'optimize', EXAMPLE, '--out', out]);
    return [
      { name: "The README's first command: wall time", ms, targetY: 4000 },
      { name: "The README's first command: peak memory", value: peakMb, unit: 'MB', atMost: 500 },
      {
        name: 'Its search on two threads, against one',
        value: (await searchMs(1)) / (await searchMs(2)),
        unit: 'times as fast',
        atLeast: 1.7,
      },
      memoryFigure(out),
      ...answerFigures(out),
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
}
