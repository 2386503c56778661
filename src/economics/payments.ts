import type { Life } from '../components/service-life.js';
import { presentValue, type Finance } from './annuity.js';

export const COST_KINDS = ['investment', 'replacement', 'om', 'fuel', 'grid', 'income', 'grant', 'residual'] as const;
export type CostKind = (typeof COST_KINDS)[number];
export type CostsByKind = Record<CostKind, number>;

/** An amount as it is paid, in the money of its day. Income is negative. */
export interface Payment {
  readonly kind: CostKind;
  readonly atYears: number;
  readonly amount: number;
}

/** Something bought at the start, and again whenever it wears out. */
export interface Purchase {
  readonly price: number;
  readonly life: Life;
  /** Nominal, per year. */
  readonly escalation: number;
  readonly replacementShare: number;
  /** The share of the first price that a whole life is worth at the end. By default, what the last part cost. */
  readonly salvageShare?: number;
}

export function purchasePayments(purchase: Purchase, finance: Finance): Payment[] {
  const { price, life, escalation, replacementShare } = purchase;
  const priceAt = (years: number): number => price * (1 + escalation) ** years;
  const salvageShare = purchase.salvageShare ?? (life.replacedAtYears.length > 0 ? replacementShare : 1);
  // What is left of a part never gains more than money would, or an idle one would be a source of income.
  const boughtAtYears = life.replacedAtYears.at(-1) ?? 0;
  const worth =
    priceAt(boughtAtYears) * (1 + Math.min(escalation, finance.interestRate)) ** (finance.years - boughtAtYears);
  return [
    { kind: 'investment', atYears: 0, amount: price },
    ...life.replacedAtYears.map((atYears): Payment => ({
      kind: 'replacement',
      atYears,
      amount: replacementShare * priceAt(atYears),
    })),
    { kind: 'residual', atYears: finance.years, amount: -salvageShare * life.remainingShare * worth },
  ];
}

/** Each year's amount is given at first-year prices, and is due at the end of its year. */
export function yearlyPayments(kind: CostKind, amountsByYear: readonly number[], escalation: number): Payment[] {
  return amountsByYear.map((amount, year) => ({ kind, atYears: year + 1, amount: amount * (1 + escalation) ** year }));
}

export function netPresentCost(payments: readonly Payment[], finance: Finance): number {
  return payments.reduce((sum, { amount, atYears }) => sum + presentValue(amount, atYears, finance), 0);
}

const noCosts = (): CostsByKind => Object.fromEntries(COST_KINDS.map((kind) => [kind, 0])) as CostsByKind;

export function presentValuesByKind(payments: readonly Payment[], finance: Finance): CostsByKind {
  const costs = noCosts();
  for (const { kind, amount, atYears } of payments) costs[kind] += presentValue(amount, atYears, finance);
  return costs;
}

/** What is paid at the start (row 0) and in each year, undiscounted. */
export function cashFlow(payments: readonly Payment[], { years }: Finance): CostsByKind[] {
  const rows = Array.from({ length: years + 1 }, noCosts);
  for (const payment of payments) rows[yearOfPayment(payment)][payment.kind] += payment.amount;
  return rows;
}

/** 0 for the start. A replacement at the very end of a year belongs to that year, whatever the rounding. */
export function yearOfPayment({ atYears }: Payment): number {
  return Math.max(0, Math.ceil(atYears - 1e-6));
}
