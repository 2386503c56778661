// Loads the real weather years in ../shared/data from which bundled sites and model parameters are derived.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { DEFAULT_YEAR, standardOffsetMinutes } from '../src/series/calendar.js';
import { readWeatherFile } from '../src/weather/files/weather-file.js';
import { monthlyMeansOf } from '../src/weather/months.js';
import type { WeatherRecord } from '../src/weather/weather-record.js';
import { timeZoneAt, weatherFromRecord, type MonthlyMeans, type WeatherYear } from '../src/weather/weather-year.js';
import { sharedData } from '../validation/check.js';

type Table = Record<string, string>[];

function parseTable(text: string, skippedLines: number): Table {
  const body = text.split('\n').slice(skippedLines).join('\n');
  const transformHeader = (name: string, column: number): string => name || `unnamed ${column}`;
  return Papa.parse<Record<string, string>>(body, { header: true, skipEmptyLines: true, transformHeader }).data;
}

/** The columns are GHI, DNI, DHI, temperature and wind. A gap repeats the value before it. */
function recordOf(table: Table, columns: string[], stepMinutes: number, firstMidUtcMinute: number): WeatherRecord {
  const [ghiWm2, dniWm2, dhiWm2, temperatureC, windMs] = columns.map((name) => {
    let last = 0;
    return Float32Array.from(table, (row) => (last = row[name] === '' ? last : Number(row[name])));
  });
  const midUtcMinutes = Float64Array.from(table, (_, row) => firstMidUtcMinute + row * stepMinutes);
  const series = { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs };
  return { format: 'CSV', stepMinutes, midUtcMinutes, ...series, assumptions: [], warnings: [] };
}

/** Hour-ending rows in the zone that the first line names. */
function tmy3Record(text: string): WeatherRecord {
  const [zoneHours, latitude, longitude, elevationM] = text.split('\n', 1)[0].split(',').slice(3).map(Number);
  const columns = ['GHI (W/m^2)', 'DNI (W/m^2)', 'DHI (W/m^2)', 'Dry-bulb (C)', 'Wspd (m/s)'];
  return { ...recordOf(parseTable(text, 1), columns, 60, 30 - zoneHours * 60), latitude, longitude, elevationM };
}

/** Hourly instants in the zone that the header names. */
function nsrdbRecord(text: string): WeatherRecord {
  const [site] = parseTable(text.split('\n', 2).join('\n'), 0);
  const table = parseTable(text, 2);
  const first = Number(table[0].Minute) - Number(site['Time Zone']) * 60;
  const place = { latitude: +site.Latitude, longitude: +site.Longitude, elevationM: +site.Elevation };
  return { ...recordOf(table, ['GHI', 'DNI', 'DHI', 'Temperature', 'Wind Speed'], 60, first), ...place };
}

/** Hour-ending rows in UTC, from the last day of 2022 on. */
function openMeteoRecord(text: string): WeatherRecord {
  const [latitude, longitude, elevationM] = text.split('\n', 2)[1].split(',').map(Number);
  const table = parseTable(text, 3).filter((row) => row.time.startsWith('2023'));
  const light = ['shortwave_radiation', 'direct_normal_irradiance', 'diffuse_radiation'].map((name) => `${name} (W/m**2)`);
  const columns = [...light, 'temperature_2m (C)', 'wind_speed_10m (m/s)'];
  return { ...recordOf(table, columns, 60, -30), latitude, longitude, elevationM };
}

/** Hour-starting rows in the zone that the header names. */
function nasaPowerRecord(text: string): WeatherRecord {
  const [latitude, longitude, zoneHours, elevationM] = text.split('\n', 2)[1].split(',').slice(1).map(Number);
  const record = recordOf(parseTable(text, 2), ['ghi', 'dni', 'dhi', 'tdry', 'wspd'], 60, 30 - zoneHours * 60);
  return { ...record, latitude, longitude, elevationM };
}

export async function referenceRecord(file: string): Promise<WeatherRecord> {
  const path = sharedData(`weather/${file}`);
  const text = readFileSync(path, 'latin1');
  if (text.startsWith('Source,Location ID')) return nsrdbRecord(text);
  if (text.startsWith('Source,Latitude')) return nasaPowerRecord(text);
  if (text.startsWith('latitude,longitude')) return openMeteoRecord(text);
  return /^\d{6},/.test(text) ? tmy3Record(text) : readWeatherFile(path, {});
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
