import { spawnSync } from 'node:child_process';
import { median } from 'simple-statistics';

/** One measured figure: a time, printed in Y too, or another quantity with its unit. */
export type Figure =
  | { name: string; ms: number; targetY?: number }
  | { name: string; value: number; unit: string; atMost?: number; atLeast?: number };

/** The default export of each file in bench/cases. */
export type BenchCase = () => Figure[] | Promise<Figure[]>;

/** The median time of several rounds, after one that warms the compiler up. */
export function medianMs(rounds: number, work: () => unknown): number {
  work();
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
}

/** Runs Node with the arguments in a process of its own, for its wall time and peak resident memory. */
export function measureProcess(nodeArguments: string[]): { ms: number; peakMb: number; stdout: string } {
  const probe = new URL('print-peak-memory.js', import.meta.url).href;
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', probe, ...nodeArguments], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const ms = performance.now() - start;
  const peak = /peak memory: (\d+) kB\s*$/.exec(run.stderr);
  if (run.status !== 0 || !peak) throw new Error(`node ${nodeArguments.join(' ')} failed:\n${run.stderr}`);
  return { ms, peakMb: (Number(peak[1]) * 1024) / 1e6, stdout: run.stdout };
}
