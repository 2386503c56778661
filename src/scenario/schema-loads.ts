import * as z from 'zod';
import { archetypeNames } from '../loadgen/archetypes.js';
import { sortedWindows, totalMinutes } from '../loadgen/clock.js';
import { MOST_HOUSEHOLDS } from '../loadgen/generate-load.js';
import { CARRIERS } from '../loadgen/load-types.js';
import { MINUTES_PER_DAY } from '../series/calendar.js';
import {
  amount,
  block,
  choice,
  conflict,
  flag,
  numberIn,
  onceValid,
  positive,
  refuseBeside,
  text,
  wholeNumberIn,
  yearlyRate,
} from './fields.js';
import { seriesFileKeys } from './schema-series.js';
import { timesKeys } from './schema-times.js';

const applianceKeys = block({
  count: wholeNumberIn(0, 1_000_000).default(1),
  watts: numberIn(0.001, 1e9, 'a number of watts above 0, up to 1e9'),
  hoursPerDay: numberIn(0.001, 24, 'a number of hours above 0, up to 24').optional(),
  ...timesKeys,
  runMinutes: numberIn(1, MINUTES_PER_DAY).optional(),
  dutyCycle: numberIn(0.001, 1, 'a fraction above 0, up to 1').optional(),
  cycleMinutes: numberIn(2, MINUTES_PER_DAY).optional(),
});

function checkTimes(given: z.output<typeof applianceKeys>, context: z.RefinementCtx): void {
  const { hoursPerDay, runMinutes, dutyCycle, cycleMinutes } = given;
  if (hoursPerDay === undefined && given.windows === undefined && dutyCycle === undefined)
    conflict(context, [], 'does not say when it runs. Give hoursPerDay (24 if it is always on), windows or dutyCycle.');
  if (runMinutes !== undefined && hoursPerDay === undefined)
    conflict(context, ['runMinutes'], 'has no effect without hoursPerDay. Add that, or remove it.');
  if (cycleMinutes !== undefined && dutyCycle === undefined)
    conflict(context, ['cycleMinutes'], 'has no effect without dutyCycle. Add that, or remove it.');
  if (!given.windows) return;
  const windows = sortedWindows(given.windows);
  const openHours = totalMinutes(windows) / 60;
  if (windows.some(([, to], index) => to > (windows.at(index + 1)?.[0] ?? windows[0][0] + MINUTES_PER_DAY))) {
    conflict(context, ['windows'], 'overlap. Join those that do into one.');
  } else if (hoursPerDay !== undefined && hoursPerDay > openHours + 1e-9) {
    const open = `its windows are open for only ${Math.floor(openHours * 100) / 100} hours`;
    conflict(context, ['hoursPerDay'], `is ${hoursPerDay}, but ${open}. Lower it, or widen them.`);
  }
}

const APPLIANCES_EXPECTED = 'a block of named appliances, such as lamps: { count: 8, watts: 9, hoursPerDay: 5 }';
const PROFILE_EXPECTED = 'a list of 24 numbers: the mean kW of each hour, from midnight on';

const loadKeys = block({
  archetype: choice(archetypeNames()).optional(),
  appliances: z
    .record(z.string(), applianceKeys.superRefine(checkTimes, onceValid), APPLIANCES_EXPECTED)
    .refine((appliances) => Object.keys(appliances).length > 0, APPLIANCES_EXPECTED)
    .optional(),
  profileKw: z.array(amount, PROFILE_EXPECTED).length(24, PROFILE_EXPECTED).optional(),
  ...seriesFileKeys,
  file: text.optional(),
  persons: wholeNumberIn(1, 5).optional(),
  households: wholeNumberIn(5, MOST_HOUSEHOLDS).optional(),
  count: wholeNumberIn(1, 1000).optional(),
  annualKwh: positive.optional(),
  hotWaterKwh: amount.optional(),
  growthPerYear: yearlyRate.default(0),
  critical: flag.optional(),
  carrier: choice(CARRIERS).default('electricity'),
});

/** It has exactly one of `archetype`, `appliances`, `profileKw` and `file`. */
export type LoadSettings = z.output<typeof loadKeys>;

const SOURCES = ['archetype', 'appliances', 'profileKw', 'file'] as const;
const OF_FILES = Object.keys(seriesFileKeys) as (keyof typeof seriesFileKeys)[];
const OF_ARCHETYPES = ['persons', 'households', 'hotWaterKwh'] as const;
const FOREIGN_KEYS = {
  archetype: OF_FILES,
  appliances: [...OF_FILES, ...OF_ARCHETYPES],
  profileKw: [...OF_FILES, ...OF_ARCHETYPES, 'count'],
  file: [...OF_ARCHETYPES, 'count'],
} as const;

function checkSource(given: LoadSettings, context: z.RefinementCtx): void {
  const sources = SOURCES.filter((key) => given[key] !== undefined);
  if (sources.length === 0) {
    conflict(context, [], `has no demand. Give one of ${SOURCES.join(', ')}.`);
    return;
  }
  const [source, ...others] = sources;
  for (const other of others)
    conflict(context, [other], `cannot be used together with ${source}. Make it a load of its own; loads are summed.`);
  if (others.length > 0) return;
  refuseBeside(context, given, FOREIGN_KEYS[source], source);
  if (given.carrier !== 'electricity') refuseBeside(context, given, ['critical'], `carrier: ${given.carrier}`);
  if (source === 'appliances' && given.annualKwh !== undefined)
    conflict(context, ['annualKwh'], 'follows from the appliances. Remove it, and change their count or hoursPerDay.');
  if (source === 'archetype' && given.hotWaterKwh !== undefined && given.carrier !== 'heat')
    conflict(context, ['hotWaterKwh'], 'is part of a heat load. Add carrier: heat, or remove it.');
}

export const load = loadKeys.superRefine(checkSource, onceValid);
