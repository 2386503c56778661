// What may be written for each type of component. The defaults are in component-defaults.ts.
import { z } from 'zod';
import { AGEING_MODELS } from '../components/battery-health.js';
import { PV_TECHNOLOGIES } from '../components/pv.js';
import {
  amount,
  block,
  choice,
  curve,
  efficiency,
  fraction,
  lifetimeYears,
  numberIn,
  positive,
  refuseBeside,
  yearlyRate,
} from './fields.js';
import { isBlock } from './paths.js';
import { cost, gensetCost } from './schema-cost.js';
import { seriesFileKeys } from './schema-series.js';

const partKeys = { cost: cost.optional(), lifetimeYears: lifetimeYears.optional(), co2KgPerUnit: amount.optional() };

const pv = block({
  type: z.literal('pv'),
  kwp: amount,
  technology: choice(PV_TECHNOLOGIES).optional(),
  tiltDeg: numberIn(0, 90, 'a number of degrees from 0 (flat) to 90').optional(),
  azimuthDeg: numberIn(
    0,
    360,
    'a number of degrees clockwise from north, from 0 to 360 (90 is east, 180 south)',
  ).optional(),
  albedo: fraction.optional(),
  losses: fraction.optional(),
  acKw: amount.optional(),
  inverterEfficiency: efficiency.optional(),
  degradationPerYear: numberIn(0, 0.1, 'a fraction per year from 0 to 0.1 (0.005 is half a per cent)').optional(),
  profile: block(seriesFileKeys).optional(),
  ...partKeys,
}).superRefine((value, context) => {
  const modelKeys = ['technology', 'tiltDeg', 'azimuthDeg', 'albedo', 'losses', 'inverterEfficiency'] as const;
  if (value.profile) refuseBeside(context, value, modelKeys, 'a profile, which is measured AC output');
});

const cRate = numberIn(0.001, 1e6, 'a number of kW per kWh, 0.001 or more');

const battery = block({
  type: z.literal('battery'),
  kwh: amount,
  cRate: cRate.optional(),
  chargeCRate: cRate.optional(),
  dischargeCRate: cRate.optional(),
  chargeEfficiency: efficiency.optional(),
  dischargeEfficiency: efficiency.optional(),
  minSoc: fraction.optional(),
  maxSoc: fraction.optional(),
  initialSoc: fraction.optional(),
  ageing: choice(AGEING_MODELS).optional(),
  temperatureC: z.union([numberIn(-40, 70), z.literal('ambient')], 'a number of °C, or ambient').optional(),
  endOfLifeCapacity: numberIn(0.3, 0.99, 'a fraction from 0.3 to 0.99').optional(),
  lifetimeCycles: numberIn(1, 1e12, 'a number of full cycles, 1 or more').optional(),
  inverter: block({
    kw: amount,
    efficiency: efficiency.optional(),
    standbyW: amount.optional(),
    ...partKeys,
  }).optional(),
  ...partKeys,
}).superRefine((value, context) => {
  const both = value.chargeCRate !== undefined && value.dischargeCRate !== undefined;
  if (both) refuseBeside(context, value, ['cRate'], 'chargeCRate and dischargeCRate');
});

const fuel = block({
  pricePerLitre: amount.optional(),
  escalation: yearlyRate.optional(),
  idleLitresPerKwHour: numberIn(0, 2, 'a number of litres per hour and kW of rating, from 0 to 2').optional(),
  litresPerKwh: numberIn(0, 5).optional(),
  efficiency: curve(
    numberIn(0.01, 1, 'a fraction of the rating, from 0.01 to 1'),
    efficiency,
    '[load, efficiency]',
    2,
  ).optional(),
  kwhPerLitre: positive.optional(),
  startLitres: amount.optional(),
  co2KgPerLitre: amount.optional(),
}).superRefine((value, context) => {
  if (value.efficiency) refuseBeside(context, value, ['idleLitresPerKwHour', 'litresPerKwh'], 'an efficiency curve');
  else refuseBeside(context, value, ['kwhPerLitre'], 'a fuel use in litres; it serves an efficiency curve');
});

const genset = block({
  type: z.literal('genset'),
  kw: amount,
  minLoad: fraction.optional(),
  minRunMinutes: numberIn(0, 10_080).optional(),
  fuel: fuel.optional(),
  lifetimeHours: numberIn(10, 1e12, 'a number of hours, 10 or more').optional(),
  ...partKeys,
  cost: gensetCost.optional(),
});

export const component = z.discriminatedUnion('type', [pv, battery, genset], {
  error: (issue) => (isBlock(issue.input) ? 'one of pv, battery, genset' : 'a block with a type and a size'),
});

export type WrittenComponent = z.output<typeof component>;
export type WrittenPv = z.output<typeof pv>;
export type WrittenBattery = z.output<typeof battery>;
export type WrittenGenset = z.output<typeof genset>;

/** The key that sizes each type. Size 0 means absent. */
export const SIZE_KEYS = { pv: 'kwp', battery: 'kwh', genset: 'kw' } as const;
