import { DEFAULT_YEAR, MS_PER_DAY } from './calendar.js';
import { leadingDate, parseDate, RANGE_END } from './stamp-syntax.js';
import type { Cells } from './table-layout.js';
import { cellOf, type Table } from './table.js';

/** The columns that say when a row was measured. */
export interface StampColumns {
  readonly columns: readonly number[];
  readonly header: string;
  /** The edge of the interval, where the columns or their headers show it. */
  readonly edge?: 'start' | 'middle' | 'end';
  /** How an unusual form is understood. */
  readonly assumption?: string;
  /** The columns give no year, so the dates are nominal. */
  readonly yearless?: boolean;
  /** A row's date and time as text. */
  readonly stampOf: (row: Cells) => string;
}

const START_WORD = /(?<![a-z])(?:start|begin|from\b|von\b|van\b|d[ée]but)/i;
const END_WORD = /(?<![a-z])(?:end(?:e|ing|time|date|datum|zeit)?|to|bis|until|tot|fin)(?![a-z])/i;
const TIME_WORD = /time|date|datum|zeit|stamp|epoch|unix|utc|^ts$|^start|^end/i;
const PARTS = {
  year: /^(?:year|yr|yyyy|jahr|año|année)$/i,
  month: /^(?:month|mo|mon|mm|monat|mes|mois)$/i,
  day: /^(?:day|dy|dd|tag|d[ií]a|jour)$/i,
  hour: /^(?:hour|hr|hh|he|stunde|hora|heure)(?:[ _]?(?:ending|beginning|starting|of day))?$/i,
  minute: /^(?:minute|min|mi|mn|minuto)$/i,
};

/** Day 0 of a spreadsheet is 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

export function findStampColumns(table: Table): StampColumns | undefined {
  return writtenStamps(table) ?? stampsInParts(table) ?? numberedStamps(table);
}

function edgeOf(name: string): StampColumns['edge'] {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  if (START_WORD.test(words)) return 'start';
  return END_WORD.test(words) ? 'end' : undefined;
}

function columnsOfKind({ kinds }: Table, wanted: string): number[] {
  return kinds.flatMap((kind, column) => (kind === wanted ? [column] : []));
}

function partColumn(table: Table, part: keyof typeof PARTS): number | undefined {
  return columnsOfKind(table, 'number').find((column) =>
    PARTS[part].test(table.names[column].replace(/\s*[[(].*/, '')),
  );
}

/** The time of day from a column of clock times, or from those of the hour and the minute. */
function timeOfDay(table: Table): { columns: number[]; isRange?: boolean; timeOf: (row: Cells) => string } | undefined {
  const clocks = columnsOfKind(table, 'time');
  const clock = clocks.find((column) => edgeOf(table.names[column]) === 'start') ?? clocks.at(0);
  if (clock !== undefined) {
    // A UTC offset has the same look as the end of a range, but stays from row to row.
    const ends = new Set(table.sample.slice(0, 24).map((row) => /[-–]\s*(\d\d?:\d\d)/.exec(row.at(clock) ?? '')?.[1]));
    const isRange = ends.size > 2;
    return {
      columns: [clock],
      isRange,
      timeOf: (row) => (isRange ? cellOf(row, clock).replace(/\s*[-–].*/, '') : cellOf(row, clock)),
    };
  }
  const [hour, minute] = [partColumn(table, 'hour'), partColumn(table, 'minute')];
  if (hour === undefined) return undefined;
  const timeOf = (row: Cells): string => {
    const minutes = Math.round(60 * numberIn(row, hour) + (minute === undefined ? 0 : numberIn(row, minute)));
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  };
  return { columns: minute === undefined ? [hour] : [hour, minute], timeOf };
}

function numberIn(row: Cells, column: number): number {
  return Number(cellOf(row, column).replace(',', '.') || NaN);
}

