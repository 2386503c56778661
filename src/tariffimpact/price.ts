// The retail price as parts, and the tariff that recovers its fixed revenues.
import { sumOf } from '../study/sums.js';
import type { Policy } from './schema-loop.js';
import type { TariffFile } from './schema.js';

/** Our assumption: at this multiple of the bill without any self-consumption, a price has run away. */
export const RUN_AWAY_FACTOR = 10;
export const KWH_PER_TWH = 1e9;
export const PER_KWH: Policy = { fixedFeeShare: 0, demandChargeShare: 0, selfConsumptionLevyShare: 0 };

export interface Price {
  /** A tax's `perKwh` is what its rate comes to. */
  readonly parts: readonly { name: string; kind: TariffFile['price'][string]['kind']; perKwh: number; rate: number }[];
  readonly recoveredPerKwh: number;
  readonly taxRate: number;
  /** Per connected household, before tax. */
  readonly feePerYear: number;
}

export function priceOf(written: TariffFile['price'], factor = 1, feePerYear = 0): Price {
  const netPerKwh = sumOf(Object.values(written), ({ perKwh = 0 }) => perKwh);
  const parts = Object.entries(written).map(([name, { kind, perKwh, rate = 0 }]) => {
    return { name, kind, rate, perKwh: factor * (perKwh ?? rate * netPerKwh) };
  });
  return {
    parts,
    recoveredPerKwh: sumOf(parts, ({ kind, perKwh }) => (kind === 'recovered' ? perKwh : 0)),
    taxRate: sumOf(parts, ({ rate }) => rate),
    feePerYear: factor * feePerYear,
  };
}

/** What can be charged for: one household's year, or the mean over all households. */
export interface Billable {
  /** 1 on the grid and 0 off it. */
  readonly connected: number;
  readonly importKwh: number;
  /** The year's highest quarter of an hour. */
  readonly peakKw: number;
  /** Own generation used behind a grid connection. */
  readonly leviedKwh: number;
}

/** The four charges include tax. */
export interface Tariff {
  readonly pricePerKwh: number;
  readonly feePerYear: number;
  readonly demandChargePerKw: number;
  readonly levyPerKwh: number;
  /** Before tax: by how much the recovered parts' price per kWh exceeds the written one. */
  readonly surchargePerKwh: number;
  /** Of `pricePerKwh`, in the order of the price's. */
  readonly partsPerKwh: readonly number[];
}

/** Nothing to recover needs nobody to pay it. */
const spread = (revenue: number, over: number): number => (revenue > 0 ? revenue / over : 0);

/** The charges at which each recovered part yields what it would if all of `demandKwh` were bought. */
export function tariffOf(price: Price, policy: Policy, demandKwh: number, mean: Billable): Tariff {
  let [fee, perKw, levy, surchargePerKwh] = [spread(price.feePerYear, mean.connected), 0, 0, 0];
  const untaxed = price.parts.map(({ name, kind, perKwh }) => {
    if (kind !== 'recovered') return kind === 'avoided' ? perKwh : 0;
    const applies = policy.parts?.includes(name) ?? true;
    const { fixedFeeShare, demandChargeShare, selfConsumptionLevyShare: levyShare } = applies ? policy : PER_KWH;
    const revenue = perKwh * demandKwh;
    const rate = spread(revenue * (1 - fixedFeeShare - demandChargeShare), mean.importKwh + levyShare * mean.leviedKwh);
    fee += spread(revenue * fixedFeeShare, mean.connected);
    perKw += spread(revenue * demandChargeShare, mean.peakKw);
    levy += levyShare * rate;
    surchargePerKwh += rate - perKwh;
    return rate;
  });
  const netPerKwh = sumOf(untaxed, (perKwh) => perKwh);
  const taxed = 1 + price.taxRate;
  return {
    pricePerKwh: taxed * netPerKwh,
    feePerYear: taxed * fee,
    demandChargePerKw: taxed * perKw,
    levyPerKwh: taxed * levy,
    surchargePerKwh,
    partsPerKwh: price.parts.map(({ rate }, at) => untaxed[at] + rate * netPerKwh),
  };
}

export function billOf(
  tariff: Omit<Tariff, 'partsPerKwh'>,
  { connected, importKwh, peakKw, leviedKwh }: Billable,
): number {
  const { feePerYear, pricePerKwh, demandChargePerKw, levyPerKwh } = tariff;
  return feePerYear * connected + pricePerKwh * importKwh + demandChargePerKw * peakKw + levyPerKwh * leviedKwh;
}

export const fullPerKwh = (price: Price): number => sumOf(price.parts, ({ perKwh }) => perKwh);

/** Also true of a tariff that nobody is left to pay, whose bill is no number. */
export function hasRunAway(price: Price, tariff: Tariff, withoutPv: Billable): boolean {
  const plainBill = fullPerKwh(price) * withoutPv.importKwh + (1 + price.taxRate) * price.feePerYear;
  return !(billOf(tariff, withoutPv) <= RUN_AWAY_FACTOR * plainBill);
}

export const buying = (importKwh: number): Billable => ({ connected: 1, importKwh, peakKw: 0, leviedKwh: 0 });
