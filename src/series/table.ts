import Papa from 'papaparse';
import { InputError } from '../input-error.js';
import { forEachDelimitedRow, type Visit } from './delimited-rows.js';
import { counted, errorAt } from './messages.js';
import { isNumber } from './numbers.js';
import { commonest, findLayout, kindOf, type Cells, type Layout } from './table-layout.js';

/** A file's data rows, whatever stands above them. They pass by one at a time, so long files need little memory. */
export interface Table extends Pick<Layout, 'kinds' | 'names'> {
  readonly path: string;
  readonly separator: string;
  /** The first few hundred data rows. */
  readonly sample: readonly Cells[];
  /** Visits each data row with its line, leaving out empty rows and comments. Take cells with {@link cellOf}. */
  forEachRow(visit: Visit): void;
}

/** Stands for "one column": no text file holds it. */
const NO_SEPARATOR = '\x00';
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 600;
const SAMPLE_CHARACTERS = 2 ** 18;

/** Finds separator, preamble and header of a delimited text. */
export function parseTable(path: string, text: string): Table {
  if (text.trim() === '') throw new InputError(`${path}: the file is empty. Export it again.`);
  const separator = findSeparator(text);
  const rows = sampleRows(text, separator);
  const layout = findLayout(rows);
  if (!layout) {
    const cure = 'Give one reading a line, with its columns separated by a comma, a semicolon or a tab.';
    throw new InputError(`${path}: no table of numbers was found. ${cure}`);
  }
  const sample = rows.slice(layout.firstDataRow).filter((row) => row.some((cell) => cell !== ''));
  const forEachRow = (visit: Visit): void => forEachDataRow(path, text, separator, layout, visit);
  return { path, separator, kinds: layout.kinds, names: layout.names, sample, forEachRow };
}

/** Trimmed, and empty where the row is too short. */
export function cellOf(row: Cells, column: number): string {
  return column < row.length ? cleaned(row[column]) : '';
}

function sampleRows(text: string, separator: string): Cells[] {
  const head = text.length > SAMPLE_CHARACTERS ? text.slice(0, text.lastIndexOf('\n', SAMPLE_CHARACTERS) + 1) : text;
  const { data } = Papa.parse<string[]>(head, { delimiter: separator, newline: '\n', preview: SAMPLE_ROWS });
  return data.map((row) => row.map(cleaned));
}

/** Also takes off quotes that follow a space, and the `="..."` and `'` with which exports protect a cell. */
function cleaned(cell: string): string {
  const trimmed = cell.trim();
  const first = trimmed.charAt(0);
  return first === '"' || first === '=' || first === "'" ? trimmed.replace(/^=?["']|["']$/g, '').trim() : trimmed;
}

/** The first separator that cuts most rows into several cells with a stamp or a number among them. */
function findSeparator(text: string): string {
  const separator = SEPARATORS.find((candidate) => {
    const rows = sampleRows(text, candidate).filter((row) => /\d/.test(row.join('')));
    const later = rows.slice(Math.floor(rows.length / 2));
    const cut = later.filter((row) => row.length > 1 && row.some((cell) => !['text', 'empty'].includes(kindOf(cell))));
    return cut.length > later.length / 2;
  });
  return separator === undefined || (separator === ',' && isOneColumnWithCommas(text)) ? NO_SEPARATOR : separator;
}

/** Lines such as `0,75` are numbers, unless a header names two columns or the first column counts the rows. */
function isOneColumnWithCommas(text: string): boolean {
  const lines = sampleRows(text, NO_SEPARATOR)
    .map((row) => row.join(''))
    .filter((line) => line !== '');
  const first = lines.findIndex(isNumber);
  const data = lines.slice(first);
  if (first < 0 || data.filter(isNumber).length < 0.9 * data.length) return false;
  if (commonest(data.slice(1).map((line, row) => parseInt(line) - parseInt(data[row]))) === 1) return false;
  return first === 0 || !/,\S/.test(lines[first - 1]);
}

/** Not `#N/A` or `#DIV/0!`, which stand for a value. */
const isComment = (cell: string): boolean => cell.startsWith('#') && !/^#[A-Z/0]+[!?]?$/.test(cell);
const isBlank = (cell: string): boolean => cell.trim() === '';

function forEachDataRow(
  path: string,
  text: string,
  separator: string,
  { kinds, names, firstDataRow }: Layout,
  visit: Visit,
): void {
  const named = names.findLastIndex((name) => name !== '') + 1;
  // Cells beyond the header come from a decimal comma between commas, which would lose the decimals.
  const width = separator === ',' && named > 0 && kinds.at(named) === 'number' ? named : kinds.length;
  let rowIndex = 0;
  forEachDelimitedRow(path, text, separator, (row, line) => {
    if (rowIndex++ < firstDataRow || isComment(row[0]) || row.every(isBlank)) return;
    if (row.length > width && row.slice(width).some((cell) => isNumber(cell.trim()))) {
      const cure = 'If numbers have a decimal comma, separate the columns with semicolons; else name every column.';
      throw errorAt(path, line, `the row has more cells than the ${counted(width, 'column')} of the table. ${cure}`);
    }
    visit(row, line);
  });
}
