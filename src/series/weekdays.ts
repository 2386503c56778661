import { DAYS_PER_YEAR, MINUTES_PER_DAY, type Calendar } from './calendar.js';
import { counted } from './messages.js';
import type { Notes, Quantity } from './series-types.js';

const SHIFTS_DAYS = [0, 1, -1, 2, -2, 3, -3];

/** Gives each day of the calendar, in place, the nearest of the file's days that is the same weekday. */
export function lineUpWeekdays(
  minutes: Float32Array,
  ownDays: readonly number[],
  calendar: Calendar,
  quantity: Quantity,
  notes: Notes,
): void {
  const wrap = (day: number): number => (day + DAYS_PER_YEAR) % DAYS_PER_YEAR;
  const fits = (ownDay: number, day: number): boolean => (ownDay - calendar.epochDays[day]) % 7 === 0;
  // A year is no whole number of weeks, so the days that come round its end may fit nowhere.
  const shifts = ownDays.map((ownDay, day) => SHIFTS_DAYS.find((shift) => fits(ownDay + shift, day)) ?? 0);
  const most = Math.max(...shifts.map(Math.abs));
  if (most === 0) return;
  const sources = shifts.map((shift, day) => wrap(day + shift));
  const own = minutes.slice();
  sources.forEach((source, day) =>
    minutes.set(own.subarray(source * MINUTES_PER_DAY, (source + 1) * MINUTES_PER_DAY), day * MINUTES_PER_DAY),
  );
  const misfits = sources.filter((source, day) => !fits(ownDays[source], day)).length;
  const rest = misfits > 0 ? `, on all but ${counted(misfits, 'day')}` : '';
  notes.assumptions.push(
    `The file's dates are not the scenario's. Its days are shifted by at most ${counted(most, 'day')}, so that the weekdays line up${rest}.`,
  );
  const twice = DAYS_PER_YEAR - new Set(sources).size;
  if (twice === 0) return;
  const factor = quantity === 'power' ? sumOf(own) / sumOf(minutes) : 1;
  const scaled = Number.isFinite(factor) && factor !== 1;
  if (scaled) for (let minute = 0; minute < minutes.length; minute++) minutes[minute] *= factor;
  const kept = scaled ? `; a factor of ${factor.toFixed(4)} keeps the year's energy` : '';
  notes.assumptions.push(`That uses ${counted(twice, 'day')} twice and leaves out as many${kept}.`);
}

function sumOf(values: Float32Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
