// What may be written in a stock file. Defaults are the stock study's (see docs/stock.md), unless marked as ours.
import * as z from 'zod';
import { amount, block, choice, conflict, efficiency, fraction, label, numberIn } from '../scenario/fields.js';
import { positive, refuseBeside, text, wholeNumberIn } from '../scenario/fields.js';
import { seriesFileKeys } from '../scenario/schema-series.js';
import { site } from '../scenario/schema-site.js';

const named = <Value extends z.ZodType>(value: Value, example: string): z.ZodRecord<z.ZodString, Value> =>
  z.record(z.string(), value, `a block of names, such as ${example}`);

const fuel = block({ primaryEnergyFactor: amount, co2KgPerKwh: numberIn(0, 2), pricePerKwh: amount });

/** CO2 includes the upstream chain, and is the household study's. The prices, in euros, are our assumptions. */
const FUELS = {
  gas: { primaryEnergyFactor: 1.1, co2KgPerKwh: 0.246, pricePerKwh: 0.07 },
  wood: { primaryEnergyFactor: 0.2, co2KgPerKwh: 0.035, pricePerKwh: 0.05 },
};

const loadShare = numberIn(0, 10, 'a fraction of the design heat load, such as 0.4, and at most 10');
const hours = numberIn(0, 168);

const CHP_KINDS = {
  engine: { electricEfficiency: 0.4, heatEfficiency: 0.45, powerLossPerHeat: 0, minLoad: 1, hours: 0.25 },
  extraction: { electricEfficiency: 0.57, heatEfficiency: 0.3, powerLossPerHeat: 0.18, minLoad: 0.3, hours: 4 },
};

const chp = block({
  type: choice(['engine', 'extraction']).default('engine'),
  fuel: text.default('gas'),
  loadShare: loadShare.default(0.3),
  electricEfficiency: efficiency.optional(),
  heatEfficiency: efficiency.optional(),
  powerLossPerHeat: fraction.optional(),
  minLoad: efficiency.optional(),
  minOnHours: hours.optional(),
  minOffHours: hours.optional(),
}).transform((written, context) => {
  const kind = CHP_KINDS[written.type];
  const unit = {
    ...written,
    electricEfficiency: written.electricEfficiency ?? kind.electricEfficiency,
    heatEfficiency: written.heatEfficiency ?? kind.heatEfficiency,
    powerLossPerHeat: written.powerLossPerHeat ?? kind.powerLossPerHeat,
    minLoad: written.minLoad ?? kind.minLoad,
    minOnHours: written.minOnHours ?? kind.hours,
    minOffHours: written.minOffHours ?? kind.hours,
  };
  const electric = unit.electricEfficiency - unit.powerLossPerHeat * unit.heatEfficiency;
  if (electric <= 0)
    conflict(context, ['powerLossPerHeat'], 'leaves no electricity at full heat output. Lower it, or use a boiler.');
  if (electric + unit.heatEfficiency > 1.11)
    conflict(context, [], 'gives more heat and power than its fuel holds. Lower an efficiency.');
  return unit;
});

const RATED_COP = { air: 2.5, ground: 3.5 };

