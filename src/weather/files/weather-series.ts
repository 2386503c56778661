import { DEFAULT_YEAR, MS_PER_DAY, MS_PER_MINUTE } from '../../series/calendar.js';
import { placeOnGrid } from '../../series/grid.js';
import { errorAt } from '../../series/messages.js';
import type { Notes } from '../../series/series-types.js';
import { isLeapDay } from '../../series/spans.js';
import { michalskySunCoordinates } from '../sun-position.js';
import type { WeatherRecord } from '../weather-record.js';
import { mapColumns, QUANTITIES, type Columns, type Key } from './quantities.js';

/**
 * Minutes ahead of UTC, or true solar time. `local` is the site's standard time, and `meridian` the whole hours
 * nearest to its longitude; both become a number once the place is known.
 */
export type Clock = number | 'solar' | 'local' | 'meridian';

interface Described
  extends Notes, Pick<WeatherRecord, 'format' | 'latitude' | 'longitude' | 'elevationM' | 'timeZone'> {
  readonly stepMs: number;
  readonly columns: Columns;
  readonly clock: Clock;
  /** Neither the file nor its format says what a stamp marks, so it is taken as the start. */
  readonly edgeAssumed?: boolean;
  /** The dates are only nominal. */
  readonly typical?: boolean;
}

/** What a format's reader finds in a file. */
export interface WeatherRows extends Described {
  readonly lines: readonly number[];
  /** In ms since 1970, on the file's clock without daylight saving. */
  readonly stampsMs: Float64Array;
  readonly edge: 'start' | 'end' | 'instant';
  /** How much later than that the values belong. */
  readonly lateMinutes?: number;
}

/** A file of any length at its regular step, with its gaps. */
export interface WeatherSeries extends Described {
  readonly path: string;
  /** The start of the first interval, on the file's clock. */
  readonly startMs: number;
  /** From the start of an interval to the time that its values stand for. */
  readonly middleMs: number;
  /** 0 where no row has that stamp. */
  readonly lines: Int32Array;
}

export function seriesOfRows(path: string, rows: WeatherRows): WeatherSeries {
  const { stampsMs, edge, lateMinutes = 0, lines, stepMs, ...described } = rows;
  const nominalMs = typicalYearStamps(stampsMs);
  if (nominalMs) rows.assumptions.push('The months come from different years, and make up one typical year.');
  const place = (values: Float64Array, notes: Notes): ReturnType<typeof placeOnGrid> =>
    placeOnGrid({ path, clockMs: nominalMs ?? stampsMs, values, lines }, stepMs, notes);
  const grid = place(new Float64Array(lines.length), rows);
  const columns = mapColumns(rows.columns, (values, key) =>
    values.every(Number.isNaN)
      ? undefined
      : place(checked(path, lines, values, key), { assumptions: [], warnings: [] }).values,
  );
  const afterStartMs = { start: 0, end: stepMs, instant: grid.firstStampMs % stepMs }[edge];
  return {
    ...described,
    path,
    typical: rows.typical === true || nominalMs !== undefined,
    stepMs,
    startMs: grid.firstStampMs - afterStartMs,
    middleMs: (edge === 'instant' ? afterStartMs : stepMs / 2) + lateMinutes * MS_PER_MINUTE,
    lines: grid.lines,
    columns,
  };
}

function checked(path: string, lines: readonly number[], values: Float64Array, key: Key): Float64Array {
  const { name, unit, low, high } = QUANTITIES[key];
  const row = values.findIndex((value) => value < low || value > high);
  if (row < 0) return key === 'temperatureC' ? values : values.map((value) => Math.max(0, value));
  const cause = `the ${name} is ${Number(values[row].toPrecision(6))} ${unit}, outside ${low} to ${high}`;
  throw errorAt(path, lines[row], `${cause}. Correct it or name its unit in the header; leave a missing value empty.`);
}

/** The stamps in one nominal year, if their years jump while months and days run on. */
function typicalYearStamps(stampsMs: Float64Array): Float64Array | undefined {
  const jumpMs = 300 * MS_PER_DAY;
  if (!stampsMs.some((ms, row) => row > 0 && Math.abs(ms - stampsMs[row - 1]) > jumpMs)) return undefined;
  // The end of 28 February may be stamped 29 February, 00:00.
  const hasLeapDay = stampsMs.some((ms) => ms % MS_PER_DAY !== 0 && isLeapDay(Math.floor(ms / MS_PER_DAY)));
  let year = hasLeapDay ? DEFAULT_YEAR - 1 : DEFAULT_YEAR;
  let previousMs = -Infinity;
  const nominalMs = stampsMs.map((ms) => {
    if (new Date(ms).setUTCFullYear(year) < previousMs - jumpMs) year++;
    return (previousMs = new Date(ms).setUTCFullYear(year));
  });
  const falls = nominalMs.filter((ms, row) => row > 0 && ms < nominalMs[row - 1]).length;
  return falls <= 12 && previousMs - nominalMs[0] <= 366 * MS_PER_DAY ? nominalMs : undefined;
}

/** How far the clock is ahead of UTC at a time on it; undefined while the place that settles this is unknown. */
export function clockOffsets({ clock, longitude }: WeatherSeries): ((ms: number) => number) | undefined {
  if (typeof clock === 'number') return () => clock;
  if (clock !== 'solar' || longitude === undefined) return undefined;
  return (ms) => 4 * longitude + michalskySunCoordinates(ms).equationOfTimeMinutes;
}
