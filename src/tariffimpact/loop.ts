// The closed loop: the price decides what pays, what is bought decides the sales, and those decide the price.
import { sumOf } from '../study/sums.js';
import type { Adoption } from './adoption.js';
import { annuityOf, type Market } from './candidates.js';
import { firstShares, priceFactorIn } from './chain.js';
import { stillOnTariff, valueIn } from './over-years.js';
import { cheapest, Population, type HouseholdType } from './population.js';
import { billOf, hasRunAway, PER_KWH, priceOf, tariffOf, type Billable, type Price } from './price.js';
import type { Choice, TariffYear } from './result.js';
import type { Chain } from './schema-chain.js';
import type { Loop, Policy } from './schema-loop.js';
import type { TariffFile } from './schema.js';
import { nobodyMoves } from './states.js';
import { yearResult } from './year-result.js';

export interface LoopModel {
  readonly price: TariffFile['price'];
  readonly chain: Chain;
  readonly loop: Pick<Loop, 'feePerYear' | 'feedInPerKwh' | 'costChangePerYear' | 'feedback'>;
  readonly types: readonly HouseholdType[];
}

export interface LoopPath {
  readonly years: TariffYear[];
  readonly runAwayYear: number | null;
  /** What households decided on in each of the years. */
  readonly markets: Market[];
}

export function meanWithoutPv(types: readonly HouseholdType[]): Billable {
  const mean = (key: keyof Billable): number =>
    sumOf(types, ({ share, candidates }) => share * candidates[0].mean[key]);
  return { connected: 1, importKwh: mean('importKwh'), peakKw: mean('peakKw'), leviedKwh: 0 };
}

export function runLoop(model: LoopModel, policy: Policy, adoption: Adoption): LoopPath {
  const { chain, loop, types } = model;
  const withoutPv = meanWithoutPv(types);
  const priceIn = (year: number): Price => priceOf(model.price, priceFactorIn(chain, year), loop.feePerYear);
  const marketIn = (year: number, rules: Policy, sales: Billable): Market => {
    const { feedInPerKwh, costChangePerYear: change } = loop;
    const factor = (perYear: number): number => (1 + perYear) ** (year - chain.firstYear);
    return {
      tariff: tariffOf(priceIn(year), rules, withoutPv.importKwh, sales),
      feedInPerKwh: typeof feedInPerKwh === 'number' ? feedInPerKwh : valueIn(feedInPerKwh, year),
      costFactors: { pv: factor(change.pv), battery: factor(change.battery), genset: factor(change.genset) },
    };
  };
  // Every policy starts from the same households.
  const population = new Population(types, firstShares(chain), marketIn(chain.firstYear, PER_KWH, withoutPv));
  const [years, markets]: [TariffYear[], Market[]] = [[], []];
  population.holdOnTariff(stillOnTariff(chain.oldPlants, chain.firstYear));
  let mean = population.mean();
  for (let year = chain.firstYear; year <= chain.lastYear; year++) {
    const market = marketIn(year, policy, loop.feedback ? mean : withoutPv);
    population.holdOnTariff(stillOnTariff(chain.oldPlants, year));
    const transitions = year === chain.firstYear ? nobodyMoves() : population.move(market, adoption);
    mean = population.mean();
    const price = priceIn(year);
    const tariff = tariffOf(price, policy, withoutPv.importKwh, mean);
    if (hasRunAway(price, tariff, withoutPv)) return { years, markets, runAwayYear: year };
    const state = { year, shares: population.shares(), fullFeedInShare: population.fullFeedInShare, transitions };
    years.push(yearResult(state, chain.households, { ...mean, withoutPv }, price, tariff));
    markets.push(market);
  }
  return { years, markets, runAwayYear: null };
}

export function choicesOf(types: readonly HouseholdType[], { years, markets }: LoopPath): Choice[] {
  return years.flatMap((one, at) =>
    types.map(({ name, candidates }) => {
      const annuities = candidates.map((candidate) => annuityOf(candidate, markets[at]));
      const best = cheapest(annuities, () => true);
      const { state, pvKwp, batteryKwh } = candidates[best];
      const billWithoutPv = billOf(one, candidates[0].mean);
      const savingPerYear = annuities[0] - annuities[best];
      return { year: one.year, type: name, billWithoutPv, state, pvKwp, batteryKwh, savingPerYear };
    }),
  );
}
