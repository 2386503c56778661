// Prints statistics of real weather beside those of generated weather: the guide for the parameters in
// src/weather/cloud-*.ts and synthetic-*.ts. Run: npx tsx scripts/weather-statistics.ts
import { mean, rootMeanSquare, sampleCorrelation } from 'simple-statistics';
import { pvDcYear } from '../src/components/pv.js';
import { DAYS_PER_MONTH, MINUTES_PER_DAY } from '../src/series/calendar.js';
import { intervalMeans, regularEdges } from '../src/weather/intervals.js';
import { dailySums, monthRows, sumOf } from '../src/weather/months.js';
import { skyOf } from '../src/weather/sky.js';
import type { WeatherRecord } from '../src/weather/weather-record.js';
import { weatherFromMonthly, type WeatherYear } from '../src/weather/weather-year.js';
import { lyngbyRecord, meansOf, offsetOf, referenceRecord, yearOf } from './reference-years.js';

type Statistics = Record<string, number>;

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const FILES = {
  Essen: 'dwd-try2015/TRY2015_514562070568_Jahr.dat',
  Mühldorf: 'dwd-try2015/TRY2015_482432125286_Jahr.dat',
  Piedmont: 'formats/pvgis/tmy_45.000_8.000_2005_2023.csv',
  'Sand Point': 'offgrid/alaska-sand-point_703165TY.csv',
  Greensboro: 'formats/tmy3/723170TYA.CSV',
  Phoenix: 'formats/nsrdb-sam/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv',
  Ennedi: 'offgrid/chad-ennedi_pvgis-tmy.epw',
  'Dire Dawa': 'offgrid/ETH_Dire.Dawa.634710_SWERA.epw',
  Cuiabá: 'offgrid/brazil-cuiaba_pvgis-tmy.csv',
  Selangor: 'offgrid/malaysia-selangor_nsrdb-himawari_2020.csv',
};

const hoursOf = (minutes: Float32Array): Float64Array => intervalMeans(minutes, regularEdges(60));
const persistence = (values: number[]): number => sampleCorrelation(values.slice(1), values.slice(0, -1));

function pvOf(weather: WeatherYear): Float32Array {
  const { latitude } = weather.place;
  const plane = { tiltDeg: Math.max(15, Math.abs(latitude) * 0.7), azimuthDeg: latitude < 0 ? 0 : 180, albedo: 0.2 };
  return pvDcYear(skyOf(weather, offsetOf(weather)), { technology: 'crystalline', losses: 0, ...plane }).dcKwPerKwp;
}

/** Over the hours above 20 W/m². */
function minuteStatistics(weather: WeatherYear): Statistics {
  const { ghiWm2 } = weather;
  const hours = hoursOf(ghiWm2);
  const lit = [...ghiWm2.keys()].filter((minute) => hours[Math.floor(minute / 60)] > 20);
  const percent = (of: (minute: number) => number, whole: number): number =>
    (100 * mean(lit.map(of)) * lit.length) / whole;
  const stepsAbove = (wm2: number): number =>
    percent((at) => +(Math.abs(ghiWm2[at] - ghiWm2[at - 1]) > wm2), lit.length);
  return {
    'steps > 100 W/m², %': stepsAbove(100),
    'steps > 300 W/m², %': stepsAbove(300),
    'energy > 700 W/m², %': percent((at) => Math.max(0, ghiWm2[at] - 700), sumOf(ghiWm2)),
    'off hourly mean, %': percent((at) => Math.abs(ghiWm2[at] - hours[Math.floor(at / 60)]), sumOf(ghiWm2)),
    'peak, W/m²': ghiWm2.reduce((peak, value) => Math.max(peak, value)),
    'kWh/kWp': sumOf(pvOf(weather)) / 60,
  };
}

