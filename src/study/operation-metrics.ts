// The metrics that a single year has.
import type { ComparedMetric, Metrics } from '../scenario/metrics.js';
import type { ConverterTotals, YearTotals } from '../sim/totals.js';
import { allAccounts, type Accounts, type Footprint } from './accounts.js';
import type { Build } from './build-system.js';
import type { ThermalCarrier } from './prepare-thermal.js';
import { meanOf, sumOf } from './sums.js';

export type MoneyMetric =
  | 'annuity'
  | 'annuityNominal'
  | 'npc'
  | 'investment'
  | 'lcoe'
  | 'electricityAnnuity'
  | 'thermalAnnuity'
  | 'thermalCostPerKwh'
  | 'breakEvenKm';

export type OperationMetrics = Omit<Metrics, MoneyMetric | ComparedMetric>;

const asShare = (value: number): number => Math.min(1, Math.max(0, value));
const shareOf = (part: number, whole: number): number | null => (whole > 0 ? asShare(part / whole) : null);
const servedShare = (demandKwh: number, unmetKwh: number): number => shareOf(demandKwh - unmetKwh, demandKwh) ?? 1;

/** A difference of sums that should be 0 seldom is, and must not become the divisor of a ratio. */
const withoutNoise = (amount: number, scale: number): number => (amount < 1e-6 * scale ? 0 : amount);

const ofUnits = ({ circuits }: YearTotals, amountOf: (unit: ConverterTotals) => number): number =>
  sumOf(circuits, ({ units }) => sumOf(units, amountOf));

/** What heat pumps, rods and chillers draw. */
export const thermalDrawKwh = (year: YearTotals): number =>
  ofUnits(year, ({ electricKwh }) => Math.max(0, electricKwh));

const loadKwhIn = (year: YearTotals): number =>
  year.loadKwh + thermalDrawKwh(year) + sumOf(year.cars, (car) => car.chargedKwh + car.missingKwh);
const unmetKwhIn = (year: YearTotals): number => year.unmetKwh + sumOf(year.cars, (car) => car.missingKwh);

/** Over the years of these numbers: amounts are means, shares are ratios of sums, and securities and peaks are the worst year's. */
export function operationMetrics(
  build: Build,
  allYears: readonly YearTotals[],
  accounts: Accounts,
  numbers: readonly number[],
): OperationMetrics {
  const years = numbers.map((number) => allYears[number]);
  const mean = (amountOf: (year: YearTotals) => number): number => meanOf(years, amountOf);
  const footprint = (key: keyof Footprint): number =>
    sumOf(
      allAccounts(accounts),
      ({ making, madePerYear, runningByYear }) =>
        making[key] * madePerYear + meanOf(numbers, (number) => runningByYear[number][key]),
    );
  const fuel = (unit: string): number =>
    sumOf(accounts.parts, ({ part, uses }) =>
      part.fuel?.unit === unit ? meanOf(numbers, (number) => uses[number].fuelAmount ?? 0) : 0,
    );
  const [heat, cold] = [thermalMetrics(build, 'heat', years), thermalMetrics(build, 'cold', years)];
  return {
    co2Kg: footprint('co2Kg'),
    primaryEnergyKwh: footprint('primaryKwh'),
    ...electricMetrics(years),
    fuelLitres: fuel('litre'),
    gensetHours: mean(({ gensets }) => sumOf(gensets, (genset) => genset.runHours)),
    gensetStarts: mean(({ gensets }) => sumOf(gensets, (genset) => genset.starts)),
    ...{ heatKwh: heat.demandKwh, unmetHeatKwh: heat.unmetKwh, heatSecurity: heat.security },
    ...{ coldKwh: cold.demandKwh, unmetColdKwh: cold.unmetKwh, coldSecurity: cold.security },
    heatingFuelKwh: fuel('kWh'),
    chpStarts: mean((year) => ofUnits(year, ({ electricKwh, starts }) => (electricKwh < 0 ? starts : 0))),
  };
}

type ElectricMetrics = Pick<
  Metrics,
  | 'loadKwh'
  | 'servedKwh'
  | 'unmetKwh'
  | 'criticalUnmetKwh'
  | 'longestOutageHours'
  | 'curtailedKwh'
  | 'dumpedKwh'
  | 'supplySecurity'
  | 'importKwh'
  | 'exportKwh'
  | 'peakImportKw'
  | 'selfConsumption'
  | 'selfSufficiency'
  | 'renewableFraction'
>;

function electricMetrics(years: readonly YearTotals[]): ElectricMetrics {
  const mean = (amountOf: (year: YearTotals) => number): number => meanOf(years, amountOf);
  const loadKwh = mean(loadKwhIn);
  const unmetKwh = Math.min(loadKwh, mean(unmetKwhIn));
  const [importKwh, exportKwh, dumpedKwh] = [
    mean((year) => year.importKwh),
    mean((year) => year.exportKwh),
    mean((year) => year.dumpedKwh),
  ];
  const availableKwh = mean(
    (year) => sumOf(year.renewablesKwh, (kwh) => kwh) + ofUnits(year, ({ electricKwh }) => Math.max(0, -electricKwh)),
  );
  const renewableKwh = withoutNoise(
    mean((year) => year.renewableDeliveredKwh),
    loadKwh,
  );
  return {
    loadKwh,
    servedKwh: withoutNoise(loadKwh - unmetKwh, loadKwh),
    unmetKwh,
    criticalUnmetKwh: mean((year) => year.criticalUnmetKwh),
    longestOutageHours: Number(Math.max(...years.map((year) => year.longestOutageHours)).toFixed(6)),
    curtailedKwh: mean((year) => year.spilledKwh) + dumpedKwh,
    dumpedKwh,
    supplySecurity: Math.min(...years.map((year) => servedShare(loadKwhIn(year), unmetKwhIn(year)))),
    importKwh,
    exportKwh,
    peakImportKw: Math.max(...years.map((year) => year.peakImportKw)),
    selfConsumption: shareOf(
      availableKwh - exportKwh - mean((year) => year.spilledKwh + year.chpDumpedKwh),
      availableKwh,
    ),
    selfSufficiency: shareOf(withoutNoise(loadKwh - importKwh - unmetKwh, loadKwh), loadKwh) ?? 1,
    renewableFraction: shareOf(renewableKwh, renewableKwh + mean((year) => year.fossilDeliveredKwh)),
  };
}

function thermalMetrics(
  { carriers }: Build,
  carrier: ThermalCarrier,
  years: readonly YearTotals[],
): { demandKwh: number; unmetKwh: number; security: number } {
  if (!carriers.includes(carrier)) return { demandKwh: 0, unmetKwh: 0, security: 1 };
  const circuits = years.map((year) => year.circuits[carriers.indexOf(carrier)]);
  return {
    demandKwh: meanOf(circuits, (year) => year.demandKwh),
    unmetKwh: meanOf(circuits, (year) => year.unmetKwh),
    security: Math.min(...circuits.map((year) => servedShare(year.demandKwh, year.unmetKwh))),
  };
}
