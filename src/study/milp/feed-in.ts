// What export earns. A price that depends on the plant's size is its lowest in each step, and a bonus by the year.
import { tieredPrice } from '../../economics/subsidies.js';
import type { Series } from '../../optimal/program.js';
import type { Grid } from '../../scenario/schema-grid.js';
import type { Part } from '../parts/part.js';
import { isFor, plantOf } from '../parts/select.js';
import { meanOf, sumOf } from '../sums.js';
import { levelised } from './pricing.js';
import type { Year } from './year-steps.js';

type Rule = Grid['feedIn'][number];

/** Levelised: an amount per kWh, and a factor on the market price. */
interface Price {
  readonly fixed: number;
  readonly market: number;
}

/** Within a band of a blended tariff, the largest size is at most this many times the smallest. */
const BAND_RATIO = 1.25;

function priceAt({ build }: Year, grid: Grid, rule: Rule | undefined, plantKw: number): Price {
  const { economics } = build.settings;
  const running = (year: number): number => Math.max(0, Math.min(1, (rule?.years ?? Infinity) - year));
  const tiered = rule?.tiers && tieredPrice(rule.tiers, rule.tiering ?? 'blended', plantKw);
  const pieces = [
    [tiered?.perKwh ?? rule?.perKwh ?? grid.feedInPerKwh, running],
    [
      rule?.otherwisePerKwh ?? grid.feedInPerKwh,
      (year: number) => 1 - running(year) * (1 - (tiered?.uncoveredShare ?? 0)),
    ],
  ] as const;
  return {
    fixed: sumOf(pieces, ([price, shareIn]) => (price === 'market' ? 0 : price * levelised(economics, 0, shareIn))),
    market: sumOf(pieces, ([price, shareIn]) =>
      price === 'market' ? levelised(economics, grid.escalation, shareIn) : 0,
    ),
  };
}

/** The bands of the plant's size, up to its largest, each with the size that stands for it. */
function bandsOf({ tiers = [], tiering }: Rule, mostKw: number): { upTo: number; kw: number }[] {
  const edges = new Set([...tiers.map(([kw]) => kw).filter((kw) => kw < mostKw), mostKw]);
  const isBlended = tiering !== 'whole' && tiers.length > 0;
  if (isBlended) for (let kw = tiers[0][0]; kw < mostKw; kw *= BAND_RATIO) edges.add(kw);
  return [...edges]
    .sort((a, b) => a - b)
    .map((upTo, index, sorted) => ({ upTo, kw: index > 0 ? (sorted[index - 1] + upTo) / 2 : upTo }));
}

export interface FeedIn {
  readonly lowest: Series;
  readonly plant: readonly Part[];
  /** What each band of the plant's size earns on top, per kWh. */
  readonly bonuses: readonly { readonly upTo: number; readonly perKwh: number }[];
}

export function feedInOf(year: Year, part: Part): FeedIn | undefined {
  const { grid } = year.build.settings;
  const metering = year.workshop.series.grid?.metering;
  if (!grid || !metering) return undefined;
  const rule = grid.feedIn.find((candidate) => isFor(candidate, part));
  const plant = rule ? plantOf(year.build, rule) : [part];
  const bands = rule
    ? bandsOf(
        rule,
        sumOf(plant, ({ size }) => size),
      )
    : [{ upTo: part.size, kw: part.size }];
  const market = year.steps.means(metering.marketPricesPerKwh);
  const meanMarket = meanOf([...market], (price) => price);
  const prices = bands.map(({ kw }) => priceAt(year, grid, rule, kw));
  const means = prices.map((price) => price.fixed + price.market * meanMarket);
  const lowest = prices[means.indexOf(Math.min(...means))];
  return {
    lowest: market.map((price) => lowest.fixed + lowest.market * price),
    plant,
    bonuses: bands.map(({ upTo }, index) => ({ upTo, perKwh: means[index] - Math.min(...means) })),
  };
}

export const feedInPerKwh = (year: Year, part: Part): Series | undefined => feedInOf(year, part)?.lowest;
