// Loads the real weather years in ../shared/data from which bundled sites and model parameters are derived.
import { DEFAULT_YEAR, standardOffsetMinutes } from '../src/series/calendar.js';
import { monthlyMeansOf } from '../src/weather/months.js';
import type { WeatherRecord } from '../src/weather/weather-record.js';
import { timeZoneAt, weatherFromRecord, type MonthlyMeans, type WeatherYear } from '../src/weather/weather-year.js';
import { sharedData } from './check.js';
import { readWeatherFile } from './weather-file.js';

export function referenceRecord(file: string): Promise<WeatherRecord> {
  return readWeatherFile(sharedData(`weather/${file}`), {});
}

export function offsetOf(weather: Pick<WeatherYear, 'place'>): number {
  return standardOffsetMinutes(weather.place.timeZone, DEFAULT_YEAR);
}

export async function yearOf(record: WeatherRecord, seed = 1): Promise<WeatherYear> {
  const { latitude = NaN, longitude = NaN, elevationM = 0 } = record;
  const place = { latitude, longitude, elevationM, timeZone: await timeZoneAt(latitude, longitude) };
  return weatherFromRecord(record, place, offsetOf({ place }), seed);
}

export function meansOf(weather: WeatherYear): Required<MonthlyMeans> {
  return {
    ghiKwhM2Day: monthlyMeansOf(weather.ghiWm2).map((meanWm2) => (meanWm2 * 24) / 1000),
    temperatureC: monthlyMeansOf(weather.temperatureC),
    windMs: monthlyMeansOf(weather.windMs),
  };
}
