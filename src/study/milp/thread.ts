// The solver runs in a thread of its own, so that progress is drawn and an abort is heard at once.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Genome } from '../../ga/space.js';
import type { Problem } from '../evaluator.js';
import type { Solved } from './solve.js';
import type { Job, Message } from './worker.js';

export interface Watch {
  readonly onProgress?: (progress: { phase: 'solving'; done: number; atMost: undefined; gap?: number }) => void;
  readonly signal?: AbortSignal;
  readonly stop?: AbortSignal;
}

export async function solveInThread(
  problem: Problem,
  held: Genome,
  { onProgress, signal, stop }: Watch,
): Promise<Solved> {
  signal?.throwIfAborted();
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Job = { problem, held, stopFlag };
  // By way of dist, so that it is also found when the source is run.
  const worker = new Worker(new URL('../../../dist/bundle/solver-thread.js', import.meta.url), {
    workerData,
    execArgv: [],
  });
  const askToStop = (): void => void Atomics.store(stopFlag, 0, 1);
  if (stop?.aborted) askToStop();
  stop?.addEventListener('abort', askToStop);
  try {
    let done = 0;
    onProgress?.({ phase: 'solving', done, atMost: undefined });
    for await (const [message] of on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterable<[Message]>) {
      if ('solved' in message) return message.solved;
      onProgress?.({ phase: 'solving', done: ++done, atMost: undefined, gap: message.gap });
    }
    throw new Error("The solver's thread ended without a result");
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    stop?.removeEventListener('abort', askToStop);
    await worker.terminate();
  }
}
