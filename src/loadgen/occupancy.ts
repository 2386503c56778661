import * as z from 'zod';
import type { Random } from '../random.js';
import { DAYS_PER_YEAR, MINUTES_PER_DAY } from '../series/calendar.js';
import { clockWindow } from './appliance.js';
import { drawBetween } from './draws.js';
import { appendPeriod, type Periods } from './periods.js';
import type { Surroundings } from './surroundings.js';

const SATURDAY = 5;
/** The summer holiday is centred within this many days of midsummer. Our assumption. */
const HOLIDAY_SEASON_DAYS = 60;

const outingSchema = z.strictObject({
  chance: z.number().min(0).max(1),
  leaves: clockWindow,
  hours: z.tuple([z.number().positive(), z.number().positive()]),
});

const daySchema = z.strictObject({
  rises: clockWindow,
  sleeps: clockWindow,
  outings: z.array(outingSchema).default([]),
});

/** How one person spends workdays and weekends. At a workplace, they rise on arriving and sleep on leaving. */
export const routineSchema = z.strictObject({ workdays: daySchema, weekend: daySchema.optional() });

type Routine = z.output<typeof routineSchema>;

/** What the people of one building have in common. */
export interface SharedRhythm {
  /** They do everything this much later than the data say. */
  readonly lateMinutes: number;
  /** For each day. */
  readonly onHoliday: readonly boolean[];
}

/** Holidays fall in summer, so that chance never empties the house in the weeks that size a system. */
export function drawHoliday(days: number, { midsummerDay }: Surroundings, random: Random): boolean[] {
  const first = Math.round(midsummerDay - days / 2 + drawBetween(random, [-HOLIDAY_SEASON_DAYS, HOLIDAY_SEASON_DAYS]));
  return Array.from({ length: DAYS_PER_YEAR }, (_, day) => (day - first + 2 * DAYS_PER_YEAR) % DAYS_PER_YEAR < days);
}

/** When one person is at home and awake. */
export function drawAwakePeriods(
  routine: Routine,
  { lateMinutes, onHoliday }: SharedRhythm,
  surroundings: Surroundings,
  random: Random,
): Periods {
  const periods: number[] = [];
  const stay = (day: number, from: number, to: number): void =>
    appendPeriod(
      periods,
      surroundings.minuteOfYear(day, from + lateMinutes),
      surroundings.minuteOfYear(day, to + lateMinutes),
    );
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    const today = surroundings.weekdays[day] < SATURDAY ? routine.workdays : routine.weekend;
    if (onHoliday[day] || !today) continue;
    const { rises, sleeps, outings } = today;
    let homeSince = drawBetween(random, rises);
    const bedtime = drawBetween(random, sleeps) + (sleeps[0] < rises[0] ? MINUTES_PER_DAY : 0);
    for (const { chance, leaves, hours } of outings) {
      if (random() >= chance) continue;
      const leaving = Math.max(homeSince, drawBetween(random, leaves));
      stay(day, homeSince, Math.min(leaving, bedtime));
      homeSince = leaving + 60 * drawBetween(random, hours);
    }
    stay(day, homeSince, bedtime);
  }
  return periods;
}
