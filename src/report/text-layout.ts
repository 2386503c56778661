export function columns(rows: readonly (readonly string[])[], align: 'left' | 'right' = 'left'): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const pad = (cell: string, column: number): string =>
    column > 0 && align === 'right' ? cell.padStart(width(column)) : cell.padEnd(width(column));
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

export const paragraphs = (...blocks: readonly (readonly string[])[]): string =>
  blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');

/** Breaks at spaces, but not between a key and its value. A longer word has a line of its own. */
export function wrapped(text: string, width = 96): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<!:) /)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
