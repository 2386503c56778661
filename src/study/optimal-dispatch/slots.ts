import { MINUTES_PER_YEAR } from '../../series/calendar.js';
import { addSource } from '../../sim/mixer.js';
import { stepsOf, type Schedule } from '../../sim/schedule.js';
import type { CircuitSpec, Source } from '../../sim/system.js';

/** The steps of a plan, each of which holds a whole number of the simulation's. */
export class Slots {
  readonly count: number;
  readonly hours: number;
  readonly perDay: number;
  readonly steps: number;
  readonly stepsPerSlot: number;

  constructor(slotMinutes: number, stepMinutes: number) {
    this.count = MINUTES_PER_YEAR / slotMinutes;
    this.hours = slotMinutes / 60;
    this.perDay = 1440 / slotMinutes;
    this.steps = MINUTES_PER_YEAR / stepMinutes;
    this.stepsPerSlot = slotMinutes / stepMinutes;
  }

  /** Of any series of equal steps that fill the year. */
  means(values: ArrayLike<number>): Float64Array {
    return resampled(values, this.count);
  }

  stepsOf(schedule: Schedule): Float32Array {
    return stepsOf(schedule, this.steps);
  }

  /** The sum of sources in each slot of a project year. */
  sumKw(sources: readonly Source[], year: number): Float64Array {
    const kw = new Float32Array(this.steps);
    for (const source of sources) addSource(kw, source, year);
    return this.means(kw);
  }

  /** The sum of thermal demands in each step of the simulation. */
  demandStepsKw(demands: CircuitSpec['demands'], year: number): Float32Array {
    const sumKw = new Float32Array(this.steps);
    for (const { schedule, scaleByYear } of demands)
      this.stepsOf(schedule).forEach((kw, step) => (sumKw[step] += kw * scaleByYear[year]));
    return sumKw;
  }
}

/** The means over `count` equal stretches, which need not line up with the values' own. */
export function resampled(values: ArrayLike<number>, count: number): Float64Array {
  const { length } = values;
  return Float64Array.from({ length: count }, (_, at) => {
    const [from, to] = [at * length, (at + 1) * length];
    let sum = 0;
    for (let index = Math.floor(from / count); index * count < to; index++)
      sum += values[index] * (Math.min(to, (index + 1) * count) - Math.max(from, index * count));
    return sum / length;
  });
}
