// The grid: prices, payments for own generation, limits, outages and footprint.
import * as z from 'zod';
import { GRID_PLANT_NAMES } from '../lca/grid-mix.js';
import {
  amount,
  block,
  choice,
  conflict,
  curve,
  flag,
  fraction,
  numberIn,
  positive,
  refuseBeside,
  text,
  yearlyRate,
} from './fields.js';
import { seriesFileKeys } from './schema-series.js';
import { listOf, timesKeys, timesList } from './schema-times.js';
import { presetNames } from './tariff-presets.js';

/** It may be negative. */
const price = numberIn(-1e9, 1e9, 'a number');
const years = numberIn(0, 1000, 'a number of years').optional();
const target = z.string('the name or type of a component');
const priceOrMarket = z.union([price, z.literal('market')], 'a number, or market for the prices of grid.prices');

const feedIn = block({
  for: target,
  perKwh: priceOrMarket.optional(),
  tiers: curve(positive, price, '[up to kW, price]', 1).optional(),
  tiering: choice(['blended', 'whole']).optional(),
  years,
  otherwisePerKwh: priceOrMarket.optional(),
}).superRefine((value, context) => {
  if (value.tiers) refuseBeside(context, value, ['perKwh'], 'tiers');
  else if (value.perKwh === undefined) conflict(context, [], 'has no price. Give perKwh or tiers.');
  else refuseBeside(context, value, ['tiering'], 'perKwh');
});

const premium = block({
  for: target,
  on: choice(['generated', 'exported', 'self-consumed', 'fuel']),
  perKwh: amount,
  years,
  fullLoadHours: positive.optional(),
});

const levy = block({
  for: target,
  perKwh: amount,
  exemptUpToKw: amount.optional(),
  exemptKwh: amount.optional(),
  escalation: yearlyRate.optional(),
}).superRefine(({ exemptKwh, exemptUpToKw }, context) => {
  if (exemptKwh !== undefined && exemptUpToKw === undefined)
    conflict(context, ['exemptKwh'], 'applies to plants up to exemptUpToKw. Add that.');
});

const STAMP_EXPECTED = "a local time such as '2025-03-14 18:30'";
const OUTAGE_STAMP = /^(\d{4})-(\d\d)-(\d\d)[ T]([01]\d|2[0-3]):([0-5]\d)(?::00)?$/;
const outageHours = numberIn(1 / 60, 8760, 'a number of hours, from a minute to a year');
const recordedOutage = block({
  start: z.string(STAMP_EXPECTED).regex(OUTAGE_STAMP, STAMP_EXPECTED),
  hours: outageHours,
});

const outages = block({
  scheduled: timesList.optional(),
  random: block({ perYear: numberIn(1, 5000), meanHours: outageHours })
    .superRefine(({ perYear, meanHours }, context) => {
      if (perYear * meanHours > 8000)
        conflict(context, ['meanHours'], 'times perYear is nearly all of the year. Lower one, or leave the grid out.');
    })
    .optional(),
  recorded: z
    .union([z.array(recordedOutage), block({ file: text })], 'a list of { start, hours }, or a block with a file')
    .optional(),
});

const mix = block(Object.fromEntries(GRID_PLANT_NAMES.map((name) => [name, fraction.optional()]))).superRefine(
  (shares, context) => {
    const total = Object.values(shares).reduce<number>((sum, share) => sum + (share ?? 0), 0);
    if (Math.abs(total - 1) > 0.005)
      conflict(context, [], `adds up to ${Number(total.toPrecision(4))}, but must add up to 1.`);
  },
);

export const grid = block({
  preset: choice(presetNames()).optional(),
  pricePerKwh: amount.optional(),
  timeOfUse: listOf(block({ pricePerKwh: price, ...timesKeys }), 'a list of prices and their times').optional(),
  prices: block({ ...seriesFileKeys, factor: positive.default(1), markupPerKwh: price.default(0) }).optional(),
  feePerYear: amount.default(0),
  demandCharge: block({
    perKw: amount,
    period: choice(['month', 'year']),
    intervalMinutes: z.literal([15, 30, 60], '15, 30 or 60').default(15),
  }).optional(),
  thermalTariff: block({
    pricePerKwh: amount,
    feePerYear: amount.default(0),
    ownPowerFirst: choice(['appliances', 'thermal']).default('appliances'),
  }).optional(),
  escalation: yearlyRate.optional(),
  netMetering: choice(['month', 'year']).optional(),
  feedInPerKwh: price.default(0),
  feedIn: z.array(feedIn, 'a list of rules, such as [{ for: pv, perKwh: 0.08, years: 20 }]').default([]),
  premiums: z.array(premium, 'a list of rules, such as [{ for: chp, on: generated, perKwh: 0.05 }]').default([]),
  levies: z.array(levy, 'a list of rules, such as [{ for: pv, perKwh: 0.025 }]').default([]),
  importLimitKw: amount.optional(),
  exportLimitKw: amount.optional(),
  exportLimitShare: fraction.optional(),
  outages: outages.optional(),
  co2KgPerKwh: numberIn(0, 3, 'a number of kg (not g) per kWh, from 0 to 3').optional(),
  co2: block(seriesFileKeys).optional(),
  mix: mix.optional(),
  // The commercial study's factor for Germany.
  primaryKwhPerKwh: amount.default(1.8),
  exportCredit: flag.default(true),
}).superRefine((value, context) => {
  if (value.prices) refuseBeside(context, value, ['pricePerKwh', 'timeOfUse'], 'a file of prices; it has markupPerKwh');
  else if (value.pricePerKwh === undefined)
    conflict(context, ['pricePerKwh'], 'is missing. Give it, a file of prices, or a preset.');
  if (value.co2) refuseBeside(context, value, ['co2KgPerKwh', 'mix'], 'a file of CO2 factors');
  else if (value.mix) refuseBeside(context, value, ['co2KgPerKwh'], 'a mix');
  value.feedIn.forEach((rule, index) => {
    const key = (['perKwh', 'otherwisePerKwh'] as const).find((name) => rule[name] === 'market');
    if (key && !value.prices)
      conflict(context, ['feedIn', index, key], 'is market, which needs grid.prices. Add that, or give a number.');
  });
});

export type Grid = z.output<typeof grid>;

/** An investment grant. Its parts add up; it never exceeds the price. */
export const grant = block({
  for: target,
  share: fraction.default(0),
  perUnit: amount.default(0),
  fixed: amount.default(0),
  max: amount.optional(),
  maxPerKwp: amount.optional(),
  minSize: amount.optional(),
  maxSize: amount.optional(),
  maxKwp: amount.optional(),
  exportLimitShare: fraction.optional(),
});