const system = block({
  districtHeat: z.boolean('true or false').default(false),
  boiler: block({
    fuel: text.default('gas'),
    efficiency: numberIn(0.01, 1.11, 'a fraction of the lower heating value, up to 1.11').default(0.95),
    loadShare: loadShare.optional(),
  }).optional(),
  heatPump: block({
    source: choice(['air', 'ground']).default('air'),
    ratedCop: numberIn(1, 8).optional(),
    loadShare: loadShare.default(1),
  })
    .transform((pump) => ({ ...pump, ratedCop: pump.ratedCop ?? RATED_COP[pump.source] }))
    .optional(),
  rod: block({ use: choice(['heating', 'surplus']).default('heating'), loadShare: loadShare.optional() }).optional(),
  chp: chp.optional(),
  collector: block({ scale: numberIn(0, 100).default(1) }).optional(),
  store: block({
    scale: numberIn(0.01, 1000).default(1),
    priority: block({ by: choice(['heatPump', 'chp']), share: fraction.default(0.5) }).optional(),
  }).optional(),
}).superRefine(({ boiler, heatPump, rod, chp, collector, store }, context) => {
  if (!boiler && !heatPump && !chp && rod?.use !== 'heating')
    conflict(context, [], 'has nothing that heats on demand. Add a boiler, heatPump, chp or rod.');
  if (collector && !store) conflict(context, ['collector'], 'has nowhere to put its heat. Add store: {}.');
  if (rod?.use === 'surplus' && !store) conflict(context, ['rod'], 'only charges a store. Add store: {}.');
  const by = store?.priority?.by;
  if (by && !{ heatPump, chp }[by])
    conflict(context, ['store', 'priority', 'by'], `is ${by}, but the system has none. Add one, or remove priority.`);
});

const profile = block(seriesFileKeys);

const electricityKeys = {
  households: block({
    kwhPerM2: numberIn(0, 1000).optional(),
    annualGwh: amount.optional(),
    profile: profile.optional(),
  })
    .superRefine((demand, context) => {
      if (demand.annualGwh !== undefined) refuseBeside(context, demand, ['kwhPerM2'], 'annualGwh');
    })
    .optional(),
  renewables: named(
    block({ type: choice(['pv', 'wind']), annualGwh: amount, profile: profile.optional() }),
    'solar: { type: pv, annualGwh: 30 }',
  ).optional(),
  battery: block({
    mwh: amount,
    cRate: numberIn(0.001, 100).default(1.25),
    efficiency: efficiency.default(0.91),
    lossPerHour: numberIn(0, 0.5, 'a fraction from 0 to 0.5').default(0.004),
    householdShare: fraction.default(0),
  }).optional(),
  stations: named(
    block({ fuel: text.default('gas'), efficiency, mw: amount.optional() }),
    'turbines: { efficiency: 0.37 }',
  ).optional(),
  gridEfficiency: efficiency.optional(),
};

const shares = named(fraction, 'hamburg: 0.5').optional();

/** What a variant may say for itself. Each key within `shares` and `electricity` replaces the file's whole. */
const variantKeys = {
  objective: choice(['primaryEnergy', 'cost', 'co2']).optional(),
  shares: block({ buildings: shares, sites: shares, systems: shares }).optional(),
  electricity: block(electricityKeys).optional(),
};

export const stockSchema = block({
  version: z.literal(1, '1, the only version that this Eigenstrom reads').default(1),
  name: label.default('Building stock'),
  seed: wholeNumberIn(0, Number.MAX_SAFE_INTEGER).default(1),
  floorAreaM2: positive,
  buildings: named(z.unknown(), 'mine: { like: sfh-renovated, thermalMass: heavy }').default({}),
  sites: named(site, 'town: { weather: town.epw }').default({}),
  fuels: named(fuel, 'oil: { primaryEnergyFactor: 1.1, co2KgPerKwh: 0.31, pricePerKwh: 0.1 }')
    .prefault({})
    .transform((own): Record<string, Fuel> => ({ ...FUELS, ...own })),
  systems: named(system, 'gas: { boiler: {} }'),
  ...variantKeys,
  variants: named(block({ description: label.optional(), ...variantKeys }), 'today: {}')
    .refine((variants) => Object.keys(variants).length > 0, 'a block of one or more variants, or left out')
    .default({ base: {} }),
});

export type StockFile = z.output<typeof stockSchema>;
export type Fuel = z.output<typeof fuel>;
export type SupplySystem = z.output<typeof system>;
export type Chp = z.output<typeof chp>;
export type ProfileFile = z.output<typeof profile>;
export type Electricity = NonNullable<StockFile['electricity']>;
export type Objective = NonNullable<StockFile['objective']>;
