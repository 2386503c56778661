import { realFmm } from '../../src/economics/annuity.js';
import { netPresentCost, yearlyPayments } from '../../src/economics/payments.js';
import { withinAmount, type Check } from '../check.js';

const FINANCE = { years: 20, interestRate: 0.05, inflationRate: 0.02 };

function gridOnlyFmm(kwh: number): number {
  const bills = new Array<number>(FINANCE.years).fill(0.2593 * kwh + 100.84);
  return realFmm(netPresentCost(yearlyPayments('om', bills, 0.02), FINANCE), FINANCE);
}

export default {
  title: 'The FMM annuity, against the household study',
  needsSharedData: false,
  rows: () => [
    withinAmount('Grid only, 4,307 kWh, EUR/a', gridOnlyFmm(4307), 1194, 0.5),
    withinAmount('Grid only, 6,962 kWh, ct/kWh', (100 * gridOnlyFmm(6962)) / 6962, 26.8, 0.05),
  ],
} satisfies Check;
