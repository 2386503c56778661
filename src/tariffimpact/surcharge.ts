// What a given amount of self-consumption costs others: in a country, and from one household.
import { buying, fullPerKwh, KWH_PER_TWH, PER_KWH, tariffOf, type Price } from './price.js';
import type { HouseholdResult, TariffImpactResult, TariffMetrics } from './result.js';

export function surchargeOf(
  price: Price,
  demandTwh: number,
  selfConsumedTwh: number,
): { metrics: TariffMetrics; parts: TariffImpactResult['parts'] } {
  const soldTwh = demandTwh - selfConsumedTwh;
  const { surchargePerKwh, pricePerKwh, partsPerKwh } = tariffOf(price, PER_KWH, demandTwh, buying(soldTwh));
  const parts = price.parts.map(({ name, kind, perKwh }, at) => {
    const notPaid = perKwh * selfConsumedTwh * KWH_PER_TWH;
    const [revenueLost, added] = kind === 'recovered' ? [notPaid, partsPerKwh[at] - perKwh] : [0, 0];
    return [name, { kind, perKwh, notPaid, revenueLost, surchargePerKwh: added }] as const;
  });
  const revenueLost = price.recoveredPerKwh * selfConsumedTwh * KWH_PER_TWH;
  return {
    metrics: { selfConsumedTwh, soldTwh, revenueLost, surchargePerKwh, pricePerKwh },
    parts: Object.fromEntries(parts),
  };
}

/** A household's own price is split in the proportions of the parts. */
export function householdImpact(
  price: Price,
  { pricePerKwh = fullPerKwh(price), feedInPerKwh }: { pricePerKwh?: number; feedInPerKwh: number },
  energy: Pick<HouseholdResult, 'simulated' | 'generatedKwh' | 'avoidedKwh' | 'exportKwh'>,
): HouseholdResult {
  const revenueLost = pricePerKwh * energy.avoidedKwh;
  const lostOf = (perKwh: number): number => (revenueLost * perKwh) / fullPerKwh(price);
  const feedInSaved = feedInPerKwh * (energy.generatedKwh - energy.exportKwh);
  return {
    ...energy,
    revenueLost,
    revenueLostByPart: Object.fromEntries(price.parts.map(({ name, perKwh }) => [name, lostOf(perKwh)])),
    feedInPaid: feedInPerKwh * energy.exportKwh,
    feedInSaved,
    costToOthers: lostOf(price.recoveredPerKwh) - feedInSaved,
  };
}
