// Cases on this machine. Whole cases run side by side, since a search leaves threads idle between its generations.
import { failure, type KeyedJob, type Runner } from './job.js';
import type { Outcome } from './result.js';
import type { CaseTask } from './run-case.js';

export interface CasePool {
  /** Never rejects: a thread that dies fails its case alone. */
  run(task: CaseTask): Promise<Outcome>;
  close(): Promise<void>;
}

export async function openCasePool(threads: number): Promise<CasePool> {
  const { Piscina } = await import('piscina');
  const piscina = new Piscina<CaseTask, Outcome>({
    // By way of dist, so that it is also found when the source is run.
    filename: new URL('../../../dist/bundle/case-thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // A thread must keep its event loop running between cases, to release what the last one held.
    atomics: 'disabled',
  });
  return { run: (task) => piscina.run(task).catch(failure), close: () => piscina.destroy() };
}

/** The threads of each case. Those that would be left over for a last, half-empty round go first and share them all. */
export function threadShares(cases: number, threads: number): number[] {
  const odd = cases % threads;
  return Array.from({ length: cases }, (_, at) => (at < odd ? Math.floor((threads + at) / odd) : 1));
}

export function localRunner(threads: number, signal?: AbortSignal): Runner {
  return async (jobs, finish) => {
    const pool = await openCasePool(Math.min(threads, jobs.length));
    const stop = (): void => void pool.close();
    signal?.addEventListener('abort', stop);
    const running = new Set<Promise<void>>();
    let free = threads;
    const run = async ({ key, job, files }: KeyedJob, share: number): Promise<void> => {
      const outcome = await pool.run({ job, files, threads: share });
      signal?.throwIfAborted();
      await finish(key, outcome);
      free += share;
    };
    try {
      for (const [at, share] of threadShares(jobs.length, threads).entries()) {
        while (free < share) await Promise.race(running);
        signal?.throwIfAborted();
        free -= share;
        const work = run(jobs[at], share);
        running.add(work);
        // One that rejects stays, and ends the sweep at the next wait.
        work.then(() => running.delete(work)).catch(() => undefined);
      }
      await Promise.all(running);
    } finally {
      signal?.removeEventListener('abort', stop);
      await pool.close();
    }
  };
}
