import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { mean, sampleCorrelation } from 'simple-statistics';
import { generateLoad, type LoadSpec } from '../../src/loadgen/generate-load.js';
import { DAYS_PER_MONTH, MINUTES_PER_YEAR, monthOf, weekdayOf } from '../../src/series/calendar.js';
import { simulate } from '../../src/index.js';
import { between, sharedData, shown, withinShare, type Check, type Row } from '../check.js';
import { calendar, meanDay, onWallClock } from '../load-shapes.js';

/** For 1 to 5 persons, quoted second-hand from a dissertation at the FfE, Munich. */
const STUDY_KWH = [2061, 3432, 4040, 4938, 5782];
const HOMES_PER_SIZE = 40;
const STANDARD_HOMES = 100;

const DAYS = calendar.epochDays.map((_, day) => day);

const home = (spec: Omit<LoadSpec, 'archetype'>, seed: string): Float32Array =>
  generateLoad({ archetype: 'household', ...spec }, { calendar, seed }).kw;

function sumAbove(kw: Float32Array, limitKw: number): number {
  let sum = 0;
  for (let minute = 0; minute < kw.length; minute++) sum += Math.max(0, kw[minute] - limitKw);
  return sum;
}

const percentAbove = (kw: Float32Array, limitKw: number): number => (100 * sumAbove(kw, limitKw)) / sumAbove(kw, 0);

function peakKw(kw: Float32Array): number {
  let peak = 0;
  for (let minute = 0; minute < kw.length; minute++) peak = Math.max(peak, kw[minute]);
  return peak;
}

function percentOfSteps(kw: Float32Array, aboveKw: number): number {
  let steps = 0;
  for (let minute = 1; minute < kw.length; minute++) if (Math.abs(kw[minute] - kw[minute - 1]) > aboveKw) steps++;
  return (100 * steps) / kw.length;
}

const csvRows = (text: string, headerRows: number): number[][] =>
  text
    .trim()
    .split('\n')
    .slice(headerRows)
    .map((line) => line.split(',').slice(1).map(Number));

/** BDEW H25 for each day and quarter of an hour on the wall clock, with its dynamisation and without holidays. */
function h25Year(): number[][] {
  const table = csvRows(readFileSync(sharedData('load/standard/bdew-2025-h25.csv'), 'utf8'), 2);
  return DAYS.map((day) => {
    const d = day + 1;
    const dynamisation = -3.92e-10 * d ** 4 + 3.2e-7 * d ** 3 - 7.02e-5 * d ** 2 + 2.1e-3 * d + 1.24;
    const column = 3 * monthOf(calendar, day) + [2, 2, 2, 2, 2, 0, 1][weekdayOf(calendar, day)];
    return table.map((row) => row[column] * dynamisation);
  });
}

function shapeRows(totalKw: Float64Array): Row[] {
  const [ours, h25] = [onWallClock(totalKw), h25Year()];
  const correlation = (weekdays: number[]): number =>
    sampleCorrelation(meanDay(ours, weekdays), meanDay(h25, weekdays));
  const beside = (name: string, figure: (year: number[][]) => number): Row =>
    shown(`${name}, beside H25`, figure(ours), figure(h25));
  const months = (year: number[][]): number[] =>
    DAYS_PER_MONTH.map((_, month) => mean(year.filter((_, day) => monthOf(calendar, day) === month).flat()));
  const workdays = [0, 1, 2, 3, 4];
  return [
    between('Mean of 200 homes: correlation with the H25 workday', correlation(workdays), 0.9, 1),
    shown('Correlation with the H25 weekend', correlation([5, 6]), 1),
    beside('January over July', (year) => months(year)[0] / months(year)[6]),
    beside('Weekend over workday', (year) => mean(meanDay(year, [5, 6])) / mean(meanDay(year, workdays))),
    beside('Workday low over mean', (year) => Math.min(...meanDay(year, workdays)) / mean(meanDay(year, workdays))),
    beside('Workday high over mean', (year) => Math.max(...meanDay(year, workdays)) / mean(meanDay(year, workdays))),
  ];
}

