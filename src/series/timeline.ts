import { InputError } from '../input-error.js';
import { DEFAULT_YEAR, findTimeZone, MS_PER_DAY, MS_PER_MINUTE, standardOffsetMinutes } from './calendar.js';
import { counterIntervals, isCounter, sortedReadings } from './counter.js';
import { removeDaylightSaving, withoutSkippedHour } from './daylight-saving.js';
import { fillShortGaps, findStepMs, placeOnGrid, withoutEmptyEnds, type Grid, type Readings } from './grid.js';
import { counted, durationText, errorAt, offsetText, setting } from './messages.js';
import type { Column, Notes, SeriesOptions, Timeline, Unit } from './series-types.js';
import type { StampColumns } from './stamp-columns.js';
import type { Stamps } from './stamps.js';

type Edge = NonNullable<StampColumns['edge']>;

const HOUR_MS = 3_600_000;

/** Any leap year will do for the nominal dates of a file without stamps. */
const NOMINAL_LEAP_YEAR = 2024;

/** Readings with stamps, at their regular step in standard time. */
export function stampedTimeline(
  { path, lines, name }: Column,
  { clockMs, utcOffsetMinutes }: Stamps,
  { header, edge }: StampColumns,
  values: Float64Array,
  unit: Unit,
  options: SeriesOptions,
  notes: Notes,
): Timeline {
  const listed = oldestFirst({ path, lines, clockMs, values }, notes);
  const stepMs = findStepMs(listed);
  const readings = withoutSkippedHour(listed, stepMs);
  const shownEdge = edge ?? edgeOfValues(readings, stepMs, utcOffsetMinutes !== undefined);
  const clock =
    utcOffsetMinutes === undefined
      ? localClock(readings.clockMs, stepMs, header, options.timeZone, notes)
      : offsetClock(readings.clockMs, utcOffsetMinutes, options.timeZone, notes);
  const sorted = unit.perInterval ? sortedReadings(readings) : undefined;
  if (sorted && isCounter(sorted.values, name, options.readings, notes)) {
    if (options.stamps)
      throw new InputError(
        `${path}: a counter is read at its stamp, so ${setting('stamps')} has no meaning. Remove it.`,
      );
    return { ...counterIntervals(sorted, stepMs, notes), ...clock };
  }
  if (sorted) notes.assumptions.push(`Each value is the energy of its own interval, in ${unit.name}.`);
  const chosenEdge = chooseEdge(shownEdge, options.stamps, notes);
  const grid = withoutEmptyEnds(withoutOpeningRow(placeOnGrid(readings, stepMs, notes), chosenEdge), notes);
  const startMs = grid.firstStampMs - { start: 0, middle: stepMs / 2, end: stepMs }[chosenEdge];
  const { filled, open } = fillShortGaps(grid, startMs);
  const [firstLine, lastLine] = [grid.lines[0], grid.lines[grid.lines.length - 1]];
  return { startMs, stepMs, values: grid.values, gaps: open, filledGaps: filled, ...clock, firstLine, lastLine };
}

/** An empty row at midnight only opens a file of end stamps. */
function withoutOpeningRow(grid: Grid, edge: Edge): Grid {
  const { firstStampMs, stepMs, values, lines } = grid;
  if (edge !== 'end' || !Number.isNaN(values[0]) || firstStampMs % MS_PER_DAY !== 0) return grid;
  return { firstStampMs: firstStampMs + stepMs, stepMs, values: values.subarray(1), lines: lines.subarray(1) };
}

/** Stamps with an offset are in standard time by now, where a midnight in summer is 23:00. */
function edgeOfValues({ clockMs, values }: Readings, stepMs: number, zoned: boolean): 'end' | undefined {
  let [earliestMs, earliestValueMs, lastMs] = [Infinity, Infinity, -Infinity];
  for (let row = 0; row < clockMs.length; row++) {
    earliestMs = Math.min(earliestMs, clockMs[row]);
    lastMs = Math.max(lastMs, clockMs[row]);
    if (!Number.isNaN(values[row])) earliestValueMs = Math.min(earliestValueMs, clockMs[row]);
  }
  const firsts = [earliestMs, earliestValueMs];
  const shiftsMs = zoned && stepMs < HOUR_MS ? [0, HOUR_MS] : [0];
  const isEnd = (firstMs: number): boolean =>
    shiftsMs.some((early) => shiftsMs.some((late) => edgeOfStamps(firstMs + early, lastMs + late, stepMs)));
  return firsts.some(isEnd) ? 'end' : undefined;
}

function oldestFirst(readings: Readings, notes: Notes): Readings {
  const { path, clockMs, values, lines } = readings;
  let falls = 0;
  for (let row = 1; row < clockMs.length; row++) if (clockMs[row] < clockMs[row - 1]) falls++;
  if (falls <= 0.9 * (clockMs.length - 1)) return readings;
  notes.assumptions.push('The newest row comes first.');
  return { path, clockMs: clockMs.toReversed(), values: values.toReversed(), lines: lines.toReversed() };
}

/** Whole days of end stamps run from one step after midnight to midnight. */
export function edgeOfStamps(firstMs: number, lastMs: number, stepMs: number): 'end' | undefined {
  const wholeDays = firstMs % MS_PER_DAY === stepMs && lastMs % MS_PER_DAY === 0;
  return wholeDays ? 'end' : undefined;
}

