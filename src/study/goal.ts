// What the scenario asks of a design.
import type { Fitness } from '../ga/dominance.js';
import { formatMetric, inShownUnit, metricName, metricUnit } from '../scenario/metric-text.js';
import { METRIC_NAMES, METRICS, type MetricName, type Metrics } from '../scenario/metrics.js';
import type { Constraints } from '../scenario/schema.js';
import type { Settings } from '../scenario/settings.js';
import type { Assessment } from './assess.js';

export type Goal = Pick<Settings['optimize'], 'objectives' | 'constraints'>;

/** Our assumption: the share of the reference's CO2 that a design must avoid for its abatement cost to count. */
const LEAST_AVOIDED_SHARE = 0.1;

/** The abatement cost is a ratio, and favours a tiny system. So it gets a floor on the CO2 avoided, unless the user sets one. */
export function goalOf(
  { objectives, constraints }: Goal,
  reference: Assessment | undefined,
): Goal & { assumptions: string[] } {
  if (!reference || !objectives.includes('abatementCost') || constraints.co2AvoidedKg || constraints.co2Kg)
    return { objectives, constraints, assumptions: [] };
  const min = Number((LEAST_AVOIDED_SHARE * Math.abs(reference.metrics.co2Kg)).toPrecision(3));
  const floor = `optimize: A design must avoid ${min} kg of CO2 a year, a tenth of the reference's. Set constraints.co2AvoidedKg to change that.`;
  return { objectives, constraints: { ...constraints, co2AvoidedKg: { min } }, assumptions: [floor] };
}

/** A constraint that a design does not meet. For a metric that single years have, the value is the worst year's. */
export interface Miss {
  readonly metric: MetricName;
  readonly value: number | null;
  readonly bound: 'min' | 'max';
  readonly limit: number;
}

/** Sums of half a million steps are not exact to the last digit. */
const ROUNDING = 1e-12;

export function missesOf(metrics: Metrics, yearRanges: Assessment['yearRanges'], constraints: Constraints): Miss[] {
  return METRIC_NAMES.flatMap((metric) =>
    (['min', 'max'] as const).flatMap((bound) => {
      const limit = constraints[metric]?.[bound];
      if (limit === undefined) return [];
      const range = yearRanges[metric];
      const value = range ? range[bound] : metrics[metric];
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

export function fitnessOf(
  metrics: Metrics,
  yearRanges: Assessment['yearRanges'],
  { objectives, constraints }: Goal,
): Fitness {
  return {
    objectives: objectives.map((name) => {
      const value = metrics[name];
      // Rounded, so that designs which differ only by rounding noise do not both stand on the front.
      return value === null ? Infinity : Number((METRICS[name].maximised ? -value : value).toPrecision(12));
    }),
    violation: missesOf(metrics, yearRanges, constraints).reduce((sum, miss) => sum + sizeOf(miss), 0),
  };
}

/** In the hardest year, a shortfall or a use is seldom more than this many times the mean year's. */
const HARDEST_YEAR_FACTOR = 2.5;

/** Whether a design that meets its constraints in a mean year is so near a limit that it may miss it in the hardest. */
export function mayTurnInHardestYear(meanYear: Partial<Metrics>, constraints: Constraints): boolean {
  const usedShares = METRIC_NAMES.flatMap((name) => {
    const [value, { min, max } = {}] = [meanYear[name], constraints[name]];
    if (value === undefined || value === null) return [];
    const ofMin = min === undefined ? [] : [METRICS[name].unit === 'share' ? (1 - value) / (1 - min) : min / value];
    // Nothing used of a limit of nothing is as near as can be.
    return [...ofMin, ...(max === undefined ? [] : [value / max])].map((share) =>
      Number.isNaN(share) || share < 0 ? 1 : share,
    );
  });
  return usedShares.every((share) => share <= 1) && usedShares.some((share) => share * HARDEST_YEAR_FACTOR > 1);
}

/** Such as `its supply security is 50.0 %, but must be at least 99.9 %`. */
export function describeMisses(
  { misses, metrics }: { misses: readonly Miss[]; metrics: Metrics },
  currency: string,
): string {
  const described = misses.map(({ metric, value, bound, limit }) => {
    const [is, must] =
      value === null
        ? ['not defined', formatMetric(metric, limit, currency)]
        : toldApart(metric, [value, limit], currency);
    const when = value === metrics[metric] ? '' : ' in the worst year';
    return `its ${metricName(metric)} is ${is}${when}, but must be at ${bound === 'min' ? 'least' : 'most'} ${must}`;
  });
  return described.join(', and ');
}

/** With more digits than usual, if two values would read alike. */
function toldApart(metric: MetricName, values: readonly number[], currency: string): string[] {
  let texts = values.map((value) => formatMetric(metric, value, currency));
  for (let digits = 4; texts[0] === texts[1] && digits <= 15; digits++)
    texts = values.map(
      (value) => `${Number(inShownUnit(metric, value).toPrecision(digits))} ${metricUnit(metric, currency)}`,
    );
  return texts;
}

/** Where the scenario sets the limits that are missed. */
export const keysOfMisses = (misses: readonly Miss[]): string =>
  misses.map(({ metric, bound }) => `optimize.constraints.${metric}.${bound}`).join(' and ');
