import { isMissingWord, isNumber } from './numbers.js';
import { isStamp, isTime } from './stamp-syntax.js';
import { findUnit } from './units.js';

/** `stamp` is a date, with or without a time; `time` is a time of day alone. */
export type CellKind = 'stamp' | 'time' | 'number' | 'text' | 'empty';

export type Cells = readonly string[];

/** Where the data lie among the first rows of a file. */
export interface Layout {
  /** Of each column, by most of its cells. */
  readonly kinds: readonly CellKind[];
  /** Of each column; empty where the file gives none. */
  readonly names: Cells;
  readonly firstDataRow: number;
}

export function kindOf(cell: string): CellKind {
  if (cell === '' || isMissingWord(cell)) return 'empty';
  if (isStamp(cell)) return 'stamp';
  if (isTime(cell)) return 'time';
  return isNumber(cell) ? 'number' : 'text';
}

export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** The later rows of a sample show what data look like; the first row of that look ends preamble and header. */
export function findLayout(rows: readonly Cells[]): Layout | undefined {
  const stamped = rows.filter((row) => row.some(isStamp));
  const numeric = rows.filter((row) => row.some(isNumber));
  const likely = stamped.length > 0 && stamped.length >= numeric.length / 3 ? stamped : numeric;
  if (likely.length === 0) return undefined;
  const kinds = columnKinds(likely.slice(Math.floor(likely.length / 2)));
  const found = rows.findIndex((row) => looksLikeData(row, kinds));
  if (found < 0) return undefined;
  const firstDataRow = found > 0 && isDamagedData(rows[found - 1], kinds) ? found - 1 : found;
  return { kinds, names: columnNames(rows.slice(0, firstDataRow), kinds), firstDataRow };
}

/** The layout below a known header, which a row of units may follow. */
export function layoutBelow(rows: readonly Cells[], headerRow: number): Layout | undefined {
  const hasData = (row: Cells): boolean => row.some((cell) => isNumber(cell) || isStamp(cell));
  const firstDataRow = rows.findIndex((row, at) => at > headerRow && hasData(row));
  if (headerRow < 0 || firstDataRow < 0) return undefined;
  const kinds = columnKinds(rows.slice(firstDataRow).filter(hasData));
  const units = rows.slice(headerRow + 1, firstDataRow).find((row) => row.some(Boolean));
  const names = kinds.map((_, column) => {
    const [name, unit] = [rows[headerRow].at(column) ?? '', units?.at(column)];
    return unit ? `${name} (${unit})` : name;
  });
  return { kinds, names, firstDataRow };
}

function columnKinds(rows: readonly Cells[]): CellKind[] {
  const width = commonest(rows.map((row) => row.length)) ?? 0;
  return Array.from({ length: width }, (_, column) => {
    const kinds = rows.map((row) => kindOf(row[column] ?? ''));
    const filled = kinds.filter((kind) => kind !== 'empty');
    const kind = commonest(filled) ?? 'empty';
    // Faulty cells among numbers get their own message later.
    return kind === 'text' && filled.filter((other) => other === 'number').length >= filled.length / 3
      ? 'number'
      : kind;
  });
}

function looksLikeData(row: Cells, kinds: readonly CellKind[]): boolean {
  const stampColumn = kinds.indexOf('stamp');
  if (stampColumn < 0) return kinds.every((kind, column) => kind !== 'number' || isNumber(row[column] ?? ''));
  // A title such as "01.01.2024 - 31.12.2024" is no reading.
  const stamp = row[stampColumn] ?? '';
  const besides = row.some((cell, column) => column !== stampColumn && cell !== '');
  const isPeriod = /\s(?:-|to|bis)\s\d+[-/.]\d+[-/.]/.test(stamp) && !(besides && stamp.includes(':'));
  return isStamp(stamp) && !isPeriod && (besides || stamp.includes(':'));
}

/** Taking such a row for the header would drop it without a word. */
function isDamagedData(row: Cells, kinds: readonly CellKind[]): boolean {
  const stampColumn = kinds.indexOf('stamp');
  const numberColumn = kinds.indexOf('number');
  if (numberColumn < 0) return false;
  const cell = row[numberColumn] ?? '';
  if (stampColumn < 0)
    return (isMissingWord(cell) && cell !== '-') || /^(?:-?inf|#[A-Z/0]+[!?])$|\d[.,]\d+$/.test(cell);
  return /^\d/.test(row[stampColumn] ?? '') && isNumber(cell);
}

/** The last row above the data. If that holds units, they join the most telling of the full rows just above it. */
function columnNames(above: readonly Cells[], kinds: readonly CellKind[]): string[] {
  const filled = above.filter((row) => row.some((cell) => cell !== '' && !/^[-=*[\]]+$/.test(cell)));
  // A heading over the first group of rows is no header.
  const isHeading = (row: Cells = []): boolean => kinds.length > 1 && row[0] !== '' && row.filter(Boolean).length === 1;
  if (isHeading(filled.at(-1)) && filled.at(-2)?.at(kinds.indexOf('number')) && !filled.at(-2)?.some(isNumber))
    filled.pop();
  // Between spaces, one name may head both the date and the time.
  const header = filled.at(-1) ?? [];
  if (kinds.join() === 'stamp,time,number' && header.length === 2) return [header[0], ...header];
  const [last = [], ...earlier] = filled.reverse().map((row) => (row.length > kinds.indexOf('number') ? row : []));
  const isUnit = (cell: string): boolean => findUnit(cell.replace(/^[[(]|[\])]$/g, '')) !== undefined;
  const isUnitRow = last.some(isUnit) || /^\[?-?\]?$/.test(last.at(kinds.indexOf('number')) ?? 'none');
  const full = isUnitRow ? earlier.slice(0, 3).filter((row) => row.at(kinds.lastIndexOf('number'))) : [];
  const upperRow = full.sort((a, b) => new Set(b).size - new Set(a).size).at(0) ?? [];
  return kinds.map((_, column) => `${upperRow.at(column) ?? ''} ${last.at(column) ?? ''}`.replace(/\s+/g, ' ').trim());
}
