// Mean days of generated loads, to compare with standard profiles.
import { mean } from 'simple-statistics';
import { calendarOfYear, clockShiftsMinutes, MINUTES_PER_DAY, weekdayOf } from '../src/series/calendar.js';

const QUARTERS_PER_DAY = 96;

export const calendar = calendarOfYear(2025, 'Europe/Berlin');

/** For each day, the means of its quarter hours. */
export function onWallClock(kw: Float32Array | Float64Array): number[][] {
  return clockShiftsMinutes(calendar).map((shift, day) =>
    Array.from({ length: QUARTERS_PER_DAY }, (_, quarter) => {
      const start = day * MINUTES_PER_DAY + 15 * quarter - shift;
      return mean([...kw.subarray(start, start + 15)]);
    }),
  );
}

export function meanDay(year: number[][], weekdays: number[]): number[] {
  const days = year.filter((_, day) => weekdays.includes(weekdayOf(calendar, day)));
  return days[0].map((_, quarter) => mean(days.map((day) => day[quarter])));
}
