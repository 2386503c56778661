// Both take what is saved against the reference at the start (negative for an outlay) and in each year.

/** When the undiscounted savings have made up for the outlay for good, as a fraction of years; null if never. */
export function paybackYears(savedByYear: readonly number[]): number | null {
  let balance = 0;
  let paidBackAt: number | null = 0;
  savedByYear.forEach((saved, year) => {
    if (balance < 0 && balance + saved >= 0) paidBackAt = year - 1 - balance / saved;
    balance += saved;
    if (balance < 0) paidBackAt = null;
  });
  return paidBackAt;
}

const LOWEST_RATE = -0.99;
const HIGHEST_RATE = 100;

/** The highest nominal interest rate at which the savings are still worth the outlay; null without an outlay or such a rate. */
export function internalRateOfReturn(savedByYear: readonly number[]): number | null {
  const worth = (rate: number): number => savedByYear.reduceRight((later, saved) => saved + later / (1 + rate), 0);
  if (savedByYear[0] >= 0 || worth(HIGHEST_RATE) > 0) return null;
  // Replacements can give several roots, so the search comes down from above in small steps.
  let [low, high] = [HIGHEST_RATE, HIGHEST_RATE];
  while (worth(low) < 0) {
    if (low < LOWEST_RATE) return null;
    [low, high] = [(1 + low) / (low > 1 ? 1.5 : 1.05) - 1, low];
  }
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (worth(middle) < 0) high = middle;
    else low = middle;
  }
  return low;
}
