// Cases on other machines: the side that queues them.
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError } from '../../input-error.js';
import { productVersion } from '../../version.js';
import { failure, sha256Of, type Job, type KeyedJob, type Runner } from './job.js';
import { causeOf, connect, fileKey, PREFIX, QUEUE, serverOf, type Server } from './redis.js';
import type { Outcome } from './result.js';

const POLL_MS = 200;
/** Long enough for Redis to restart. */
const OUTAGE_MS = 30_000;
/** How long files and uncollected outcomes outlive the sweep that queued them. */
const KEPT_SECONDS = 7 * 86_400;
/** How often it is checked that Redis still holds every job and file. */
const RENEW_MS = 10_000;

export function queueRunner(url: string, signal?: AbortSignal, onNotice?: (sentence: string) => void): Runner {
  const server = serverOf(url);
  return async (jobs, finish) => {
    const redis = await connect(server);
    const queue = new Queue<Job, Outcome>(QUEUE, { connection: redis, prefix: PREFIX });
    // A lost connection is noticed by `watch`.
    queue.on('error', () => undefined);
    const ended = new AbortController();
    const serve = async (): Promise<void> => {
      const pending = new Map(jobs.map((job) => [job.key, job]));
      await submit(queue, redis, jobs);
      onNotice?.(
        `${jobs.length} queued at ${server.name}. Workers of version ${productVersion()} serve them: eigenstrom worker --redis URL`,
      );
      let renewedAt = Date.now();
      while (pending.size > 0) {
        await sleep(POLL_MS, undefined, { signal: ended.signal });
        await collect(queue, pending, finish);
        if (Date.now() - renewedAt < RENEW_MS) continue;
        await submit(queue, redis, [...pending.values()]);
        renewedAt = Date.now();
      }
    };
    try {
      await Promise.race([serve(), watch(redis, server, ended.signal, signal)]);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'ReplyError') throw error;
      throw new InputError(`--redis: ${server.name} refused a command: ${causeOf(error, server)}. Check its settings.`);
    } finally {
      ended.abort();
      redis.disconnect();
      await queue.close().catch(() => undefined);
    }
  };
}

/** Rejects when the caller aborts, or Redis stays away. */
async function watch(redis: Redis, server: Server, ended: AbortSignal, signal?: AbortSignal): Promise<void> {
  let seenAt = Date.now();
  while (Date.now() - seenAt < OUTAGE_MS) {
    await sleep(POLL_MS, undefined, { signal: ended });
    signal?.throwIfAborted();
    if (redis.status === 'ready') seenAt = Date.now();
  }
  throw new InputError(
    `--redis: ${server.name} has been gone for ${OUTAGE_MS / 1000} seconds. Start it, and run the sweep again: finished cases are kept.`,
  );
}

/** Safe to repeat: a job's id is its key, and BullMQ ignores an id that it holds. */
async function submit(queue: Queue<Job, Outcome>, redis: Redis, jobs: readonly KeyedJob[]): Promise<void> {
  const inputs = new Map(
    jobs.flatMap(({ job, files }) => job.inputs.map(({ path, sha256 }) => [sha256, files.get(path) ?? path] as const)),
  );
  for (const [sha256, located] of inputs) {
    if (await redis.expire(fileKey(sha256), KEPT_SECONDS)) continue;
    const content = await readFile(located).catch(() => undefined);
    if (!content || sha256Of(content) !== sha256)
      throw new InputError(`${located}: the file changed while the sweep ran. Run the sweep again.`);
    await redis.set(fileKey(sha256), content, 'EX', KEPT_SECONDS);
  }
  const kept = { removeOnComplete: { age: KEPT_SECONDS }, removeOnFail: { age: KEPT_SECONDS } };
  await queue.addBulk(jobs.map(({ key, job }) => ({ name: 'case', data: job, opts: { jobId: key, ...kept } })));
}

/** Asks for states, not events, so that nothing is missed while the sweep or its connection is down. */
async function collect(
  queue: Queue<Job, Outcome>,
  pending: Map<string, KeyedJob>,
  finish: Parameters<Runner>[1],
): Promise<void> {
  for (const key of await queue.getRanges(['completed', 'failed'], 0, -1)) {
    const job = pending.has(key) ? await queue.getJob(key) : undefined;
    if (job?.finishedOn === undefined) continue;
    const outcome = job.returnvalue as Outcome | null;
    await finish(key, outcome ?? failure(new Error(`The workers gave this case up: ${job.failedReason}.`)));
    pending.delete(key);
    // Only now that it is stored.
    await queue.remove(key);
  }
}
