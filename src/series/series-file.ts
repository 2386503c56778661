import { MS_PER_MINUTE } from './calendar.js';
import { counted, durationText, errorAt, offsetText, quoted, stampText } from './messages.js';
import { NumberReader } from './numbers.js';
import type { Column, Gap, Notes, Quantity, SeriesFile, SeriesOptions, Span, Timeline } from './series-types.js';
import { gapsIn, overlapMs, spanOfTimeline } from './spans.js';
import { findStampColumns, type StampColumns } from './stamp-columns.js';
import { StampReader } from './stamps.js';
import { checkOptions } from './options.js';
import { chooseSpan } from './choose-year.js';
import { cellOf, parseTable, type Table } from './table.js';
import { readTextFile } from './text-file.js';
import { stampedTimeline, unstampedTimeline } from './timeline.js';
import { checkValues } from './value-checks.js';
import { chooseColumn, chooseUnit, columnName, findUnitColumn } from './value-column.js';

export type { SeriesFile, SeriesOptions };

const MS_PER_HOUR = 3_600_000;

/** Reads one column of a load, generation, price or CO2 file, of any length. Its notes do not repeat the file's name. */
export async function readSeriesFile(path: string, quantity: Quantity, options: SeriesOptions): Promise<SeriesFile> {
  checkOptions(path, options);
  const notes: Notes = { assumptions: [], warnings: [] };
  const table = parseTable(path, await readTextFile(path), notes);
  const valueColumn = chooseColumn(table, quantity, options.column, notes);
  const unit = chooseUnit(table, valueColumn, quantity, options.unit, notes);
  const stampColumns = findStampColumns(table);
  const { column, numbers, stamps } = readRows(table, valueColumn, stampColumns);
  const values = numbers.finish(notes);
  checkValues(column, values, unit, notes);
  const timeline = stampColumns
    ? stampedTimeline(column, stamps.finish(notes), stampColumns, values, options, notes)
    : unstampedTimeline(column, values, options, notes);
  const toKw = unit.perInterval ? (unit.factor * MS_PER_HOUR) / timeline.stepMs : unit.factor;
  for (let row = 0; row < timeline.values.length; row++) timeline.values[row] *= toKw;
  const span = chooseSpan(path, spanOfTimeline(timeline), options.year);
  return {
    path,
    quantity,
    column: column.name,
    unit: unit.name,
    currency: unit.currency,
    stepMinutes: timeline.stepMs / MS_PER_MINUTE,
    ...totalsOf(timeline, span),
    period: { from: isoText(span.fromMs, timeline), to: isoText(span.toMs, timeline) },
    dated: stampColumns !== undefined,
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...timelineWarnings(timeline, span)],
    span,
    timeline,
  };
}

function readRows(
  table: Table,
  valueColumn: number,
  stampColumns: StampColumns | undefined,
): { column: Column; numbers: NumberReader; stamps: StampReader } {
  const lines: number[] = [];
  const column = { path: table.path, name: columnName(table, valueColumn), lines };
  const [numbers, stamps] = [new NumberReader(column, table.separator), new StampReader(column)];
  const unitColumn = findUnitColumn(table);
  table.forEachRow((row, line) => {
    lines.push(line);
    if (stampColumns) stamps.add(stampColumns.stampOf(row));
    numbers.add(cellOf(row, valueColumn));
    if (unitColumn !== undefined && !['', table.sample[0][unitColumn]].includes(cellOf(row, unitColumn))) {
      throw errorAt(
        table.path,
        line,
        `the unit changes to ${quoted(cellOf(row, unitColumn))}. Use one unit throughout.`,
      );
    }
  });
  return { column, numbers, stamps };
}

type Totals = Pick<SeriesFile, 'energyKwh' | 'peakKw' | 'mean' | 'min' | 'max'>;

function totalsOf({ startMs, stepMs, values }: Timeline, span: Span): Totals {
  let [sum, coveredMs, min, max] = [0, 0, Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const fromMs = startMs + row * stepMs;
    const sharedMs = Math.min(fromMs + stepMs, span.toMs) - Math.max(fromMs, span.fromMs);
    if (sharedMs <= 0 || Number.isNaN(values[row])) continue;
    sum += values[row] * sharedMs;
    coveredMs += sharedMs;
    min = Math.min(min, values[row]);
    max = Math.max(max, values[row]);
  }
  if (coveredMs === 0) return { energyKwh: 0, peakKw: 0, mean: 0, min: 0, max: 0 };
  return { energyKwh: sum / MS_PER_HOUR, peakKw: max, mean: sum / coveredMs, min, max };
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
