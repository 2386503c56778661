import * as z from 'zod';
import { MINUTES_PER_DAY } from '../series/calendar.js';
import { CLOCK_TIME, windowMinutes } from './clock.js';

const positive = z.number().positive();
const notNegative = z.number().min(0);
const fraction = z.number().min(0).max(1);
const oneOrMany = (item: z.ZodNumber): z.ZodType<number[]> =>
  z.union([item, z.array(item).min(1)]).transform((value) => [value].flat());
const countGiven = (...values: unknown[]): number => values.filter((value) => value !== undefined).length;

const clockTime = z.string().regex(CLOCK_TIME, 'must be a time such as 06:30');

export const clockWindow = z.tuple([clockTime, clockTime]).transform(windowMinutes);

const WEEKDAYS = {
  all: [0, 1, 2, 3, 4, 5, 6],
  workdays: [0, 1, 2, 3, 4],
  weekend: [5, 6],
  exceptSunday: [0, 1, 2, 3, 4, 5],
};

/** A kind of day, as its weekdays from 0 for Monday. */
export const dayKind = z
  .enum(['all', 'workdays', 'weekend', 'exceptSunday'])
  .default('all')
  .transform((days) => WEEKDAYS[days]);

/** A programme may be put off; a compressor may cool ahead. */
const shift = z.union([
  z.strictObject({
    laterHours: positive,
    startsBetween: clockWindow.refine(([, to]) => to <= MINUTES_PER_DAY, 'must not cross midnight'),
    waitingWatts: notNegative,
  }),
  z.strictObject({ earlierHours: positive, extraShare: fraction }),
]);

const phaseGroup = z
  .strictObject({ minutes: oneOrMany(positive), watts: oneOrMany(notNegative), repeat: z.int().min(1).default(1) })
  .refine(({ minutes, watts }) => minutes.length === watts.length, 'needs as many watts as minutes')
  .transform(({ minutes, watts, repeat }) =>
    Array.from({ length: repeat * minutes.length }, (_, index) => ({
      minutes: minutes[index % minutes.length],
      watts: watts[index % minutes.length],
    })),
  );

const habit = z
  .strictObject({
    days: dayKind,
    between: clockWindow.default([0, MINUTES_PER_DAY]),
    times: positive.optional(),
    hours: positive.max(24).optional(),
    share: positive.max(1).optional(),
  })
  .refine(({ times, hours, share }) => countGiven(times, hours, share) === 1, 'needs one of times, hours and share')
  .transform(({ days, between, times, hours, share }) => ({ weekdays: days, between, times, hours, share }));

/** When and how much an appliance is used within one daily window. */
export type Habit = z.output<typeof habit>;

function overlap(one: Habit, other: Habit): boolean {
  const windowOn = ({ between }: Habit, day: number): number[] => between.map((at) => at + day * MINUTES_PER_DAY);
  return one.weekdays.some((day) =>
    [-1, 0, 1].some((ahead) => {
      if (!other.weekdays.includes((day + ahead + 7) % 7)) return false;
      const [[from, to], [otherFrom, otherTo]] = [windowOn(one, 0), windowOn(other, ahead)];
      return from < otherTo && otherFrom < to;
    }),
  );
}

const habits = z
  .array(habit)
  .min(1)
  .refine((all) => !all.some((one, index) => all.slice(0, index).some((other) => overlap(one, other))), {
    error: 'has windows that overlap',
    when: ({ issues }) => issues.length === 0,
  })
  .transform((all) => all.toSorted((one, other) => one.between[0] - other.between[0]));

/** One kind of appliance. docs/loads.md explains the keys. */
export const applianceSchema = z
  .strictObject({
    count: oneOrMany(notNegative).default([1]),
    growsWithDemand: z.boolean().default(false),
    atLeast: z.int().min(0).default(0),
    watts: positive.optional(),
    cycle: z.array(phaseGroup).min(1).optional(),
    powerSpread: fraction.default(0),
    lengthSpread: fraction.max(0.9).default(0),
    dutyCycle: positive.max(1).optional(),
    use: habits.optional(),
    usedBy: z.enum(['timer', 'anyone', 'each']).default('timer'),
    darkBelowWm2: positive.optional(),
    spellMinutes: z.number().min(1).default(60),
    winterSwing: z.number().min(-1).max(1).default(0),
    shift: shift.optional(),
  })
  .refine(({ watts, cycle }) => countGiven(watts, cycle) === 1, 'needs either watts or cycle')
  .refine(({ use, dutyCycle }) => countGiven(use, dutyCycle) < 2, 'takes use or dutyCycle, not both')
  .refine(
    ({ use, usedBy, darkBelowWm2 }) => use !== undefined || (usedBy === 'timer' && darkBelowWm2 === undefined),
    'needs use, since it follows people or daylight',
  )
  .transform(({ watts = 0, cycle, ...rest }) => {
    const phases = cycle?.flat() ?? [{ minutes: rest.spellMinutes, watts }];
    // Key by key, so that all appliances have one shape: the loops over a year's runs are slow on many.
    return {
      count: rest.count,
      growsWithDemand: rest.growsWithDemand,
      atLeast: rest.atLeast,
      powerSpread: rest.powerSpread,
      lengthSpread: rest.lengthSpread,
      dutyCycle: rest.dutyCycle,
      use: rest.use,
      usedBy: rest.usedBy,
      darkBelowWm2: rest.darkBelowWm2,
      spellMinutes: rest.spellMinutes,
      winterSwing: rest.winterSwing,
      shift: rest.shift,
      usedAtWill: rest.use?.some(({ share }) => share !== 1) ?? false,
      phases,
      cycleMinutes: phases.reduce((sum, phase) => sum + phase.minutes, 0),
      cycleWattMinutes: phases.reduce((sum, phase) => sum + phase.minutes * phase.watts, 0),
    };
  });

export type Appliance = z.output<typeof applianceSchema>;
