import { MS_PER_DAY, MS_PER_MINUTE } from './calendar.js';
import { errorAt, quoted } from './messages.js';
import type { Column } from './numbers.js';
import type { Notes } from './series-types.js';
import { leadingDate, parseDate, parseTime, type DateReadings, type TimeOfDay } from './stamp-syntax.js';
import type { Table } from './table.js';

/** The columns that say when a row was measured. */
export interface StampColumns {
  /** One column, or the date and the time. */
  readonly columns: readonly number[];
  readonly header: string;
  /** The edge of the interval, where the columns or their headers show it. */
  readonly edge?: 'start' | 'end';
}

export interface Stamps {
  /** In ms since 1970, as if the clock were UTC. Stamps with an offset are moved to `utcOffsetMinutes`. */
  readonly clockMs: Float64Array;
  /** The smallest offset that the stamps carry, which is that of standard time. */
  readonly utcOffsetMinutes?: number;
}

const START_WORD = /(?<![a-z])(?:start|begin|from\b|von\b)/i;
const END_WORD = /(?<![a-z])(?:end(?:e|ing|time|date|datum|zeit)?|to|bis|until)(?![a-z])/i;

export function findStampColumns({ kinds, names, sample }: Table): StampColumns | undefined {
  const ofKind = (wanted: string): number[] => kinds.flatMap((kind, column) => (kind === wanted ? [column] : []));
  const dates = ofKind('stamp');
  if (dates.length === 0) return undefined;
  const dayOnly = (column: number): boolean => sample.every((row) => !/[1-9]/.test(afterDate(row[column] ?? '')));
  const timed = dates.filter((column) => !dayOnly(column));
  const clocks = timed.length > 0 ? timed : ofKind('time');
  const clock = clocks.find((column) => START_WORD.test(names[column])) ?? clocks.at(0) ?? dates[0];
  const date = dates.findLast((column) => column < clock) ?? dates[0];
  const columns = dates.includes(clock) ? [clock] : [date, clock];
  const header = columns.map((column) => names[column]).join(' ');
  if (START_WORD.test(names[clock])) return { columns, header, edge: 'start' };
  return { columns, header, edge: END_WORD.test(names[clock]) ? 'end' : undefined };
}

function afterDate(cell: string): string {
  return cell.slice(leadingDate(cell)?.length);
}

/** Joins a date column, which may carry a needless 00:00, with a time column. */
export function joinedStamps(dates: readonly string[], times: readonly string[]): string[] {
  return dates.map((date, row) => `${date.includes(':') ? (leadingDate(date) ?? date) : date} ${times[row]}`);
}

/** Each date and each time of day is parsed once, so that a row costs little more than a look-up. */
export function parseStamps(column: Column, notes: Notes): Stamps {
  const { cells } = column;
  const clockMs = new Float64Array(cells.length);
  const days: (DateReadings & { firstRow: number })[] = [];
  const times = new Map<string, TimeOfDay | undefined>();
  let date: string | undefined;
  let zoned: boolean | undefined;
  let leastOffset = Infinity;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (date === undefined || !sameDate(cell, date)) {
      date = leadingDate(cell);
      if (date === undefined) throw notAStamp(column, row);
      days.push({ ...parseDate(date), firstRow: row });
    }
    const timeText = cell.slice(date.length);
    let time = times.get(timeText);
    if (!time) times.set(timeText, (time = parseTime(timeText)));
    if (!time) throw notAStamp(column, row);
    zoned ??= time.utcOffsetMinutes !== undefined;
    if (zoned !== (time.utcOffsetMinutes !== undefined)) {
      throw errorAt(
        column.path,
        column.lines[row],
        'some stamps have a UTC offset and some have none. Write all alike.',
      );
    }
    clockMs[row] = time.ms - (time.utcOffsetMinutes ?? 0) * MS_PER_MINUTE;
    leastOffset = Math.min(leastOffset, time.utcOffsetMinutes ?? 0);
  }
  const order = dateOrder(column, days, notes);
  days.forEach((day, at) => {
    const end = days.at(at + 1)?.firstRow ?? cells.length;
    for (let row = day.firstRow; row < end; row++) clockMs[row] += day[order] + leastOffset * MS_PER_MINUTE;
  });
  return { clockMs, utcOffsetMinutes: zoned ? leastOffset : undefined };
}

/** 2024-1-1 is also how 2024-1-10 starts. */
function sameDate(cell: string, date: string): boolean {
  const next = cell.charAt(date.length);
  return cell.startsWith(date) && !(next >= '0' && next <= '9');
}

function notAStamp({ path, cells, lines }: Column, row: number): Error {
  const cause = cells[row].trim() === '' ? 'the stamp is missing' : `${quoted(cells[row])} is not a date and time`;
  return errorAt(
    path,
    lines[row],
    `${cause}. Write it like 2024-01-31 13:45, or remove the row if it holds no reading.`,
  );
}

/** The order in which every date exists; if both qualify, the one in which the days follow each other. */
function dateOrder(column: Column, days: (DateReadings & { firstRow: number })[], notes: Notes): keyof DateReadings {
  const orders = ['dayFirstMs', 'monthFirstMs'] as const;
  const faults = orders.map((order) => days.filter((day) => Number.isNaN(day[order])));
  const fewest = faults[0].length <= faults[1].length ? faults[0] : faults[1];
  if (fewest.length > 0) throw notAStamp(column, fewest[0].firstRow);
  const differing = days.find((day) => day.dayFirstMs !== day.monthFirstMs);
  if (!differing) return 'dayFirstMs';
  const possible = orders.filter((_, at) => faults[at].length === 0);
  const consecutive = (order: keyof DateReadings): boolean =>
    days.some((day, at) => at > 0 && Math.abs(day[order] - days[at - 1][order]) === MS_PER_DAY);
  const left = possible.length === 1 ? possible : possible.filter(consecutive);
  if (left.length !== 1) {
    const cause = `${quoted(column.cells[differing.firstRow])} may have the day or the month first`;
    throw errorAt(column.path, column.lines[differing.firstRow], `${cause}. Write dates like 2024-01-31.`);
  }
  notes.assumptions.push(`Dates have the ${left[0] === 'dayFirstMs' ? 'day' : 'month'} first.`);
  return left[0];
}
