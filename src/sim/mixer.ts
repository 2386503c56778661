import { HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import { forgetCopy } from './kernel-memory.js';
import { runningSumsOf } from './running-sums.js';
import type { Source } from './system.js';

/** The sum of several sources in one year: `scale` times `values`. */
export interface Mix {
  /** None is below 0, or above the `ceiling`. */
  readonly values: Float32Array;
  readonly ceiling: number;
  /** The values' running sums. */
  readonly sums: Float64Array;
  readonly scale: number;
  /** Of each source. */
  readonly energiesKwh: readonly number[];
}

/** Kept for the thread's life, so that simulating a design allocates no series. */
const scratches = new Map<string, Float32Array>();

function scratch(purpose: string, stepMinutes: number): Float32Array {
  const key = `${purpose} ${stepMinutes}`;
  const values = scratches.get(key) ?? new Float32Array(MINUTES_PER_YEAR / stepMinutes);
  scratches.set(key, values);
  return values;
}

const knownSums = new WeakMap<Float32Array, Float64Array>();

/** A series with its sums. Those of one that was `overwritten` are renewed in place. */
function withSums(values: Float32Array, overwritten = false): Pick<Mix, 'values' | 'sums'> {
  let sums = knownSums.get(values);
  if (!sums || overwritten) {
    knownSums.set(values, (sums = runningSumsOf(values, sums)));
    forgetCopy(values);
    forgetCopy(sums);
  }
  return { values, sums };
}

/**
 * Turns any number of sources into the one series that the walk reads.
 * Mixers of one purpose share their memory: use only the newest.
 */
export class Mixer {
  /** What the scratch series holds. */
  private summed: { readonly year: number; readonly clipped: boolean; readonly mix: Mix } | undefined;

  constructor(
    private readonly purpose: 'loads' | 'critical loads' | 'renewables',
    private readonly sources: readonly Source[],
    private readonly stepMinutes: number,
  ) {}

  mix(year: number): Mix {
    const { sources, summed } = this;
    if (sources.length === 0)
      return { ...withSums(scratch('none', this.stepMinutes)), ceiling: 0, scale: 0, energiesKwh: [] };
    if (summed?.year === year) return summed.mix;
    const clipped = sources.some(({ profile, scaleByYear, limitKw }) => scaleByYear[year] * profile.peakKw > limitKw);
    if (!clipped) {
      const energiesKwh = sources.map(({ profile, scaleByYear }) => scaleByYear[year] * profile.energyKwh);
      const [{ profile, scaleByYear }] = sources;
      if (sources.length === 1)
        return { ...withSums(profile.values), ceiling: profile.peakKw, scale: scaleByYear[year], energiesKwh };
      const scale = summed && !summed.clipped ? this.commonScale(summed.year, year) : undefined;
      if (summed && scale !== undefined) return { ...summed.mix, scale, energiesKwh };
    }
    const values = scratch(this.purpose, this.stepMinutes).fill(0);
    const energiesKwh = sources.map((source) => addSource(values, source, year));
    const ceiling = sources.reduce((kw, { profile, scaleByYear }) => kw + scaleByYear[year] * profile.peakKw, 0);
    const mix = { ...withSums(values, true), ceiling, scale: 1, energiesKwh };
    this.summed = { year, clipped, mix };
    return mix;
  }

  /** The factor from one year to another, if all sources change alike. */
  private commonScale(from: number, to: number): number | undefined {
    const ratios = this.sources.map(({ scaleByYear }) => scaleByYear[to] / scaleByYear[from]);
    return ratios.every((ratio) => Math.abs(ratio - ratios[0]) <= 1e-12 * ratio) ? ratios[0] : undefined;
  }
}

/** Adds a source's power in one year to `sumKw`, and returns its energy in kWh. */
export function addSource(sumKw: Float32Array, source: Source, year: number): number {
  const { values } = source.profile;
  const { limitKw } = source;
  const scale = source.scaleByYear[year];
  let total = 0;
  for (let step = 0; step < values.length; step++) {
    const scaledKw = scale * values[step];
    const kw = scaledKw < limitKw ? scaledKw : limitKw;
    sumKw[step] += kw;
    total += kw;
  }
  return (total * HOURS_PER_YEAR) / values.length;
}
