import Papa from 'papaparse';
import { errorAt } from './messages.js';
import type { Cells } from './table-layout.js';

export type Visit = (row: Cells, line: number) => void;

/** Visits every row of a delimited text with the line it starts on. */
export function forEachDelimitedRow(path: string, text: string, separator: string, visit: Visit): void {
  if (text.includes('"')) forEachQuotedRow(path, text, separator, visit);
  else forEachPlainRow(text, separator, visit);
}

/** Several times faster than the CSV parser, which a file without quotes does not need. */
function forEachPlainRow(text: string, separator: string, visit: Visit): void {
  const next = (sign: string, from: number): number => {
    const at = text.indexOf(sign, from);
    return at < 0 ? text.length : at;
  };
  let cut = next(separator, 0);
  for (let from = 0, line = 1; from < text.length; line++) {
    const end = next('\n', from);
    const row: string[] = [];
    for (; cut < end; from = cut + 1, cut = next(separator, from)) row.push(text.slice(from, cut));
    row.push(text.slice(from, end));
    visit(row, line);
    from = end + 1;
  }
}

function forEachQuotedRow(path: string, text: string, separator: string, visit: Visit): void {
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // Small chunks keep the rows short-lived; a bounded count of them keeps the parser's recursion shallow.
    chunkSize: Math.max(2 ** 16, Math.ceil(text.length / 500)),
    chunk: ({ data, errors }: Papa.ParseResult<string[]>) => {
      const unclosed = errors.find((error) => error.code === 'MissingQuotes')?.row;
      data.forEach((row, at) => {
        if (at === unclosed) throw errorAt(path, line, 'a quotation mark is never closed. Close or remove it.');
        visit(row, line++);
        for (const cell of row) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      });
    },
    complete: () => undefined,
  } as Papa.ParseConfig<string[]>);
}
