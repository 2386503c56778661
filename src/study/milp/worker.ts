// The entry point of the solver's thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Genome } from '../../ga/space.js';
import { loadHighs } from '../../optimal/solver.js';
import type { Problem } from '../evaluator.js';
import { solveScenario, type Solved } from './solve.js';

export interface Job {
  readonly problem: Problem;
  readonly held: Genome;
  /** Shared, since a thread that is solving reads no messages. 1 asks for the best design so far. */
  readonly stopFlag: Int32Array;
}

export type Message = { readonly gap: number | undefined } | { readonly solved: Solved };

const { problem, held, stopFlag } = workerData as Job;
const send = (message: Message): void => parentPort?.postMessage(message);

send({
  solved: solveScenario(await loadHighs(), problem, held, (gap) => {
    send({ gap });
    return Atomics.load(stopFlag, 0) === 1;
  }),
});
