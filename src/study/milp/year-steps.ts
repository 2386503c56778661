// One year that stands for all of the project's, in the steps of the linear model.
import type { Finance } from '../../economics/annuity.js';
import type { OpenSize, Series } from '../../optimal/program.js';
import type { Car } from '../../optimal/window.js';
import { HOURS_PER_YEAR } from '../../series/calendar.js';
import type { Schedule } from '../../sim/schedule.js';
import type { CarSpec } from '../../sim/system.js';
import type { Build } from '../build-system.js';
import type { Part } from '../parts/part.js';
import { Slots } from '../slots.js';
import type { Workshop } from '../workshop.js';
import { discountedMean } from './pricing.js';

export class YearSteps extends Slots {
  constructor(
    hours: number,
    simulatedMinutes: number,
    private readonly finance: Finance,
  ) {
    super(60 * hours, simulatedMinutes);
  }

  scaledMeans(values: Float32Array, factor: number): Float64Array {
    return this.means(values).map((value) => factor * value);
  }

  /** The sum of series that each grow in their own way. */
  sum(
    sources: readonly { readonly values: Float32Array | Schedule; readonly scaleByYear: readonly number[] }[],
  ): Float64Array {
    const sums = new Float64Array(this.count);
    for (const { values, scaleByYear } of sources) {
      const fine = values instanceof Float32Array ? values : this.stepsOf(values);
      this.scaledMeans(fine, discountedMean(scaleByYear, this.finance)).forEach((kw, step) => (sums[step] += kw));
    }
    return sums;
  }

  energyKwh(kw: Series): number {
    return typeof kw === 'number'
      ? kw * HOURS_PER_YEAR
      : this.hours * Float64Array.from(kw).reduce((sum, value) => sum + value, 0);
  }

  /** 1 in as many whole steps as the schedule has in sum, each near its time. */
  wholeSteps(schedule: Schedule): Float64Array {
    let owed = 0;
    return this.meansOfSchedule(schedule).map((share) => {
      const whole = share > 0 && (owed += share) >= 0.5 ? 1 : 0;
      owed -= whole;
      return whole;
    });
  }

  /** A level that no charging can reach is no fault of a design, and is not asked for. */
  carWithinReach(spec: CarSpec): Car {
    const car = this.car(spec, 'charges');
    const { capacityKwh, chargerKw: powersKw, efficiency, tripKwh, targetKwh } = car;
    let fullestKwh = capacityKwh;
    for (let step = 0; step < this.count; step++) {
      targetKwh[step] = Math.min(targetKwh[step], fullestKwh);
      fullestKwh = Math.max(
        0,
        Math.min(capacityKwh, fullestKwh - tripKwh[step] + powersKw[step] * efficiency * this.hours),
      );
    }
    return car;
  }
}

/** The largest design, and the open size that stands for each of its parts. */
export interface Year {
  readonly build: Build;
  readonly workshop: Workshop;
  readonly steps: YearSteps;
  readonly sizeOf: (part: Part) => OpenSize;
}
