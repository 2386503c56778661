import { isNumber } from './numbers.js';
import { isStamp } from './stamp-syntax.js';

const TOTAL = /^(?:(?:grand |sub)?totals?|totaal|sum|summe|gesamt(?:summe)?|average|mean|mittel(?:wert)?)(?!\p{L})/iu;
const MOST_FOOTER_LINES = 60;

export function isTotalLabel(cell: string): boolean {
  return TOTAL.test(cell);
}

/** Where the lines after the last reading start: a legend or a credit, in which no cell is a number or a stamp. */
export function footerStart(text: string, separator: string): number {
  let end = text.length;
  for (let count = 0; count < MOST_FOOTER_LINES && end > 0; count++) {
    const from = text.lastIndexOf('\n', end - 2) + 1;
    const cells = text
      .slice(from, end)
      .split(separator)
      .map((cell) => cell.replaceAll('"', '').trim());
    // A cell that starts with a digit may be a damaged reading, which must not vanish.
    if (
      cells.some((cell) => isNumber(cell) || isStamp(cell)) ||
      /^\d/.test(cells[0]) ||
      !/^$|\s|:/.test(cells.join(''))
    )
      return end;
    end = from;
  }
  return text.length;
}
