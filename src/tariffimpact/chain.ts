// The Markov chain over households, with transitions that the price does not affect.
import { sumOf } from '../study/sums.js';
import { BuildOut } from './build-out.js';
import { stillOnTariff } from './over-years.js';
import { buying, hasRunAway, KWH_PER_TWH, PER_KWH, priceOf, tariffOf } from './price.js';
import type { TariffYear } from './result.js';
import type { Chain } from './schema-chain.js';
import type { TariffFile } from './schema.js';
import { byState, nobodyMoves, STATES, type Shares } from './states.js';
import type { Refuse } from './tariff-file.js';
import { yearResult } from './year-result.js';

/** Written shares may miss 1 by rounding, which would add up over the years. */
function exact(shares: Shares): Shares {
  const sum = sumOf(STATES, (state) => shares[state]);
  return byState((state) => shares[state] / sum);
}

export const firstShares = ({ shares }: Chain): Shares => (shares ? exact(shares) : nobodyMoves().none);

export const priceFactorIn = ({ priceGrowthPerYear, firstYear }: Chain, year: number): number =>
  (1 + priceGrowthPerYear) ** (year - firstYear);

export function runChain(
  parts: TariffFile['price'],
  demandTwh: number,
  chain: Chain,
  refuse: Refuse,
): { years: TariffYear[]; runAwayYear: number | null } {
  const { households, firstYear, kwpPerHousehold, fullLoadHours, selfConsumption } = chain;
  if (!kwpPerHousehold || !fullLoadHours || !selfConsumption) throw new Error('The chain was not checked');
  const buildOut = chain.buildOut && new BuildOut(chain.buildOut, households, kwpPerHousehold, refuse);
  const given = byState((from) => exact(chain.transitions?.[from] ?? nobodyMoves()[from]));
  const owners = buildOut?.ownerShareIn(firstYear);
  const first = owners === undefined ? firstShares(chain) : { none: 1 - owners, pv: owners, pvBattery: 0, offGrid: 0 };
  const [demandKwh, yieldKwh] = [(demandTwh * KWH_PER_TWH) / households, kwpPerHousehold * fullLoadHours];
  const withoutPv = buying(demandKwh);

  const years: TariffYear[] = [];
  let runAwayYear: number | null = null;
  for (let year = firstYear; year <= chain.lastYear; year++) {
    const before = years.at(-1)?.shares ?? first;
    const fullFeedInShare = first.pv * stillOnTariff(chain.oldPlants, year);
    const free = { ...before, pv: Math.max(0, before.pv - fullFeedInShare) };
    const transitions = year === firstYear ? nobodyMoves() : (buildOut?.transitionsInto(year, free) ?? given);
    const moved = byState((to) => sumOf(STATES, (from) => free[from] * transitions[from][to]));
    const shares = { ...moved, pv: moved.pv + fullFeedInShare };

    const onGridKwh = yieldKwh * (moved.pv * selfConsumption.pv + moved.pvBattery * selfConsumption.pvBattery);
    const importKwh = demandKwh * (1 - moved.offGrid) - onGridKwh;
    if (importKwh <= 1e-9 * demandKwh)
      refuse(
        ['chain'],
        `lets self-consumption reach the demand of ${demandTwh} TWh in ${year}, so that nothing is sold to recover the revenue from. End it earlier, or lower its growth or selfConsumption.`,
      );
    const price = priceOf(parts, priceFactorIn(chain, year));
    const tariff = tariffOf(price, PER_KWH, demandKwh, buying(importKwh));
    if (hasRunAway(price, tariff, withoutPv)) runAwayYear ??= year;
    const ownUseKwh = onGridKwh + moved.offGrid * Math.min(demandKwh, yieldKwh);
    const energy = { withoutPv, importKwh, ownUseKwh, generatedKwh: yieldKwh * (1 - shares.none) };
    years.push(yearResult({ year, shares, fullFeedInShare, transitions }, households, energy, price, tariff));
  }
  return { years, runAwayYear };
}
