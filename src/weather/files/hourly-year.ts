import { InputError } from '../../input-error.js';
import { DAYS_PER_MONTH, HOURS_PER_YEAR } from '../../series/calendar.js';
import { counted, errorAt, setting } from '../../series/messages.js';
import type { Notes } from '../../series/series-types.js';
import type { WeatherRecord } from '../weather-record.js';

/** Our assumptions on what the Earth's surface can see. */
const QUANTITIES = {
  ghiWm2: { name: 'global irradiance', unit: 'W/m²', low: -20, high: 1500 },
  dniWm2: { name: 'direct irradiance', unit: 'W/m²', low: -20, high: 1500 },
  dhiWm2: { name: 'diffuse irradiance', unit: 'W/m²', low: -20, high: 1500 },
  temperatureC: { name: 'temperature', unit: '°C', low: -90, high: 70 },
  windMs: { name: 'wind speed', unit: 'm/s', low: 0, high: 90 },
};

/** Our assumptions: the longest gap that a straight line fills, and the most hours that it may fill in a year. */
const SHORT_GAP_HOURS = 3;
const MOST_FILLED_HOURS = 175;

type Key = keyof typeof QUANTITIES;
export type WeatherColumns = Pick<WeatherRecord, Key>;

/** One row as written, with NaN for a missing value. */
export interface HourlyRow extends Partial<Record<Key, number>> {
  readonly line: number;
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  /** 0 for the first row of a day, 23 for the last. */
  readonly hour: number;
}

/** The 8,760 rows of one year, checked to follow each other hour by hour. */
export function oneYearOfRows<Row extends HourlyRow>(
  path: string,
  all: Row[],
  year: number | undefined,
  notes: Notes,
): Row[] {
  if (all.length === 0) throw new InputError(`${path}: the file has a header but no rows. Download it again.`);
  const chosen = year === undefined ? all : all.filter((row) => row.year === year);
  if (chosen.length < HOURS_PER_YEAR && chosen.length < all.length) {
    const cure = `Remove ${setting('year')} for a typical year, or name a year that the file holds in full.`;
    throw new InputError(`${path}: the file has ${counted(chosen.length, 'row')} of ${String(year)}. ${cure}`);
  }
  const rows = chosen.filter((row) => row.month !== 2 || row.day !== 29);
  if (rows.length < chosen.length)
    notes.assumptions.push('29 February is left out, since the simulated year has 365 days.');
  const dates = DAYS_PER_MONTH.flatMap((days, month) => Array.from({ length: days }, (_, day) => [month + 1, day + 1]));
  rows.slice(0, HOURS_PER_YEAR).forEach((row, at) => {
    const [month, day] = dates[Math.floor(at / 24)];
    if (row.month === month && row.day === day && row.hour === at % 24) return;
    const cause = `hour ${(at % 24) + 1} of 24 on day ${day} of month ${month} should stand here`;
    throw errorAt(path, row.line, `${cause}. Give one row for every hour from 1 January to 31 December.`);
  });
  if (rows.length < HOURS_PER_YEAR) {
    const cause = `the file ends after ${counted(rows.length, 'hour')}, but a year has 8,760`;
    throw errorAt(path, chosen[chosen.length - 1].line, `${cause}. Download the whole year again.`);
  }
  if (rows.length === HOURS_PER_YEAR) return rows;
  throw errorAt(
    path,
    rows[HOURS_PER_YEAR].line,
    `the rows go on after a full year. Choose one with ${setting('year')}, or remove them.`,
  );
}

/** The middle of each hourly row in UTC, from that of the first. */
export function hourlyMidUtcMinutes(firstMidUtcMinutes: number): Float64Array {
  return Float64Array.from({ length: HOURS_PER_YEAR }, (_, hour) => firstMidUtcMinutes + 60 * hour);
}

/** Columns without gaps. A quantity that is missing in every row is left out. */
export function columnsOf(path: string, rows: readonly HourlyRow[], notes: Notes): WeatherColumns {
  const [ghiWm2, dniWm2, dhiWm2, temperatureC, windMs] = (Object.keys(QUANTITIES) as Key[]).map((key) =>
    columnOf(path, rows, key, notes),
  );
  if (!ghiWm2?.some((value) => value > 0)) {
    throw new InputError(`${path}: the file has no global horizontal irradiance. Download one that includes it.`);
  }
  return { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs };
}

function columnOf(path: string, rows: readonly HourlyRow[], key: Key, notes: Notes): Float32Array | undefined {
  const { name, unit, low, high } = QUANTITIES[key];
  const values = Float32Array.from(rows, (row) => {
    const value = row[key] ?? NaN;
    if (value < low || value > high) {
      const cure = 'Correct it, or leave the cell empty if it is missing.';
      throw errorAt(path, row.line, `the ${name} is ${value} ${unit}, outside ${Math.ceil(low)} to ${high}. ${cure}`);
    }
    return unit === 'W/m²' ? Math.max(0, value) : value;
  });
  if (values.every(Number.isNaN)) return undefined;
  let filled = 0;
  for (let from = 0; from < values.length; from++) {
    let to = from;
    while (Number.isNaN(values[to])) to++;
    if (to === from) continue;
    filled += to - from;
    if (to - from > SHORT_GAP_HOURS || filled > MOST_FILLED_HOURS) {
      const cause = `the ${name} is missing for ${counted(to - from, 'hour')} from here (${filled} so far)`;
      throw errorAt(path, rows[from].line, `${cause}, too much to fill. Add the values, or use another file.`);
    }
    const before = values[from > 0 ? from - 1 : to];
    const after = to < values.length ? values[to] : before;
    for (let at = from; at < to; at++) values[at] = before + ((after - before) * (at - from + 1)) / (to - from + 1);
  }
  if (filled > 0)
    notes.warnings.push(`The ${name} is missing in ${counted(filled, 'hour')}, and is filled with a straight line.`);
  return values;
}
