// The entry point of a pool thread.
import { workerData } from 'piscina';
import type { Genome } from '../ga/space.js';
import type { Assessment } from './assess.js';
import { Evaluator, type Fidelity, type Problem } from './evaluator.js';

export interface Task {
  readonly genome: Genome;
  readonly fidelity: Fidelity;
}

const evaluator = new Evaluator(workerData as Problem);

export default function evaluate({ genome, fidelity }: Task): Assessment {
  return evaluator.evaluate(evaluator.settingsOf(genome), fidelity);
}
