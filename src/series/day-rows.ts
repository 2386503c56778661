import type { Notes } from './series-types.js';
import type { Cells } from './table-layout.js';
import { cellOf, type Table } from './table.js';

const LEAST_TIMES = 24;
const TIME_HEADER = /^(\d\d?:\d\d)(?::00)?(\s*[-–]\s*\d\d?:\d\d)?$/;

/** A table with a row for each day and a column for each time of day, as one with a row for each reading. */
export function withRowPerReading(table: Table, notes: Notes): Table {
  const { names, kinds } = table;
  const timed = names.flatMap((name, column) => {
    const time = TIME_HEADER.exec(name)?.[1];
    return time === undefined ? [] : [{ column, time }];
  });
  if (timed.length < LEAST_TIMES || !kinds.includes('stamp')) return table;
  const last = timed[timed.length - 1];
  if (/^0?0:00$/.test(last.time)) last.time = '24:00';
  const labels = kinds.flatMap((kind, column) => (kind === 'stamp' || kind === 'text' ? [column] : []));
  const readingsOf = (row: Cells): Cells[] => {
    const shared = labels.map((column) => cellOf(row, column));
    return timed.map(({ column, time }) => [...shared, time, cellOf(row, column)]);
  };
  notes.assumptions.push('Each row is a day, with a column for each time of day.');
  const isRange = /[-–]/.test(names[last.column]);
  return {
    ...table,
    names: [...labels.map((column) => names[column]), isRange ? 'start' : 'time', 'value'],
    kinds: [...labels.map((column) => kinds[column]), 'time', 'number'],
    sample: table.sample.slice(0, 10).flatMap(readingsOf),
    forEachRow: (visit) => table.forEachRow((row, line) => readingsOf(row).forEach((reading) => visit(reading, line))),
  };
}
