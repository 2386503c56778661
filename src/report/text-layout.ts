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