function writtenStamps(table: Table): StampColumns | undefined {
  const { names, sample } = table;
  const afterDate = (cell = ''): string => cell.slice(leadingDate(cell)?.length);
  const exists = (cell = ''): boolean => Object.values(parseDate(leadingDate(cell) ?? '0-0-0')).some(Number.isFinite);
  // A register's code, such as 1.8.0, only looks like a date.
  const looksDated = columnsOfKind(table, 'stamp');
  const real = looksDated.filter((column) => sample.some((row) => exists(row[column])));
  const dates = real.length > 0 ? real : looksDated;
  if (dates.length === 0) return undefined;
  const timed = dates.filter((column) => sample.some((row) => /[1-9]/.test(afterDate(row[column]))));
  const time = timed.length === 0 ? timeOfDay(table) : undefined;
  const clock =
    time?.columns[0] ?? timed.find((column) => edgeOf(names[column]) === 'start') ?? timed.at(0) ?? dates[0];
  const edge = time?.isRange === true || RANGE_END.test(sample[0][clock] ?? '') ? 'start' : edgeOf(names[clock]);
  // Beside a column of local time, the other is in UTC.
  const inUtc =
    timed.some((column) => column !== clock && /local/i.test(names[column])) && !/local/i.test(names[clock]);
  const differs = timed.some((column) => /local/i.test(names[column]) && sample[0][column] !== sample[0][clock]);
  const saysUtc = table.above.some((row) => row.join(' ').includes(`${names[clock]} in UTC`)) && names[clock] !== '';
  const header = saysUtc || (inUtc && differs && !edge) ? `${names[clock]} UTC` : names[clock];
  if (!time) return { columns: [clock], header, edge, stampOf: (row) => cellOf(row, clock) };
  const date = dates.findLast((column) => column < clock) ?? dates[0];
  // A date column beside a time column may carry a needless 00:00.
  const dateOf = (cell: string): string => (cell.includes(':') ? (leadingDate(cell) ?? cell) : cell);
  const stampOf = (row: Cells): string => `${dateOf(cellOf(row, date))} ${time.timeOf(row)}`;
  return { columns: [date, ...time.columns], header: `${names[date]} ${names[clock]}`, edge, stampOf };
}

function stampsInParts(table: Table): StampColumns | undefined {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) => partColumn(table, part));
  const time = timeOfDay(table);
  if (month === undefined || day === undefined || (year === undefined && !time)) return undefined;
  const columns = [...(year === undefined ? [] : [year]), month, day, ...(time?.columns ?? [])];
  const yearOf = (row: Cells): number => (year === undefined ? DEFAULT_YEAR : numberIn(row, year));
  const fullYear = (written: number): number => (written < 100 ? written + (written < 70 ? 2000 : 1900) : written);
  return {
    columns,
    header: columns.map((column) => table.names[column]).join(' '),
    edge: time && edgeOf(table.names[time.columns[0]]),
    yearless: year === undefined,
    stampOf: (row) =>
      `${fullYear(yearOf(row))}-${numberIn(row, month)}-${numberIn(row, day)} ${time?.timeOf(row) ?? '0:00'}`,
  };
}

const isoOf = (ms: number): string =>
  Math.abs(ms) < 1e14 ? new Date(1000 * Math.round(ms / 1000)).toISOString() : '?';

/** A spreadsheet's count of days as a date and time, to the second. */
export function serialDateText(days: number): string {
  return isoOf((days - SERIAL_OF_1970) * MS_PER_DAY)
    .slice(0, 19)
    .replace('T', ' ');
}

/** The ranges run from about 1980 to 2100, and the first form that fits a column is taken. */
const NUMBERED = [
  {
    name: 'year, month, day and hour in one number',
    fits: (value: number) => /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d(?:[01]\d|2[0-4])$/.test(String(value)),
    text: (value: number) => `${String(value).slice(0, 8)} ${String(value).slice(8)}:00`,
  },
  {
    name: 'Unix time in seconds',
    fits: (value: number) => value > 3e8 && value < 4.2e9,
    text: (value: number) => isoOf(1000 * value),
  },
  { name: 'Unix time in milliseconds', fits: (value: number) => value > 3e11 && value < 4.2e12, text: isoOf },
  {
    name: "a spreadsheet's count of days",
    fits: (value: number) => value > 29_000 && value < 73_000,
    text: serialDateText,
  },
];

function numberedStamps(table: Table): StampColumns | undefined {
  const numeric = columnsOfKind(table, 'number');
  const found = numeric.flatMap((column) => {
    const name = table.names[column];
    const values = table.sample.map((row) => numberIn(row, column)).filter(Number.isFinite);
    const form = NUMBERED.find(({ fits }) => values.length > 1 && values.every(fits));
    // Without a telling header, only even steps set a time apart from a meter's counter.
    const steps = values.slice(1).map((value, at) => value - values[at]);
    const even = steps.filter((step) => step !== 0 && Math.abs(step / steps[0] - 1) < 0.01).length > 0.9 * steps.length;
    const isTime = TIME_WORD.test(name) || (column === 0 && even && numeric.length > 1);
    return form && isTime ? [{ column, name, form }] : [];
  });
  const chosen = found.find(({ name }) => edgeOf(name) === 'start') ?? found.at(0);
  if (!chosen) return undefined;
  const { column, name, form } = chosen;
  return {
    columns: found.map((other) => other.column),
    header: name,
    edge: edgeOf(name),
    assumption: `The stamps are ${form.name}.`,
    stampOf: (row) => (form.fits(numberIn(row, column)) ? form.text(numberIn(row, column)) : cellOf(row, column)),
  };
}
