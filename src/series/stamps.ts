import { MS_PER_DAY, MS_PER_MINUTE } from './calendar.js';
import { GrowingArray } from './growing-array.js';
import { errorAt, quoted, setting } from './messages.js';
import type { Column, Notes, SeriesOptions } from './series-types.js';
import { leadingDate, parseDate, parseTime, type DateReadings, type TimeOfDay } from './stamp-syntax.js';

export interface Stamps {
  /** In ms since 1970, as if the clock were UTC. Stamps with an offset are moved to `utcOffsetMinutes`. */
  readonly clockMs: Float64Array;
  /** The smallest offset that the stamps carry, which is that of standard time. */
  readonly utcOffsetMinutes?: number;
}

/** Rows that share a date. */
interface Day extends DateReadings {
  readonly firstRow: number;
  readonly firstCell: string;
}

interface KnownTime extends TimeOfDay {
  readonly text: string;
  /** The time that followed it last, which mostly follows it again. */
  next?: KnownTime;
}

/** Collects a column's stamps. Each date and time of day is parsed once, so a row costs little more than a look-up. */
export class StampReader {
  private readonly timesMs = new GrowingArray();
  private readonly days: Day[] = [];
  private readonly knownTimes = new Map<string, KnownTime>();
  private lastTime: KnownTime | undefined;
  private date: string | undefined;
  private zoned: boolean | undefined;
  private leastOffset = Infinity;

  constructor(private readonly column: Column) {}

  add(cell: string): void {
    const row = this.timesMs.length;
    if (this.date === undefined || !sameDate(cell, this.date)) {
      this.date = leadingDate(cell);
      if (this.date === undefined) throw notAStamp(this.column, row, cell);
      this.days.push({ ...parseDate(this.date), firstRow: row, firstCell: cell });
    }
    const time = this.timeIn(cell, this.date.length);
    if (!time) throw notAStamp(this.column, row, cell);
    this.zoned ??= time.utcOffsetMinutes !== undefined;
    if (this.zoned !== (time.utcOffsetMinutes !== undefined)) {
      const cause = 'some stamps have a UTC offset and some have none';
      throw errorAt(this.column.path, this.column.lines[row], `${cause}. Write all alike.`);
    }
    this.timesMs.push(time.ms - (time.utcOffsetMinutes ?? 0) * MS_PER_MINUTE);
    this.leastOffset = Math.min(this.leastOffset, time.utcOffsetMinutes ?? 0);
  }

  private timeIn(cell: string, from: number): KnownTime | undefined {
    const expected = this.lastTime?.next;
    if (expected?.text.length === cell.length - from && cell.endsWith(expected.text)) return (this.lastTime = expected);
    const text = cell.slice(from);
    let time = this.knownTimes.get(text);
    if (!time) {
      const parsed = parseTime(text);
      if (!parsed) return undefined;
      time = { ms: parsed.ms, utcOffsetMinutes: parsed.utcOffsetMinutes, text, next: undefined };
      this.knownTimes.set(text, time);
    }
    if (this.lastTime) this.lastTime.next = time;
    return (this.lastTime = time);
  }

  finish(notes: Notes, wanted: SeriesOptions['dateOrder']): Stamps {
    const { days, leastOffset } = this;
    const order = dateOrder(this.column, days, wanted, notes);
    const clockMs = this.timesMs.values();
    days.forEach((day, at) => {
      const end = days.at(at + 1)?.firstRow ?? clockMs.length;
      const midnightMs = day[order] + leastOffset * MS_PER_MINUTE;
      for (let row = day.firstRow; row < end; row++) clockMs[row] += midnightMs;
    });
    return { clockMs, utcOffsetMinutes: this.zoned ? leastOffset : undefined };
  }
}

/** 2024-1-1 is also how 2024-1-10 starts. */
function sameDate(cell: string, date: string): boolean {
  const next = cell.charAt(date.length);
  return cell.startsWith(date) && (!(next >= '0' && next <= '9') || /^\d{8}$/.test(date));
}

function notAStamp({ path, lines }: Column, row: number, cell: string): Error {
  const cause = cell.trim() === '' ? 'the stamp is missing' : `${quoted(cell)} is not a date and time`;
  return errorAt(
    path,
    lines[row],
    `${cause}. Write it like 2024-01-31 13:45, or remove the row if it holds no reading.`,
  );
}

/** The order in which every date exists; if both qualify, the one in which the days follow each other. */
function dateOrder(column: Column, days: Day[], wanted: SeriesOptions['dateOrder'], notes: Notes): keyof DateReadings {
  const both = ['dayFirstMs', 'monthFirstMs'] as const;
  const orders = wanted ? [both[wanted === 'day-first' ? 0 : 1]] : both;
  const faults = orders.map((order) => days.filter((day) => Number.isNaN(day[order])));
  const fewest = faults.reduce((least, other) => (other.length < least.length ? other : least));
  if (fewest.length > 0) throw notAStamp(column, fewest[0].firstRow, fewest[0].firstCell);
  const differing = days.find((day) => day.dayFirstMs !== day.monthFirstMs);
  if (!differing) return 'dayFirstMs';
  const possible = orders.filter((_, at) => faults[at].length === 0);
  const consecutive = (order: keyof DateReadings): boolean =>
    days.some((day, at) => at > 0 && Math.abs(day[order] - days[at - 1][order]) === MS_PER_DAY);
  const left = possible.length === 1 ? possible : possible.filter(consecutive);
  if (left.length !== 1) {
    const cause = `${quoted(differing.firstCell)} may have the day or the month first`;
    throw errorAt(
      column.path,
      column.lines[differing.firstRow],
      `${cause}. Set ${setting('dateOrder')} to day-first or month-first.`,
    );
  }
  notes.assumptions.push(`Dates have the ${left[0] === 'dayFirstMs' ? 'day' : 'month'} first.`);
  return left[0];
}
