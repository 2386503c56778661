// The project's payments as amounts per year: everything in the linear model is a share of the annuity.
import type { Life } from '../../components/service-life.js';
import { realFmm, type Finance } from '../../economics/annuity.js';
import { netPresentCost, yearlyPayments, type Payment } from '../../economics/payments.js';
import { purchasePrice } from '../../economics/price-curve.js';
import type { Offer } from '../../optimal/sizes.js';
import type { Settings } from '../../scenario/settings.js';
import { grantPayments, partPayments } from '../accounts.js';
import type { Part, Use } from '../parts/part.js';
import { sumOf } from '../sums.js';

const annuityOf = (payments: readonly Payment[], finance: Finance): number =>
  realFmm(netPresentCost(payments, finance), finance);

/** The annuity of a yearly payment that is `amountIn` each year at first-year prices, by default 1. */
export function levelised(
  finance: Finance,
  escalation = finance.inflationRate,
  amountIn: (year: number) => number = () => 1,
): number {
  const amounts = Array.from({ length: finance.years }, (_, year) => amountIn(year));
  return annuityOf(yearlyPayments('om', amounts, escalation), finance);
}

/** The one value that stands for a value in each year. */
export const discountedMean = (byYear: readonly number[], finance: Finance): number =>
  levelised(finance, undefined, (year) => byYear[year]) / levelised(finance);

/** What a size costs, with a use that comes with it whatever the operation. `others` are the design's other parts. */
export function offerOf(
  template: Part,
  size: number,
  { life, others, kwhPerUnit }: { life: Life; others: readonly Part[]; kwhPerUnit: number },
  settings: Settings,
): Offer {
  if (size === 0) return { size, cost: 0, investment: 0 };
  const { economics } = settings;
  const part = { ...template, size };
  const price = purchasePrice(part.bought.cost, size) + (part.extraPrice ?? 0);
  const uses = new Array<Use>(economics.years).fill({ outputKwh: size * kwhPerUnit });
  const payments = [
    ...partPayments(part, price, uses, life, economics),
    ...grantPayments(part, price, [part, ...others], settings),
  ];
  const investment = sumOf(payments, ({ kind, amount }) => (kind === 'investment' || kind === 'grant' ? amount : 0));
  return { size, cost: annuityOf(payments, economics), investment };
}

/** What a use in every year adds to the annuity of one unit of a part. */
export function costOfUse(part: Part, use: Use, finance: Finance): number {
  const lasting = { replacedAtYears: [], remainingShare: 0 };
  const annuityAt = (yearly: Use): number =>
    annuityOf(
      partPayments({ ...part, size: 1 }, 0, new Array<Use>(finance.years).fill(yearly), lasting, finance),
      finance,
    );
  return annuityAt(use) - annuityAt({ outputKwh: 0 });
}
