// A stock result in words and numbers, for the report and the terminal.
import { STOCK_METRIC_NAMES, STOCK_METRICS, type StockMetricName, type StockResult } from '../../stock/result.js';
import { formatNumber } from '../format.js';

const UNITS = {
  TWh: ['TWh', 'GWh', 'MWh'],
  GW: ['GW', 'MW', 'kW'],
  Mt: ['Mt', 'kt', 't'],
  million: ['million', 'thousand', 'units'],
} as const;

/** Shows a country in TWh and GW, and a district in MWh and kW. */
export class Scale {
  readonly factor: number;
  private readonly step: number;

  constructor({ variants }: StockResult) {
    const peakGw = Math.max(...Object.values(variants).map(({ metrics }) => metrics.peakLoadGw));
    this.step = peakGw >= 1 ? 0 : peakGw >= 1e-3 ? 1 : 2;
    this.factor = 1000 ** this.step;
  }

  unit(resultUnit: keyof typeof UNITS): string {
    return UNITS[resultUnit][this.step];
  }

  text(value: number): string {
    return formatNumber(value * this.factor);
  }

  title(name: StockMetricName): string {
    const { label, unit } = STOCK_METRICS[name];
    return unit === 'starts' ? label : `${label} (${this.unit(unit)})`;
  }

  metric(name: StockMetricName, value: number): string {
    return STOCK_METRICS[name].unit === 'starts' ? formatNumber(Math.round(value)) : this.text(value);
  }
}

export const OBJECTIVE_WORDS = { primaryEnergy: 'primary energy', cost: 'fuel cost', co2: 'CO2' } as const;

/** A row for each variant. A metric that is 0 in all of them is left out. */
export function metricRows(result: StockResult, wanted: readonly StockMetricName[] = STOCK_METRIC_NAMES): string[][] {
  const scale = new Scale(result);
  const variants = Object.entries(result.variants);
  const names = wanted.filter((name) => variants.some(([, { metrics }]) => metrics[name] > 0));
  return [
    ['Variant', ...names.map((name) => scale.title(name))],
    ...variants.map(([variant, { metrics }]) => [variant, ...names.map((name) => scale.metric(name, metrics[name]))]),
  ];
}

/** Only variants that meet all demand are ranked, since leaving it unmet saves fuel. */
export function stockAnswer(result: StockResult): string[] {
  const scale = new Scale(result);
  const all = Object.entries(result.variants);
  const met = all.filter(
    ([, { metrics }]) => metrics.unmetHeatTwh + metrics.unmetElectricityTwh <= 1e-9 * metrics.heatDemandTwh,
  );
  const short = all.filter((variant) => !met.includes(variant)).map(([name]) => name);
  const sentences = (['primaryEnergyTwh', 'peakBackupGw', 'co2Mt'] as const).flatMap((metric) => {
    const ranked = met.toSorted((a, b) => a[1].metrics[metric] - b[1].metrics[metric]);
    if (ranked.length === 0) return [];
    const { label, unit } = STOCK_METRICS[metric];
    const [least, most] = [ranked[0], ranked[ranked.length - 1]].map(([name, { metrics }]) => ({
      name,
      amount: `${scale.text(metrics[metric])} ${scale.unit(unit)}${unit === 'GW' ? '' : ' a year'}`,
    }));
    return least.amount === most.amount
      ? `${label} is ${least.amount}.`
      : `${label} ranges from ${least.amount} in ${least.name} to ${most.amount} in ${most.name}.`;
  });
  return short.length > 0 ? [`Demand is not met in ${short.join(', ')}.`, ...sentences] : sentences;
}
