import Papa from 'papaparse';
import { InputError } from '../input-error.js';
import { forEachDelimitedRow, type Visit } from './delimited-rows.js';
import { counted, errorAt } from './messages.js';
import { isNumber } from './numbers.js';
import type { Notes } from './series-types.js';
import { footerStart, isTotalLabel } from './table-footer.js';
import { commonest, findLayout, layoutBelow, kindOf, type Cells, type Layout } from './table-layout.js';

/** A file's data rows, whatever stands above them. They pass by one at a time, so long files need little memory. */
export interface Table extends Pick<Layout, 'kinds' | 'names'> {
  readonly path: string;
  readonly separator: string;
  /** The rows above the data, header included, and the lines of a legend below them. */
  readonly above: readonly Cells[];
  readonly below: readonly string[];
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

/** Finds separator, preamble and header of a delimited text. `isHeader` serves a caller who knows the header's look. */
export function parseTable(path: string, whole: string, notes: Notes, isHeader?: (row: Cells) => boolean): Table {
  if (!/\S/.test(whole)) throw new InputError(`${path}: the file is empty. Export it again.`);
  if (whole.length > SAMPLE_CHARACTERS && whole.lastIndexOf('\n', SAMPLE_CHARACTERS) < 0)
    throw errorAt(
      path,
      1,
      `the line is longer than ${counted(SAMPLE_CHARACTERS, 'character')}. Give one reading a line.`,
    );
  const [separator, spaced] = separated(whole);
  const end = footerStart(spaced, separator);
  const text = spaced.slice(0, end);
  const rows = sampleRows(text, separator);
  const layout = isHeader ? layoutBelow(rows, rows.findIndex(isHeader)) : findLayout(rows);
  if (!layout) {
    const cure = 'Give one reading a line, with its columns separated by a comma, a semicolon or a tab.';
    throw new InputError(`${path}: no table of numbers was found. ${cure}`);
  }
  const header = rows.slice(0, layout.firstDataRow).findLast((row) => row.some(Boolean)) ?? [];
  const isAside = (row: Cells): boolean => isAsideRow(row, header, layout);
  const sample = rows.slice(layout.firstDataRow).filter((row) => row.some((cell) => cell !== '') && !isAside(row));
  if (sample.length === 0) throw new InputError(`${path}: the file has a header but no rows. Export it again.`);
  const forEachRow = (visit: Visit): void => {
    const aside: number[] = [];
    forEachDataRow(path, text, separator, layout, (row, line) => (isAside(row) ? aside.push(line) : visit(row, line)));
    const note = `Left out ${counted(aside.length, 'row')} with a total or a repeated header, first on line ${aside[0]}.`;
    if (aside.length > 0 && !notes.assumptions.includes(note)) notes.assumptions.push(note);
  };
  const [above, below] = [rows.slice(0, layout.firstDataRow), spaced.slice(end).split('\n')];
  return { path, separator, kinds: layout.kinds, names: layout.names, above, below, sample, forEachRow };
}

/** A total, or the header again where files were strung together. */
function isAsideRow(row: Cells, header: Cells, { kinds }: Layout): boolean {
  const code = row[0].charCodeAt(0);
  if (code >= 48 && code <= 57) return false;
  const first = row.findIndex((cell) => cell.trim() !== '');
  if (first >= 0 && kinds[first] !== 'text' && isTotalLabel(cellOf(row, first))) return true;
  return header.length > 0 && header.every((name, column) => name === cellOf(row, column));
}

/** What a line above or below the table says of a column, as in `P: PV system power (W)` or `..., P in kW`. */
export function remarkOn({ above, below }: Table, name: string): string | undefined {
  const lines = [...above.slice(0, -1).map((row) => row.join(' ')), ...below];
  const isAbout = (line: string): boolean => line.startsWith(name) && /^[:\s]/.test(line.slice(name.length));
  if (name === '') return undefined;
  const inList = lines.map((line) => line.split(` ${name} in `).at(1)?.split(/[\s,]/)[0]).find(Boolean);
  return lines.find(isAbout)?.slice(name.length + 1) ?? inList;
}

/** The separator and the text. Columns that only spaces set apart get tabs, while a date keeps its time. */
function separated(text: string): [string, string] {
  const separator = findSeparator(text);
  if (separator !== NO_SEPARATOR) return [separator, text];
  const lines = sampleRows(text, NO_SEPARATOR)
    .map((row) => row.join(''))
    .filter(Boolean);
  const later = lines.slice(Math.floor(lines.length / 2));
  const isSpaced = (line: string): boolean => !isNumber(line) && /\d +-?[\d.,]+$/.test(line);
  if (later.filter(isSpaced).length <= later.length / 2) return [separator, text];
  return ['\t', text.replace(/^ +/gm, '').replace(/(?<! ) +(?![ [(]|[AP]M\b)/g, '\t')];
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
const isComment = (cell: string): boolean =>
  (cell.startsWith('#') && !/^#[A-Z/0]+[!?]?$/.test(cell)) || cell.startsWith('```');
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
