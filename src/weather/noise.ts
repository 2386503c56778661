import { drawNormal, type Random } from '../random.js';

/** A first-order autoregressive Gaussian series with mean 0 and variance 1. */
export function autoregressiveSeries(length: number, correlation: number, random: Random): Float64Array {
  const series = new Float64Array(length);
  const fresh = Math.sqrt(1 - correlation ** 2);
  let value = drawNormal(random);
  for (let step = 0; step < length; step++) series[step] = value = correlation * value + fresh * drawNormal(random);
  return series;
}

/** The same, one step at a time and from uniform draws: several times faster, and near enough to Gaussian. */
export class RedNoise {
  private value = 0;
  private readonly correlation: number;
  private readonly fresh: number;
  private readonly random: Random;

  constructor(memoryMinutes: number, random: Random) {
    this.correlation = Math.exp(-1 / memoryMinutes);
    this.fresh = Math.sqrt(12 * (1 - this.correlation ** 2));
    this.random = random;
  }

  next(): number {
    return (this.value = this.correlation * this.value + this.fresh * (this.random() - 0.5));
  }
}

/** Shifts and scales in place to mean 0 and variance 1. */
export function standardize(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  values.forEach((value, index) => (values[index] = (value - mean) / deviation));
  return values;
}
