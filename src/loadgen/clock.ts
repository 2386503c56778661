import { MINUTES_PER_DAY } from '../series/calendar.js';

/** A time on the wall clock, such as `06:30`. */
export const CLOCK_TIME = /^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/;

export const WEEKDAY_NAMES = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

/** Two clock times as minutes after midnight; the second belongs to the next day unless it is later than the first. */
export function windowMinutes(times: readonly [string, string]): [number, number] {
  const [start, to] = times.map((text) => Number(text.slice(0, -3)) * 60 + Number(text.slice(-2)));
  const from = start % MINUTES_PER_DAY;
  return [from, to > from ? to : to + MINUTES_PER_DAY];
}

/** Daily windows in minutes, by ascending start. */
export function sortedWindows(windows: readonly (readonly [string, string])[]): [number, number][] {
  return windows.map(windowMinutes).sort(([one], [other]) => one - other);
}

export function totalMinutes(windows: readonly (readonly [number, number])[]): number {
  return windows.reduce((sum, [from, to]) => sum + to - from, 0);
}
