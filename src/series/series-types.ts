/** `power` is a load or an output in kW; `powerPerKwp` is PV output in kW per kWp. */
export type Quantity = 'power' | 'powerPerKwp';

/** What the user may say about a file. Each is a scenario key and an `inspect` flag. */
export interface SeriesOptions {
  column?: string;
  unit?: string;
  timeZone?: string;
  year?: number;
  stamps?: 'start' | 'end';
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
  /** Over `period`, and per kWp for `powerPerKwp`; so is the peak. */
  readonly energyKwh: number;
  readonly peakKw: number;
  /** The whole file, or its part in the `year` asked for: ISO 8601 in standard time, with the offset if known. */
  readonly period: { readonly from: string; readonly to: string };
  /** False for a file without stamps, whose dates are only nominal. */
  readonly dated: boolean;
  /** `period` in numbers. */
  readonly span: Span;
  /** The whole file in kW or kW/kWp. Large: leave it out of what you print. */
  readonly timeline: Timeline;
}
