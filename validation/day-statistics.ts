// What a year's days mean for batteries, wind turbines and heating.
import { mean, sum } from 'simple-statistics';
import { DAYS_PER_MONTH, MINUTES_PER_DAY } from '../src/series/calendar.js';
import { intervalMeans, regularEdges } from '../src/weather/intervals.js';
import { monthRows, sumOf } from '../src/weather/months.js';
import type { WeatherYear } from '../src/weather/weather-year.js';

const daysOf = (minutes: Float32Array): Float64Array => intervalMeans(minutes, regularEdges(MINUTES_PER_DAY));

/** Each day as a share of its month's mean. */
function sharesOfMonth(minutes: Float32Array): number[] {
  const days = daysOf(minutes);
  const months = DAYS_PER_MONTH.map((_, month) => [...monthRows(days, month)]);
  return months.flatMap((month) => month.map((day) => day / mean(month)));
}

function longestRunBelow(days: number[], limit: number): number {
  let run = 0;
  return Math.max(...days.map((day) => (run = day < limit ? run + 1 : 0)));
}

function lowestMean(days: number[], length: number): number {
  return Math.min(...days.slice(length - 1).map((_, first) => mean(days.slice(first, first + length))));
}

export function dullDays({ ghiWm2 }: WeatherYear): Record<string, number> {
  const days = sharesOfMonth(ghiWm2);
  return {
    "days under half the month's sun": days.filter((day) => day < 0.5).length,
    "longest run under 70 % of the month's sun, days": longestRunBelow(days, 0.7),
    "dullest week, % of the month's sun": 100 * lowestMean(days, 7),
  };
}

export function windyDays({ windMs }: WeatherYear): Record<string, number> {
  const days = sharesOfMonth(windMs);
  const meanMs = sumOf(windMs) / windMs.length;
  const hoursMs = intervalMeans(windMs, regularEdges(60));
  return {
    'mean v³ over the cube of the mean': sumOf(hoursMs.map((ms) => (ms / meanMs) ** 3)) / hoursMs.length,
    'hours under half the mean wind': hoursMs.filter((ms) => ms < meanMs / 2).length,
    "days under 70 % of the month's wind": days.filter((day) => day < 0.7).length,
    'longest run of those, days': longestRunBelow(days, 0.7),
  };
}

export function coldDays({ temperatureC }: WeatherYear): Record<string, number> {
  const days = [...daysOf(temperatureC)];
  return {
    'heating degree days 20/15, Kd': sum(days.map((day) => (day < 15 ? 20 - day : 0))),
    "coldest two days, K under the year's mean": mean(days) - lowestMean(days, 2),
    "coldest week, K under the year's mean": mean(days) - lowestMean(days, 7),
  };
}
