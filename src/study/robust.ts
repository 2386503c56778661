// What a design does over several years of weather and load.
import { quantile } from 'simple-statistics';
import { METRIC_NAMES, METRICS, type Metrics } from '../scenario/metrics.js';
import type { Constraints } from '../scenario/schema.js';
import type { Assessment } from './assess.js';
import type { Draw } from './prepare-draws.js';
import type { Spread } from './result.js';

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
