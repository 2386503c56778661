import { InputError } from '../../input-error.js';
import { DAYS_PER_YEAR, DEFAULT_YEAR, MINUTES_PER_YEAR, MS_PER_DAY, MS_PER_MINUTE } from '../../series/calendar.js';
import { chooseSpan, chooseYear } from '../../series/choose-year.js';
import { counted, durationText, errorAt, setting, stampText } from '../../series/messages.js';
import type { Notes, Span } from '../../series/series-types.js';
import { isLeapDay, lengthMs, partInYear, spanOfYear, yearsOf } from '../../series/spans.js';
import { typicalYearMs } from '../sun-position.js';
import type { WeatherRecord } from '../weather-record.js';
import { mapColumns, QUANTITIES, type Columns, type Key } from './quantities.js';
import { FILL_RULE, fillWeatherGaps, rowsIn, type Run } from './weather-gaps.js';
import { clockOffsets, type WeatherSeries } from './weather-series.js';

/** A stretch of a series, with its short gaps filled. */
export interface WeatherPeriod extends Notes {
  readonly span: Span;
  /** For each value, its row in the series. */
  readonly rows: Int32Array;
  readonly columns: Columns;
  /** Of the global irradiance. */
  readonly gaps: { readonly filled: Run[]; readonly open: Run[] };
}

const YEAR_MS = DAYS_PER_YEAR * MS_PER_DAY;

/** The whole series, or its part in one year. */
export function spanOf({ path, startMs, stepMs, lines, typical }: WeatherSeries, year: number | undefined): Span {
  if (typical && year !== undefined)
    throw new InputError(`${path}: this is a typical year, so ${setting('year')} has no meaning. Remove it.`);
  return chooseSpan(path, { fromMs: startMs, toMs: startMs + lines.length * stepMs }, year);
}

/** A 29 February is left out where the file has none, and always if `leapDay` says so. */
export function periodOf(series: WeatherSeries, span: Span, leapDay: 'keep' | 'drop'): WeatherPeriod {
  const { startMs, stepMs } = series;
  const first = Math.round((span.fromMs - startMs) / stepMs);
  const hasValue = (row: number): boolean => Number.isFinite(series.columns.ghiWm2?.[row]);
  const days = new Map<number, boolean>();
  const isLeap = (day: number): boolean => days.get(day) ?? days.set(day, isLeapDay(day)).get(day) === true;
  const rows = new Int32Array(Math.round(lengthMs(span) / stepMs))
    .map((_, at) => first + at)
    .filter(
      (row) => !isLeap(Math.floor((startMs + row * stepMs) / MS_PER_DAY)) || (leapDay === 'keep' && hasValue(row)),
    );
  const warnings: string[] = [];
  let gaps: WeatherPeriod['gaps'] = { filled: [], open: [] };
  const columns = mapColumns(series.columns, (all, key) => {
    const values = new Float64Array(rows).map((row) => all[row]);
    const found = fillWeatherGaps(values, stepMs);
    const missing = (runs: Run[]): string => gapText(series, rows, key, runs);
    if (key === 'ghiWm2') gaps = found;
    if (found.filled.length > 0)
      warnings.push(
        `The ${missing(found.filled)}, and is filled: up to 3 hours with a straight line, else from the nearest days.`,
      );
    if (found.open.length > 0)
      warnings.push(
        `The ${missing(found.open)}, too much to fill${key === 'ghiWm2' ? '' : ', so a simulation does without that column'}.`,
      );
    return values;
  });
  return { span, rows, columns, gaps, assumptions: [], warnings };
}

function gapText({ startMs, stepMs }: WeatherSeries, rows: Int32Array, key: Key, runs: Run[]): string {
  const first = stampText(startMs + rows[runs[0][0]] * stepMs);
  return `${QUANTITIES[key].name} is missing for ${durationText(rowsIn(runs) * stepMs)} (${counted(runs.length, 'gap')}, first at ${first})`;
}

