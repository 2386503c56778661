import { InputError } from '../input-error.js';
import { DAYS_PER_YEAR, MS_PER_DAY } from './calendar.js';
import { dateText, durationText, errorAt, setting, stampText } from './messages.js';
import type { Notes, Span } from './series-types.js';
import { isLeapDay, lengthMs, partInYear, spanOfYear, yearsOf } from './spans.js';

const YEAR_MS = DAYS_PER_YEAR * MS_PER_DAY;

/** What a file covers, and which cures there are if that is too little. */
interface Extent {
  readonly path: string;
  readonly span: Span;
  readonly stepMs: number;
  readonly lastLine: number;
  readonly yearGiven: boolean;
  readonly extendable: boolean;
}

/** The whole of a file, or its part in the year asked for. */
export function chooseSpan(path: string, whole: Span, year: number | undefined): Span {
  const span = year === undefined ? whole : partInYear(whole, year);
  if (lengthMs(span) > 0) return span;
  const period = `${dateText(whole.fromMs)} to ${dateText(whole.toMs - 1)}`;
  throw new InputError(
    `${path}: ${setting('year')} is ${String(year)}, but the file runs from ${period}. Choose a year in it.`,
  );
}

/** 365 days, or 366 with a 29 February, on the file's clock. */
export function chooseYear({ path, span, stepMs, lastLine, yearGiven, extendable }: Extent, notes: Notes): Span {
  // A step that does not divide the year leaves a part of one step over, or missing.
  const covers = (part: Span, ms: number): boolean => lengthMs(part) > ms - stepMs;
  const from = ({ fromMs }: Span, ms: number): Span => ({ fromMs, toMs: fromMs + ms });
  const period = `from ${stampText(span.fromMs)} to ${stampText(span.toMs)}`;
  if (!covers(span, YEAR_MS)) {
    const cure = `Give 365 days of readings${yearGiven ? `, or choose another ${setting('year')}` : ''}${extendable ? `, or set ${setting('extend')} to true to make up the rest` : ''}.`;
    const cause = `the readings cover only ${durationText(lengthMs(span))}, ${period}`;
    throw errorAt(path, lastLine, `${cause}, and a simulation needs a whole year. ${cure}`);
  }
  const firstDay = Math.round(span.fromMs / MS_PER_DAY);
  const hasLeapDay = Array.from({ length: DAYS_PER_YEAR + 1 }, (_, day) => firstDay + day).some(isLeapDay);
  const firstYearMs = hasLeapDay && covers(span, YEAR_MS + MS_PER_DAY) ? YEAR_MS + MS_PER_DAY : YEAR_MS;
  const excessMs = lengthMs(span) - firstYearMs;
  if (excessMs < stepMs) return from(span, firstYearMs);
  const complete = yearsOf(span).filter((year) => covers(partInYear(span, year), lengthMs(spanOfYear(year))));
  if (complete.length === 1) {
    const choice = `${complete[0]}, its only complete calendar year, is used`;
    notes.warnings.push(`The file runs ${period}; ${choice}. Set ${setting('year')} to confirm that.`);
    return from(partInYear(span, complete[0]), lengthMs(spanOfYear(complete[0])));
  }
  if (excessMs <= MS_PER_DAY) {
    notes.warnings.push(
      `The file is longer than a year by ${durationText(excessMs)}; that part at its end is left out.`,
    );
    return from(span, firstYearMs);
  }
  const cure =
    complete.length > 1
      ? `Set ${setting('year')} to one of ${complete.join(', ')}.`
      : `It has no complete calendar year that ${setting('year')} could name, so cut it to twelve months.`;
  throw new InputError(`${path}: the file runs ${period}, more than one year. ${cure}`);
}
