import type { Series } from '../optimal/program.js';
import type { Car, Converter } from '../optimal/window.js';
import { DAYS_PER_MONTH, MINUTES_PER_YEAR } from '../series/calendar.js';
import { addSource } from '../sim/mixer.js';
import { stepsOf, type Schedule } from '../sim/schedule.js';
import type { CarSpec, CircuitSpec, ConverterSpec, Source } from '../sim/system.js';

/** The steps of the linear model's year, each of which holds a whole number of the simulation's. */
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

  meansOfSchedule(schedule: Schedule): Float64Array {
    return this.means(this.stepsOf(schedule));
  }

  /** The number of each slot's period of a demand charge. */
  periods(period: 'month' | 'year'): Series {
    if (period === 'year') return 0;
    return DAYS_PER_MONTH.flatMap((days, month) => new Array<number>(days * this.perDay).fill(month));
  }

  /** What a thermal unit can give, as its share of the rating times `factor`, and what each kW of that draws. */
  performance(
    { capacityShares, electricShares, blocked }: ConverterSpec,
    factor = 1,
  ): Pick<Converter, 'kwPerUnit' | 'electricShares'> {
    const blockedShares = this.meansOfSchedule(blocked);
    return {
      kwPerUnit: this.means(capacityShares).map((share, slot) => factor * share * (1 - blockedShares[slot])),
      electricShares: this.means(electricShares),
    };
  }

  /**
   * A trip takes its energy at the start of the slot in which it begins. A plan that is carried out must not count on
   * charging in that slot before it leaves.
   */
  car(
    spec: CarSpec,
    beforeLeaving: 'charges' | 'waits',
  ): Car & Record<'chargerKw' | 'tripKwh' | 'targetKwh', Float64Array> {
    const { whereabouts, blocked, capacityKwh, chargerKw, efficiency } = spec;
    const isBlocked = this.stepsOf(blocked);
    const stepsKw = this.stepsOf(whereabouts).map((value, step) => (value > 0 || isBlocked[step] ? 0 : chargerKw));
    const [tripKwh, targetKwh] = [new Float64Array(this.count), new Float64Array(this.count)];
    whereabouts.values.forEach((kwh, index) => {
      const leaves = index > 0 ? whereabouts.ends[index - 1] : 0;
      if (kwh <= 0 || leaves >= this.steps) return;
      const slot = Math.floor(leaves / this.stepsPerSlot);
      if (beforeLeaving === 'waits') stepsKw.fill(0, slot * this.stepsPerSlot, leaves);
      if (index > 0) targetKwh[slot] = Math.max(targetKwh[slot], -whereabouts.values[index - 1]);
      tripKwh[slot] += kwh;
    });
    return { capacityKwh, chargerKw: this.means(stepsKw), efficiency, tripKwh, targetKwh, openingKwh: undefined };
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
