import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import type { Genome } from '../ga/space.js';
import { InputError } from '../input-error.js';
import type { Assessment } from './assess.js';
import { answersTo, batchOf, finishedOf, type Answer, type Batch } from './batch.js';
import type { Evaluator, Fidelity } from './evaluator.js';

/** A generation has too few designs to keep more threads busy, and each costs memory. */
const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 256;

export function threadCount(threads: number | undefined): number {
  if (threads === undefined) return Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS) return threads;
  throw new InputError(`--threads is ${threads}, but must be a whole number from 1 to ${MAX_THREADS}.`);
}

/** Threads that evaluate designs on the evaluator's shared series. The calling thread, which is warm, is one of them. */
export class Pool {
  private constructor(
    private readonly evaluator: Evaluator,
    private readonly others: Piscina<Batch, Answer[]> | undefined,
  ) {}

  static async open(evaluator: Evaluator, threads: number): Promise<Pool> {
    if (threads === 1) return new Pool(evaluator, undefined);
    const { Piscina } = await import('piscina');
    const others = new Piscina<Batch, Answer[]>({
      // By way of dist, so that it is also found when the source is run.
      filename: new URL('../../dist/bundle/pool-thread.js', import.meta.url).href,
      workerData: evaluator.problem,
      minThreads: threads - 1,
      maxThreads: threads - 1,
    });
    return new Pool(evaluator, others);
  }

  /** Answers in the order of the genomes. `onFinished` hears how many more are, and may throw to end it all. */
  async run(
    genomes: readonly Genome[],
    fidelity: Fidelity,
    onFinished: (count: number) => void,
  ): Promise<Assessment[]> {
    const batch = batchOf(genomes, fidelity);
    const answers: Answer[] = [];
    const replies = this.offer(batch, answers);
    let told = 0;
    const tell = (): void => {
      const count = finishedOf(batch) - told;
      told += count;
      onFinished(count);
    };
    for (const answer of answersTo(batch, this.evaluator)) {
      answers.push(answer);
      tell();
      // Lets progress be drawn and signals be heard between designs.
      await setImmediate();
    }
    // A thread that is still starting has taken nothing, and is not waited for.
    while (answers.length < genomes.length) await Promise.race(replies);
    tell();
    return answers.sort(([a], [b]) => a - b).map(([, assessment]) => assessment);
  }

  async close(): Promise<void> {
    await this.others?.destroy();
  }

  /** Gives a batch to the other threads. A reply leaves the set once its answers are in; one that fails stays. */
  private offer(batch: Batch, answers: Answer[]): Set<Promise<void>> {
    const { others } = this;
    const replies = new Set<Promise<void>>();
    for (let thread = 0; others && thread < Math.min(others.maxThreads, batch.genomes.length - 1); thread++) {
      const reply = others.run(batch).then((theirs) => {
        answers.push(...theirs);
        replies.delete(reply);
      });
      reply.catch(() => undefined);
      replies.add(reply);
    }
    return replies;
  }
}
