// Totals to metrics.
import { nominalFmm, realFmm, type Finance } from '../economics/annuity.js';
import { netPresentCost } from '../economics/payments.js';
import { abatementCostPerTonne } from '../lca/emissions.js';
import type { Metrics } from '../scenario/metrics.js';
import type { YearTotals } from '../sim/system.js';
import { allPayments, partAccounts, type Accounts } from './accounts.js';

type MoneyMetric = 'annuity' | 'annuityNominal' | 'npc' | 'investment' | 'lcoe';
type ComparedMetric = 'co2AvoidedKg' | 'abatementCost';

/** The metrics that a single year has. */
export type OperationMetrics = Omit<Metrics, MoneyMetric | ComparedMetric>;

/** The metrics that need no reference. */
export type OwnMetrics = Omit<Metrics, ComparedMetric>;

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

export function meanOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return sumOf(items, amountOf) / items.length;
}

const asShare = (value: number): number => Math.min(1, Math.max(0, value));
const shareOf = (part: number, whole: number): number | null => (whole > 0 ? asShare(part / whole) : null);
const servedShare = (loadKwh: number, unmetKwh: number): number => shareOf(loadKwh - unmetKwh, loadKwh) ?? 1;

export function co2KgByYear(accounts: Accounts, years: number): number[] {
  const parts = partAccounts(accounts);
  return Array.from({ length: years }, (_, year) => sumOf(parts, (part) => part.co2KgByYear[year]));
}

/** Over one year or several: amounts are means, shares are ratios of sums, and supply security is the worst year's. */
export function operationMetrics(years: readonly YearTotals[], co2Kg: number): OperationMetrics {
  const loadKwh = meanOf(years, (year) => year.loadKwh);
  const unmetKwh = Math.min(
    loadKwh,
    meanOf(years, (year) => year.unmetKwh),
  );
  const spilledKwh = meanOf(years, (year) => year.spilledKwh);
  const dumpedKwh = meanOf(years, (year) => year.dumpedKwh);
  const availableKwh = meanOf(years, (year) => sumOf(year.renewablesKwh, (kwh) => kwh));
  const renewableKwh = meanOf(years, (year) => year.renewableDeliveredKwh);
  const fossilKwh = meanOf(years, (year) => year.fossilDeliveredKwh);
  const ofGensets = (key: 'fuelLitres' | 'runHours' | 'starts'): number =>
    meanOf(years, (year) => sumOf(year.gensets, (genset) => genset[key]));
  return {
    co2Kg,
    loadKwh,
    servedKwh: withoutNoise(loadKwh - unmetKwh, loadKwh),
    unmetKwh,
    curtailedKwh: spilledKwh + dumpedKwh,
    dumpedKwh,
    supplySecurity: Math.min(...years.map((year) => servedShare(year.loadKwh, year.unmetKwh))),
    importKwh: 0,
    exportKwh: 0,
    peakImportKw: 0,
    fuelLitres: ofGensets('fuelLitres'),
    gensetHours: ofGensets('runHours'),
    gensetStarts: ofGensets('starts'),
    selfConsumption: shareOf(availableKwh - spilledKwh, availableKwh),
    selfSufficiency: servedShare(loadKwh, unmetKwh),
    renewableFraction: shareOf(withoutNoise(renewableKwh, loadKwh), withoutNoise(renewableKwh, loadKwh) + fossilKwh),
  };
}

/** A difference of sums that should be 0 seldom is, and must not become the divisor of a ratio. */
function withoutNoise(amount: number, scale: number): number {
  return amount < 1e-6 * scale ? 0 : amount;
}

export function assess(years: readonly YearTotals[], accounts: Accounts, finance: Finance): OwnMetrics {
  const payments = allPayments(accounts);
  const npc = netPresentCost(payments, finance);
  const annuity = realFmm(npc, finance);
  const operation = operationMetrics(
    years,
    meanOf(co2KgByYear(accounts, finance.years), (kg) => kg),
  );
  return {
    annuity,
    annuityNominal: nominalFmm(npc, finance),
    npc,
    investment: sumOf(payments, ({ kind, amount }) => (kind === 'investment' ? amount : 0)),
    lcoe: operation.servedKwh > 0 ? annuity / operation.servedKwh : null,
    ...operation,
  };
}

export function comparedWith(reference: OwnMetrics | undefined, own: OwnMetrics): Metrics {
  const { annuity, annuityNominal, npc, investment, lcoe, co2Kg, ...operation } = own;
  const savedKg = reference && reference.co2Kg - co2Kg;
  const co2AvoidedKg = savedKg === undefined ? null : Math.abs(savedKg) < 1e-9 * co2Kg ? 0 : savedKg;
  const abatementCost = reference ? abatementCostPerTonne(annuity - reference.annuity, co2AvoidedKg ?? 0) : null;
  return { annuity, annuityNominal, npc, investment, lcoe, co2Kg, co2AvoidedKg, abatementCost, ...operation };
}
