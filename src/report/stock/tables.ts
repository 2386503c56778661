import { HEAT_SUPPLY, STOCK_METRIC_NAMES, type StockResult, type VariantResult } from '../../stock/result.js';
import { csv } from '../tables.js';

/** The CSV files, by name. */
export function stockTables({ variants }: StockResult): Record<string, string> {
  const tableOf = (head: readonly string[], rowsOf: (variant: VariantResult) => unknown[][]): string =>
    csv([
      ['variant', ...head],
      ...Object.entries(variants).flatMap(([name, variant]) => rowsOf(variant).map((row) => [name, ...row])),
    ]);
  const entries = (carrier: string, side: string, twh: Readonly<Record<string, number>>): unknown[][] =>
    Object.entries(twh).map((entry) => [carrier, side, ...entry]);
  return {
    'variants.csv': tableOf(STOCK_METRIC_NAMES, ({ metrics }) => [STOCK_METRIC_NAMES.map((name) => metrics[name])]),
    'balances.csv': tableOf(['carrier', 'side', 'item', 'twh'], ({ electricityTwh, heatTwh, fuelsTwh }) => [
      ...entries('electricity', 'supply', electricityTwh.supply),
      ...entries('electricity', 'use', electricityTwh.use),
      ...entries('heat', 'supply', heatTwh.supply),
      ...entries('heat', 'use', heatTwh.use),
      ...entries('fuel', 'use', fuelsTwh),
    ]),
    'systems.csv': tableOf(['system', 'share', ...HEAT_SUPPLY.map((source) => `${source}Twh`)], ({ systems }) =>
      Object.entries(systems).map(([name, { share, heatTwh }]) => [
        name,
        share,
        ...HEAT_SUPPLY.map((source) => heatTwh[source]),
      ]),
    ),
    'duration-curves.csv': tableOf(['hours', 'backupGw', 'loadGw', 'surplusGw'], ({ durationCurves: curves }) =>
      curves.hours.map((hours, at) => [hours, curves.backupGw[at], curves.loadGw[at], curves.surplusGw[at]]),
    ),
  };
}
