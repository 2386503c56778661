import { join, resolve } from 'node:path';
import { InputError } from '../input-error.js';
import { readResult, resultJson } from '../report/result-file.js';
import { readShards, shardFileName } from '../report/sweep/shard-files.js';
import { studySummary } from '../report/sweep/summary.js';
import { failureLines, sweepWarnings, valuesText } from '../report/sweep/words.js';
import { checkFolder, writeFiles } from '../report/write.js';
import type { Design } from '../scenario/design-space.js';
import type { MetricName } from '../scenario/metrics.js';
import { parseAssignments } from '../scenario/source.js';
import { counted } from '../series/messages.js';
import type { OptimizeOptions } from '../study/optimize.js';
import { mergeShards } from '../study/sweep/merge.js';
import type { SweepResult } from '../study/sweep/result.js';
import { sensitivity } from '../study/sweep/sensitivity.js';
import { serveSweeps } from '../study/sweep/serve.js';
import { sweep } from '../study/sweep/sweep.js';
import { EXIT } from './exit-codes.js';
import { deliver, resultFileAt, tell, type OutputFlags } from './output.js';
import { ProgressDisplay } from './progress.js';

interface RunFlags extends OutputFlags {
  scenario: string;
  set?: string[];
  seed?: number;
  threads?: number;
  method?: string;
}

function runOptions({ set, seed, threads, method }: RunFlags): OptimizeOptions {
  return { set: set && parseAssignments(set), seed, threads, method: method as OptimizeOptions['method'] };
}

async function deliverSweep(result: SweepResult, flags: OutputFlags): Promise<number> {
  await deliver(result, studySummary, flags, sweepWarnings(result));
  failureLines(result).forEach(tell);
  return exitCodeOf(result);
}

function exitCodeOf({ cases, shard }: SweepResult): number {
  const faults = cases.flatMap((one) => (one.status === 'failed' ? [one.error.kind] : []));
  if (faults.length > 0) return faults.includes('internal') ? EXIT.ourFault : EXIT.badInput;
  // A shard cannot know that the others are infeasible too, and as with `simulate`, a fixed design may miss.
  const hopeless = cases.every((one) => one.status === 'infeasible' && Object.keys(one.best.design).length > 0);
  return hopeless && !shard ? EXIT.infeasible : EXIT.done;
}

export async function runSweep(flags: RunFlags & { shard?: number[]; redis?: string }): Promise<number> {
  await checkFolder(flags.out);
  const result = await sweep(flags.scenario, {
    ...runOptions(flags),
    store: join(flags.out, 'cases'),
    shard: flags.shard && { index: flags.shard[0], count: flags.shard[1] },
    redis: flags.redis,
    onNotice: tell,
    onProgress: ({ case: { values, status }, reused, done, total }) =>
      tell(`[${done}/${total}] ${valuesText(values)}: ${status}${reused ? ' (stored earlier)' : ''}`),
  });
  if (result.shard) await writeFiles(flags.out, { [shardFileName(result.shard)]: resultJson(result) });
  return deliverSweep(result, flags);
}

export async function runMerge(flags: OutputFlags & { shards: string[] }): Promise<number> {
  const result = mergeShards(await readShards(flags.shards));
  return deliverSweep(result, flags);
}

export async function runWorker(flags: { redis: string; threads?: number; leaseSeconds?: number[] }): Promise<number> {
  const stopped = new AbortController();
  const stop = (): void => {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    tell('Stopping after the running cases. Repeat to stop at once: other workers then take them over.');
    stopped.abort();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const options = { threads: flags.threads, leaseSeconds: flags.leaseSeconds?.[0] };
  await serveSweeps(flags.redis, { ...options, signal: stopped.signal, onNotice: tell });
  return EXIT.done;
}

export async function runSensitivity(
  flags: RunFlags & { from?: string; pick?: number[]; metric?: string[] },
): Promise<number> {
  const display = new ProgressDisplay();
  await checkFolder(flags.out);
  const from = flags.from === undefined ? undefined : resultFileAt(flags.from);
  if (from !== undefined && resolve(from) === resolve(flags.out, 'result.json'))
    throw new InputError(`${from}: the result would overwrite it. Choose another --out.`);
  const result = await sensitivity(flags.scenario, {
    ...runOptions(flags),
    design: from === undefined ? undefined : await storedDesign(from, flags.pick?.[0]),
    metrics: flags.metric as MetricName[] | undefined,
    onProgress: (progress) => display.show(progress),
  }).finally(() => display.stop());
  await deliver(result, studySummary, flags, result.warnings);
  const searched = flags.from === undefined && Object.keys(result.design).length > 0;
  return searched && !result.feasible ? EXIT.infeasible : EXIT.done;
}

async function storedDesign(path: string, pick: number | undefined): Promise<Design> {
  const result = await readResult(path);
  if (result.command !== 'optimize')
    throw new InputError(`--from ${path}: this is a result of ${result.command}. Name one of optimize.`);
  if (pick === undefined) return result.best.design;
  if (pick >= 1 && pick <= result.front.length) return result.front[pick - 1].design;
  throw new InputError(
    `--pick is ${pick}, but the front in ${path} has ${counted(result.front.length, 'design')}. Take a number from its report.`,
  );
}
