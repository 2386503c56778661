import { InputError } from '../input-error.js';
import { isCounter } from './counter.js';
import { withRowPerReading } from './day-rows.js';
import { jsonAsTable } from './json-table.js';
import { errorAt, quoted, setting } from './messages.js';
import { NumberReader } from './numbers.js';
import { chooseRows } from './row-sets.js';
import type { Column, Notes, Quantity, SeriesOptions, Timeline, Unit } from './series-types.js';
import { findStampColumns, type StampColumns } from './stamp-columns.js';
import { StampReader } from './stamps.js';
import { cellOf, parseTable, type Table } from './table.js';
import type { TextPart } from './text-file.js';
import { stampedTimeline, unstampedTimeline } from './timeline.js';
import { checkValues } from './value-checks.js';
import { chooseColumn, chooseUnit, columnName, findUnitColumn, likelyQuantity } from './value-column.js';

/** One column on its timeline, still in the file's unit. */
interface ReadColumn {
  readonly name: string;
  readonly unit: Unit;
  readonly dated: boolean;
  readonly timeline: Timeline;
}

/** Without a quantity, the units in the file tell it. */
export function readColumn(
  { path, text }: TextPart,
  wanted: Quantity | undefined,
  options: SeriesOptions,
  notes: Notes,
): ReadColumn {
  const parsed = withRowPerReading(parseTable(path, jsonAsTable(path, text), notes), notes);
  const stampColumns = findStampColumns(parsed);
  const kinds = parsed.kinds.map((kind, column) => (stampColumns?.columns.includes(column) ? 'stamp' : kind));
  const table = chooseRows({ ...parsed, kinds }, stampColumns, options.rows, notes);
  const quantity = wanted ?? likelyQuantity(table, options);
  const valueColumn = chooseColumn(table, quantity, options.column, notes);
  const unit = chooseUnit(table, valueColumn, quantity, options.unit, notes);
  if (options.readings === 'counter' && !(unit.perInterval && stampColumns))
    throw new InputError(
      `${path}: a counter needs stamps and a unit of energy, such as kWh. Check ${setting('readings')} and ${setting('unit')}.`,
    );
  const { column, numbers, stamps } = readRows(table, valueColumn, stampColumns);
  const values = numbers.finish(notes);
  checkValues(column, values, unit, notes);
  if (stampColumns) {
    if (stampColumns.assumption) notes.assumptions.push(stampColumns.assumption);
    const written = stamps.finish(notes, options.dateOrder);
    const timeline = stampedTimeline(
      column,
      written,
      withConvention(table, stampColumns),
      values,
      unit,
      options,
      notes,
    );
    return { name: column.name, unit, dated: stampColumns.yearless !== true, timeline };
  }
  if (unit.perInterval && isCounter(values, column.name, options.readings, notes)) {
    const cure = `Add stamps, or set ${setting('readings')} to interval if it is none.`;
    throw errorAt(
      path,
      column.lines[0],
      `column ${quoted(column.name)} keeps rising, like a meter's running total. ${cure}`,
    );
  }
  return { name: column.name, unit, dated: false, timeline: unstampedTimeline(column, values, options, notes) };
}

/** The layout of PVGIS's hourly series has instants in UTC, and does not say so. */
function withConvention({ names }: Table, stampColumns: StampColumns): StampColumns {
  const isPvgis = names.includes('H_sun') && names.some((name) => /^G[bd]?\(i\)$/.test(name));
  return isPvgis ? { ...stampColumns, header: 'UTC', edge: 'middle' } : stampColumns;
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
