import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { median } from 'simple-statistics';
import { measureProcess, medianMs, type Figure } from '../case.js';

const EXAMPLE = 'examples/off-grid-house.yaml';
const BIN = 'bin/eigenstrom.js';

const ROUNDS = [1, 2, 3];

/** Each in a new process, so that both pay for warming up. */
function threadsFigure(name: string, set: object, rounds: number[]): Figure {
  const searchMs = (threads: number): number =>
    Number(measureProcess(['bench/print-search-time.js', EXAMPLE, String(threads), JSON.stringify(set)]).stdout);
  return { name, value: median(rounds.map(() => searchMs(1) / searchMs(2))), unit: 'times as fast', atLeast: 1.7 };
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

export default function (): Figure[] {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    const runs = ROUNDS.map(() => measureProcess([BIN, 'optimize', EXAMPLE, '--out', out]));
    const [ms, peakMb] = [median(runs.map((run) => run.ms)), Math.max(...runs.map((run) => run.peakMb))];
    const longer = { 'optimize.maxEvaluations': 10_000, 'optimize.patience': 100_000 };
    return [
      { name: "The README's first command: wall time", ms, targetY: 4000 },
      { name: "The README's first command: peak memory", value: peakMb, unit: 'MB', atMost: 500 },
      threadsFigure('Its search on two threads, against one', {}, ROUNDS),
      threadsFigure('The same with 10,000 evaluations', longer, [1]),
      memoryFigure(out),
      ...answerFigures(out),
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
}
