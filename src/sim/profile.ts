import { HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';

/** A year of power at the simulation's step. */
export interface Profile {
  readonly values: Float32Array;
  readonly energyKwh: number;
  readonly peakKw: number;
}

export function profileOf(values: Float32Array): Profile {
  let sumKw = 0;
  let peakKw = 0;
  for (let step = 0; step < values.length; step++) {
    sumKw += values[step];
    if (values[step] > peakKw) peakKw = values[step];
  }
  return { values, energyKwh: (sumKw * HOURS_PER_YEAR) / values.length, peakKw };
}

/** A shared profile reaches other threads without a copy. */
export function profileOfMinutes(minutes: Float32Array, stepMinutes: number, memory: 'shared' | 'private'): Profile {
  const steps = MINUTES_PER_YEAR / stepMinutes;
  return profileOf(averageInto(memory === 'shared' ? sharedFloat32(steps) : new Float32Array(steps), minutes));
}

/** Writes the means of equal stretches of `fine` into `coarse`. */
export function averageInto(coarse: Float32Array, fine: Float32Array): Float32Array {
  const stretch = fine.length / coarse.length;
  if (stretch === 1) {
    coarse.set(fine);
    return coarse;
  }
  for (let index = 0; index < coarse.length; index++) {
    let sum = 0;
    for (let at = index * stretch; at < (index + 1) * stretch; at++) sum += fine[at];
    coarse[index] = sum / stretch;
  }
  return coarse;
}
