// One case, as it travels to a thread or to another machine.
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { InputError } from '../../input-error.js';
import { productVersion } from '../../version.js';
import type { FailedCase, Outcome } from './result.js';

export const jobSchema = z.object({
  /** Names the scenario in messages. */
  label: z.string(),
  data: z.record(z.string(), z.unknown()),
  method: z.string(),
  /** The paths are only names: the content is found by its checksum. */
  inputs: z.array(z.object({ path: z.string(), sha256: z.string().regex(/^[0-9a-f]{64}$/) })),
});

export type Job = z.output<typeof jobSchema>;

/** A job, with the places of its files on this machine, by their names in the scenario. */
export interface LocatedJob {
  readonly job: Job;
  readonly files: ReadonlyMap<string, string>;
}

export interface KeyedJob extends LocatedJob {
  readonly key: string;
}

/** Runs jobs, and hands over each outcome as it ends. */
export type Runner = (
  jobs: readonly KeyedJob[],
  finish: (key: string, outcome: Outcome) => Promise<void>,
) => Promise<void>;

export const sha256Of = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

const VERSION = productVersion();

/** Changes with all that can change a case's numbers. */
export function keyOf({ data, method, inputs }: Job): string {
  return sha256Of(JSON.stringify([VERSION, method, data, inputs]));
}

export function failure(error: unknown): FailedCase {
  const kind = error instanceof InputError ? 'input' : 'internal';
  const message = error instanceof Error ? error.message : String(error);
  return { status: 'failed', best: null, front: [], error: { kind, message } };
}
