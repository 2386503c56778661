import { DAYS_PER_YEAR } from '../series/calendar.js';
import type { Battery, BatterySpec } from './battery.js';
import { lfpHourStress, type BatteryHealth, type Stress } from './battery-health.js';
import { naumannCalendarRate } from './naumann.js';

/** The LFP calendar rate for each hour of one day that repeats, or of the whole year. */
export function calendarRatesOf({ temperatureC }: BatterySpec): Float64Array {
  return typeof temperatureC === 'number'
    ? new Float64Array(24).fill(naumannCalendarRate(temperatureC))
    : Float64Array.from(temperatureC, naumannCalendarRate);
}

/** Turns each day of a year's operation into wear, and feeds the lost capacity back. */
export class BatteryAgeing {
  /** Of the year so far. */
  readonly stress: Stress = [0, 0, 0];
  private readonly dayStress: Stress = [0, 0, 0];
  private capacityShareSum = 0;

  constructor(
    private readonly battery: Battery,
    private readonly health: BatteryHealth,
    private readonly calendarRates: Float64Array,
  ) {}

  get meanCapacityShare(): number {
    return this.capacityShareSum / DAYS_PER_YEAR;
  }

  closeDay(day: number, hourlyLevelsKwh: Float64Array): void {
    const { battery, health, stress, dayStress } = this;
    const { ageing, ratedKwh } = battery.spec;
    const lastDay = day === DAYS_PER_YEAR - 1;
    this.capacityShareSum += battery.capacityKwh / ratedKwh;
    if (ageing.model === 'lfp') {
      if (lastDay) battery.closeCycles();
      dayStress[0] = this.calendarStress(day, hourlyLevelsKwh);
      dayStress[1] = battery.cycles.takeDamage();
    }
    dayStress[2] = (battery.chargedKwh + battery.dischargedKwh) / (2 * ratedKwh) - stress[2];
    for (let kind = 0; kind < stress.length; kind++) stress[kind] += dayStress[kind];

    if (ageing.model !== 'none') {
      health.age(1 / DAYS_PER_YEAR, dayStress);
      battery.resize(health.capacityShare);
    } else if (lastDay) {
      // Without fade, wear is spread evenly over the year, as a genset's is.
      health.age(1, stress);
    }
  }

  private calendarStress(day: number, hourlyLevelsKwh: Float64Array): number {
    const { battery, calendarRates } = this;
    const firstHour = (day * 24) % calendarRates.length;
    let stress = 0;
    for (let hour = 0; hour < 24; hour++) {
      stress += lfpHourStress(calendarRates[firstHour + hour], battery.socAt(hourlyLevelsKwh[hour]));
    }
    return stress;
  }
}
