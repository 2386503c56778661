import { drawNormal, type Random } from '../random.js';
import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../series/calendar.js';
import { monthRows, sumOf } from './months.js';

/** A first-order autoregressive Gaussian series with mean 0 and variance 1. */
export function autoregressiveSeries(length: number, correlation: number, random: Random): Float64Array {
  const series = new Float64Array(length);
  const fresh = Math.sqrt(1 - correlation ** 2);
  let value = drawNormal(random);
  for (let step = 0; step < length; step++) series[step] = value = correlation * value + fresh * drawNormal(random);
  return series;
}

/** The same from uniform draws, a stretch at a time: several times faster, and near enough to Gaussian. */
export class RedNoise {
  private last = 0;
  private readonly correlation: number;
  private readonly fresh: number;
  /** Of an xorshift generator (Marsaglia 2003), since a call to `Random` for each of a million draws is too slow. */
  private readonly state: Int32Array;

  constructor(memoryMinutes: number, random: Random) {
    this.correlation = Math.exp(-1 / memoryMinutes);
    this.fresh = Math.sqrt(12 * (1 - this.correlation ** 2)) / 2 ** 32;
    this.state = Int32Array.of((random() * 2 ** 32) | 1);
  }

  fill(minutes: Float64Array, length: number): void {
    const { correlation, fresh } = this;
    let bits = this.state[0];
    let value = this.last;
    for (let step = 0; step < length; step++) {
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      minutes[step] = value = correlation * value + fresh * bits;
    }
    this.state[0] = bits;
    this.last = value;
  }
}

/** Shifts and scales in place to mean 0 and variance 1; equal values become 0. */
export function standardize(values: Float64Array): Float64Array {
  const mean = sumOf(values) / values.length;
  const deviation = Math.sqrt(sumOf(values.map((value) => (value - mean) ** 2)) / values.length);
  values.forEach((value, index) => (values[index] = deviation > 0 ? (value - mean) / deviation : 0));
  return values;
}

/** Replaces noise by evenly spaced quantiles of a distribution, in the order that the noise has. */
export function setToQuantiles(noise: Float64Array, quantile: (probability: number) => number): void {
  const sorted = noise.toSorted();
  for (let index = 0; index < noise.length; index++) {
    let rank = 0;
    for (let high = sorted.length - 1; rank < high;) {
      const middle = (rank + high) >> 1;
      if (sorted[middle] < noise[index]) rank = middle + 1;
      else high = middle;
    }
    noise[index] = quantile((rank + 0.5) / sorted.length);
  }
}

/** Tukey's lambda distribution at 0.14, which is close to the standard normal. */
function normalQuantile(probability: number): number {
  return 4.91 * (probability ** 0.14 - (1 - probability) ** 0.14);
}

const CANDIDATE_YEARS = 7;
const SPELL_DAYS = 4;

/**
 * A year of days that come in runs, and are standard normal within each month. It is the middling one of several,
 * so that the seed decides when the spells come, and less how hard they are.
 */
export function typicalSpells(correlation: number, random: Random): Float64Array {
  const candidates = Array.from({ length: CANDIDATE_YEARS }, () => {
    const year = autoregressiveSeries(DAYS_PER_YEAR, correlation, random);
    DAYS_PER_MONTH.forEach((_, month) => setToQuantiles(removeTrend(monthRows(year, month)), normalQuantile));
    return { year, strength: spellStrength(year) };
  });
  return candidates.sort((one, other) => one.strength - other.strength)[CANDIDATE_YEARS >> 1].year;
}

/** In place. A month's trend is the season's business: fine days bunched at its darker end would skew a roof's yield. */
function removeTrend(days: Float64Array): Float64Array {
  const offsets = days.map((_, day) => day - (days.length - 1) / 2);
  const slope = sumOf(offsets.map((offset, day) => offset * days[day])) / sumOf(offsets.map((offset) => offset ** 2));
  offsets.forEach((offset, day) => (days[day] -= slope * offset));
  return days;
}

function spellStrength(days: Float64Array): number {
  let strength = 0;
  for (let first = 0; first + SPELL_DAYS <= days.length; first++) {
    let sum = 0;
    for (let day = first; day < first + SPELL_DAYS; day++) sum += days[day];
    strength += sum * sum;
  }
  return strength;
}
