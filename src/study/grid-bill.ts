// What is paid to the grid, and what it pays for own generation.
import type { Finance } from '../economics/annuity.js';
import { yearlyPayments, type Payment } from '../economics/payments.js';
import { leviedKwh, runningShares, tieredPrice } from '../economics/subsidies.js';
import type { Grid } from '../scenario/schema-grid.js';
import type { YearTotals } from '../sim/totals.js';
import type { Part, Use } from './parts/part.js';
import { isFor } from './parts/select.js';
import { sumOf } from './sums.js';

/** A part that may feed the grid, and what it does in each year. */
export interface Generator {
  readonly part: Part;
  readonly uses: readonly Use[];
}

/** Net metering sets export off against the import of its period, at that import's mean price. */
function netted({ netMetering }: Grid, { meter }: YearTotals): { kwh: number; value: number } {
  if (!netMetering || !meter) return { kwh: 0, value: 0 };
  const periods = (netMetering === 'month' ? meter.months.map((month) => [month]) : [meter.months]).map((months) => {
    const importKwh = sumOf(months, (month) => month.importKwh);
    const kwh = Math.min(
      importKwh,
      sumOf(months, (month) => month.exportKwh),
    );
    return { kwh, value: kwh > 0 ? (kwh / importKwh) * sumOf(months, (month) => month.importCost) : 0 };
  });
  return { kwh: sumOf(periods, ({ kwh }) => kwh), value: sumOf(periods, ({ value }) => value) };
}

function billOf(grid: Grid, year: YearTotals): number {
  const { pricePerKwh = 0, feePerYear, thermalTariff, demandCharge } = grid;
  const { meter } = year;
  if (!meter) return feePerYear + pricePerKwh * year.importKwh;
  const peaksKw = meter.months.map((month) => month.demandKw);
  const demand = demandCharge
    ? demandCharge.perKw * (demandCharge.period === 'month' ? sumOf(peaksKw, (kw) => kw) : Math.max(...peaksKw))
    : 0;
  // Without a thermal unit there is no second meter.
  const hasThermalMeter = year.circuits.some(({ units }) => units.some((unit) => unit.electricKwh > 0));
  const thermal =
    thermalTariff && hasThermalMeter
      ? thermalTariff.feePerYear + thermalTariff.pricePerKwh * meter.thermalImportKwh
      : 0;
  return feePerYear + meter.importCost - netted(grid, year).value + demand + thermal;
}

export function billPayments(grid: Grid, years: readonly YearTotals[], finance: Finance): Payment[] {
  return yearlyPayments(
    'grid',
    years.map((year) => billOf(grid, year)),
    grid.escalation ?? finance.inflationRate,
  );
}

const selfConsumedKwh = ({ outputKwh, exportKwh = 0, curtailedKwh = 0 }: Use): number =>
  Math.max(0, outputKwh - exportKwh - curtailedKwh);

/** One generator's feed-in, premiums and levies. A rule for a type takes all generators of that type as one plant. */
export function generatorPayments(
  own: Generator,
  all: readonly Generator[],
  grid: Grid,
  years: readonly YearTotals[],
  finance: Finance,
): Payment[] {
  const plantOf = (rule: { for: string }): Generator[] => all.filter(({ part }) => isFor(rule, part));
  const applying = <Rule extends { for: string }>(rules: readonly Rule[]): Rule[] =>
    rules.filter((rule) => isFor(rule, own.part));
  const feedIn = applying(grid.feedIn).at(0);
  const plantKw = (rule: { for: string }): number => sumOf(plantOf(rule), ({ part }) => part.size);
  return [
    ...feedInPayments(own, feedIn, feedIn ? plantKw(feedIn) : 0, grid, years, finance),
    ...applying(grid.premiums).flatMap((premium) => premiumPayments(own, premium)),
    ...applying(grid.levies).flatMap((levy) => {
      const amounts = own.uses.map((use, year) => {
        const plantKwh = sumOf(plantOf(levy), ({ uses }) => selfConsumedKwh(uses[year]));
        const levied = leviedKwh(plantKwh, plantKw(levy), levy.exemptUpToKw, levy.exemptKwh);
        return levied > 0 ? (levy.perKwh * levied * selfConsumedKwh(use)) / plantKwh : 0;
      });
      return yearlyPayments('grid', amounts, levy.escalation ?? finance.inflationRate);
    }),
  ];
}

/** Tariffs stay fixed; market prices rise as the grid's do. */
function feedInPayments(
  { uses }: Generator,
  rule: Grid['feedIn'][number] | undefined,
  plantKw: number,
  grid: Grid,
  years: readonly YearTotals[],
  finance: Finance,
): Payment[] {
  const running = runningShares(
    uses.map(({ outputKwh }) => outputKwh),
    rule?.years,
  );
  const amounts = years.map((year, index) => {
    const marketPerKwh =
      ((year.meter?.exportMarketValue ?? 0) / year.exportKwh) *
      (1 + (grid.escalation ?? finance.inflationRate)) ** index;
    const priceOf = (price: number | 'market' = grid.feedInPerKwh): number =>
      price === 'market' ? marketPerKwh : price;
    const { perKwh, uncoveredShare } = rule?.tiers
      ? tieredPrice(rule.tiers, rule.tiering ?? 'blended', plantKw)
      : { perKwh: priceOf(rule?.perKwh), uncoveredShare: 0 };
    const meanPrice =
      running[index] * perKwh + (1 - running[index] * (1 - uncoveredShare)) * priceOf(rule?.otherwisePerKwh);
    return year.exportKwh > 0
      ? -meanPrice * (uses[index].exportKwh ?? 0) * (1 - netted(grid, year).kwh / year.exportKwh)
      : 0;
  });
  return yearlyPayments('income', amounts, 0);
}

function premiumPayments(
  { part, uses }: Generator,
  { on, perKwh, years, fullLoadHours = Infinity }: Grid['premiums'][number],
): Payment[] {
  const running = runningShares(
    uses.map(({ outputKwh }) => outputKwh),
    years,
    fullLoadHours * part.size,
  );
  const amounts = uses.map((use, year) => {
    const { outputKwh, exportKwh = 0, curtailedKwh = 0, fuelAmount = 0 } = use;
    const kwh = {
      generated: outputKwh - curtailedKwh,
      exported: exportKwh,
      'self-consumed': selfConsumedKwh(use),
      fuel: fuelAmount,
    }[on];
    return -perKwh * kwh * running[year];
  });
  return yearlyPayments('income', amounts, 0);
}
