import {
  DAYS_PER_YEAR,
  MINUTES_PER_DAY,
  MINUTES_PER_YEAR,
  MS_PER_DAY,
  MS_PER_MINUTE,
  clockShiftsMinutes,
  standardOffsetMinutes,
  type Calendar,
} from './calendar.js';
import { chooseYear } from './choose-year.js';
import { counted, dateText, durationText, errorAt, offsetText, setting, stampText } from './messages.js';
import { resample } from './resample.js';
import type { Notes, SeriesFile, Span } from './series-types.js';
import { sharedFloat32 } from './shared-array.js';
import { gapsIn, isLeapDay, lengthMs } from './spans.js';
import { lineUpWeekdays } from './weekdays.js';

const YEAR_MS = DAYS_PER_YEAR * MS_PER_DAY;

/** The year of a file that is simulated, on the calendar's clock. */
interface FileYear extends Span {
  /** How far that clock is ahead of the file's. */
  readonly shiftMs: number;
  /** The 365 dates that are used, from January to December. */
  readonly epochDays: number[];
}

/** The dates that the file's year stands for; undefined for a file without stamps. */
export function calendarOfSeries(file: SeriesFile, timeZone: string): Calendar | undefined {
  if (!file.dated) return undefined;
  const ignored: Notes = { assumptions: [], warnings: [] };
  const year = new Date(yearOfFile(file, ignored).fromMs + YEAR_MS / 2).getUTCFullYear();
  const utcOffsetMinutes = standardOffsetMinutes(timeZone, year);
  return { timeZone, utcOffsetMinutes, epochDays: fileYear(file, utcOffsetMinutes, ignored).epochDays };
}

/** The file's year as 525,600 minutes of the calendar, in shared memory. The notes add to those of the file. */
export function minuteYearOf(file: SeriesFile, calendar: Calendar): Notes & { values: Float32Array } {
  const notes: Notes = { assumptions: [], warnings: [] };
  const year = fileYear(file, calendar.utcOffsetMinutes, notes);
  const count = Math.round(lengthMs(year) / MS_PER_MINUTE);
  const minutes = resample(file.timeline, year.fromMs - year.shiftMs, MS_PER_MINUTE, count);
  const values = sharedFloat32(MINUTES_PER_YEAR);
  year.epochDays.forEach((epochDay, day) => {
    // The year is a circle: hours that fall off one end fill the other.
    const first = Math.round((epochDay * MS_PER_DAY - year.fromMs) / MS_PER_MINUTE) + count;
    for (let minute = 0; minute < MINUTES_PER_DAY; minute++) {
      values[day * MINUTES_PER_DAY + minute] = minutes[(first + minute) % count];
    }
  });
  checkComplete(file, year, values);
  noteFit(file, year, calendar, notes);
  // Sun and wind know no weekdays.
  if (file.dated && file.quantity !== 'powerPerKwp')
    lineUpWeekdays(values, year.epochDays, calendar, file.quantity, notes);
  return { values, ...notes };
}

function fileYear(file: SeriesFile, utcOffsetMinutes: number, notes: Notes): FileYear {
  const span = yearOfFile(file, notes);
  const shiftMs = (utcOffsetMinutes - (file.timeline.utcOffsetMinutes ?? utcOffsetMinutes)) * MS_PER_MINUTE;
  const firstDay = Math.round(span.fromMs / MS_PER_DAY);
  const all = Array.from({ length: lengthMs(span) / MS_PER_DAY }, (_, day) => firstDay + day);
  const days = all.length > DAYS_PER_YEAR ? all.filter((day) => !isLeapDay(day)) : all;
  if (days.length < all.length)
    notes.assumptions.push('29 February is left out, since the simulated year has 365 days.');
  else if (days.some(isLeapDay)) notes.assumptions.push('The 365 days are used row for row, 29 February among them.');
  const newYear = Math.max(
    0,
    days.findIndex((day) => dateText(day * MS_PER_DAY).endsWith('-01-01')),
  );
  if (newYear > 0) {
    notes.assumptions.push(
      `The year starts on ${dateText(days[0] * MS_PER_DAY)}, and is simulated from its January on.`,
    );
  }
  const epochDays = [...days.slice(newYear), ...days.slice(0, newYear)];
  return { fromMs: span.fromMs + shiftMs, toMs: span.toMs + shiftMs, shiftMs, epochDays };
}

function yearOfFile({ path, span, quantity, timeline: { stepMs, lastLine, values } }: SeriesFile, notes: Notes): Span {
  const yearGiven = lengthMs(span) < values.length * stepMs;
  return chooseYear({ path, span, stepMs, lastLine, yearGiven, extendable: quantity !== 'powerPerKwp' }, notes);
}

function checkComplete({ path, quantity, timeline }: SeriesFile, year: FileYear, values: Float32Array): void {
  if (!values.some(Number.isNaN)) return;
  const gaps = gapsIn(timeline.gaps, { fromMs: year.fromMs - year.shiftMs, toMs: year.toMs - year.shiftMs });
  const gap = gaps.at(0) ?? timeline.gaps[0];
  const others = gaps.length > 1 ? `, and in ${counted(gaps.length - 1, 'more gap')}` : '';
  const cause = `values are missing for ${durationText(lengthMs(gap))} from ${stampText(gap.fromMs)}${others}`;
  throw errorAt(
    path,
    gap.line,
    `${cause}. Only a few gaps of up to 2 hours are filled. Add the missing readings${quantity === 'powerPerKwp' ? '' : `, or set ${setting('extend')} to true to make them up`}.`,
  );
}

function noteFit(file: SeriesFile, year: FileYear, calendar: Calendar, notes: Notes): void {
  const { stepMs, daylightSaving, utcOffsetMinutes } = file.timeline;
  if (stepMs !== MS_PER_MINUTE) {
    const how = stepMs > MS_PER_MINUTE ? 'Each value holds for its whole interval' : 'Values are averaged to minutes';
    notes.assumptions.push(`${how}, which conserves the ${file.quantity.startsWith('power') ? 'energy' : 'mean'}.`);
  }
  if (year.shiftMs !== 0) {
    const shift = `${durationText(Math.abs(year.shiftMs))} ${year.shiftMs > 0 ? 'later' : 'earlier'}`;
    notes.assumptions.push(
      `The site's standard time, UTC${offsetText(calendar.utcOffsetMinutes)}, reads ${shift} than the file's.`,
    );
  }
  const own = { ...calendar, epochDays: year.epochDays };
  if (daylightSaving && utcOffsetMinutes === undefined && clockShiftsMinutes(own).every((shift) => shift === 0)) {
    notes.warnings.push(
      `The stamps follow daylight saving, but ${calendar.timeZone} does not. Check ${setting('timeZone')}.`,
    );
  }
}
