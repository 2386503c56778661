// Loads the station measurements in ../shared/data against which generated weather is checked.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import yauzl from 'yauzl';
import { HOURS_PER_YEAR } from '../src/series/calendar.js';
import { intervalMeans, regularEdges } from '../src/weather/intervals.js';
import type { WeatherRecord } from '../src/weather/weather-record.js';
import { sharedData } from './check.js';

const JOULES_PER_CM2_IN_WH_PER_M2 = 1e4 / 3600;
const NO_NOTES = { format: 'station', assumptions: [], warnings: [] };

/** The data rows of a packed file, without 29 February. */
function packedRows(path: string, separator: string): string[][] {
  const lines = gunzipSync(readFileSync(sharedData(path)))
    .toString()
    .trim()
    .split('\n');
  return lines.slice(1).flatMap((line) => (/^2016-02-29|;20200229/.test(line) ? [] : [line.split(separator)]));
}

/** A gap repeats the value before it. */
function column(rows: string[][], index: number, factor = 1): Float32Array {
  let last = 0;
  return new Float32Array(rows.length).map((_, row) => {
    const value = parseFloat(rows[row][index]);
    return (last = value > -999 ? value * factor : last);
  });
}

function middles(rows: number, stepMinutes: number, first: number): Float64Array {
  return new Float64Array(rows).map((_, row) => first + row * stepMinutes);
}

/** The minutes measured at DTU Lyngby in 2016. */
export function lyngbyRecord(): WeatherRecord {
  const year = Array.from({ length: 5 }, () => new Float32Array(HOURS_PER_YEAR * 60));
  for (let month = 1, first = 0; month <= 12; month++) {
    const rows = packedRows(`weather/minute/dtu-lyngby/dtu_2016_${String(month).padStart(2, '0')}.csv.gz`, ',');
    [1, 2, 3, 7, 5].forEach((index, at) => year[at].set(column(rows, index), first));
    first += rows.length;
  }
  const [ghiWm2, dniWm2, dhiWm2, temperatureC, windMs] = year;
  const clock = { stepMinutes: 1, midUtcMinutes: middles(ghiWm2.length, 1, 0.5) };
  const place = { latitude: 55.791, longitude: 12.525, elevationM: 50 };
  return { ...NO_NOTES, ...place, ...clock, ghiWm2, dniWm2, dhiWm2, temperatureC, windMs };
}

/** DWD's ten-minute values at Würzburg in 2020. */
export function wuerzburgRecord(): WeatherRecord {
  const [sun, wind] = ['sd', 'ff'].map((kind) =>
    packedRows(`weather/formats/dwd-cdc/produkt_zehn_min_${kind}_20200101_20201231_05705.txt.gz`, ';'),
  );
  const [dhiWm2, ghiWm2] = [3, 4].map((index) => column(sun, index, 6 * JOULES_PER_CM2_IN_WH_PER_M2));
  const clock = { stepMinutes: 10, midUtcMinutes: middles(sun.length, 10, -5) };
  const place = { latitude: 49.77, longitude: 9.958, elevationM: 268 };
  return { ...NO_NOTES, ...place, ...clock, ghiWm2, dhiWm2, windMs: column(wind, 3) };
}

/** HTW Berlin's year of PV output in kW per kWp, by the minute. */
export function htwPvMinutes(): Float32Array {
  return column(packedRows('load/measured/htw-pvprog-household-1min.csv.gz', ','), 2);
}

function unzippedProduct(path: string): Promise<string> {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(readFileSync(sharedData(path)), (error, zip) => {
      if (error) return reject(error);
      zip.on('entry', (entry: yauzl.Entry) => {
        if (!entry.fileName.startsWith('produkt')) return;
        zip.openReadStream(entry, (failure, stream) => (failure ? reject(failure) : resolve(text(stream))));
      });
    });
  });
}

/** The years from 1979 to 2011 in which DWD's hourly global irradiation at Mannheim lacks at most a day's rows. */
export async function mannheimRecords(): Promise<WeatherRecord[]> {
  const lines = (await unzippedProduct('weather/formats/dwd-cdc/stundenwerte_ST_05906_row.zip')).split('\n');
  const years = new Map<string, string[][]>();
  for (const row of lines.slice(1).map((line) => line.split(';'))) {
    const stamp = row.at(1);
    if (!stamp || stamp.slice(4, 8) === '0229') continue;
    const year = stamp.slice(0, 4);
    (years.get(year) ?? years.set(year, []).get(year))?.push(row);
  }
  const complete = [...years.values()].filter(
    (rows) => rows.length === HOURS_PER_YEAR && rows.filter((row) => +row[5] < 0).length <= 24,
  );
  return complete.map((rows) => ({
    ...NO_NOTES,
    latitude: 49.51,
    longitude: 8.55,
    elevationM: 96,
    stepMinutes: 60,
    // A stamp ends an hour of true solar time, so its minute drifts.
    midUtcMinutes: Float64Array.from(rows, (row, hour) => hour * 60 + Number(row[1].slice(11)) - 30),
    ghiWm2: column(rows, 5, JOULES_PER_CM2_IN_WH_PER_M2),
  }));
}

/** Means of so many rows each. */
export function averaged(values: Float32Array, rows: number): Float32Array {
  const edges = regularEdges(rows).subarray(0, values.length / rows + 1);
  return Float32Array.from(intervalMeans(values, edges));
}

/** The same year in longer rows. */
export function coarsened(record: WeatherRecord, stepMinutes: number): WeatherRecord {
  const rows = stepMinutes / record.stepMinutes;
  const columns = [record.dniWm2, record.dhiWm2, record.temperatureC, record.windMs];
  const [dniWm2, dhiWm2, temperatureC, windMs] = columns.map((values) => values && averaged(values, rows));
  const ghiWm2 = averaged(record.ghiWm2, rows);
  const first = record.midUtcMinutes[0] + (stepMinutes - record.stepMinutes) / 2;
  const midUtcMinutes = middles(ghiWm2.length, stepMinutes, first);
  return { ...record, stepMinutes, midUtcMinutes, ghiWm2, dniWm2, dhiWm2, temperatureC, windMs };
}
