import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../series/calendar.js';

/** The rows of one month, as a view on a year of daily, hourly or minute values. */
export function monthRows<Series extends Float32Array | Float64Array>(year: Series, month: number): Series {
  const rowsPerDay = year.length / DAYS_PER_YEAR;
  const firstDay = DAYS_PER_MONTH.slice(0, month).reduce((sum, days) => sum + days, 0);
  return year.subarray(firstDay * rowsPerDay, (firstDay + DAYS_PER_MONTH[month]) * rowsPerDay) as Series;
}

export function sumOf(values: Float32Array | Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** Twelve means of a year of daily, hourly or minute values. */
export function monthlyMeansOf(year: Float32Array | Float64Array): number[] {
  return DAYS_PER_MONTH.map((_, month) => monthRows(year, month)).map((rows) => sumOf(rows) / rows.length);
}

export function dailySums(hours: Float64Array): Float64Array {
  return Float64Array.from({ length: DAYS_PER_YEAR }, (_, day) => sumOf(hours.subarray(day * 24, day * 24 + 24)));
}
