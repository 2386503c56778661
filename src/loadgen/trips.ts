import type { Random } from '../random.js';
import {
  clockShiftsMinutes,
  DAYS_PER_YEAR,
  MINUTES_PER_DAY,
  MINUTES_PER_YEAR,
  monthOf,
  weekdayOf,
  type Calendar,
} from '../series/calendar.js';
import { WEEKDAY_NAMES, windowMinutes } from './clock.js';

/** A journey that recurs, on the wall clock. */
export interface Habit {
  readonly leaves: string;
  readonly returns: string;
  readonly km: number;
  readonly weekdays?: readonly (typeof WEEKDAY_NAMES)[number][];
  readonly months?: readonly number[];
}

/** In minutes of the year. */
export interface Trip {
  readonly from: number;
  to: number;
  km: number;
}

/** Our assumption for a commuter's week. Distances are scaled to the yearly total. */
const COMMUTER: readonly Habit[] = [
  { leaves: '07:30', returns: '17:15', km: 40, weekdays: ['mon', 'tue', 'wed', 'thu', 'fri'] },
  { leaves: '19:15', returns: '21:30', km: 20, weekdays: ['wed'] },
  { leaves: '10:00', returns: '12:30', km: 25, weekdays: ['sat'] },
  { leaves: '13:00', returns: '18:30', km: 60, weekdays: ['sun'] },
];
const COMMUTER_SPREAD = { minutes: 45, distance: 0.4 };

/** The year's trips in order, exactly as given. Those that overlap become one. */
export function tripsOf(habits: readonly Habit[], calendar: Calendar): Trip[] {
  const shifts = clockShiftsMinutes(calendar);
  const trips: Trip[] = [];
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    const [weekday, month] = [WEEKDAY_NAMES[weekdayOf(calendar, day)], monthOf(calendar, day) + 1];
    for (const { leaves, returns, km, weekdays, months } of habits) {
      if (weekdays?.includes(weekday) === false || months?.includes(month) === false) continue;
      const [from, to] = windowMinutes([leaves, returns]).map((minute) => day * MINUTES_PER_DAY + minute - shifts[day]);
      trips.push({ from: Math.max(0, from), to: Math.min(MINUTES_PER_YEAR, Math.max(1, to)), km });
    }
  }
  return joined(trips);
}

/** A commuter's year, with times and distances that vary from day to day. */
export function commuterTrips(kmPerYear: number, calendar: Calendar, random: Random): Trip[] {
  const around = (spread: number): number => spread * (2 * random() - 1);
  const trips = tripsOf(COMMUTER, calendar).map(({ from, to, km }) => ({
    from: from + Math.round(around(COMMUTER_SPREAD.minutes)),
    to: to + Math.round(around(COMMUTER_SPREAD.minutes)),
    km: km * (1 + around(COMMUTER_SPREAD.distance)),
  }));
  const scale = kmPerYear / trips.reduce((sum, { km }) => sum + km, 0);
  return joined(trips.map((trip) => ({ ...trip, km: trip.km * scale })));
}

/** Joins trips that overlap or touch. */
export function joined(trips: readonly Trip[]): Trip[] {
  const apart: Trip[] = [];
  for (const trip of trips.toSorted((a, b) => a.from - b.from)) {
    const last = apart.at(-1);
    if (!last || trip.from > last.to) apart.push({ ...trip });
    else [last.to, last.km] = [Math.max(last.to, trip.to), last.km + trip.km];
  }
  return apart;
}
