import type { Constraints } from '../scenario/schema.js';
import { DEFAULT_SUPPLY_SECURITY } from '../scenario/settings.js';
import { MINUTES_PER_YEAR } from '../series/calendar.js';
import { addSource } from '../sim/mixer.js';
import type { Source } from '../sim/system.js';
import { sumOf } from './sums.js';

/** The least rating that leaves no more than a share of a demand unmet in any year, without a store. */
export function requiredRatingKw(demands: readonly Source[], unmetShare: number, stepMinutes: number): number {
  const lastYear = (demands.at(0)?.scaleByYear.length ?? 1) - 1;
  const steady = demands.every(({ scaleByYear }) => scaleByYear[lastYear] === scaleByYear[0]);
  // Demands grow or shrink steadily, so the first or the last year is the hardest.
  const ratingsKw = (steady ? [0] : [0, lastYear]).map((year) => {
    const kw = new Float32Array(MINUTES_PER_YEAR / stepMinutes);
    for (const demand of demands) addSource(kw, demand, year);
    return levelExceededBy(kw, unmetShare);
  });
  return roundUp(Math.max(...ratingsKw));
}

/** The lowest level above which lies no more than a share of the values' sum. */
function levelExceededBy(values: Float32Array, share: number): number {
  let [sum, peak] = [0, 0];
  for (let step = 0; step < values.length; step++) {
    sum += values[step];
    if (values[step] > peak) peak = values[step];
  }
  if (share * sum <= 0) return peak;
  // Newton's method from below: the excess is convex and piecewise linear, so it ends on the exact level.
  for (let level = 0; ;) {
    let [excess, count] = [0, 0];
    for (let step = 0; step < values.length; step++) {
      if (values[step] <= level) continue;
      excess += values[step] - level;
      count++;
    }
    const rise = (excess - share * sum) / count;
    if (!(rise > 1e-9 * peak)) return level;
    level += rise;
  }
}

/** To four significant digits. A load of 0.1 kW is stored as a little more, which must not round up. */
export function roundUp(kw: number): number {
  if (kw <= 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(kw)) - 3);
  return Number((Math.ceil((kw * (1 - 6e-8)) / unit) * unit).toPrecision(4));
}

/** The share of a demand that the constraints let go unmet. */
export function unmetShareAllowed(
  demands: readonly Source[],
  constraints: Constraints,
  carrier: 'electricity' | 'heat' | 'cold',
): number {
  const yearsKwh = demands
    .at(0)
    ?.scaleByYear.map((_, year) =>
      sumOf(demands, ({ profile, scaleByYear }) => profile.energyKwh * scaleByYear[year]),
    ) ?? [0];
  const [leastKwh, mostKwh] = [Math.min(...yearsKwh), Math.max(...yearsKwh)];
  const {
    supplySecurity,
    selfSufficiency,
    servedKwh,
    unmetKwh,
    heatSecurity,
    unmetHeatKwh,
    coldSecurity,
    unmetColdKwh,
  } = constraints;
  const [shares, unmet] = {
    electricity: [
      [supplySecurity?.min, selfSufficiency?.min, servedKwh?.min && servedKwh.min / leastKwh],
      unmetKwh,
    ] as const,
    heat: [[heatSecurity?.min], unmetHeatKwh] as const,
    cold: [[coldSecurity?.min], unmetColdKwh] as const,
  }[carrier];
  const required = [...shares, unmet?.max === undefined ? undefined : 1 - unmet.max / mostKwh].filter(
    (share) => share !== undefined,
  );
  return Math.min(1, Math.max(0, 1 - (required.length > 0 ? Math.max(...required) : DEFAULT_SUPPLY_SECURITY))) || 0;
}
