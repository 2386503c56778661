import { MS_PER_DAY } from './calendar.js';
import type { Gap, Span, Timeline } from './series-types.js';

/** No zone is further from UTC, so a year in any zone starts within this of the year on the file's clock. */
const ZONE_SLACK_MS = 14 * 3_600_000;

export function spanOfTimeline({ startMs, stepMs, values }: Timeline): Span {
  return { fromMs: startMs, toMs: startMs + values.length * stepMs };
}

export function overlapMs(a: Span, b: Span): number {
  return Math.max(0, Math.min(a.toMs, b.toMs) - Math.max(a.fromMs, b.fromMs));
}

export function lengthMs(span: Span): number {
  return span.toMs - span.fromMs;
}

export function spanOfYear(year: number): Span {
  return { fromMs: Date.UTC(year, 0, 1), toMs: Date.UTC(year + 1, 0, 1) };
}

/** The part of a span in a calendar year. Where the span misses the year's edge by a zone's offset, the year moves. */
export function partInYear(span: Span, year: number): Span {
  const { fromMs, toMs } = spanOfYear(year);
  const [lateMs, earlyMs] = [span.fromMs - fromMs, toMs - span.toMs];
  let slideMs = 0;
  if (lateMs > 0 && lateMs <= ZONE_SLACK_MS) slideMs = lateMs;
  else if (earlyMs > 0 && earlyMs <= ZONE_SLACK_MS) slideMs = -earlyMs;
  return { fromMs: Math.max(span.fromMs, fromMs + slideMs), toMs: Math.min(span.toMs, toMs + slideMs) };
}

/** The calendar years that a span touches. */
export function yearsOf({ fromMs, toMs }: Span): number[] {
  const [first, last] = [fromMs, toMs - 1].map((ms) => new Date(ms).getUTCFullYear());
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

export function isLeapDay(epochDay: number): boolean {
  const date = new Date(epochDay * MS_PER_DAY);
  return date.getUTCMonth() === 1 && date.getUTCDate() === 29;
}

/** The gaps within a span, except a 29 February that the file leaves out. */
export function gapsIn(gaps: readonly Gap[], span: Span): Gap[] {
  const isDroppedLeapDay = (gap: Gap): boolean =>
    lengthMs(gap) === MS_PER_DAY && gap.fromMs % MS_PER_DAY === 0 && isLeapDay(gap.fromMs / MS_PER_DAY);
  return gaps.filter((gap) => overlapMs(gap, span) > 0 && !isDroppedLeapDay(gap));
}
