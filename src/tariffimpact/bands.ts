// Percentiles over the Monte Carlo draws.
import type { Band, BandYear, TariffYear } from './result.js';
import { byState } from './states.js';

export type Drawn = Pick<TariffYear, 'shares' | 'surchargePerKwh' | 'pricePerKwh' | 'billWithoutPv'>;

/** By nearest rank. A price that has run away ranks above all others. */
function bandOf(values: readonly (number | undefined)[]): Band {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const at = (percent: number): number | null => sorted.at(Math.ceil((percent * values.length) / 100) - 1) ?? null;
  return { low: at(10), median: at(50), high: at(90) };
}

/** A draw ends before its price runs away. Its shares then stay as they last were. */
export function bandsOf(draws: readonly (readonly Drawn[])[], firstYear: number, lastYear: number): BandYear[] {
  return Array.from({ length: draws.length > 0 ? lastYear - firstYear + 1 : 0 }, (_, at) => {
    const band = (key: Exclude<keyof Drawn, 'shares'>): Band => bandOf(draws.map((years) => years.at(at)?.[key]));
    return {
      year: firstYear + at,
      runAwayShare: draws.filter((years) => years.length <= at).length / draws.length,
      shares: byState((state) => bandOf(draws.map((years) => years[Math.min(at, years.length - 1)].shares[state]))),
      surchargePerKwh: band('surchargePerKwh'),
      pricePerKwh: band('pricePerKwh'),
      billWithoutPv: band('billWithoutPv'),
    };
  });
}
