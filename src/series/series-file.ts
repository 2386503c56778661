import { InputError } from '../input-error.js';
import { findTimeZone, MS_PER_MINUTE } from './calendar.js';
import { counted, dateText, durationText, offsetText, quoted, setting, stampText } from './messages.js';
import { parseNumbers, type Column } from './numbers.js';
import type { Gap, Notes, Quantity, SeriesFile, SeriesOptions, Span, Timeline } from './series-types.js';
import { gapsIn, lengthMs, overlapMs, partInYear, spanOfTimeline } from './spans.js';
import { findStampColumns, joinedStamps, type StampColumns } from './stamps.js';
import { parseTable, type Table } from './table.js';
import { readTextFile } from './text-file.js';
import { stampedTimeline, unstampedTimeline } from './timeline.js';
import { checkValues } from './value-checks.js';
import { chooseColumn, chooseUnit, columnName, findUnitColumn } from './value-column.js';

export type { SeriesFile, SeriesOptions };

const MS_PER_HOUR = 3_600_000;

/** Reads one column of a load or generation file, of any length. Its notes do not repeat the file's name. */
export async function readSeriesFile(path: string, quantity: Quantity, options: SeriesOptions): Promise<SeriesFile> {
  checkOptions(path, options);
  const notes: Notes = { assumptions: [], warnings: [] };
  const table = parseTable(path, await readTextFile(path));
  const stampColumns = findStampColumns(table);
  const { column, stamps, units } = readCells(
    table,
    chooseColumn(table, quantity, options.column, notes),
    stampColumns,
  );
  const unit = chooseUnit(column, units, quantity, options.unit, notes);
  const values = parseNumbers(column, table.separator, notes);
  checkValues(column, values, unit, notes);
  const timeline = stampColumns
    ? stampedTimeline({ ...column, cells: stamps }, stampColumns, values, options, notes)
    : unstampedTimeline(column, values, options, notes);
  const toKw = unit.perInterval ? (unit.factor * MS_PER_HOUR) / timeline.stepMs : unit.factor;
  const inKw = { ...timeline, values: timeline.values.map((value) => value * toKw) };
  const span = chooseSpan(path, inKw, options.year);
  return {
    path,
    quantity,
    column: column.name,
    unit: unit.name,
    stepMinutes: inKw.stepMs / MS_PER_MINUTE,
    ...totalsOf(inKw, span),
    period: { from: isoText(span.fromMs, inKw), to: isoText(span.toMs, inKw) },
    dated: stampColumns !== undefined,
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...timelineWarnings(inKw, span)],
    span,
    timeline: inKw,
  };
}

function checkOptions(path: string, { timeZone, year, stamps }: SeriesOptions): void {
  if (timeZone !== undefined && !findTimeZone(timeZone)) {
    const cure = `Set ${setting('timeZone')} to a name like Europe/Berlin, or an offset like UTC-4.`;
    throw new InputError(`${path}: ${quoted(timeZone)} is not a time zone. ${cure}`);
  }
  if (year !== undefined && !(Number.isInteger(year) && year >= 1900 && year <= 2200)) {
    throw new InputError(`${path}: ${setting('year')} is ${year}, but must be a year like 2024.`);
  }
  if (![undefined, 'start', 'end'].includes(stamps)) {
    throw new InputError(`${path}: ${setting('stamps')} must be start or end.`);
  }
}

function readCells(
  table: Table,
  valueColumn: number,
  stampColumns: StampColumns | undefined,
): { column: Column; stamps: string[]; units?: string[] } {
  const unitColumn = findUnitColumn(table);
  const forStamps = stampColumns?.columns ?? [];
  const { cells, lines } = table.read([...forStamps, valueColumn, ...(unitColumn === undefined ? [] : [unitColumn])]);
  return {
    column: { path: table.path, name: columnName(table, valueColumn), cells: cells[forStamps.length], lines },
    stamps: forStamps.length === 2 ? joinedStamps(cells[0], cells[1]) : cells[0],
    units: cells.at(forStamps.length + 1),
  };
}

function chooseSpan(path: string, timeline: Timeline, year: number | undefined): Span {
  const whole = spanOfTimeline(timeline);
  const span = year === undefined ? whole : partInYear(whole, year);
  if (lengthMs(span) > 0) return span;
  const period = `${dateText(whole.fromMs)} to ${dateText(whole.toMs - 1)}`;
  throw new InputError(
    `${path}: ${setting('year')} is ${String(year)}, but the file runs from ${period}. Choose a year in it.`,
  );
}

function totalsOf({ startMs, stepMs, values }: Timeline, span: Span): { energyKwh: number; peakKw: number } {
  let [energyKwMs, peakKw] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    const fromMs = startMs + row * stepMs;
    const sharedMs = Math.min(fromMs + stepMs, span.toMs) - Math.max(fromMs, span.fromMs);
    if (sharedMs <= 0 || Number.isNaN(values[row])) continue;
    energyKwMs += values[row] * sharedMs;
    peakKw = Math.max(peakKw, values[row]);
  }
  return { energyKwh: energyKwMs / MS_PER_HOUR, peakKw };
}

function isoText(ms: number, { utcOffsetMinutes }: Timeline): string {
  return new Date(ms).toISOString().slice(0, 19) + (utcOffsetMinutes === undefined ? '' : offsetText(utcOffsetMinutes));
}

function timelineWarnings({ gaps, filledGaps, stepMs }: Timeline, span: Span): string[] {
  const describe = (found: Gap[]): string => {
    const total = durationText(found.reduce((sum, gap) => sum + overlapMs(gap, span), 0));
    return `${counted(found.length, 'gap')} (${total} in all, first at ${stampText(found[0].fromMs)}, line ${found[0].line})`;
  };
  const [filled, open] = [gapsIn(filledGaps, span), gapsIn(gaps, span)];
  const warnings: string[] = [];
  if (filled.length > 0) warnings.push(`Filled ${describe(filled)} with a straight line.`);
  if (open.length > 0) warnings.push(`The total leaves out ${describe(open)}: too long or too many to fill.`);
  if (stepMs > MS_PER_HOUR) warnings.push(`A step of ${durationText(stepMs)} hides the peaks that size a system.`);
  return warnings;
}
