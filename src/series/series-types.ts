/**
 * `power` is a load or an output in kW; `powerPerKwp` is PV or wind output in kW per rated kW;
 * `price` is per kWh, in the file's currency; `intensity` is kg of CO2 per kWh.
 */
export type Quantity = 'power' | 'powerPerKwp' | 'price' | 'intensity';

/** What the user may say about a file. Each is a scenario key and an `inspect` flag. */
export interface SeriesOptions {
  column?: string;
  unit?: string;
  timeZone?: string;
  year?: number;
  stamps?: 'start' | 'end';
  /** Whether an energy is that of its own interval, or a meter's running total. */
  readings?: 'interval' | 'counter';
  /** Makes up the rest of the year, and long gaps, from the days that the file has. */
  extend?: boolean;
  /** A sheet of a workbook, or a file in an archive. */
  sheet?: string;
  /** The label of the rows to read, or its beginning, where a file holds several series below each other. */
  rows?: string;
  dateOrder?: 'day-first' | 'month-first';
}

/** The steps that reading a file went through, one sentence each. */
export interface Notes {
  readonly assumptions: string[];
  readonly warnings: string[];
}

/** A column of a file, with the line that each of its rows stands on. */
export interface Column {
  readonly path: string;
  readonly name: string;
  readonly lines: readonly number[];
}

/** A stretch of time, in ms since 1970 on the file's standard clock. */
export interface Span {
  readonly fromMs: number;
  readonly toMs: number;
}

export interface Gap extends Span {
  /** The line of the file at which values stop. */
  readonly line: number;
}

/** Values at a regular step, on the file's clock without daylight saving. */
export interface Timeline {
  /** The start of the first interval, in ms since 1970 on that clock. */
  readonly startMs: number;
  readonly stepMs: number;
  /** NaN in a gap. */
  readonly values: Float64Array;
  readonly gaps: readonly Gap[];
  /** Short gaps, whose values are interpolated. */
  readonly filledGaps: readonly Gap[];
  /** Of that clock. Undefined for local time in a zone that only the scenario knows. */
  readonly utcOffsetMinutes?: number;
  /** Whether the stamps skipped or repeated an hour for daylight saving. */
  readonly daylightSaving: boolean;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** One column of a file, as it was understood. */
export interface SeriesFile extends Notes {
  readonly path: string;
  readonly quantity: Quantity;
  readonly column: string;
  /** The unit in the file. */
  readonly unit: string;
  readonly stepMinutes: number;
  /** Over `period`, and per kWp for `powerPerKwp`; so is the peak. Neither is meant for prices and intensities. */
  readonly energyKwh: number;
  readonly peakKw: number;
  /** Over the time in `period` that has values, in the quantity's own unit. */
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** The ISO 4217 code, where the unit of a price names one: `ct` and `$` do not. */
  readonly currency?: string;
  /** The whole file, or its part in the `year` asked for: ISO 8601 in standard time, with the offset if known. */
  readonly period: { readonly from: string; readonly to: string };
  /** False for a file without stamps, whose dates are only nominal. */
  readonly dated: boolean;
  /** `period` in numbers. */
  readonly span: Span;
  /** The whole file in the quantity's own unit. Large: leave it out of what you print. */
  readonly timeline: Timeline;
}

export interface Unit {
  readonly name: string;
  readonly quantity: Quantity;
  /** To the quantity's own unit, or to kWh. */
  readonly factor: number;
  /** An energy per interval, which becomes a power once the step is known. */
  readonly perInterval: boolean;
  readonly currency?: string;
}
