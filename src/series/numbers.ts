import { errorAt, quoted } from './messages.js';
import type { Notes } from './series-types.js';

type Mark = '.' | ',';

/** Cells of one column, with the line of the file that each stands on. */
export interface Column {
  readonly path: string;
  readonly name: string;
  readonly cells: readonly string[];
  readonly lines: readonly number[];
}

const NUMBER_SYNTAX: Record<Mark, RegExp> = {
  '.': /^[+−-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+−-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const MISSING_WORD = /^(?:nan|#?n[/.]?[av]\.?|null|none|missing|unknown|unavailable|[-–?]+)$/i;

/** Whether the cell is a number with either decimal mark. */
export function isNumber(cell: string): boolean {
  return NUMBER_SYNTAX['.'].test(cell) || NUMBER_SYNTAX[','].test(cell);
}

export function isMissingWord(cell: string): boolean {
  return MISSING_WORD.test(cell);
}

/** The column's numbers, with NaN for an empty cell. All must use the same decimal mark. */
export function parseNumbers(column: Column, separator: string, notes: Notes): Float64Array {
  const mark = decimalMark(column, separator, notes);
  if (mark === ',') notes.assumptions.push('Numbers have a decimal comma.');
  const values = new Float64Array(column.cells.length);
  for (let row = 0; row < values.length; row++) {
    const cell = column.cells[row];
    values[row] = parseNumber(cell, mark);
    if (cell !== '' && !Number.isFinite(values[row])) {
      throw errorAt(column.path, column.lines[row], `${quoted(cell)} in column ${quoted(column.name)} ${fault(cell)}`);
    }
  }
  return values;
}

function parseNumber(cell: string, mark: Mark): number {
  if (mark === '.' && PLAIN_NUMBER.test(cell)) return Number(cell);
  if (!NUMBER_SYNTAX[mark].test(cell)) return NaN;
  const ungrouped = cell.replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '');
  return Number(ungrouped.replace(',', '.').replace('−', '-'));
}

function fault(cell: string): string {
  if (isMissingWord(cell)) return 'is a code for a missing value. Put a number there, or leave the cell empty.';
  if (isNumber(cell) && /[.,]/.test(cell)) return 'has another decimal mark than other rows. Use one mark throughout.';
  return 'is not a number. Leave only the number in the cell, or remove the row if it holds no reading.';
}

/** One cell such as 0,5 or 1.25 settles the mark. Only a column in which all look like 1,234 leaves a doubt. */
function decimalMark(column: Column, separator: string, notes: Notes): Mark {
  let doubtful = -1;
  for (let row = 0; row < column.cells.length; row++) {
    const cell = column.cells[row];
    if (!cell.includes('.') && !cell.includes(',')) continue;
    const [asPoint, asComma] = [NUMBER_SYNTAX['.'].test(cell), NUMBER_SYNTAX[','].test(cell)];
    if (asPoint !== asComma) return asPoint ? '.' : ',';
    if (asPoint && doubtful < 0) doubtful = row;
  }
  return doubtful < 0 ? '.' : doubtfulMark(column, doubtful, separator, notes);
}

function doubtfulMark(column: Column, row: number, separator: string, notes: Notes): Mark {
  const cell = column.cells[row];
  const [mark, other]: Mark[] = cell.includes(',') ? [',', '.'] : ['.', ','];
  // A fixed three decimals would give 987 its decimals too.
  if (column.cells.some((unmarked) => /^[1-9]\d\d$/.test(unmarked))) {
    notes.warnings.push(`The mark in ${cell} is read as a thousands mark, since values below 1000 have none.`);
    return other;
  }
  const doubt = `The mark in ${cell} may be a decimal or a thousands mark`;
  const cure = 'Save the column without thousands marks, and with more or fewer than three decimals.';
  if (mark === separator) throw errorAt(column.path, column.lines[row], `${doubt}. ${cure}`);
  const customary = mark === ',' ? separator === ';' : separator !== ';';
  if (!customary) notes.warnings.push(`${doubt}; it is read as a decimal mark. If that is wrong: ${cure}`);
  return mark;
}
