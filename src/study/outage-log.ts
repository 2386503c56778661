// A file of outages, as a spreadsheet saves it.
import { InputError } from '../input-error.js';
import { readSmallTable } from '../series/small-table.js';
import { leadingDate, parseDate, parseTime } from '../series/stamp-syntax.js';

export interface Recorded {
  readonly start: string;
  readonly hours: number;
}

export async function readOutageLog(path: string): Promise<Recorded[]> {
  const { rows, header } = await readSmallTable(path, [/^start/i, /hours|minutes/i], 'start and hours (or minutes)');
  const starts = rows.map((row) => {
    const cell = row.text(0);
    const date = leadingDate(cell);
    const time = date === undefined ? undefined : parseTime(cell.slice(date.length));
    if (date === undefined || !time || time.utcOffsetMinutes !== undefined || row.number(1) < 0) {
      throw new InputError(
        `${path}:${row.line}: an outage needs a local start such as 2025-03-14 18:30, and a length of 0 or more.`,
      );
    }
    return { ...parseDate(date), timeMs: time.ms };
  });
  const orders = (['dayFirstMs', 'monthFirstMs'] as const).filter((order) =>
    starts.every((start) => Number.isFinite(start[order])),
  );
  const doubtful = starts.findIndex(({ dayFirstMs, monthFirstMs }) => dayFirstMs !== monthFirstMs);
  if (orders.length !== 1 && doubtful >= 0) {
    const cause =
      orders.length > 0 ? 'may have the day or the month first' : 'is no date, or the rows differ in their order';
    throw new InputError(
      `${path}:${rows[doubtful].line}: ${rows[doubtful].text(0)} ${cause}. Write dates as 2025-03-14.`,
    );
  }
  return starts.map((start, index) => ({
    start: new Date(start[orders[0]] + start.timeMs).toISOString().slice(0, 16),
    hours: rows[index].number(1) / (/minutes/i.test(header[1]) ? 60 : 1),
  }));
}
