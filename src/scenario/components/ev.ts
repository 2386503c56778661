import * as z from 'zod';
import { amount, block, choice, conflict, efficiency, fraction, positive } from '../fields.js';
import { clockTime, listOf, timesKeys, timesList } from '../schema-times.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';

const trip = block({
  leaves: clockTime,
  returns: clockTime,
  km: positive,
  weekdays: timesKeys.weekdays,
  months: timesKeys.months,
}).superRefine(({ leaves, returns }, context) => {
  if (leaves === returns)
    conflict(context, ['returns'], 'is the time at which it leaves. Give another; an earlier one is on the next day.');
});

const schema = block({
  type: z.literal('ev'),
  kwh: amount.default(50),
  annualKwh: positive.optional(),
  kmPerYear: positive.optional(),
  kwhPerKm: positive.optional(),
  trips: listOf(
    trip,
    "a list of trips, such as [{ leaves: '07:30', returns: '17:00', km: 40, weekdays: [mon, tue] }]",
  ).optional(),
  charging: choice(['immediate', 'surplus', 'cheap']).optional(),
  chargerKw: positive.optional(),
  minChargerKw: amount.optional(),
  chargeEfficiency: efficiency.optional(),
  departureSoc: fraction.optional(),
  blocked: timesList.optional(),
  ...partKeys,
}).superRefine((value, context) => {
  const given = (['annualKwh', 'kmPerYear', 'trips'] as const).filter((key) => value[key] !== undefined);
  if (given.length > 1) conflict(context, [given[1]], `cannot be used together with ${given[0]}. Remove one of them.`);
});

export const ev = componentType({
  schema,
  sizeKey: 'kwh',
  sizeUnit: 'kWh',
  withDefaults: (written, fromEuros) => {
    // The yearly charge is the household study's; charger, efficiency and use per km are the all-electric house's.
    const driving: object = written.trips || written.kmPerYear !== undefined ? {} : { annualKwh: 2655 };
    const car = { kwhPerKm: 0.158, chargerKw: 11, chargeEfficiency: 0.95 };
    // Our assumptions. A wallbox gives 6 A at least. The car is there anyway, so it costs and emits nothing.
    const habits = {
      charging: 'immediate',
      minChargerKw: Math.min(1.4, written.chargerKw ?? Infinity),
      departureSoc: 0.5,
      lifetimeYears: 15,
    };
    return { ...filled(filled(written, driving), { ...car, ...habits }), ...priced(written, {}, 0, fromEuros) };
  },
  needs: ({ charging }) => (charging === 'cheap' ? ['grid'] : []),
  conflicts: ({ minChargerKw, chargerKw }) =>
    minChargerKw > chargerKw
      ? [{ path: ['minChargerKw'], sentence: `is ${minChargerKw}, above chargerKw (${chargerKw}). Lower it.` }]
      : [],
});

export type Ev = ResolvedOf<typeof ev>;
