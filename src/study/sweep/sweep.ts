import { InputError } from '../../input-error.js';
import { loadScenario, type ScenarioOptions } from '../../scenario/scenario.js';
import { ReadySource } from '../../scenario/source.js';
import type { OptimizeOptions } from '../optimize.js';
import { threadCount } from '../pool.js';
import { failure, type KeyedJob, type Runner } from './job.js';
import { localRunner } from './local.js';
import { planSweep, type PlannedCase } from './plan.js';
import type { Outcome, Shard, SweepCase, SweepResult } from './result.js';
import { storeCase, storedCase } from './store.js';

export interface SweepProgress {
  readonly case: SweepCase;
  /** True if an earlier run had stored it. */
  readonly reused: boolean;
  readonly done: number;
  readonly total: number;
}

export interface SweepOptions extends ScenarioOptions, Pick<OptimizeOptions, 'method' | 'threads' | 'signal'> {
  /** A folder that keeps each case as it ends. Cases found there are not run again. */
  readonly store?: string;
  /** Runs only this part of the cases. */
  readonly shard?: Shard;
  /** The URL of a Redis server. The cases are then run by its workers. */
  readonly redis?: string;
  readonly onProgress?: (progress: SweepProgress) => void;
  /** News of the queue, as sentences. */
  readonly onNotice?: (sentence: string) => void;
}

/** Optimises every combination of the scenario's `sweep` block, or simulates it if no field is open. */
export async function sweep(scenarioInput: string | object, options: SweepOptions = {}): Promise<SweepResult> {
  const { store, shard, method = 'ga', onProgress, signal } = options;
  if (shard) checkShard(shard);
  const run = await runnerOf(options);
  const { header, cases: all } = await planSweep(scenarioInput, options, method);
  const mine = all.filter(({ number }) => isInShard(number, shard));
  const cases: SweepCase[] = [];
  const record = ({ number, values }: PlannedCase, outcome: Outcome, reused: boolean): void => {
    const ended = { number, values, ...outcome };
    cases.push(ended);
    onProgress?.({ case: ended, reused, done: cases.length, total: mine.length });
  };

  // Cases that come to the same scenario are run once.
  const waiting = new Map<string, PlannedCase[]>();
  const jobs = new Map<string, KeyedJob>();
  for (const planned of mine) {
    signal?.throwIfAborted();
    const { work } = planned;
    const stored = work && store !== undefined ? await storedCase(store, work.key) : undefined;
    const outcome = stored ?? (await faultOf(planned));
    if (outcome) record(planned, outcome, stored !== undefined);
    else if (work) {
      waiting.set(work.key, [...(waiting.get(work.key) ?? []), planned]);
      jobs.set(work.key, work);
    }
  }
  if (jobs.size > 0) {
    await run([...jobs.values()], async (key, outcome) => {
      if (store !== undefined && outcome.status !== 'failed') await storeCase(store, key, outcome);
      for (const planned of waiting.get(key) ?? []) record(planned, outcome, false);
    });
  }
  return { ...header, ...(shard && { shard }), cases: cases.sort((a, b) => a.number - b.number) };
}

/** Checked here, where a message can name the line. */
async function faultOf(planned: PlannedCase): Promise<Outcome | undefined> {
  if (!planned.work) return planned.failed;
  return loadScenario(new ReadySource(planned.source)).then(() => undefined, failure);
}

async function runnerOf({ redis, threads, signal, onNotice }: SweepOptions): Promise<Runner> {
  if (redis === undefined) return localRunner(threadCount(threads), signal);
  if (threads !== undefined)
    throw new InputError('--threads has no effect with --redis, where workers run the cases. Give it to each worker.');
  const { queueRunner } = await import('./queue.js');
  return queueRunner(redis, signal, onNotice);
}

export function isInShard(caseNumber: number, shard: Shard | undefined): boolean {
  return !shard || (caseNumber - 1) % shard.count === shard.index - 1;
}

function checkShard({ index, count }: Shard): void {
  if (Number.isInteger(index) && Number.isSafeInteger(count) && index >= 1 && index <= count) return;
  throw new InputError(`--shard is ${index}/${count}, but must be i/n with i from 1 to n. For Slurm, use --array=1-n.`);
}
