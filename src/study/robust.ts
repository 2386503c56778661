// Several years of weather and load.
import { quantile } from 'simple-statistics';
import { InputError } from '../input-error.js';
import { METRIC_NAMES, METRICS, type Metrics } from '../scenario/metrics.js';
import type { Constraints } from '../scenario/schema.js';
import type { Settings } from '../scenario/settings.js';
import type { Assessment } from './assess.js';
import type { Spread } from './result.js';

/** Each takes about 25 MB. */
const MAX_ROBUST_YEARS = 40;

/** One year of weather and load: a seed for what is generated, and the year to take of a weather file. */
export interface Draw {
  readonly name: string;
  readonly seed: number;
  readonly weatherYear: number | undefined;
}

/** The scenario's own year first. `fileYears` are the complete ones of its weather file. */
export function drawsOf({ optimize: { robust }, seed, site }: Settings, fileYears: readonly number[]): Draw[] {
  const own = typeof site === 'object' ? site.year : undefined;
  if (!robust?.weatherYears) {
    return Array.from({ length: robust?.years ?? 1 }, (_, index) => ({
      name: `seed ${seed + index}`,
      seed: seed + index,
      weatherYear: own,
    }));
  }
  if (fileYears.length === 0)
    throw new InputError('the site has no weather file with whole calendar years. Use years, which draws them anew.');
  const wanted = robust.weatherYears === 'all' ? fileYears : robust.weatherYears;
  const missing = wanted.find((year) => !fileYears.includes(year));
  if (missing !== undefined)
    throw new InputError(
      `the weather file does not have all of ${missing}. Its whole years are ${fileYears.join(', ')}.`,
    );
  const years = [...new Set([own ?? Math.max(...wanted), ...wanted])];
  if (years.length > MAX_ROBUST_YEARS)
    throw new InputError(`that is ${years.length} years, and at most ${MAX_ROBUST_YEARS} fit in memory. List fewer.`);
  return years.map((weatherYear, index) => ({ name: String(weatherYear), seed: seed + index, weatherYear }));
}

/** Widens the ranges that the constraints are held against by those of another year. */
export function withOtherYear(own: Assessment, other: Assessment, constraints: Constraints): Assessment {
  const names = Object.keys(constraints).filter((name): name is keyof Assessment['metrics'] => name in own.metrics);
  const ranges = names.map((name) => {
    const [a, b] = [own, other].map(
      ({ yearRanges, metrics }) => yearRanges[name] ?? { min: metrics[name], max: metrics[name] },
    );
    const defined = a.min !== null && a.max !== null && b.min !== null && b.max !== null;
    return [
      name,
      defined ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) } : { min: null, max: null },
    ] as const;
  });
  return { ...own, yearRanges: Object.fromEntries(ranges) };
}

export function spreadOf(draws: readonly Draw[], metricsByYear: readonly Metrics[]): Spread {
  const reachedBy = (share: number): Metrics => {
    const entries = METRIC_NAMES.map((name) => {
      const values = metricsByYear.map((metrics) => metrics[name]);
      return [
        name,
        values.every((value) => value !== null) ? quantile(values, METRICS[name].maximised ? 1 - share : share) : null,
      ];
    });
    return Object.fromEntries(entries) as Metrics;
  };
  return { years: draws.map(({ name }) => name), p50: reachedBy(0.5), p90: reachedBy(0.9) };
}