function unscaledRows(): Row[] {
  const totalKw = new Float64Array(MINUTES_PER_YEAR);
  const rows = STUDY_KWH.map((expectedKwh, size) => {
    const kwh = Array.from({ length: HOMES_PER_SIZE }, (_, index) => {
      const kw = home({ persons: size + 1 }, `unscaled/${size}/${index}`);
      for (let minute = 0; minute < kw.length; minute++) totalKw[minute] += kw[minute];
      return sumAbove(kw, 0) / 60;
    });
    return withinShare(`${size + 1}-person homes, mean of ${HOMES_PER_SIZE}, kWh`, mean(kwh), expectedKwh, 0.03);
  });
  return [...rows, ...shapeRows(totalKw)];
}

function standardRows(): Row[] {
  const homes = Array.from({ length: STANDARD_HOMES }, (_, index) => {
    const kw = home({ persons: 4, annualKwh: 4307 }, `standard/${index}`);
    return { peak: peakKw(kw), percent: percentAbove(kw, 2) };
  });
  const extremes = (name: string, values: number[], low: number, high: number): Row[] => [
    between(`4,307 kWh: ${name}, lowest of ${STANDARD_HOMES}`, Math.min(...values), low, high),
    between(`4,307 kWh: ${name}, highest of ${STANDARD_HOMES}`, Math.max(...values), low, high),
  ];
  return [
    ...extremes(
      'peak, kW',
      homes.map(({ peak }) => peak),
      6,
      25,
    ),
    ...extremes(
      'energy above 2 kW, %',
      homes.map(({ percent }) => percent),
      3,
      12,
    ),
  ];
}

/** One home is no statistic, so these rows have no tolerance. */
function measuredRows(): Row[] {
  const text = gunzipSync(readFileSync(sharedData('load/measured/htw-pvprog-household-1min.csv.gz'))).toString();
  const measured = Float32Array.from(csvRows(text, 1), ([watts]) => watts / 1000);
  const annualKwh = sumAbove(measured, 0) / 60;
  const ours = Array.from({ length: 10 }, (_, index) => home({ persons: 4, annualKwh }, `measured/${index}`));
  const beside = (name: string, figure: (kw: Float32Array) => number): Row =>
    shown(`Beside the HTW home: ${name}`, mean(ours.map(figure)), figure(measured));
  const steps = [0.1, 0.5, 1, 2].map((kw) => beside(`steps above ${kw} kW, %`, (all) => percentOfSteps(all, kw)));
  const shares = [0.5, 1, 2, 3, 5].map((kw) => beside(`energy above ${kw} kW, %`, (all) => percentAbove(all, kw)));
  for (const kw of [measured, ...ours]) kw.sort();
  const durations = [5, 25, 50, 75, 90, 99, 99.9].map((percent) =>
    beside(`percentile ${percent}, kW`, (sorted) => sorted[Math.floor((sorted.length * percent) / 100)]),
  );
  return [...durations, beside('peak, kW', peakKw), ...shares, ...steps];
}

/** Without a battery, PV serves the same share of the load on and off the grid. */
async function stepRows(): Promise<Row[]> {
  const percentAt = async (stepMinutes: number, seed: number): Promise<number> => {
    const { years } = await simulate({
      seed,
      stepMinutes,
      site: 'wuerzburg',
      loads: { house: { archetype: 'household', persons: 4, annualKwh: 4307 } },
      components: { roof: { type: 'pv', kwp: 5 } },
      economics: { years: 1 },
    });
    return 100 * (years[0].selfSufficiency ?? NaN);
  };
  const rows: Row[] = [];
  for (const seed of [1, 2, 3]) {
    const points = (await percentAt(60, seed)) - (await percentAt(1, seed));
    rows.push(between(`5 kWp: points of self-sufficiency that hourly steps add, seed ${seed}`, points, 1.5, 5));
  }
  return rows;
}

export default {
  title: 'Generated households against the FfE study, BDEW H25 and an HTW Berlin home (all used in calibration)',
  needsSharedData: true,
  rows: async () => [...unscaledRows(), ...standardRows(), ...(await stepRows()), ...measuredRows()],
} satisfies Check;
