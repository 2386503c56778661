// Totals to metrics.
import { nominalFmm, realFmm } from '../economics/annuity.js';
import { netPresentCost, yearlyPayments, yearOfPayment } from '../economics/payments.js';
import { internalRateOfReturn, paybackYears } from '../economics/returns.js';
import { abatementCostPerTonne, footprintPaybackYears } from '../lca/emissions.js';
import { METRIC_NAMES, type ComparedMetric, type MetricName, type Metrics } from '../scenario/metrics.js';
import { unitsPerEuro, type Settings } from '../scenario/settings.js';
import type { YearTotals } from '../sim/totals.js';
import { allAccounts, allPayments, type Accounts, type Footprint } from './accounts.js';
import type { Build } from './build-system.js';
import { operationMetrics, thermalDrawKwh, type MoneyMetric, type OperationMetrics } from './operation-metrics.js';
import type { Outline } from './outline.js';
import { meanOf, sumOf } from './sums.js';

/** Our assumptions for a medium-voltage line, in euros of 2025. */
const DEFAULT_GRID_EXTENSION = { costPerKm: 20_000, omPerKmYear: 400, pricePerKwh: 0.2 };

/** A design's own metrics, and what it takes to compare it with the reference and hold it to the constraints. */
export interface Assessment {
  readonly metrics: Omit<Metrics, ComparedMetric>;
  /** Of each constrained metric that single years have: its lowest and highest year. */
  readonly yearRanges: Partial<Record<MetricName, { readonly min: number | null; readonly max: number | null }>>;
  /** At the start and in each year, without the residual value. */
  readonly paidByYear: readonly number[];
  readonly residualValue: number;
  /** Of making everything once, and of a mean year's running. */
  readonly making: Footprint;
  readonly running: Footprint;
  /** The types of component that it has, joined by commas. */
  readonly architecture: string;
  /** Only of a full simulation. */
  readonly outline?: Outline;
}

export function assess(build: Build, years: readonly YearTotals[], accounts: Accounts): Assessment {
  const numbers = years.map((_, number) => number);
  const operation = operationMetrics(build, years, accounts, numbers);
  const paidByYear = new Array<number>(years.length + 1).fill(0);
  let residualValue = 0;
  for (const payment of allPayments(accounts)) {
    if (payment.kind === 'residual') residualValue -= payment.amount;
    else paidByYear[yearOfPayment(payment)] += payment.amount;
  }
  const total = (amountOf: (account: Accounts['project'], key: keyof Footprint) => number): Footprint => ({
    co2Kg: sumOf(allAccounts(accounts), (account) => amountOf(account, 'co2Kg')),
    primaryKwh: sumOf(allAccounts(accounts), (account) => amountOf(account, 'primaryKwh')),
  });
  return {
    metrics: { ...moneyMetrics(build.settings, years, accounts, operation), ...operation },
    yearRanges: yearRanges(build, years, accounts, operation),
    paidByYear,
    residualValue,
    architecture: [...new Set(build.parts.filter((part) => part.pieceOf === undefined).map(({ type }) => type))].join(),
    making: total(({ making }, key) => making[key]),
    running: total(({ runningByYear }, key) => meanOf(runningByYear, (year) => year[key])),
  };
}

function yearRanges(
  build: Build,
  years: readonly YearTotals[],
  accounts: Accounts,
  operation: OperationMetrics,
): Assessment['yearRanges'] {
  // A security is the worst year's already.
  const names = Object.keys(build.settings.optimize.constraints).filter(
    (name): name is keyof OperationMetrics => name in operation && !name.endsWith('Security'),
  );
  if (names.length === 0) return {};
  const yearly = years.map((_, number) => operationMetrics(build, years, accounts, [number]));
  const rangeOf = (values: (number | null)[]): object =>
    values.every((value) => value !== null)
      ? { min: Math.min(...values), max: Math.max(...values) }
      : { min: null, max: null };
  return Object.fromEntries(names.map((name) => [name, rangeOf(yearly.map((metrics) => metrics[name]))]));
}