function chooseEdge(shown: Edge | undefined, wanted: SeriesOptions['stamps'], notes: Notes): Edge {
  const edge = wanted ?? shown;
  if (edge === undefined) {
    notes.warnings.push(
      `Stamps are taken to mark the start of each interval. If they mark its end, set ${setting('stamps')} to end.`,
    );
  } else if (shown !== undefined && shown !== edge) {
    notes.warnings.push(`The stamps seem to mark each interval's ${shown}, but ${setting('stamps')} says ${edge}.`);
  } else {
    notes.assumptions.push(`Stamps mark the ${edge} of each interval${wanted ? '' : ', as the file shows'}.`);
  }
  return edge ?? 'start';
}

type Clock = Pick<Timeline, 'utcOffsetMinutes' | 'daylightSaving'>;

const yearOf = (ms: number): number => new Date(ms).getUTCFullYear();

/** Stamps that carry an offset are moved in place to the standard time of the zone, where one is given. */
function offsetClock(clockMs: Float64Array, written: number, timeZone: string | undefined, notes: Notes): Clock {
  const utcOffsetMinutes = timeZone ? standardOffsetMinutes(timeZone, yearOf(clockMs[clockMs.length >> 1])) : written;
  for (let row = 0; row < clockMs.length; row++) clockMs[row] += (utcOffsetMinutes - written) * MS_PER_MINUTE;
  notes.assumptions.push(`The stamps carry their UTC offset; times are shown in UTC${offsetText(utcOffsetMinutes)}.`);
  return { utcOffsetMinutes, daylightSaving: false };
}

/** The zone in a header such as `time (UTC+2)` or `MTU (CET/CEST)`. */
export function zoneInHeader(header: string): string | undefined {
  const utc = /(?<![a-z])(?:utc|gmt) ?([+-]\d\d?(?::\d\d)?)?(?![a-z\d])/i.exec(header.replace(/(?<=[a-z])(?=U)/g, ' '));
  if (utc) return findTimeZone(`UTC${utc.at(1) ?? ''}`)?.name;
  return /(?<![a-z])(?:ces?t|mes?z)(?![a-z])/i.test(header) ? 'CET' : undefined;
}

/** Stamps without an offset are moved in place to standard time. */
function localClock(
  clockMs: Float64Array,
  stepMs: number,
  header: string,
  wanted: string | undefined,
  notes: Notes,
): Clock {
  const stated = zoneInHeader(header);
  const timeZone = stated ?? wanted;
  const daylightSaving = removeDaylightSaving(clockMs, stepMs, timeZone ? findTimeZone(timeZone) : undefined);
  const utcOffsetMinutes = timeZone ? standardOffsetMinutes(timeZone, yearOf(clockMs[clockMs.length >> 1])) : undefined;
  if (stated) {
    notes.assumptions.push(
      `The stamps are in ${stated}, as the file shows${daylightSaving ? ', with daylight saving' : ''}.`,
    );
    return offsetClock(clockMs, utcOffsetMinutes ?? 0, wanted, { assumptions: [], warnings: [] });
  }
  if (timeZone) notes.assumptions.push(`The stamps are local time in ${timeZone}.`);
  else
    notes.warnings.push(
      `The stamps name no zone and are taken as the site's local time. If they are not, set ${setting('timeZone')}.`,
    );
  notes.assumptions.push(
    daylightSaving
      ? 'The stamps skip or repeat an hour for daylight saving, and are moved to standard time.'
      : 'The stamps show no daylight-saving gap or repeat, so they are standard time throughout.',
  );
  return { utcOffsetMinutes, daylightSaving };
}

/** Values without stamps: their count must make up one year, at a step that divides the hour. */
export function unstampedTimeline(
  { path, lines }: Column,
  values: Float64Array,
  options: SeriesOptions,
  notes: Notes,
): Timeline {
  const needless = (['year', 'stamps', 'dateOrder'] as const).find((key) => options[key] !== undefined);
  if (needless)
    throw new InputError(`${path}: the file has no stamps, so ${setting(needless)} has no meaning. Remove it.`);
  const days = [365, 366].find((count) => {
    const seconds = (count * 86_400) / values.length;
    return Number.isInteger(seconds) && (60 % seconds === 0 || (seconds % 60 === 0 && 3600 % seconds === 0));
  });
  const [firstLine, lastLine] = [lines[0], lines[lines.length - 1]];
  if (days === undefined) {
    const cause = `no column holds dates, and ${counted(values.length, 'row')} are not one year`;
    throw errorAt(
      path,
      lastLine,
      `${cause}. Give 8,760, 35,040 or 525,600 values, or add stamps like 2024-01-31 13:45.`,
    );
  }
  const empty = values.findIndex(Number.isNaN);
  if (empty >= 0) throw errorAt(path, lines[empty], 'the value is missing. Put a number there.');
  const stepMs = (days * MS_PER_DAY) / values.length;
  const year = days === 365 ? DEFAULT_YEAR : NOMINAL_LEAP_YEAR;
  const reading = `one year from 1 January 00:00 in local standard time, at a step of ${durationText(stepMs)}`;
  notes.warnings.push(`The file has no stamps. Its ${counted(values.length, 'row')} are taken as ${reading}.`);
  const utcOffsetMinutes = options.timeZone ? standardOffsetMinutes(options.timeZone, year) : undefined;
  const startMs = Date.UTC(year, 0, 1);
  return {
    startMs,
    stepMs,
    values: values.slice(),
    gaps: [],
    filledGaps: [],
    utcOffsetMinutes,
    daylightSaving: false,
    firstLine,
    lastLine,
  };
}
