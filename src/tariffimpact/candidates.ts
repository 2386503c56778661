// A simulated design, reduced to what it takes to price it under any tariff.
import { realFmm, type Finance } from '../economics/annuity.js';
import { netPresentCost, yearlyPayments, type Payment } from '../economics/payments.js';
import { sumOf } from '../study/sums.js';
import { billOf, type Billable, type Tariff } from './price.js';
import type { Simulated, SimulatedYear } from './workbench.js';
import type { State } from './states.js';

type Equipment = Readonly<Record<'pv' | 'battery' | 'genset', number>>;

export interface Candidate {
  readonly state: State;
  readonly pvKwp: number;
  readonly batteryKwh: number;
  /** Over its life: what it adds to the country's balance. */
  readonly mean: Billable & { readonly generatedKwh: number; readonly ownUseKwh: number };
  /** Discounted, so that a price times an amount is an annuity. */
  readonly levelised: Billable & { readonly exportKwh: number };
  /** Real annuities at the first year's costs: of each kind of equipment, and of fuel and all else. */
  readonly equipment: Equipment;
  readonly otherCosts: number;
}

/** What a household decides on in one year. */
export interface Market {
  readonly tariff: Tariff;
  readonly feedInPerKwh: number;
  /** Over the first year's. */
  readonly costFactors: Equipment;
}

export function annuityOf({ levelised, equipment, otherCosts }: Candidate, market: Market): number {
  const { pv, battery, genset } = market.costFactors;
  const owning = otherCosts + pv * equipment.pv + battery * equipment.battery + genset * equipment.genset;
  return owning + billOf(market.tariff, levelised) - market.feedInPerKwh * levelised.exportKwh;
}

const ownUseKwh = (year: SimulatedYear): number => Math.max(0, year.generatedKwh - year.exportKwh - year.curtailedKwh);

export function candidateOf(
  { years, parts, projectPayments }: Simulated,
  onGrid: boolean,
  finance: Finance,
): Candidate {
  const annuity = (payments: readonly Payment[]): number => realFmm(netPresentCost(payments, finance), finance);
  const sizeOf = (wanted: string): number => sumOf(parts, ({ type, size }) => (type === wanted ? size : 0));
  const costOf = (wanted: string): number =>
    sumOf(parts, ({ type, payments }) =>
      type === wanted ? annuity(payments.filter(({ kind }) => kind !== 'fuel')) : 0,
    );
  type Average = (amountOf: (year: SimulatedYear) => number) => number;
  const mean: Average = (amountOf) => sumOf(years, amountOf) / years.length;
  const levelised: Average = (amountOf) => annuity(yearlyPayments('grid', years.map(amountOf), finance.inflationRate));
  const billable = (average: Average): Billable => ({
    connected: average(() => Number(onGrid)),
    importKwh: average((year) => year.importKwh),
    peakKw: average((year) => year.peakKw),
    leviedKwh: onGrid ? average(ownUseKwh) : 0,
  });
  // A feed-in tariff does not rise with inflation.
  const exports = years.map((year) => year.exportKwh);
  const fuel = parts.flatMap(({ payments }) => payments.filter(({ kind }) => kind === 'fuel'));
  const [pvKwp, batteryKwh] = [sizeOf('pv'), sizeOf('battery')];
  const state = !onGrid ? 'offGrid' : pvKwp === 0 ? 'none' : batteryKwh === 0 ? 'pv' : 'pvBattery';
  return {
    state,
    pvKwp,
    batteryKwh,
    mean: { ...billable(mean), generatedKwh: mean((year) => year.generatedKwh), ownUseKwh: mean(ownUseKwh) },
    levelised: { ...billable(levelised), exportKwh: annuity(yearlyPayments('income', exports, 0)) },
    equipment: { pv: costOf('pv'), battery: costOf('battery'), genset: costOf('genset') },
    otherCosts: annuity(fuel) + (state === 'none' ? 0 : annuity(projectPayments)),
  };
}
