import { sharedFloat32 } from '../series/shared-array.js';

/** A value that holds for stretches of a year's steps. */
export interface Schedule {
  /** The first step after each stretch. */
  readonly ends: Float32Array;
  readonly values: Float32Array;
}

/** In shared memory, so that other threads get it without a copy. */
export function scheduleOfStretches(ends: readonly number[], values: readonly number[]): Schedule {
  const schedule = { ends: sharedFloat32(ends.length), values: sharedFloat32(values.length) };
  schedule.ends.set(ends);
  schedule.values.set(values);
  return schedule;
}

/** From a value for each step. */
export function scheduleOf(steps: ArrayLike<number>): Schedule {
  const [ends, values]: number[][] = [[], []];
  for (let step = 1; step <= steps.length; step++) {
    if (step < steps.length && steps[step] === steps[step - 1]) continue;
    ends.push(step);
    values.push(steps[step - 1]);
  }
  return scheduleOfStretches(ends, values);
}

/** Longer than any year, and still a whole number in 32 bits. */
const FOR_EVER = 2 ** 24;

export function always(value: number): Schedule {
  return { ends: Float32Array.of(FOR_EVER), values: Float32Array.of(value) };
}

/** The value in each of a year's steps. */
export function stepsOf({ ends, values }: Schedule, count: number): Float32Array {
  const steps = new Float32Array(count);
  values.forEach((value, index) => steps.fill(value, index === 0 ? 0 : ends[index - 1], ends[index]));
  return steps;
}
