// The CSV files.
import Papa from 'papaparse';
import { COST_KINDS } from '../economics/payments.js';
import { MINUTES_PER_DAY } from '../series/calendar.js';
import type { Result, Series } from '../study/result.js';
import { detailsOf } from './answer.js';
import { partsOf } from './format.js';

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csv(
  rows: readonly (readonly unknown[])[],
  blockText: (block: object) => string = JSON.stringify,
): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'object' && cell !== null ? blockText(cell) : cell)),
  );
  // Other programs take these for a separator, a comment or a quote.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t#']/.test(cell);
  return `${Papa.unparse(cells, { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/, quotes })}\n`;
}

function recordsCsv(records: readonly object[], head = Object.keys(records[0])): string {
  return csv([head, ...records.map((record) => head.map((key) => (record as Record<string, unknown>)[key]))]);
}

const PART_COLUMNS = [
  'name',
  'type',
  'size',
  'sizeUnit',
  'outputKwh',
  'annuity',
  'npc',
  ...COST_KINDS,
  'co2Kg',
  'replacements',
];

/** By file name. */
export function tablesOf(result: Result): Record<string, string> {
  const { years, cashFlow, components } = detailsOf(result);
  const parts = partsOf(components).map(([name, part]) => ({
    name,
    ...part,
    ...part.costs,
    replacements: part.replacedAtYears.length,
  }));
  const tables = {
    'years.csv': recordsCsv(years),
    'cash-flow.csv': recordsCsv(cashFlow),
    'components.csv': recordsCsv(parts, PART_COLUMNS),
  };
  if (result.command !== 'optimize') return tables;
  const head = [...Object.keys(result.best.design), ...Object.keys(result.best.metrics)];
  return {
    ...tables,
    'front.csv': recordsCsv(
      result.front.map(({ design, metrics }) => ({ ...design, ...metrics })),
      head,
    ),
    ...(result.architectures && {
      'architectures.csv': recordsCsv(
        result.architectures.map(({ types, feasible, design, metrics }) => ({
          ...{ architecture: types.join(' + '), feasible },
          ...design,
          ...metrics,
        })),
        ['architecture', 'feasible', ...head],
      ),
    }),
  };
}

/** Built a day at a time, since a year of minutes is too much for one array of rows. */
export function seriesCsv({ stepMinutes, dayStarts, columns }: Series): Buffer {
  const values = Object.values(columns);
  const stepsPerDay = MINUTES_PER_DAY / stepMinutes;
  const clocks = Array.from({ length: stepsPerDay }, (_, step) =>
    new Date(step * stepMinutes * 60_000).toISOString().slice(11, 19),
  );
  const days = dayStarts.map((start, day) => {
    const [date, offset] = [start.slice(0, 11), start.slice(19)];
    let text = '';
    for (let step = 0; step < stepsPerDay; step++) {
      text += date + clocks[step] + offset;
      for (const column of values) text += column ? `,${sevenDigits(column[day * stepsPerDay + step])}` : ',';
      text += '\n';
    }
    return Buffer.from(text);
  });
  return Buffer.concat([Buffer.from(csv([['time', ...Object.keys(columns)]])), ...days]);
}

/** All that a 32-bit float holds, without the noise of its binary form. */
function sevenDigits(value: number): number {
  const size = Math.abs(value);
  if (size < 1e-6) return 0;
  const scale = size < 10 ? 1e6 : size < 100 ? 1e5 : size < 1000 ? 1e4 : 1e3;
  return Math.round(value * scale) / scale;
}
