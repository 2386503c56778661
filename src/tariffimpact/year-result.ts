import { billOf, KWH_PER_TWH, type Billable, type Price, type Tariff } from './price.js';
import type { TariffYear } from './result.js';

/** Means over all households. */
interface Energy {
  readonly withoutPv: Billable;
  readonly importKwh: number;
  readonly generatedKwh: number;
  readonly ownUseKwh: number;
}

export function yearResult(
  state: Pick<TariffYear, 'year' | 'shares' | 'fullFeedInShare' | 'transitions'>,
  households: number,
  { withoutPv, importKwh, generatedKwh, ownUseKwh }: Energy,
  price: Price,
  { partsPerKwh, ...tariff }: Tariff,
): TariffYear {
  const twh = (kwhEach: number): number => (kwhEach * households) / KWH_PER_TWH;
  const avoidedKwh = Math.max(0, withoutPv.importKwh - importKwh);
  return {
    ...state,
    generatedTwh: twh(generatedKwh),
    selfConsumption: generatedKwh > 0 ? ownUseKwh / generatedKwh : null,
    selfConsumedTwh: twh(avoidedKwh),
    soldTwh: twh(importKwh),
    revenueLost: price.recoveredPerKwh * avoidedKwh * households,
    ...tariff,
    partsPerKwh: Object.fromEntries(price.parts.map(({ name }, at) => [name, partsPerKwh[at]])),
    billWithoutPv: billOf(tariff, withoutPv),
  };
}
