import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { mean, sampleCorrelation } from 'simple-statistics';
import { generateLoad } from '../../src/loadgen/generate-load.js';
import { prepare } from '../../src/study/prepare.js';
import { loadScenario } from '../../src/scenario/scenario.js';
import { averageInto } from '../../src/sim/profile.js';
import { sharedData, shown, type Check, type Row } from '../check.js';
import { calendar, meanDay, onWallClock } from '../load-shapes.js';

const DAY_TYPES = { workday: [0, 1, 2, 3, 4], saturday: [5], sunday: [6] };

const cells = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(','));
const peak = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value));

async function villageRows(): Promise<Row[]> {
  const text = gunzipSync(readFileSync(sharedData('load/measured/el-espino-bolivia-5min.csv.gz'))).toString();
  const measured = cells(text)
    .slice(1, 1 + 365 * 288)
    .map(([, kw]) => Number(kw));
  const village = { archetype: 'village', households: 190, annualKwh: mean(measured) * 8760 };
  const { series } = await prepare(await loadScenario({ site: 'cuiaba', stepMinutes: 5, loads: { village } }));
  const ours = [...series.loads[0].profile.values];
  const hours = (kw: number[]): number[] =>
    Array.from({ length: 24 }, (_, hour) => mean(kw.filter((_, step) => Math.floor(step / 12) % 24 === hour)));
  const beside = (name: string, figure: (kw: number[]) => number): Row =>
    shown(`Village beside El Espino: ${name}`, figure(ours), figure(measured));
  return [
    shown('Village: correlation with the mean day of El Espino', sampleCorrelation(hours(ours), hours(measured)), 1),
    beside('hour of the peak', (kw) => hours(kw).indexOf(peak(hours(kw)))),
    beside('highest hour over mean', (kw) => peak(hours(kw)) / mean(kw)),
    beside('lowest hour over mean', (kw) => Math.min(...hours(kw)) / mean(kw)),
    beside('share from 06:00 to 18:00', (kw) => mean(hours(kw).slice(6, 18)) / mean(kw) / 2),
    beside('five-minute peak, kW', peak),
  ];
}

function commercialRows(archetype: string, profile: string): Row[] {
  const table = cells(readFileSync(sharedData('load/standard/bdew-1999-slp.csv'), 'utf8'));
  const year = onWallClock(generateLoad({ archetype, count: 3 }, { calendar, seed: '1' }).kw);
  const ours = Object.values(DAY_TYPES).map((weekdays) => meanDay(year, weekdays));
  const standard = Object.keys(DAY_TYPES).map((type) => {
    const watts = table.filter(([id, , day]) => id === profile && day === type).map((row) => Number(row[4]));
    // The three seasons are about equally long.
    return ours[0].map((_, quarter) => mean(watts.filter((_, index) => index % 96 === quarter)));
  });
  const beside = (name: string, figure: (days: number[][]) => number): Row =>
    shown(`${archetype} beside ${profile}: ${name}`, figure(ours), figure(standard));
  return [
    shown(`${archetype}: correlation with the ${profile} workday`, sampleCorrelation(ours[0], standard[0]), 1),
    beside('workday low over high', ([workday]) => Math.min(...workday) / peak(workday)),
    beside('Saturday over workday', ([workday, saturday]) => mean(saturday) / mean(workday)),
    beside('Sunday over workday', ([workday, , sunday]) => mean(sunday) / mean(workday)),
  ];
}

async function heatRows(): Promise<Row[]> {
  const loads = { house: { archetype: 'household' } };
  const { weather } = await prepare(await loadScenario({ site: 'rosenheim', loads }));
  if (!weather) throw new Error('A bundled site has weather');
  const { kw, hotWaterKw = kw } = generateLoad(
    { archetype: 'household', carrier: 'heat', annualKwh: 12_705 },
    { calendar, seed: '1', temperatureC: weather.temperatureC },
  );
  const daily = (minutes: Float32Array): number[] => [...averageInto(new Float32Array(365), minutes)];
  const ours = daily(kw.map((spaceKw, minute) => spaceKw + hotWaterKw[minute]));
  const [header, ...table] = cells(readFileSync(sharedData('load/standard/bdew-gas-siglinde.csv'), 'utf8'));
  const row = table.find((cell) => cell.includes('HEF') && cell.includes('34')) ?? [];
  const [a, b, c, d, mH, bH, mW, bW] = ['A', 'B', 'C', 'D', 'mH', 'bH', 'mW', 'bW'].map((key) =>
    Number(row[header.indexOf(key)]),
  );
  const airC = daily(weather.temperatureC);
  const standard = airC.map((_, day) => {
    const t = [0, 1, 2, 3].reduce((sum, ago) => sum + (airC.at(day - ago) ?? NaN) / 2 ** ago, 0) / 1.875;
    return a / (1 + (b / (t - 40)) ** c) + d + Math.max(mH * t + bH, mW * t + bW);
  });
  return [
    shown('Household heat: daily correlation with SigLinDe HEF 34', sampleCorrelation(ours, standard), 1),
    shown('Household heat: highest day over mean', peak(ours) / mean(ours), peak(standard) / mean(standard)),
  ];
}

export default {
  title: 'Archetypes beside El Espino and the BDEW profiles (the village and office were written with them in view)',
  needsSharedData: true,
  rows: async () => [
    ...(await villageRows()),
    ...commercialRows('office', 'G1'),
    ...commercialRows('school', 'G1'),
    ...commercialRows('supermarket', 'G4'),
    ...commercialRows('telecom-mast', 'G3'),
    ...(await heatRows()),
  ],
} satisfies Check;