/** The calendar years that can be simulated, gaps considered. None for a typical year. */
export function completeYearsOf(series: WeatherSeries): number[] {
  if (series.typical) return [];
  const whole = spanOf(series, undefined);
  const sunOnly = { ...series, columns: { ghiWm2: series.columns.ghiWm2 } };
  return yearsOf(whole).filter((year) => {
    const span = partInYear(whole, year);
    return lengthMs(span) >= lengthMs(spanOfYear(year)) && periodOf(sunOnly, span, 'drop').gaps.open.length === 0;
  });
}

/** One year of the series from January on, in UTC and without gaps. */
export function recordOf(series: WeatherSeries, year: number | undefined): WeatherRecord {
  const { path, format, latitude, longitude, elevationM, timeZone, stepMs, lines } = series;
  const notes: Notes = { assumptions: [...series.assumptions], warnings: [...series.warnings] };
  const extent = {
    path,
    span: spanOf(series, year),
    stepMs,
    lastLine: lines[lines.length - 1],
    yearGiven: year !== undefined,
    extendable: false,
  };
  const span = chooseYear(extent, notes);
  const leapDay = lengthMs(span) > YEAR_MS ? 'drop' : 'keep';
  if (leapDay === 'drop') notes.assumptions.push('29 February is left out, since the simulated year has 365 days.');
  const { rows, columns, gaps, warnings } = periodOf(series, span, leapDay);
  if (gaps.open.length > 0 || !columns.ghiWm2) {
    const line = lines.subarray(0, rows[gaps.open.at(0)?.[0] ?? 0] + 1).findLast(Boolean) ?? 1;
    const cure = `Add the values, or use another file or ${setting('year')}.`;
    throw errorAt(path, line, `the ${gapText(series, rows, 'ghiWm2', gaps.open)}. ${FILL_RULE}. ${cure}`);
  }
  if (rows.length * stepMs < YEAR_MS - stepMs)
    throw new InputError(`${path}: the file has 364 days, since its 29 February is empty. Add a day.`);
  const { midUtcMinutes, turn } = timesOf(series, span, rows.length);
  const turned = (values: Float64Array): Float32Array =>
    new Float32Array(values.length).map((_, at) => values[(at + turn) % values.length]);
  const whole = (values?: Float64Array): Float32Array | undefined =>
    values && !values.some(Number.isNaN) ? turned(values) : undefined;
  return {
    ...{ format, latitude, longitude, elevationM, timeZone, stepMinutes: stepMs / MS_PER_MINUTE, midUtcMinutes },
    ghiWm2: turned(columns.ghiWm2),
    dniWm2: whole(columns.dniWm2),
    dhiWm2: whole(columns.dhiWm2),
    temperatureC: whole(columns.temperatureC),
    windMs: whole(columns.windMs),
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...warnings],
  };
}

/** The times of the rows from January on, and the row of the period with which that January starts. */
function timesOf(series: WeatherSeries, span: Span, count: number): { midUtcMinutes: Float64Array; turn: number } {
  const offsetAt = clockOffsets(series);
  if (!offsetAt) {
    throw new InputError(
      `${series.path}: the file does not say where it was recorded, which its clock depends on. Set \`latitude\` and \`longitude\`.`,
    );
  }
  const stepMinutes = series.stepMs / MS_PER_MINUTE;
  const startMinutes = (new Date(span.fromMs).setUTCFullYear(DEFAULT_YEAR) - typicalYearMs(0)) / MS_PER_MINUTE;
  const turn = Math.ceil((MINUTES_PER_YEAR - startMinutes) / stepMinutes) % count;
  const firstMinutes = ((startMinutes + turn * stepMinutes) % MINUTES_PER_YEAR) + series.middleMs / MS_PER_MINUTE;
  const midUtcMinutes = new Float64Array(count).map((_, row) => {
    const minutes = firstMinutes + row * stepMinutes;
    return minutes - offsetAt(typicalYearMs(minutes));
  });
  return { midUtcMinutes, turn };
}
