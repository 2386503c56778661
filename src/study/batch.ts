import type { Genome } from '../ga/space.js';
import type { Assessment } from './assess.js';
import type { Evaluator, Fidelity } from './evaluator.js';

/** Designs that every thread is given at once. Each takes the next one whenever it is free, so none waits for another. */
export interface Batch {
  readonly genomes: readonly Genome[];
  readonly fidelity: Fidelity;
  /** Shared: how many have been taken, and how many are finished. */
  readonly counts: Int32Array;
}

/** With the design's place in its batch. */
export type Answer = readonly [place: number, assessment: Assessment];

const [TAKEN, FINISHED] = [0, 1];

export function batchOf(genomes: readonly Genome[], fidelity: Fidelity): Batch {
  return { genomes, fidelity, counts: new Int32Array(new SharedArrayBuffer(8)) };
}

/** Evaluates designs until all are taken. */
export function* answersTo({ genomes, fidelity, counts }: Batch, evaluator: Evaluator): Generator<Answer> {
  for (let place; (place = Atomics.add(counts, TAKEN, 1)) < genomes.length;) {
    const assessment = evaluator.evaluate(evaluator.settingsOf(genomes[place]), fidelity);
    Atomics.add(counts, FINISHED, 1);
    yield [place, assessment];
  }
}

export const finishedOf = ({ counts }: Batch): number => Atomics.load(counts, FINISHED);
