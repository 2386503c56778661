/** What a weather file holds for one year, with its clock converted to UTC. */
export interface WeatherRecord {
  /** The format in words, such as `PVGIS TMY (CSV)`. */
  readonly format: string;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly elevationM?: number;
  /** The place's zone, only where the file truly names it. It need not be the zone of the rows. */
  readonly timeZone?: string;
  readonly stepMinutes: number;
  /**
   * The middle of each row's interval (or the instant, for instantaneous values), in minutes after
   * 1 January 00:00 UTC of a 365-day year. Ascending, one year of rows, and about `stepMinutes` apart.
   * The year is a circle: values may lie a little below 0 or above 525,600.
   */
  readonly midUtcMinutes: Float64Array;
  /** Like all columns: one value a row, without gaps or missing-value codes. */
  readonly ghiWm2: Float32Array;
  readonly dniWm2?: Float32Array;
  readonly dhiWm2?: Float32Array;
  readonly temperatureC?: Float32Array;
  /** At 10 m. */
  readonly windMs?: Float32Array;
  /** How the file was understood, one sentence each. */
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}
