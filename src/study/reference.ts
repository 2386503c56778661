import { gensetWithDefaults, type Genset } from '../scenario/component-defaults.js';
import type { Scenario } from '../scenario/scenario.js';
import { DEFAULT_SUPPLY_SECURITY, unitsPerEuro, type Plant, type Settings } from '../scenario/settings.js';
import { HOURS_PER_YEAR } from '../series/calendar.js';
import { Mixer } from '../sim/mixer.js';
import { profileOf } from '../sim/profile.js';
import type { System } from '../sim/system.js';
import { meanOf, sumOf, type OwnMetrics } from './assess.js';
import type { Evaluator } from './evaluator.js';

/** The system that savings are measured against. */
export interface Reference {
  readonly kind: 'diesel-only' | 'given';
  readonly plant: Plant;
  readonly metrics: OwnMetrics;
}

/** The smaller set's share of the rating is tried at these values, and then halfway to their neighbours. */
const SMALL_SHARES = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5];
const SHARE_REFINEMENTS = [0.04, 0.02, 0.01];
const MAX_GENSET_KINDS = 3;

/** The scenario's own reference, or the cheapest diesel-only system. Undefined if there is no price for a genset. */
export function findReference(scenario: Scenario, evaluator: Evaluator): Reference | undefined {
  const { settings } = scenario;
  const plant = settings.reference ?? cheapestDieselOnly(scenario, evaluator);
  if (!plant) return undefined;
  const metrics = evaluator.evaluate({ ...settings, ...plant }, 'full');
  return { kind: settings.reference ? 'given' : 'diesel-only', plant, metrics };
}

interface Candidate {
  readonly plant: Plant;
  readonly annuity: number;
}

const cheapestOf = <Item extends Candidate>(items: readonly Item[]): Item =>
  items.reduce((best, item) => (item.annuity < best.annuity * (1 - 1e-9) ? item : best));

function cheapestDieselOnly(scenario: Scenario, evaluator: Evaluator): Plant | undefined {
  const { settings } = scenario;
  const kinds = gensetKinds(scenario);
  if (kinds.length === 0) return undefined;
  const dispatch = { strategy: 'load-following', operatingReserve: settings.dispatch.operatingReserve } as const;
  const totalKw = roundUp(requiredKw(evaluator.build({ ...settings, components: {} }).system, settings));
  const tryOut = (components: Plant['components']): Candidate => {
    const plant = { components, dispatch };
    return { plant, annuity: evaluator.evaluate({ ...settings, ...plant }, 'estimate').annuity };
  };

  const bestPair = (small: Genset, large: Genset): Candidate => {
    const split = (share: number): Candidate & { share: number } => {
      const smallKw = roundUp(share * totalKw);
      return {
        ...tryOut({ small: { ...small, kw: smallKw }, large: { ...large, kw: roundUp(totalKw - smallKw) } }),
        share,
      };
    };
    let best = cheapestOf(SMALL_SHARES.map(split));
    for (const step of SHARE_REFINEMENTS) {
      const shares = [best.share - step, best.share + step].filter((share) => share > 0.005 && share <= 0.5);
      best = cheapestOf([best, ...shares.map(split)]);
    }
    return best;
  };
  return cheapestOf([
    ...kinds.map((kind) => tryOut({ genset: { ...kind, kw: totalKw } })),
    ...kinds.flatMap((small) => kinds.map((large) => bestPair(small, large))),
  ]).plant;
}

/** The scenario's gensets without their sizes, or the default one. */
function gensetKinds({ variants, settings }: Scenario): Genset[] {
  const gensets = variants
    .flatMap(({ components }) => Object.values(components))
    .filter((part) => part.type === 'genset');
  const kinds = new Map(gensets.map((genset) => [JSON.stringify({ ...genset, kw: 0 }), genset]));
  if (kinds.size > 0) return [...kinds.values()].slice(0, MAX_GENSET_KINDS);
  const rate = unitsPerEuro(settings.economics);
  return rate === undefined ? [] : [gensetWithDefaults({ type: 'genset', kw: 0 }, (euros) => euros * rate)];
}

/** The least rating that is as reliable as the constraints require. Gensets alone miss only the load above it. */
function requiredKw(system: System, { optimize }: Settings): number {
  const { supplySecurity, unmetKwh } = optimize.constraints;
  const loadsKwh = Array.from({ length: system.years }, (_, year) =>
    sumOf(system.loads, ({ profile, scaleByYear }) => profile.energyKwh * scaleByYear[year]),
  );
  const bySecurity = 1 - (supplySecurity?.min ?? (unmetKwh?.max === undefined ? DEFAULT_SUPPLY_SECURITY : 0));
  const meanLoadKwh = meanOf(loadsKwh, (kwh) => kwh);
  const unmetShare = Math.min(bySecurity, meanLoadKwh > 0 ? Math.max(0, unmetKwh?.max ?? Infinity) / meanLoadKwh : 1);
  const mixer = new Mixer('loads', system.loads, system.stepMinutes);
  // Loads grow or shrink steadily, so the first or the last year is the hardest.
  const ratingsKw = [0, system.years - 1].map((year) => {
    const { values, scale } = mixer.mix(year);
    return scale * levelExceededBy(values, unmetShare);
  });
  return Math.max(...ratingsKw);
}

/** The lowest level above which lies no more than a share of the values' sum. */
function levelExceededBy(values: Float32Array, share: number): number {
  const { energyKwh, peakKw } = profileOf(values);
  const allowed = (share * energyKwh * values.length) / HOURS_PER_YEAR;
  if (allowed <= 0) return peakKw;
  // Newton's method from below: the excess is convex and piecewise linear, so it ends on the exact level.
  for (let level = 0; ;) {
    let [excess, count] = [0, 0];
    for (let step = 0; step < values.length; step++) {
      if (values[step] <= level) continue;
      excess += values[step] - level;
      count++;
    }
    const rise = (excess - allowed) / count;
    if (!(rise > 1e-9 * peakKw)) return level;
    level += rise;
  }
}

/** To four significant digits. A load of 0.1 kW is stored as a little more, which must not round up. */
function roundUp(kw: number): number {
  if (kw <= 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(kw)) - 3);
  return Number((Math.ceil((kw * (1 - 6e-8)) / unit) * unit).toPrecision(4));
}
