import { GrowingArray } from './growing-array.js';
import { errorAt, quoted } from './messages.js';
import type { Column, Notes } from './series-types.js';

type Mark = '.' | ',';

const NUMBER_SYNTAX: Record<Mark, RegExp> = {
  '.': /^[+−-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+−-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const EITHER_MARK = /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/;
const POWERS_OF_TEN = Array.from({ length: 15 }, (_, power) => Number(`1e${power}`));
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const MISSING_WORD = /^(?:nan|#?n[/.]?[av]\.?|n\/e|null|none|missing|unknown|unavailable|[-–?]+)$/i;

/** Whether the cell is a number with either decimal mark. */
export function isNumber(cell: string): boolean {
  return NUMBER_SYNTAX['.'].test(cell) || NUMBER_SYNTAX[','].test(cell);
}

export function isMissingWord(cell: string): boolean {
  return MISSING_WORD.test(cell);
}

/** Whether a number has the look of a code for a missing value, such as -999, -9900 or 99.9. */
export function isMissingCode(value: number): boolean {
  return /^(?:-?9{2,}(?:\.9+)?|-9{2,}0+|-[678]999)$/.test(String(value));
}

/**
 * Collects a column's numbers, with NaN for an empty cell or a word such as n/a. The first cell such as 0,5 or 1.25 settles the decimal
 * mark for all; cells such as 1,234 wait for it.
 */
export class NumberReader {
  private readonly values = new GrowingArray();
  /** Rows read with their own mark as the decimal one, until the column's is known. */
  private readonly waiting = { '.': new GrowingArray(), ',': new GrowingArray() };
  private firstWaiting: { row: number; cell: string } | undefined;
  private hasBareHundreds = false;
  private mark: Mark | undefined;

  constructor(
    private readonly column: Column,
    private readonly separator: string,
  ) {}

  add(cell: string): void {
    if (this.addPlain(cell)) return;
    const row = this.values.length;
    this.values.push(cell === '' ? NaN : this.parse(cell, this.mark ?? this.markOf(cell, row), row));
  }

  finish(notes: Notes): Float64Array {
    if (this.firstWaiting) this.mark ??= this.doubtfulMark(this.firstWaiting, notes);
    const values = this.values.values();
    for (const row of this.waiting[this.mark === ',' ? '.' : ','].values())
      values[row] = Math.round(values[row] * 1000);
    if (this.mark === ',') notes.assumptions.push('Numbers have a decimal comma.');
    return values;
  }

  /** The quick way for digits with at most one mark that settles nothing new. Up to 15 digits, it is exact. */
  private addPlain(cell: string): boolean {
    if (cell.length === 0 || cell.length > 15) return false;
    let digits = 0;
    let markAt = -1;
    for (let at = 0; at < cell.length; at++) {
      const digit = cell.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (markAt < 0 && at > 0) markAt = at;
      else return false;
    }
    if (markAt < 0) {
      this.hasBareHundreds ||= cell.length === 3 && digits >= 100;
      this.values.push(digits);
      return true;
    }
    const mark = cell[markAt];
    const decimals = cell.length - markAt - 1;
    if (mark !== this.mark) {
      const waits = !this.mark && this.firstWaiting && decimals === 3 && markAt <= 3 && !cell.startsWith('0');
      if (!waits || (mark !== '.' && mark !== ',')) return false;
      this.waiting[mark].push(this.values.length);
    }
    this.values.push(digits / POWERS_OF_TEN[decimals]);
    return true;
  }

  /** The mark to read a cell with, while the column's is not settled. */
  private markOf(cell: string, row: number): Mark {
    if ((!cell.includes('.') && !cell.includes(',')) || isMissingWord(cell)) {
      this.hasBareHundreds ||= /^[1-9]\d\d$/.test(cell);
      return '.';
    }
    if (!EITHER_MARK.test(cell)) return (this.mark = isDecimalComma(cell) ? ',' : '.');
    const mark = cell.includes(',') ? ',' : '.';
    this.firstWaiting ??= { row, cell };
    this.waiting[mark].push(row);
    return mark;
  }

  private parse(cell: string, mark: Mark, row: number): number {
    const value = parseNumber(cell, mark);
    if (Number.isFinite(value) || isMissingWord(cell)) return value;
    const { path, lines, name } = this.column;
    throw errorAt(path, lines[row], `${quoted(cell)} in column ${quoted(name)} ${fault(cell)}`);
  }

  private doubtfulMark({ row, cell }: { row: number; cell: string }, notes: Notes): Mark {
    const [mark, other]: Mark[] = cell.includes(',') ? [',', '.'] : ['.', ','];
    // A fixed three decimals would give 987 its decimals too.
    if (this.hasBareHundreds) {
      notes.warnings.push(`The mark in ${cell} is read as a thousands mark, since values below 1000 have none.`);
      return other;
    }
    const doubt = `mark in ${cell} may be a decimal or a thousands mark`;
    const cure = 'Save the column without thousands marks, and with more or fewer than three decimals.';
    if (mark === this.separator) throw errorAt(this.column.path, this.column.lines[row], `the ${doubt}. ${cure}`);
    const customary = mark === ',' ? this.separator === ';' : this.separator !== ';';
    if (!customary) notes.warnings.push(`The ${doubt}, and is read as a decimal mark. ${cure}`);
    return mark;
  }
}

/** Where both marks would give a number, as in `1 234,567`, the last one is the decimal mark. */
function isDecimalComma(cell: string): boolean {
  return NUMBER_SYNTAX[','].test(cell) && (cell.includes(',') || !NUMBER_SYNTAX['.'].test(cell));
}

export function parseNumber(cell: string, mark: Mark): number {
  if (mark === '.' && PLAIN_NUMBER.test(cell)) return Number(cell);
  if (!NUMBER_SYNTAX[mark].test(cell)) return NaN;
  const ungrouped = cell.replace(mark === '.' ? /[,'’\s]/g : /[.'’\s]/g, '');
  return Number(ungrouped.replace(',', '.').replace('−', '-'));
}

function fault(cell: string): string {
  if (isNumber(cell) && /[.,]/.test(cell)) return 'has another decimal mark than other rows. Use one mark throughout.';
  return 'is not a number. Leave only the number in the cell, or remove the row if it holds no reading.';
}