/** What a backup must supply to a steady load, with PV for 120 % of it and a lossless store for one day. */
function backupPercent(pvKw: Float32Array, loadKw: number): number {
  const fullKwMinutes = loadKw * MINUTES_PER_DAY;
  let stored = fullKwMinutes / 2;
  let missing = 0;
  for (const kw of pvKw) {
    stored = Math.min(fullKwMinutes, stored + kw - loadKw);
    missing -= Math.min(0, stored);
    stored = Math.max(0, stored);
  }
  return (100 * missing) / (loadKw * pvKw.length);
}

/** Each day's mean against its month's. */
function anomalies(minutes: Float32Array, compare: (day: number, month: number) => number): number[] {
  const days = dailySums(hoursOf(minutes)).map((sum) => sum / 24);
  const months = DAYS_PER_MONTH.map((_, month) => [...monthRows(days, month)]);
  return months.flatMap((rows) => rows.map((day) => compare(day, mean(rows))));
}

function dayStatistics(weather: WeatherYear, loadKw: number): Statistics {
  const sun = anomalies(weather.ghiWm2, (day, month) => day / month - 1);
  const warmth = anomalies(weather.temperatureC, (day, month) => day - month);
  const wind = anomalies(weather.windMs, (day, month) => day / month - 1);
  const hoursC = hoursOf(weather.temperatureC);
  const days = sun.map((_, day) => hoursC.subarray(day * 24, day * 24 + 24));
  const pvKw = pvOf(weather);
  return {
    'kWh/kWp': sumOf(pvKw) / 60,
    'backup %': backupPercent(pvKw, loadKw),
    diffuse: sumOf(weather.dhiWm2) / sumOf(weather.ghiWm2),
    'sun sd': rootMeanSquare(sun),
    'sun r': persistence(sun),
    'T sd': rootMeanSquare(warmth),
    'T r': persistence(warmth),
    'T range': mean(days.map((day) => Math.max(...day) - Math.min(...day))),
    'wind sd': rootMeanSquare(wind),
    'wind r': persistence(wind),
  };
}

function printRows(rows: Record<string, Statistics[]>): void {
  const averaged = (years: Statistics[]): Statistics =>
    Object.fromEntries(Object.keys(years[0]).map((key) => [key, +mean(years.map((year) => year[key])).toPrecision(4)]));
  console.table(Object.fromEntries(Object.entries(rows).map(([name, years]) => [name, averaged(years)])));
}

function averagedToHours(record: WeatherRecord): WeatherRecord {
  const hourly = (column: Float32Array | undefined) => column && Float32Array.from(hoursOf(column));
  const { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs } = record;
  const columns = Object.entries({ ghiWm2, dniWm2, dhiWm2, temperatureC, windMs }).map(([key, all]) => [
    key,
    hourly(all),
  ]);
  const midUtcMinutes = Float64Array.from({ length: 8760 }, (_, hour) => record.midUtcMinutes[hour * 60] + 29.5);
  return { ...record, ...Object.fromEntries(columns), stepMinutes: 60, midUtcMinutes };
}

const lyngby = lyngbyRecord();
const hourly = averagedToHours(lyngby);
const measured = await yearOf(lyngby);
const synthetic = (real: WeatherYear, seed: number): WeatherYear =>
  weatherFromMonthly(meansOf(real), real.place, offsetOf(real), seed);
printRows({
  'Lyngby, measured': [minuteStatistics(measured)],
  'from hours': [minuteStatistics(await yearOf(hourly))],
  'from hours, global only': [minuteStatistics(await yearOf({ ...hourly, dniWm2: undefined, dhiWm2: undefined }))],
  'from months': SEEDS.slice(0, 3).map((seed) => minuteStatistics(synthetic(measured, seed))),
});

const days: Record<string, Statistics[]> = {};
for (const [name, file] of [['Lyngby'], ...Object.entries(FILES)]) {
  const real = file ? await yearOf(await referenceRecord(file)) : measured;
  const loadKw = sumOf(pvOf(real)) / real.ghiWm2.length / 1.2;
  days[name] = [dayStatistics(real, loadKw)];
  days[`${name} from months`] = SEEDS.map((seed) => dayStatistics(synthetic(real, seed), loadKw));
}
printRows(days);
