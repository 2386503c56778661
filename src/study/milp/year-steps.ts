// The simulator's series as the steps of the linear model's year.
import type { Finance } from '../../economics/annuity.js';
import type { Series } from '../../optimal/program.js';
import type { Car } from '../../optimal/window.js';
import { DAYS_PER_MONTH, HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../../series/calendar.js';
import { averageInto } from '../../sim/profile.js';
import { stepsOf, type Schedule } from '../../sim/schedule.js';
import type { CarSpec } from '../../sim/system.js';
import { discountedMean } from './pricing.js';

export class YearSteps {
  readonly count: number;
  private readonly fineCount: number;

  constructor(
    readonly hours: number,
    simulatedMinutes: number,
    private readonly finance: Finance,
  ) {
    this.count = HOURS_PER_YEAR / hours;
    this.fineCount = MINUTES_PER_YEAR / simulatedMinutes;
  }

  /** Of a series with a value for each hour or for shorter steps, or with one for all. */
  means(values: Float32Array, factor = 1): Float64Array {
    if (values.length === 1) return new Float64Array(this.count).fill(factor * values[0]);
    return Float64Array.from(averageInto(new Float32Array(this.count), values), (value) => factor * value);
  }

  meansOfSchedule(schedule: Schedule): Float64Array {
    return this.means(stepsOf(schedule, this.fineCount));
  }

  /** The sum of series that each grow in their own way. */
  sum(
    sources: readonly { readonly values: Float32Array | Schedule; readonly scaleByYear: readonly number[] }[],
  ): Float64Array {
    const sums = new Float64Array(this.count);
    for (const { values, scaleByYear } of sources) {
      const fine = values instanceof Float32Array ? values : stepsOf(values, this.fineCount);
      this.means(fine, discountedMean(scaleByYear, this.finance)).forEach((kw, step) => (sums[step] += kw));
    }
    return sums;
  }

  energyKwh(kw: Series): number {
    return typeof kw === 'number'
      ? kw * HOURS_PER_YEAR
      : this.hours * Float64Array.from(kw).reduce((sum, value) => sum + value, 0);
  }

  months(): number[] {
    return DAYS_PER_MONTH.flatMap((days, month) => new Array<number>((days * 24) / this.hours).fill(month));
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

  car({ whereabouts, blocked, capacityKwh, chargerKw, efficiency }: CarSpec): Car {
    const isBlocked = stepsOf(blocked, this.fineCount);
    const powersKw = this.means(
      stepsOf(whereabouts, this.fineCount).map((value, step) => (value > 0 || isBlocked[step] ? 0 : chargerKw)),
    );
    const [tripKwh, targetKwh] = [new Float64Array(this.count), new Float64Array(this.count)];
    whereabouts.values.forEach((kwh, index) => {
      const step = Math.floor(((index > 0 ? whereabouts.ends[index - 1] : 0) * this.count) / this.fineCount);
      if (kwh <= 0 || step >= this.count) return;
      tripKwh[step] += kwh;
      if (index > 0) targetKwh[step] = Math.max(targetKwh[step], -whereabouts.values[index - 1]);
    });
    // A level that no charging can reach is no fault of a design.
    let fullestKwh = capacityKwh;
    for (let step = 0; step < this.count; step++) {
      targetKwh[step] = Math.min(targetKwh[step], fullestKwh);
      fullestKwh = Math.max(
        0,
        Math.min(capacityKwh, fullestKwh - tripKwh[step] + powersKw[step] * efficiency * this.hours),
      );
    }
    return { capacityKwh, chargerKw: powersKw, efficiency, tripKwh, targetKwh, openingKwh: undefined };
  }
}
