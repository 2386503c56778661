// The entry point of a pool thread.
import { workerData } from 'piscina';
import { answersTo, type Answer, type Batch } from './batch.js';
import { Evaluator, type Problem } from './evaluator.js';

const evaluator = new Evaluator(workerData as Problem);

export default function evaluate(batch: Batch): Answer[] {
  return [...answersTo(batch, evaluator)];
}
