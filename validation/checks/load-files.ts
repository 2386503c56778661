import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readSeriesFile, type SeriesOptions } from '../../src/series/series-file.js';
import { calendarOfSeries, minuteYearOf } from '../../src/series/series-year.js';
import { sharedData, withinAmount, withinShare, type Check, type Row } from '../check.js';

interface Documented {
  file: string;
  options?: SeriesOptions;
  quantity?: 'powerPerKwp';
  kwh: number;
  peakKw?: number;
}

const FILES: Documented[] = [
  { file: 'measured/el-espino-bolivia-5min.csv.gz', options: { unit: 'kW', year: 2016 }, kwh: 84_429, peakKw: 25.34 },
  { file: 'measured/ausgrid-home12-30min.csv', options: { unit: 'kW', column: 'GC' }, kwh: 5938, peakKw: 4.0 },
  { file: 'measured/ausgrid-home12-30min.csv', options: { unit: 'kW', column: 'GG' }, kwh: 1296, peakKw: 0.9 },
  { file: 'measured/htw-pvprog-household-1min.csv.gz', kwh: 5010.1, peakKw: 27.0 },
  { file: 'measured/htw-pvprog-household-1min.csv.gz', quantity: 'powerPerKwp', kwh: 1004 },
  { file: 'exports/netz-noe-2024.csv', kwh: 2670.4, peakKw: 13.1 },
  { file: 'exports/wiener-netze-2023-2024.csv', kwh: 2433.7, peakKw: 4.08 },
  { file: 'exports/kaernten-netz-2025-09.csv', kwh: 468.23 },
  { file: 'exports/vorarlberg-netz-utf16.csv', kwh: 9.47 },
  {
    file: 'exports/stromnetz-graz-2026-03.csv',
    options: { unit: 'kWh', column: 'Verbrauch Gesamt - 1.8.0' },
    kwh: 369,
  },
  { file: 'exports/ikb-2024-02.csv', options: { unit: 'kWh' }, kwh: 59.33 },
  { file: 'exports/steiermark-2024.xlsx', kwh: 1267.94 },
  { file: 'exports/ebner-2023-03.xlsx', kwh: 301.83 },
  { file: 'exports/sma-tripower-5min.csv', options: { column: 'Metering.TotWhOut' }, kwh: 600.5 },
];

async function fileRows({ file, options = {}, quantity, kwh, peakKw }: Documented): Promise<Row[]> {
  const series = await readSeriesFile(sharedData(`load/${file}`), quantity ?? 'power', options);
  const name = [basename(file), options.column?.split(' ')[0], quantity && 'PV'].filter(Boolean).join(', ');
  const energy = withinShare(`${name}: kWh`, series.energyKwh, kwh, 0.002);
  return peakKw ? [energy, withinShare(`${name}: peak kW`, series.peakKw, peakKw, 0.005)] : [energy];
}

/** This counter has no single right total. */
async function counterRow(): Promise<Row> {
  const { warnings } = await readSeriesFile(sharedData('load/exports/homeassistant-energy-counter.csv'), 'power', {
    unit: 'kWh',
  });
  const told = (pattern: RegExp): number => Number(pattern.exec(warnings.join())?.[1]);
  const [falls, days] = [told(/falls (\d+) times/), Math.floor(told(/up to ([\d.]+) days/))];
  const name = 'homeassistant-energy-counter.csv: falls, and days of the longest gap';
  return {
    name,
    ours: `${falls}, ${days}`,
    expected: '4, 11',
    tolerance: 'both reported',
    ok: falls === 4 && days === 11,
  };
}

async function ouessantRow(): Promise<Row> {
  const path = sharedData('ouessant/Ouessant_data_2016.csv');
  const hours = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => Math.fround(Number(line.split(',')[1])));
  const series = await readSeriesFile(path, 'power', { column: 'Load', unit: 'kW' });
  const calendar = calendarOfSeries(series, 'Europe/Paris');
  if (!calendar) throw new Error('No dates were read');
  const { values } = minuteYearOf(series, calendar);
  const differing = values.filter((kw, minute) => kw !== hours[Math.floor(minute / 60)]).length;
  return withinAmount('Ouessant: minutes that differ from their row', differing, 0, 0);
}

export default {
  title: 'Load files against their documented totals',
  needsSharedData: true,
  rows: async () => (await Promise.all([...FILES.map(fileRows), counterRow(), ouessantRow()])).flat(),
} satisfies Check;
