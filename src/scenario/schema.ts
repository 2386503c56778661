// What may be written in a scenario whose fields are all fixed.
import * as z from 'zod';
import {
  amount,
  block,
  choice,
  conflict,
  flag,
  fraction,
  numberIn,
  label,
  positive,
  wholeNumberIn,
  yearlyRate,
} from './fields.js';
import { METRIC_NAMES, METRICS, type MetricName } from './metrics.js';
import { component } from './components/index.js';
import { grant, grid } from './schema-grid.js';
import { lca } from './schema-lca.js';
import { load } from './schema-loads.js';
import { year } from './schema-series.js';
import { plan } from './schema-plan.js';
import { site } from './schema-site.js';

const SCENARIO_VERSION = 1;
const STEPS_MINUTES = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60];

const seed = wholeNumberIn(0, Number.MAX_SAFE_INTEGER);

const components = z.record(z.string(), component, 'a block of named components, such as roof: { type: pv, kwp: 5 }');

const dispatch = block({
  strategy: choice(['load-following', 'cycle-charging', 'optimal']).default('load-following'),
  plan: plan.optional(),
  startSoc: fraction.optional(),
  stopSoc: fraction.optional(),
  bandMinLoad: fraction.optional(),
  batteryRule: choice(['self-consumption', 'peak-shaving', 'time-of-use']).default('self-consumption'),
  peakLimitKw: amount.optional(),
  gridChargeSoc: fraction.optional(),
  minPriceSpread: fraction.optional(),
  backupSoc: fraction.optional(),
  operatingReserve: block({
    kw: amount.default(0),
    loadShare: fraction.default(0),
    renewableShare: fraction.default(0),
  }).prefault({}),
}).prefault({});

// Term, interest and inflation are those of the household study.
const economics = block({
  currency: label.default('EUR'),
  unitsPerEuro: positive.optional(),
  years: wholeNumberIn(1, 100).default(20),
  interestRate: yearlyRate.default(0.05),
  inflationRate: yearlyRate.default(0.02),
  fixedInvestment: amount.default(0),
  fixedPerYear: amount.default(0),
  grants: z.array(grant, 'a list of grants, such as [{ for: battery, share: 0.3 }]').optional(),
  gridExtension: block({ costPerKm: positive, omPerKmYear: amount.default(0), pricePerKwh: amount }).optional(),
}).prefault({});

function limitsOf(name: MetricName): z.ZodOptional<z.ZodType<Limits>> {
  const bound = (METRICS[name].unit === 'share' ? fraction : z.number('a number')).optional();
  return block({ min: bound, max: bound })
    .superRefine(({ min, max }, context) => {
      if (min === undefined && max === undefined) conflict(context, [], 'sets no limit. Give min, max or both.');
      if ((min ?? -Infinity) > (max ?? Infinity))
        conflict(context, ['min'], 'is above max, so nothing can meet it. Swap them.');
    })
    .optional();
}

export interface Limits {
  min?: number;
  max?: number;
}
export type Constraints = Partial<Record<MetricName, Limits>>;

const constraints: z.ZodType<Constraints> = block(
  Object.fromEntries(METRIC_NAMES.map((name) => [name, limitsOf(name)])),
);

const WEATHER_YEARS_EXPECTED = 'all, or a list of two or more years of the weather file';
const OBJECTIVES_EXPECTED = 'a list of one to three different metrics, such as [annuity, co2Kg]';

const optimize = block({
  objectives: z
    .array(choice(METRIC_NAMES), OBJECTIVES_EXPECTED)
    .refine(
      (names) => names.length >= 1 && names.length <= 3 && new Set(names).size === names.length,
      OBJECTIVES_EXPECTED,
    )
    .default(['annuity', 'co2Kg']),
  constraints: constraints.default({}),
  seed: seed.optional(),
  robust: block({
    years: wholeNumberIn(2, 40).optional(),
    weatherYears: z
      .union([z.literal('all'), z.array(year).min(2, WEATHER_YEARS_EXPECTED)], WEATHER_YEARS_EXPECTED)
      .optional(),
  })
    .superRefine(({ years, weatherYears }, context) => {
      if ((years === undefined) === (weatherYears === undefined))
        conflict(context, [], 'needs one of years (drawn anew) and weatherYears (of the weather file).');
    })
    .optional(),
  milp: block({
    gap: numberIn(0, 0.5, 'a fraction from 0 to 0.5, such as 0.01 for 1 %').optional(),
    timeLimitSeconds: positive.optional(),
    stepHours: z.literal([1, 2, 3, 4, 6, 8, 12, 24], 'a whole number of hours that divides 24').optional(),
    peakCover: flag.optional(),
  }).optional(),
  populationSize: wholeNumberIn(4, 2000).optional(),
  maxEvaluations: wholeNumberIn(1, 1_000_000).optional(),
  patience: wholeNumberIn(1, 100_000).optional(),
}).prefault({});

const LOADS_EXPECTED = 'a block of one or more named loads, such as house: { archetype: household }';

export const scenarioSchema = block({
  $schema: z.string('the path of scenario.schema.json, for the editor of a JSON file').optional(),
  version: z
    .literal(SCENARIO_VERSION, `${SCENARIO_VERSION}; a higher one needs a newer Eigenstrom`)
    .default(SCENARIO_VERSION),
  name: label.default('Scenario'),
  seed: seed.default(1),
  stepMinutes: z.literal(STEPS_MINUTES, `a number that divides 60: ${STEPS_MINUTES.join(', ')}`).default(1),
  site: site.optional(),
  loads: z.record(z.string(), load, LOADS_EXPECTED).refine((loads) => Object.keys(loads).length > 0, LOADS_EXPECTED),
  components: components.default({}),
  grid: grid.optional(),
  dispatch,
  economics,
  reference: block({ components, dispatch }).optional(),
  lca: lca.optional(),
  optimize,
  // The commands that run these two check their entries.
  sweep: z.record(z.string(), z.unknown(), 'a block of paths and their values').optional(),
  sensitivity: z.record(z.string(), z.unknown(), 'a block of paths and their low and high values').optional(),
});

export type WrittenScenario = z.output<typeof scenarioSchema>;
