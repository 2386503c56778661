import { MS_PER_MINUTE } from '../series/calendar.js';
import { offsetText } from '../series/messages.js';
import { seriesOf, type SeriesFile, type SeriesOptions } from '../series/series-file.js';
import type { Span } from '../series/series-types.js';
import { gapsIn, overlapMs } from '../series/spans.js';
import type { TextPart } from '../series/text-file.js';
import type { WeatherOptions } from '../weather/files/format.js';
import { clockName } from '../weather/files/settle-clock.js';
import { weatherSeriesOf } from '../weather/files/weather-file.js';
import { rowsIn } from '../weather/files/weather-gaps.js';
import { completeYearsOf, periodOf, spanOf } from '../weather/files/weather-period.js';

interface FileInspection {
  readonly stepMinutes: number;
  /** What the totals cover: ISO 8601 in standard time, with the offset if it is known. */
  readonly period: { readonly from: string; readonly to: string };
  /** Of `period`, such as `UTC+1`, `local time` or `true solar time`. */
  readonly zone: string;
  /** Open gaps are not in the totals. */
  readonly gaps: {
    readonly filled: number;
    readonly filledMinutes: number;
    readonly open: number;
    readonly openMinutes: number;
  };
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

export interface WeatherInspection extends FileInspection {
  readonly kind: 'weather';
  readonly format: string;
  readonly latitude: number | null;
  readonly longitude: number | null;
  /** The dates of a typical year are only nominal. */
  readonly typicalYear: boolean;
  /** The calendar years that `year` can name. */
  readonly completeYears: readonly number[];
  /** Of the file's own values; filling its short gaps adds `filledGhiKwhM2`. */
  readonly ghiKwhM2: number;
  readonly filledGhiKwhM2: number;
  readonly peakGhiWm2: number;
  readonly meanTemperatureC: number | null;
  readonly meanWindMs: number | null;
}

interface ColumnInspection extends FileInspection {
  readonly column: string;
  readonly unit: string;
}

interface LoadInspection extends ColumnInspection {
  /** A profile's energy and peak are per kWp. */
  readonly kind: 'load' | 'profile';
  readonly energyKwh: number;
  readonly peakKw: number;
}

interface PriceInspection extends ColumnInspection {
  readonly kind: 'price';
  readonly currency: string | null;
  readonly meanPerKwh: number;
  readonly minPerKwh: number;
  readonly maxPerKwh: number;
}

interface IntensityInspection extends ColumnInspection {
  readonly kind: 'intensity';
  readonly meanKgPerKwh: number;
  readonly minKgPerKwh: number;
  readonly maxKgPerKwh: number;
}

export type SeriesInspection = LoadInspection | PriceInspection | IntensityInspection;

export function inspectSeries(path: string, parts: readonly TextPart[], options: SeriesOptions): SeriesInspection {
  const file = seriesOf(path, parts, undefined, options);
  const { quantity, column, unit, stepMinutes, period, energyKwh, peakKw, mean, min, max, assumptions, warnings } =
    file;
  const zone = clockName(file.timeline.utcOffsetMinutes ?? 'local');
  const common = { column, unit, stepMinutes, period, zone, gaps: gapsOf(file), assumptions, warnings };
  if (quantity === 'price')
    return {
      kind: quantity,
      currency: file.currency ?? null,
      meanPerKwh: mean,
      minPerKwh: min,
      maxPerKwh: max,
      ...common,
    };
  if (quantity === 'intensity')
    return { kind: quantity, meanKgPerKwh: mean, minKgPerKwh: min, maxKgPerKwh: max, ...common };
  return { kind: quantity === 'power' ? 'load' : 'profile', energyKwh, peakKw, ...common };
}

function gapsOf({ timeline, span }: SeriesFile): FileInspection['gaps'] {
  const [filled, open] = [gapsIn(timeline.filledGaps, span), gapsIn(timeline.gaps, span)];
  const minutes = (gaps: Span[]): number => gaps.reduce((sum, gap) => sum + overlapMs(gap, span), 0) / MS_PER_MINUTE;
  return { filled: filled.length, filledMinutes: minutes(filled), open: open.length, openMinutes: minutes(open) };
}

export async function inspectWeather(parts: readonly TextPart[], options: WeatherOptions): Promise<WeatherInspection> {
  const series = await weatherSeriesOf(parts, options);
  const { span, rows, columns, gaps, warnings } = periodOf(series, spanOf(series, options.year), 'keep');
  const { clock } = series;
  const stepMinutes = series.stepMs / MS_PER_MINUTE;
  const iso = (ms: number): string =>
    new Date(ms).toISOString().slice(0, 19) + (typeof clock === 'number' ? offsetText(clock) : '');
  const known = (values?: Float64Array): Float64Array => values?.filter(Number.isFinite) ?? new Float64Array();
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
  const mean = (values: Float64Array): number | null => (values.length > 0 ? sum(values) / values.length : null);
  const ghiWm2 = known(new Float64Array(rows).map((row) => series.columns.ghiWm2?.[row] ?? NaN));
  const kwhM2 = (values: Float64Array): number => (sum(values) * stepMinutes) / 60_000;
  return {
    kind: 'weather',
    format: series.format,
    latitude: series.latitude ?? null,
    longitude: series.longitude ?? null,
    stepMinutes,
    period: { from: iso(span.fromMs), to: iso(span.toMs) },
    zone: clockName(clock),
    typicalYear: series.typical === true,
    completeYears: completeYearsOf(series),
    ghiKwhM2: kwhM2(ghiWm2),
    filledGhiKwhM2: kwhM2(known(columns.ghiWm2)) - kwhM2(ghiWm2),
    peakGhiWm2: ghiWm2.reduce((most, value) => Math.max(most, value), 0),
    meanTemperatureC: mean(known(columns.temperatureC)),
    meanWindMs: mean(known(columns.windMs)),
    gaps: {
      filled: gaps.filled.length,
      filledMinutes: rowsIn(gaps.filled) * stepMinutes,
      open: gaps.open.length,
      openMinutes: rowsIn(gaps.open) * stepMinutes,
    },
    assumptions: series.assumptions,
    warnings: [...series.warnings, ...warnings],
  };
}
