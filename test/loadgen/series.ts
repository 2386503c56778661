import { calendarOfYear } from '../../src/series/calendar.js';

/** 2025 starts on a Wednesday and has 261 workdays. */
export const utc = calendarOfYear(2025, 'UTC');

export function kwh(kw: Float32Array) {
  let sum = 0;
  for (let minute = 0; minute < kw.length; minute++) sum += kw[minute];
  return sum / 60;
}

export function peak(kw: Float32Array) {
  let most = -Infinity;
  for (let minute = 0; minute < kw.length; minute++) most = Math.max(most, kw[minute]);
  return most;
}

export const dayOf = (kw: Float32Array, day: number) => kw.subarray(day * 1440, (day + 1) * 1440);

export const minutesOf = (valueAt: (minute: number) => number) =>
  new Float32Array(525_600).map((_, minute) => valueAt(minute));
