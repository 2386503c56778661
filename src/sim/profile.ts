import { HOURS_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32, sharedFloat64 } from '../series/shared-array.js';

/** Each summary is three numbers in a row: sum, minimum and maximum. */
export const SUMMARY_SIZE = 3;

/** A year of power at the simulation's step, with summaries that let the walk cross whole blocks and hours. */
export interface Profile {
  readonly values: Float32Array;
  readonly blocks: Float64Array;
  readonly hours: Float64Array;
  /** One summary, of the whole year. */
  readonly year: Float64Array;
}

/** The steps in a block: about the square root of an hour's, and a divisor of them. */
export function stepsPerBlock(stepsPerHour: number): number {
  let steps = Math.floor(Math.sqrt(stepsPerHour));
  while (stepsPerHour % steps !== 0) steps--;
  return steps === 1 ? stepsPerHour : steps;
}

/** A profile of zeros. A shared one reaches other threads without a copy. */
export function emptyProfile(stepMinutes: number, memory: 'shared' | 'private'): Profile {
  const stepsPerHour = 60 / stepMinutes;
  const steps = HOURS_PER_YEAR * stepsPerHour;
  const summaries = (count: number): Float64Array =>
    memory === 'shared' ? sharedFloat64(count * SUMMARY_SIZE) : new Float64Array(count * SUMMARY_SIZE);
  return {
    values: memory === 'shared' ? sharedFloat32(steps) : new Float32Array(steps),
    blocks: summaries(steps / stepsPerBlock(stepsPerHour)),
    hours: summaries(HOURS_PER_YEAR),
    year: summaries(1),
  };
}

/** Writes the means of equal stretches of `fine` into `coarse`. */
export function averageInto(coarse: Float32Array, fine: Float32Array): Float32Array {
  const stretch = fine.length / coarse.length;
  if (stretch === 1) coarse.set(fine);
  else
    for (let index = 0; index < coarse.length; index++) {
      let sum = 0;
      for (let at = index * stretch; at < (index + 1) * stretch; at++) sum += fine[at];
      coarse[index] = sum / stretch;
    }
  return coarse;
}

export function profileOfMinutes(minutes: Float32Array, stepMinutes: number, memory: 'shared' | 'private'): Profile {
  const profile = emptyProfile(stepMinutes, memory);
  averageInto(profile.values, minutes);
  return summarise(profile);
}

/** Brings the summaries up to date with the values. */
export function summarise(profile: Profile): Profile {
  const { values, blocks } = profile;
  const steps = (values.length * SUMMARY_SIZE) / blocks.length;
  for (let at = 0, step = 0; at < blocks.length; at += SUMMARY_SIZE) {
    let sum = 0;
    let min = Infinity;
    let max = -Infinity;
    for (const end = step + steps; step < end; step++) {
      const value = values[step];
      sum += value;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    blocks[at] = sum;
    blocks[at + 1] = min;
    blocks[at + 2] = max;
  }
  mergeSummaries(profile.hours, blocks);
  mergeSummaries(profile.year, profile.hours);
  return profile;
}

function mergeSummaries(coarse: Float64Array, fine: Float64Array): void {
  const stretch = fine.length / coarse.length;
  for (let at = 0; at < coarse.length; at += SUMMARY_SIZE) {
    let sum = 0;
    let min = Infinity;
    let max = -Infinity;
    for (let part = at * stretch; part < (at + SUMMARY_SIZE) * stretch; part += SUMMARY_SIZE) {
      sum += fine[part];
      if (fine[part + 1] < min) min = fine[part + 1];
      if (fine[part + 2] > max) max = fine[part + 2];
    }
    coarse[at] = sum;
    coarse[at + 1] = min;
    coarse[at + 2] = max;
  }
}

/** The year's energy, for a profile in kW. */
export function energyKwh(profile: Profile): number {
  return (profile.year[0] * HOURS_PER_YEAR) / profile.values.length;
}

export function peakKw(profile: Profile): number {
  return profile.year[2];
}
