// What the scenario asks of a design.
import type { Fitness } from '../ga/dominance.js';
import { METRIC_NAMES, METRICS, type MetricName, type Metrics } from '../scenario/metrics.js';
import type { Constraints } from '../scenario/schema.js';
import type { Settings } from '../scenario/settings.js';

/** A constraint that a design does not meet. */
export interface Miss {
  readonly metric: MetricName;
  readonly value: number | null;
  readonly bound: 'min' | 'max';
  readonly limit: number;
}

/** Sums of half a million steps are not exact to the last digit. */
const ROUNDING = 1e-12;

export function missesOf(metrics: Metrics, constraints: Constraints): Miss[] {
  return METRIC_NAMES.flatMap((metric) =>
    (['min', 'max'] as const).flatMap((bound) => {
      const limit = constraints[metric]?.[bound];
      if (limit === undefined) return [];
      const value = metrics[metric];
      const beyond = value === null ? Infinity : bound === 'min' ? limit - value : value - limit;
      return beyond > ROUNDING * Math.abs(limit) ? [{ metric, value, bound, limit }] : [];
    }),
  );
}

/** Relative, so that misses in different units can be added. 0.01 is a near miss. */
function sizeOf({ metric, value, limit }: Miss): number {
  if (value === null) return 1e9;
  // For a share near 0 or 1, what counts is the small remainder: 99.8 % is twice the outage of 99.9 %.
  const scale =
    METRICS[metric].unit === 'share' ? 10 * Math.max(1e-4, Math.min(limit, 1 - limit)) : Math.abs(limit) || 1;
  return Math.abs(value - limit) / scale;
}

export function fitnessOf(metrics: Metrics, { objectives, constraints }: Settings['optimize']): Fitness {
  return {
    objectives: objectives.map((name) => {
      const value = metrics[name];
      // Rounded, so that designs which differ only by rounding noise do not both stand on the front.
      return value === null ? Infinity : Number((METRICS[name].maximised ? -value : value).toPrecision(12));
    }),
    violation: missesOf(metrics, constraints).reduce((sum, miss) => sum + sizeOf(miss), 0),
  };
}

export function describeMiss({ metric, value, bound, limit }: Miss): string {
  let digits = 6;
  while (value !== null && digits < 15 && Number(value.toPrecision(digits)) === limit) digits++;
  const shown = value === null ? 'not defined' : Number(value.toPrecision(digits));
  return `${metric} is ${shown}, but must be ${bound === 'min' ? 'at least' : 'at most'} ${limit}`;
}
