import { WEEKDAY_NAMES, windowMinutes } from '../loadgen/clock.js';
import type { Times } from '../scenario/schema-times.js';
import {
  clockShiftsMinutes,
  DAYS_PER_YEAR,
  MINUTES_PER_DAY,
  MINUTES_PER_YEAR,
  monthOf,
  weekdayOf,
  type Calendar,
} from '../series/calendar.js';

/** Sets a stretch of a year's minutes. The year is a circle: what runs over one end goes on at the other. */
export function fillAround(minutes: Float32Array, value: number, from: number, to: number): void {
  for (const offset of [-MINUTES_PER_YEAR, 0, MINUTES_PER_YEAR])
    minutes.fill(value, Math.max(0, from + offset), Math.max(0, to + offset));
}

/** Sets the minutes at which something applies. A window that passes midnight belongs to the day on which it opens. */
export function fillTimes(
  minutes: Float32Array,
  value: number,
  { windows, weekdays, months }: Times,
  calendar: Calendar,
): void {
  const spans = windows?.map(windowMinutes) ?? [[0, MINUTES_PER_DAY]];
  const shifts = clockShiftsMinutes(calendar);
  // Clocks change in the small hours, so a day's first two hours still have the shift of the day before.
  const minuteOfYear = (day: number, clock: number): number =>
    day * MINUTES_PER_DAY +
    clock -
    shifts[(day + Math.floor((clock - 121) / MINUTES_PER_DAY) + DAYS_PER_YEAR) % DAYS_PER_YEAR];
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    if (weekdays?.includes(WEEKDAY_NAMES[weekdayOf(calendar, day)]) === false) continue;
    if (months?.includes(monthOf(calendar, day) + 1) === false) continue;
    for (const [from, to] of spans) fillAround(minutes, value, minuteOfYear(day, from), minuteOfYear(day, to));
  }
}

/** 1 in the minutes of any of the times, else 0. */
export function minutesOfTimes(list: readonly Times[], calendar: Calendar): Float32Array {
  const minutes = new Float32Array(MINUTES_PER_YEAR);
  for (const times of list) fillTimes(minutes, 1, times, calendar);
  return minutes;
}

/** Each step takes the state of its middle minute. */
export function sampleSteps(minutes: Float32Array, stepMinutes: number): Float32Array {
  if (stepMinutes === 1) return minutes;
  return new Float32Array(MINUTES_PER_YEAR / stepMinutes).map(
    (_, step) => minutes[step * stepMinutes + (stepMinutes >> 1)],
  );
}
