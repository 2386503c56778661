import { InputError } from '../input-error.js';
import { DAYS_PER_YEAR, MS_PER_DAY } from './calendar.js';
import { counted, durationText, setting } from './messages.js';
import type { Notes, Span, Timeline } from './series-types.js';
import { gapsIn, lengthMs, spanOfYear, yearsOf } from './spans.js';

/** Our assumptions: seasons mirror each other about mid-January, and each use of a day makes it a week less near. */
const DEEP_WINTER_DAY = 14;
const DAYS_PER_USE = 7;

/**
 * The timeline as a whole year without gaps. Each missing time takes its value from a complete day of the same
 * weekday that is nearest in season. Undefined if nothing is missing.
 */
export function extendToYear(path: string, timeline: Timeline, span: Span, notes: Notes): Timeline | undefined {
  const { stepMs } = timeline;
  const isShort = lengthMs(span) <= DAYS_PER_YEAR * MS_PER_DAY - stepMs;
  if (!isShort && gapsIn(timeline.gaps, span).length === 0) {
    notes.assumptions.push(`Nothing is missing, so ${setting('extend')} changes nothing.`);
    return undefined;
  }
  const perDay = MS_PER_DAY / stepMs;
  if (!Number.isInteger(perDay))
    throw new InputError(
      `${path}: a step of ${durationText(stepMs)} does not divide the day, so ${setting('extend')} cannot copy days. Export another step.`,
    );
  const year = isShort ? yearAround(span) : span;
  const first = Math.round((year.fromMs - timeline.startMs) / stepMs);
  const values = new Float64Array(Math.round(lengthMs(year) / stepMs)).map(
    (_, row) => timeline.values[first + row] ?? NaN,
  );
  const missingMs = values.filter(Number.isNaN).length * stepMs;
  const sources = fillFromLikeDays(values, perDay, year.fromMs);
  if (values.some(Number.isNaN))
    throw new InputError(
      `${path}: ${setting('extend')} needs a complete day for each weekday. Give at least a whole week of readings.`,
    );
  notes.warnings.push(
    `${durationText(missingMs)} of the year ${missingMs === MS_PER_DAY ? 'is' : 'are'} made up, as ${setting('extend')} asks, from ${counted(sources, 'day')} of the same weekday and the nearest season. Seasons that the file lacks stay unknown.`,
  );
  return { ...timeline, startMs: timeline.startMs + first * stepMs, values, gaps: [] };
}

/** The calendar year that holds the span, or else the twelve months from its first day. */
function yearAround(span: Span): Span {
  // A file in another zone may reach some hours into the year before.
  const years = yearsOf({ fromMs: span.fromMs + MS_PER_DAY / 2, toMs: span.toMs - MS_PER_DAY / 2 });
  if (years.length === 1) return spanOfYear(years[0]);
  const from = new Date(Math.floor(span.fromMs / MS_PER_DAY) * MS_PER_DAY);
  return { fromMs: from.getTime(), toMs: from.setUTCFullYear(from.getUTCFullYear() + 1) };
}

/** Returns the number of days that served as a source. */
function fillFromLikeDays(values: Float64Array, perDay: number, fromMs: number): number {
  const dayOf = (day: number): Float64Array => values.subarray(day * perDay, (day + 1) * perDay);
  const days = Array.from({ length: Math.ceil(values.length / perDay) }, (_, day) => day);
  const complete = days.filter((day) => dayOf(day).length === perDay && !dayOf(day).some(Number.isNaN));
  const seasons = days.map((day) => {
    const sinceWinter = (fromMs / MS_PER_DAY + day - DEEP_WINTER_DAY + 36_525) % 365.25;
    return Math.min(sinceWinter, 365.25 - sinceWinter);
  });
  const uses = new Map<number, number>();
  for (const day of days.filter((each) => dayOf(each).some(Number.isNaN))) {
    const distance = (other: number): number =>
      Math.abs(seasons[other] - seasons[day]) + DAYS_PER_USE * (uses.get(other) ?? 0) + Math.abs(other - day) / 100;
    const source = complete
      .filter((other) => (other - day) % 7 === 0)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
    if (source === undefined) continue;
    uses.set(source, (uses.get(source) ?? 0) + 1);
    dayOf(day).set(dayOf(day).map((value, at) => (Number.isNaN(value) ? values[source * perDay + at] : value)));
  }
  return uses.size;
}
