import { DAYS_PER_YEAR } from '../series/calendar.js';
import type { BatterySpec } from './battery.js';
import type { AgeingSpec, Health, Stress } from './battery-health.js';
import { naumannCalendarRate } from './naumann.js';

const hourlyRates = new WeakMap<Float32Array, Float64Array>();

/** The LFP calendar rate for each hour of one day that repeats, or of the whole year. None for other batteries. */
export function calendarRatesOf({ ageing, temperatureC }: BatterySpec): Float64Array {
  if (ageing.model !== 'lfp') return new Float64Array(0);
  if (typeof temperatureC === 'number') return new Float64Array(24).fill(naumannCalendarRate(temperatureC));
  const rates = hourlyRates.get(temperatureC) ?? Float64Array.from(temperatureC, naumannCalendarRate);
  hourlyRates.set(temperatureC, rates);
  return rates;
}

/** Ages a battery through the days of one year. */
export class YearOfAgeing {
  /** Of the year so far. */
  readonly stress: Stress = [0, 0, 0];
  private readonly dayStress: Stress = [0, 0, 0];
  private days = 0;
  private capacityShare: number;
  private capacityShareSum = 0;

  constructor(
    private readonly model: AgeingSpec['model'],
    private readonly health: Health,
  ) {
    this.capacityShare = health.capacityShare;
  }

  get meanCapacityShare(): number {
    return this.capacityShareSum / this.days;
  }

  /** Returns the capacity share with which the next day begins. */
  closeDay(calendarStress: number, cycleStress: number, cycles: number): number {
    const { health, stress, dayStress } = this;
    stress[0] += dayStress[0] = calendarStress;
    stress[1] += dayStress[1] = cycleStress;
    stress[2] += dayStress[2] = cycles;
    this.capacityShareSum += this.capacityShare;
    this.days++;
    if (this.model !== 'none') health.age(1 / DAYS_PER_YEAR, dayStress);
    // Without fade, wear is spread evenly over the year, as a genset's is.
    else if (this.days === DAYS_PER_YEAR) health.age(1, stress);
    return (this.capacityShare = health.capacityShare);
  }
}
