// The format of a tariff impact's result.json. Stored results must keep opening: add to it, and change nothing.
import * as z from 'zod';
import { PART_KINDS } from './schema.js';
import { byState, STATES } from './states.js';

const number = z.number();
const sentences = z.array(z.string());
const amounts = z.record(z.string(), number);
const shares = z.object(byState(() => number));

const metrics = z.object({
  selfConsumedTwh: number,
  soldTwh: number,
  /** Per year, of the recovered parts at their written prices. */
  revenueLost: number,
  /** Before tax. */
  surchargePerKwh: number,
  /** With surcharge and tax. */
  pricePerKwh: number,
});

/** `notPaid` is what self-consumers keep; only in a recovered part is it `revenueLost`. */
const part = z.object({
  kind: z.enum(PART_KINDS),
  perKwh: number,
  notPaid: number,
  revenueLost: number,
  surchargePerKwh: number,
});

const householdCase = z.object({
  simulated: z.boolean(),
  generatedKwh: number,
  avoidedKwh: number,
  exportKwh: number,
  /** Per year, of every part of the price. */
  revenueLost: number,
  revenueLostByPart: amounts,
  feedInPaid: number,
  /** Against feeding in all that is generated. */
  feedInSaved: number,
  /** What the recovered parts lose, less `feedInSaved`. */
  costToOthers: number,
});

const year = metrics.extend({
  year: number,
  shares,
  /** The part of `shares.pv` that still feeds in everything. It takes no part in `transitions`. */
  fullFeedInShare: number,
  /** From the year before to this one. */
  transitions: z.object(byState(() => shares)),
  generatedTwh: number,
  selfConsumption: number.nullable(),
  partsPerKwh: amounts,
  feePerYear: number,
  demandChargePerKw: number,
  levyPerKwh: number,
  /** Of the mean household, if it had no PV. */
  billWithoutPv: number,
});

/** The 10th, 50th and 90th percentile of the draws. Null where the price has run away. */
const band = z.object({ low: number.nullable(), median: number.nullable(), high: number.nullable() });

const bandYear = z.object({
  year: number,
  runAwayShare: number,
  shares: z.object(byState(() => band)),
  surchargePerKwh: band,
  pricePerKwh: band,
  billWithoutPv: band,
});

/** The cheapest design for a household of one type that has nothing yet, at the prices that it decides on. */
const choice = z.object({
  year: number,
  type: z.string(),
  billWithoutPv: number,
  state: z.enum(STATES),
  pvKwp: number,
  batteryKwh: number,
  savingPerYear: number,
});

const policy = z.object({
  /** They end before `runAwayYear`. */
  years: z.array(year).min(1),
  runAwayYear: number.nullable(),
  choices: z.array(choice),
  bands: z.array(bandYear),
});

export const tariffImpactResultSchema = z.object({
  version: z.literal(1),
  command: z.literal('tariff-impact'),
  productVersion: z.string(),
  name: z.string(),
  currency: z.string(),
  seed: number,
  /** The file with its defaults written out. It can be run as it is. */
  scenario: z.record(z.string(), z.unknown()),
  inputs: z.array(z.object({ path: z.string(), sha256: z.string() })),
  assumptions: sentences,
  warnings: sentences,
  /** For `selfConsumedTwh`, or else of the last of `years`. Null if the file has a household alone. */
  metrics: metrics.nullable(),
  /** Only for `selfConsumedTwh`. */
  parts: z.record(z.string(), part),
  household: z.record(z.string(), householdCase),
  /** Of the chain, or of the loop's first policy. */
  years: z.array(year),
  runAwayYear: number.nullable(),
  policies: z.record(z.string(), policy),
  evaluations: number,
  draws: number,
});

export type TariffImpactResult = z.output<typeof tariffImpactResultSchema>;
export type TariffMetrics = z.output<typeof metrics>;
export type HouseholdResult = z.output<typeof householdCase>;
export type TariffYear = z.output<typeof year>;
export type Band = z.output<typeof band>;
export type BandYear = z.output<typeof bandYear>;
export type Choice = z.output<typeof choice>;
export type PolicyResult = z.output<typeof policy>;
