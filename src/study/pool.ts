import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../input-error.js';
import type { Assessment } from './assess.js';
import type { Evaluator } from './evaluator.js';
import type { Task } from './worker.js';

/** A generation has too few designs to keep more threads busy, and each costs memory. */
const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 256;

export interface Pool {
  run(task: Task): Promise<Assessment>;
  close(): Promise<void>;
}

export function threadCount(threads: number | undefined): number {
  if (threads === undefined) return Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS) return threads;
  throw new InputError(`--threads is ${threads}, but must be a whole number from 1 to ${MAX_THREADS}.`);
}

/** Threads that evaluate designs on the evaluator's shared series. A single one is the calling thread itself. */
export async function openPool(evaluator: Evaluator, threads: number): Promise<Pool> {
  if (threads === 1) {
    return {
      async run({ genome, fidelity }) {
        // Lets progress be drawn and signals be heard between designs.
        await setImmediate();
        return evaluator.evaluate(evaluator.settingsOf(genome), fidelity);
      },
      close: () => Promise.resolve(),
    };
  }
  const { Piscina } = await import('piscina');
  const piscina = new Piscina<Task, Assessment>({
    // By way of dist, so that it is also found when the source is run.
    filename: new URL('../../dist/bundle/pool-thread.js', import.meta.url).href,
    workerData: evaluator.problem,
    minThreads: threads,
    maxThreads: threads,
    // With the next task at hand, a thread never waits for the main one.
    concurrentTasksPerWorker: 2,
  });
  return { run: (task) => piscina.run(task), close: () => piscina.destroy() };
}
