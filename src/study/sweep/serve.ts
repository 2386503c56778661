// Cases on other machines: the side that runs them.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Redis } from 'ioredis';
import { InputError } from '../../input-error.js';
import { refuseRunaway } from '../../scenario/yaml-text.js';
import { productVersion } from '../../version.js';
import { threadCount } from '../pool.js';
import { failure, jobSchema, sha256Of } from './job.js';
import { openCasePool, type CasePool } from './local.js';
import type { Outcome } from './result.js';

const DEFAULT_LEASE_SECONDS = 30;
/** A case that has lost more workers than this probably kills them, and fails. */
const MAX_LOST_WORKERS = 3;

export interface WorkerOptions {
  /** How many cases run at a time. */
  readonly threads?: number;
  /** How long a worker may be silent before its cases go to another. */
  readonly leaseSeconds?: number;
  /** Aborting lets the running cases end, and then resolves. */
  readonly signal?: AbortSignal;
  readonly onNotice?: (sentence: string) => void;
}

/** Runs the cases that sweeps queue on a Redis server, until the signal is aborted. */
export async function serveSweeps(redisUrl: string, options: WorkerOptions = {}): Promise<void> {
  const { leaseSeconds = DEFAULT_LEASE_SECONDS, signal, onNotice } = options;
  if (!(leaseSeconds >= 1 && leaseSeconds <= 3600))
    throw new InputError(`--lease-seconds is ${leaseSeconds}, but must be a number from 1 to 3600.`);
  const threads = threadCount(options.threads);
  const { causeOf, connect, fileKey, PREFIX, QUEUE, serverOf } = await import('./redis.js');
  const server = serverOf(redisUrl);
  const { Worker } = await import('bullmq');
  const redis = await connect(server);
  const pool = await openCasePool(threads);
  const fetchFile = (sha256: string): ReturnType<Redis['getBuffer']> => redis.getBuffer(fileKey(sha256));
  const worker = new Worker<unknown, Outcome>(
    QUEUE,
    async ({ id = '', data }) => {
      onNotice?.(`Started case ${id.slice(0, 12)}.`);
      const outcome = await runJob(data, fetchFile, pool).catch(failure);
      onNotice?.(`Ended case ${id.slice(0, 12)}: ${outcome.status}.`);
      return outcome;
    },
    {
      connection: redis,
      prefix: PREFIX,
      concurrency: threads,
      lockDuration: Math.round(leaseSeconds * 1000),
      stalledInterval: Math.round(leaseSeconds * 500),
      maxStalledCount: MAX_LOST_WORKERS,
    },
  );
  let lastCause: string | undefined;
  redis.on('ready', () => (lastCause = undefined));
  worker.on('error', (error) => {
    const cause = causeOf(error, server);
    if (cause !== lastCause) onNotice?.(`${server.name}: ${cause}. Still trying.`);
    lastCause = cause;
  });
  onNotice?.(`Serving ${server.name} with version ${productVersion()}, ${threads} at a time.`);
  if (!signal?.aborted) await new Promise((resolve) => signal?.addEventListener('abort', resolve, { once: true }));
  // Without Redis, no outcome could be handed in.
  await worker.close(redis.status !== 'ready');
  await pool.close();
  redis.disconnect();
}

async function runJob(
  data: unknown,
  fetchFile: (sha256: string) => Promise<Buffer | null>,
  pool: CasePool,
): Promise<Outcome> {
  refuseRunaway(data, 'The job');
  const job = jobSchema.safeParse(data).data;
  if (!job) throw new InputError('The job is not a case of a sweep. Queue it with eigenstrom sweep.');
  const folder = await mkdtemp(join(tmpdir(), 'eigenstrom-case-'));
  try {
    const files = new Map<string, string>();
    for (const [at, { path, sha256 }] of job.inputs.entries()) {
      const content = await fetchFile(sha256);
      if (!content || sha256Of(content) !== sha256)
        throw new InputError(`${path}: Redis has lost this file, or holds it damaged. Run the sweep again.`);
      // Named by us: nothing that a job says becomes a path.
      const located = join(folder, `${at}.input`);
      await writeFile(located, content);
      files.set(path, located);
    }
    return await pool.run({ job, files, threads: 1 });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
