// Rules for payments on own generation and on investments. The rules are data; none is a country's law.

/** `[up to kW, price]`, ascending. */
export type Tiers = readonly (readonly [number, number])[];

/**
 * The mean price of a plant's export from its tiers, and the share of it that they do not cover.
 * `blended` pays each slice of the rating at its own tier; `whole` pays all at the tier that the plant falls into.
 */
export function tieredPrice(
  tiers: Tiers,
  tiering: 'blended' | 'whole',
  kw: number,
): { perKwh: number; uncoveredShare: number } {
  if (tiering === 'whole') {
    const tier = tiers.find(([upToKw]) => kw <= upToKw);
    return { perKwh: tier?.[1] ?? 0, uncoveredShare: tier ? 0 : 1 };
  }
  let [coveredKw, sum] = [0, 0];
  for (const [upToKw, price] of tiers) {
    sum += (Math.min(kw, upToKw) - coveredKw) * price;
    coveredKw = Math.min(kw, upToKw);
  }
  return { perKwh: sum / kw, uncoveredShare: 1 - coveredKw / kw };
}

/** The share of each year for which a payment runs that ends after some years, or once so much has been generated. */
export function runningShares(
  generatedByYear: readonly number[],
  years = Infinity,
  generatedAtMost = Infinity,
): number[] {
  let left = generatedAtMost;
  return generatedByYear.map((generated, year) => {
    const share = Math.max(0, Math.min(1, years - year, generated > 0 ? left / generated : 1));
    left -= generated;
    return share;
  });
}

/** A small plant pays only on what it uses beyond an allowance, if it has one; a larger one pays on all. */
export function leviedKwh(selfConsumedKwh: number, kw: number, exemptUpToKw = 0, exemptKwh = Infinity): number {
  return kw <= exemptUpToKw ? Math.max(0, selfConsumedKwh - exemptKwh) : selfConsumedKwh;
}

export interface Grant {
  readonly share: number;
  readonly perUnit: number;
  readonly fixed: number;
  readonly max?: number;
  /** Per kWp of all PV of the system. */
  readonly maxPerKwp?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly maxKwp?: number;
}

/** 0 where a condition is not met. */
export function grantAmount(grant: Grant, price: number, size: number, pvKwp: number): number {
  const { minSize = 0, maxSize = Infinity, maxKwp = Infinity, max = Infinity, maxPerKwp } = grant;
  if (size < minSize || size > maxSize || pvKwp > maxKwp) return 0;
  return Math.min(
    grant.fixed + grant.perUnit * size + grant.share * price,
    max,
    maxPerKwp === undefined ? Infinity : maxPerKwp * pvKwp,
    price,
  );
}
