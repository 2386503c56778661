/** Rates are fractions per year; the interest is nominal. */
export interface Finance {
  readonly years: number;
  readonly interestRate: number;
  readonly inflationRate: number;
}

function realInterestRate({ interestRate, inflationRate }: Finance): number {
  return (1 + interestRate) / (1 + inflationRate) - 1;
}

/** The constant payment, due at the end of each year, whose present value is 1. */
export function annuityFactor(rate: number, years: number): number {
  return rate === 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
}

export function presentValue(amount: number, atYears: number, { interestRate }: Finance): number {
  return amount / (1 + interestRate) ** atYears;
}

/** The finanzmathematischer Mittelwert in today's money: the payment that rises with inflation and has this present value. */
export function realFmm(netPresentCost: number, finance: Finance): number {
  return netPresentCost * annuityFactor(realInterestRate(finance), finance.years);
}

/** The payment that stays the same on paper and has this present value. */
export function nominalFmm(netPresentCost: number, { interestRate, years }: Finance): number {
  return netPresentCost * annuityFactor(interestRate, years);
}