/** Heat and cold bear their own equipment and fuel, and the electricity that they draw at its mean cost. */
function moneyMetrics(
  settings: Settings,
  years: readonly YearTotals[],
  accounts: Accounts,
  operation: OperationMetrics,
): Pick<Metrics, MoneyMetric> {
  const finance = settings.economics;
  const payments = allPayments(accounts);
  const npc = netPresentCost(payments, finance);
  const annuity = realFmm(npc, finance);
  const thermalNpc = sumOf(accounts.parts, ({ part, payments }) =>
    part.thermalShare
      ? part.thermalShare *
        netPresentCost(
          payments.filter(({ kind }) => kind !== 'income' && kind !== 'grid'),
          finance,
        )
      : 0,
  );
  const { servedKwh, heatKwh, unmetHeatKwh, coldKwh, unmetColdKwh } = operation;
  const lcoe = servedKwh > 0 ? realFmm(npc - thermalNpc, finance) / servedKwh : null;
  const thermalAnnuity = realFmm(thermalNpc, finance) + (lcoe ?? 0) * meanOf(years, thermalDrawKwh);
  const thermalKwh = heatKwh - unmetHeatKwh + coldKwh - unmetColdKwh;
  return {
    annuity,
    annuityNominal: nominalFmm(npc, finance),
    npc,
    investment: sumOf(payments, ({ kind, amount }) => (kind === 'investment' || kind === 'grant' ? amount : 0)),
    lcoe,
    electricityAnnuity: annuity - thermalAnnuity,
    thermalAnnuity,
    thermalCostPerKwh: thermalKwh > 1e-6 * (heatKwh + coldKwh) ? thermalAnnuity / thermalKwh : null,
    breakEvenKm: breakEvenKm(settings, npc - thermalNpc, servedKwh),
  };
}

/** The length of line at which buying the same electricity from a grid costs as much. Farther away, the island is cheaper. */
function breakEvenKm({ grid, economics }: Settings, electricityNpc: number, servedKwh: number): number | null {
  const rate = economics.gridExtension ? 1 : unitsPerEuro(economics);
  if (grid || rate === undefined) return null;
  const { costPerKm, omPerKmYear, pricePerKwh } = economics.gridExtension ?? DEFAULT_GRID_EXTENSION;
  const yearlyWorth = netPresentCost(
    yearlyPayments('om', new Array<number>(economics.years).fill(1), economics.inflationRate),
    economics,
  );
  return Math.max(
    0,
    (electricityNpc / rate - pricePerKwh * servedKwh * yearlyWorth) / (costPerKm + omPerKmYear * yearlyWorth),
  );
}

const NOT_COMPARED: Pick<Metrics, ComparedMetric> = {
  paybackYears: null,
  irr: null,
  co2AvoidedKg: null,
  abatementCost: null,
  co2PaybackYears: null,
  energyPaybackYears: null,
};

/** All of a design's metrics, in their usual order. */
export function comparedWith(reference: Assessment | undefined, own: Assessment): Metrics {
  const metrics = { ...own.metrics, ...(reference ? comparison(reference, own) : NOT_COMPARED) };
  return Object.fromEntries(METRIC_NAMES.map((name) => [name, metrics[name]])) as Metrics;
}

function comparison(reference: Assessment, own: Assessment): Pick<Metrics, ComparedMetric> {
  const saved = (theirs: number, ours: number): number =>
    Math.abs(theirs - ours) <= 1e-9 * Math.abs(theirs) ? 0 : theirs - ours;
  const savedByYear = own.paidByYear.map((paid, year) => saved(reference.paidByYear[year], paid));
  const co2AvoidedKg = saved(reference.metrics.co2Kg, own.metrics.co2Kg);
  const payback = (key: keyof Footprint): number | null =>
    footprintPaybackYears(own.making[key] - reference.making[key], saved(reference.running[key], own.running[key]));
  return {
    paybackYears: savedByYear.some((amount) => amount > 0) ? paybackYears(savedByYear) : null,
    irr: internalRateOfReturn(
      savedByYear.with(-1, savedByYear[savedByYear.length - 1] + own.residualValue - reference.residualValue),
    ),
    co2AvoidedKg,
    abatementCost: abatementCostPerTonne(own.metrics.annuity - reference.metrics.annuity, co2AvoidedKg),
    co2PaybackYears: payback('co2Kg'),
    energyPaybackYears: payback('primaryKwh'),
  };
}
