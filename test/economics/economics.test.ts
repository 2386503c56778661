import fc from 'fast-check';
import { expect, test } from 'vitest';
import { annuityFactor, nominalFmm, realFmm } from '../../src/economics/annuity.js';
import { netPresentCost, yearlyPayments } from '../../src/economics/payments.js';
import { purchasePrice, unitPriceAt } from '../../src/economics/price-curve.js';
import { expectNear } from '../support/numbers.js';

test.each([
  [0.05, 20, 0.0802426],
  [0.1, 10, 0.1627454],
  [0, 8, 0.125],
  [1e-15, 8, 0.125],
  [-0.5, 2, 1 / 6],
])('the annuity factor at %d over %d years is %d', (rate, years, factor) => {
  expectNear(annuityFactor(rate, years), factor);
});

test("the household study's grid supply costs 1,194 EUR a year", () => {
  const finance = { years: 20, interestRate: 0.05, inflationRate: 0.02 };
  const bills = yearlyPayments('om', new Array(20).fill(4307 * 0.2593 + 100.84), 0.02);
  expect(realFmm(netPresentCost(bills, finance), finance)).toBeCloseTo(1194, 0);
});

test('a constant payment is its own nominal FMM; one that follows inflation is its real FMM, a year deflated', () => {
  const rate = fc.integer({ min: -20, max: 50 }).map((percent) => percent / 100);
  const anyFinance = fc.record({ years: fc.integer({ min: 1, max: 60 }), interestRate: rate, inflationRate: rate });
  fc.assert(
    fc.property(anyFinance, (finance) => {
      const npc = (escalation) =>
        netPresentCost(yearlyPayments('om', new Array(finance.years).fill(100), escalation), finance);
      expectNear(nominalFmm(npc(0), finance), 100);
      expectNear(realFmm(npc(finance.inflationRate), finance), 100 / (1 + finance.inflationRate));
    }),
  );
});

const CURVE = [
  [1, 2000],
  [100, 1000],
  [400, 800],
];

test.each([
  [0.5, 2000],
  [1, 2000],
  [10, 1500],
  [100, 1000],
  [200, 900],
  [5000, 800],
])('a price curve is straight over the logarithm of size, and flat beyond its ends: %d costs %d', (size, price) => {
  expectNear(unitPriceAt(CURVE, size), price);
});

test('the fixed price is due only for a part that is bought', () => {
  expectNear(purchasePrice({ fixed: 500, perUnit: CURVE }, 10), 15_500);
  expect(purchasePrice({ fixed: 500, perUnit: CURVE }, 0)).toBe(0);
});
