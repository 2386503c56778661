import { HOURS_PER_YEAR } from '../series/calendar.js';
import { emptyProfile, energyKwh, peakKw, summarise, type Profile } from './profile.js';
import type { Source } from './system.js';

/** The sum of several sources in one year: `scale` times `profile`. */
export interface Mix {
  readonly profile: Profile;
  readonly scale: number;
  /** Of each source. */
  readonly energiesKwh: readonly number[];
}

/** Kept for the thread's life, so that simulating a design allocates no series. */
const scratchProfiles = new Map<string, Profile>();

function scratchProfile(purpose: string, stepMinutes: number): Profile {
  const key = `${purpose} ${stepMinutes}`;
  const profile = scratchProfiles.get(key) ?? emptyProfile(stepMinutes, 'private');
  scratchProfiles.set(key, profile);
  return profile;
}

/**
 * Turns any number of sources into the one series that the walk reads.
 * Mixers of one purpose share their memory: use only the newest.
 */
export class Mixer {
  /** The year whose sum the scratch profile holds, if it can be rescaled to other years. */
  private unclippedYear: number | undefined;

  constructor(
    private readonly purpose: 'loads' | 'renewables',
    private readonly sources: readonly Source[],
    private readonly stepMinutes: number,
  ) {}

  mix(year: number): Mix {
    const { sources } = this;
    if (sources.length === 0) return { profile: scratchProfile('none', this.stepMinutes), scale: 0, energiesKwh: [] };
    const clipped = sources.some(({ profile, scaleByYear, limitKw }) => scaleByYear[year] * peakKw(profile) > limitKw);
    if (!clipped) {
      const energiesKwh = sources.map(({ profile, scaleByYear }) => scaleByYear[year] * energyKwh(profile));
      if (sources.length === 1)
        return { profile: sources[0].profile, scale: sources[0].scaleByYear[year], energiesKwh };
      const scale = this.commonScale(year);
      if (scale !== undefined) return { profile: scratchProfile(this.purpose, this.stepMinutes), scale, energiesKwh };
    }
    this.unclippedYear = clipped ? undefined : year;
    const profile = scratchProfile(this.purpose, this.stepMinutes);
    profile.values.fill(0);
    const energiesKwh = sources.map((source) => addSource(profile.values, source, year));
    return { profile: summarise(profile), scale: 1, energiesKwh };
  }

  /** The factor from the year already summed to this one, if all sources have changed alike. */
  private commonScale(year: number): number | undefined {
    const summed = this.unclippedYear;
    if (summed === undefined) return undefined;
    const ratios = this.sources.map(({ scaleByYear }) => scaleByYear[year] / scaleByYear[summed]);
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
