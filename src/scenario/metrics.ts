export interface MetricInfo {
  readonly label: string;
  /** `¤` stands for the scenario's currency. A `share` is a fraction from 0 to 1, a `rate` any fraction per year. */
  readonly unit: string;
  readonly maximised?: true;
}

const metrics = {
  annuity: { label: 'Annuity', unit: '¤/a' },
  annuityNominal: { label: 'Nominal annuity', unit: '¤/a' },
  npc: { label: 'Net present cost', unit: '¤' },
  investment: { label: 'Investment', unit: '¤' },
  lcoe: { label: 'Cost of electricity', unit: '¤/kWh' },
  electricityAnnuity: { label: 'Annuity for electricity', unit: '¤/a' },
  thermalAnnuity: { label: 'Annuity for heat and cold', unit: '¤/a' },
  thermalCostPerKwh: { label: 'Cost of heat and cold', unit: '¤/kWh' },
  paybackYears: { label: 'Payback time', unit: 'a' },
  irr: { label: 'Internal rate of return', unit: 'rate', maximised: true },
  breakEvenKm: { label: 'Break-even grid distance', unit: 'km' },
  co2Kg: { label: 'Life-cycle CO2', unit: 'kg/a' },
  co2AvoidedKg: { label: 'CO2 avoided', unit: 'kg/a', maximised: true },
  abatementCost: { label: 'Abatement cost', unit: '¤/t' },
  co2PaybackYears: { label: 'CO2 payback time', unit: 'a' },
  primaryEnergyKwh: { label: 'Non-renewable primary energy', unit: 'kWh/a' },
  energyPaybackYears: { label: 'Energy payback time', unit: 'a' },
  loadKwh: { label: 'Load', unit: 'kWh/a' },
  servedKwh: { label: 'Served', unit: 'kWh/a', maximised: true },
  unmetKwh: { label: 'Unmet', unit: 'kWh/a' },
  criticalUnmetKwh: { label: 'Unmet critical load', unit: 'kWh/a' },
  longestOutageHours: { label: 'Longest outage', unit: 'h' },
  curtailedKwh: { label: 'Curtailed', unit: 'kWh/a' },
  dumpedKwh: { label: 'Engine surplus dumped', unit: 'kWh/a' },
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
  heatKwh: { label: 'Heat demand', unit: 'kWh/a' },
  unmetHeatKwh: { label: 'Unmet heat', unit: 'kWh/a' },
  heatSecurity: { label: 'Heat supply security', unit: 'share', maximised: true },
  coldKwh: { label: 'Cold demand', unit: 'kWh/a' },
  unmetColdKwh: { label: 'Unmet cold', unit: 'kWh/a' },
  coldSecurity: { label: 'Cold supply security', unit: 'share', maximised: true },
  heatingFuelKwh: { label: 'Fuel for boilers and CHP', unit: 'kWh/a' },
  chpStarts: { label: 'CHP starts', unit: '1/a' },
} as const satisfies Record<string, MetricInfo>;

export type MetricName = keyof typeof metrics;

/** One name per metric serves as result key, objective, constraint and CSV column. */
export const METRICS: Readonly<Record<MetricName, MetricInfo>> = metrics;
export const METRIC_NAMES = Object.keys(metrics) as MetricName[];

/** The metrics that compare a design with the reference. */
export type ComparedMetric =
  'paybackYears' | 'irr' | 'co2AvoidedKg' | 'abatementCost' | 'co2PaybackYears' | 'energyPaybackYears';

type MayBeUndefined =
  ComparedMetric | 'lcoe' | 'thermalCostPerKwh' | 'breakEvenKm' | 'selfConsumption' | 'renewableFraction';

/** Yearly amounts are means over the project. Null marks a ratio that is not defined, and ranks last. */
export type Metrics = { [Name in MetricName]: Name extends MayBeUndefined ? number | null : number };
