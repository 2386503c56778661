// Short tables with a header, such as a power curve: everything that is not a series in time.
import Papa from 'papaparse';
import { InputError } from '../input-error.js';
import { readTextFile } from './text-file.js';

const MAX_ROWS = 100_000;

export interface SmallRow {
  readonly line: number;
  text(column: number): string;
  number(column: number): number;
}

export interface SmallTable {
  readonly header: readonly string[];
  readonly rows: readonly SmallRow[];
}

/** Reads the columns whose names match the patterns, in their order. `wanted` describes them in a message. */
export async function readSmallTable(path: string, patterns: readonly RegExp[], wanted: string): Promise<SmallTable> {
  const text = await readTextFile(path);
  for (const delimiter of [';', '\t', ',']) {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: MAX_ROWS + 1 });
    if (data.length > MAX_ROWS)
      throw new InputError(`${path}: it has more than ${MAX_ROWS} rows. Is it the right file?`);
    const lines = data.map((cells, index) => ({ cells: cells.map((cell) => cell.trim()), line: index + 1 }));
    const columnsOf = (cells: readonly string[]): number[] =>
      patterns.map((pattern) => cells.findIndex((cell) => pattern.test(cell)));
    const head = lines
      .slice(0, 50)
      .find(({ cells }) => new Set([-1, ...columnsOf(cells)]).size === patterns.length + 1);
    if (!head) continue;
    const columns = columnsOf(head.cells);
    const body = lines.slice(head.line).filter(({ cells }) => cells.some(Boolean) && !isComment(cells[0]));
    if (body.length === 0) throw new InputError(`${path}: it has a header but no rows. Add them.`);
    const wide = body.find(({ cells }) => cells.slice(head.cells.length).some(Boolean));
    if (wide)
      throw new InputError(
        `${path}:${wide.line}: the row has more cells than the header. With a decimal comma, separate columns by semicolons.`,
      );
    const header = columns.map((column) => head.cells[column]);
    const doubtful = columns.map((column) => mayHaveThousandsMarks(body.map(({ cells }) => cells.at(column) ?? '')));
    return {
      header,
      rows: body.map(({ cells, line }) =>
        rowOf(
          path,
          line,
          header,
          columns.map((column) => cells.at(column) ?? ''),
          delimiter,
          doubtful,
        ),
      ),
    };
  }
  throw new InputError(`${path}: no header was found. It needs a line that names the columns ${wanted}.`);
}

/** A spreadsheet's error, such as #N/A or #DIV/0!, is none. */
const isComment = (cell: string): boolean => cell.startsWith('#') && !/^#(N\/A|NV|[A-ZÄÖÜ/0]+[!?])$/.test(cell);

const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** 1.200 is doubtful beside 950 where nothing else has decimals, and beside 0,5, which has the other mark. */
function mayHaveThousandsMarks(cells: readonly string[]): boolean {
  const marked = cells.filter((cell) => /^[+-]?\d*[.,]\d+$/.test(cell));
  if (new Set(marked.map((cell) => cell.includes(','))).size > 1) return true;
  return marked.every((cell) => GROUPED.test(cell)) && cells.some((cell) => /^\d{3}$/.test(cell));
}

function rowOf(
  path: string,
  line: number,
  header: readonly string[],
  cells: readonly string[],
  delimiter: string,
  doubtful: readonly boolean[],
): SmallRow {
  const fault = (column: number, cause: string): InputError =>
    new InputError(`${path}:${line}: ${header[column]} ${cause}`);
  return {
    line,
    text(column) {
      if (cells[column] === '') throw fault(column, 'is empty. Fill it in, or remove the row.');
      return cells[column];
    },
    number(column) {
      if (doubtful[column] && GROUPED.test(cells[column]))
        throw fault(
          column,
          `is "${cells[column]}", whose mark may be a decimal or a thousands mark. Remove it, or add a fourth decimal.`,
        );
      const plain = (delimiter === ',' ? cells[column] : cells[column].replace(',', '.')).replace('−', '-');
      if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(plain)) return Number(plain);
      throw fault(
        column,
        `is "${cells[column]}", but must be a plain number such as -1250.5. Correct it, or remove the row.`,
      );
    },
  };
}
