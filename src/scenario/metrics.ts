export interface MetricInfo {
  readonly label: string;
  /** `¤` stands for the scenario's currency. A `share` is a fraction. */
  readonly unit: string;
  readonly maximised?: true;
}

const metrics = {
  annuity: { label: 'Annuity', unit: '¤/a' },
  annuityNominal: { label: 'Nominal annuity', unit: '¤/a' },
  npc: { label: 'Net present cost', unit: '¤' },
  investment: { label: 'Investment', unit: '¤' },
  lcoe: { label: 'Cost of electricity', unit: '¤/kWh' },
  co2Kg: { label: 'Life-cycle CO2', unit: 'kg/a' },
  co2AvoidedKg: { label: 'CO2 avoided', unit: 'kg/a', maximised: true },
  abatementCost: { label: 'Abatement cost', unit: '¤/t' },
  loadKwh: { label: 'Load', unit: 'kWh/a' },
  servedKwh: { label: 'Served', unit: 'kWh/a', maximised: true },
  unmetKwh: { label: 'Unmet', unit: 'kWh/a' },
  curtailedKwh: { label: 'Curtailed', unit: 'kWh/a' },
  dumpedKwh: { label: 'Genset surplus dumped', unit: 'kWh/a' },
  supplySecurity: { label: 'Supply security', unit: 'share', maximised: true },
  importKwh: { label: 'Imported', unit: 'kWh/a' },
  exportKwh: { label: 'Exported', unit: 'kWh/a' },
  peakImportKw: { label: 'Peak import', unit: 'kW' },
  fuelLitres: { label: 'Fuel', unit: 'l/a' },
  gensetHours: { label: 'Genset running time', unit: 'h/a' },
  gensetStarts: { label: 'Genset starts', unit: '1/a' },
  selfConsumption: { label: 'Self-consumption', unit: 'share', maximised: true },
  selfSufficiency: { label: 'Self-sufficiency', unit: 'share', maximised: true },
  renewableFraction: { label: 'Renewable fraction', unit: 'share', maximised: true },
} as const satisfies Record<string, MetricInfo>;

export type MetricName = keyof typeof metrics;

/** One name per metric serves as result key, objective, constraint and CSV column. */
export const METRICS: Readonly<Record<MetricName, MetricInfo>> = metrics;
export const METRIC_NAMES = Object.keys(metrics) as MetricName[];

type MayBeUndefined = 'lcoe' | 'co2AvoidedKg' | 'abatementCost' | 'selfConsumption' | 'renewableFraction';

/** Yearly amounts are means over the project. Null marks a ratio that is not defined, and ranks last. */
export type Metrics = { [Name in MetricName]: Name extends MayBeUndefined ? number | null : number };
