import { offsetOf, referenceRecord, yearOf } from '../reference-years.js';
import { averaged, coarsened, htwPvMinutes, lyngbyRecord, wuerzburgRecord } from '../station-years.js';
import { pvDcYear } from '../../src/components/pv.js';
import { DAYS_PER_MONTH, MINUTES_PER_YEAR } from '../../src/series/calendar.js';
import { monthRows, sumOf } from '../../src/weather/months.js';
import { skyOf } from '../../src/weather/sky.js';
import type { WeatherRecord } from '../../src/weather/weather-record.js';
import { between, shown, withinShare, type Check, type Row } from '../check.js';

const FLICKER = [
  { name: 'steps above 100 W/m², % of rows', measured: 5.6, tolerance: 0.3 },
  { name: 'energy above 700 W/m², %', measured: 3, tolerance: 0.3 },
  { name: 'deviation from the hourly mean, %', measured: 21, tolerance: 0.2 },
];

/** The figures of {@link FLICKER}, over the hours above 20 W/m². */
function flickerOf(wm2: Float32Array, rowsPerHour: number): number[] {
  const hours = averaged(wm2, rowsPerHour);
  let [lit, steps, above, deviation] = [0, 0, 0, 0];
  for (let row = 1; row < wm2.length; row++) {
    const hour = hours[Math.floor(row / rowsPerHour)];
    if (hour <= 20) continue;
    lit++;
    if (Math.abs(wm2[row] - wm2[row - 1]) > 100) steps++;
    above += Math.max(0, wm2[row] - 700);
    deviation += Math.abs(wm2[row] - hour);
  }
  const energy = sumOf(wm2.map((value) => Math.max(0, value)));
  return [(100 * steps) / lit, (100 * above) / energy, (100 * deviation) / energy];
}

function flickerRows(label: string, ours: Float32Array, measured: Float32Array, rowsPerHour: number): Row[] {
  const [mine, theirs] = [ours, measured].map((wm2) => flickerOf(wm2, rowsPerHour));
  return FLICKER.map(({ name, tolerance }, at) => withinShare(`${label}: ${name}`, mine[at], theirs[at], tolerance));
}

/** A record averaged to longer rows, downscaled, and laid back on its own rows. */
async function rebuilt(record: WeatherRecord, stepMinutes: number): Promise<Record<'ghiWm2' | 'windMs', Float32Array>> {
  const weather = await yearOf(coarsened(record, stepMinutes));
  const first = MINUTES_PER_YEAR + offsetOf(weather) + record.midUtcMinutes[0] - record.stepMinutes / 2;
  const onRows = (minutes: Float32Array): Float32Array =>
    averaged(
      minutes.map((_, minute) => minutes[(first + minute) % MINUTES_PER_YEAR]),
      record.stepMinutes,
    );
  return { ghiWm2: onRows(weather.ghiWm2), windMs: onRows(weather.windMs) };
}

function everyOtherMonth(minutes: Float32Array, first: number): Float32Array {
  const kept = new Float32Array(minutes.length);
  for (let month = first; month < DAYS_PER_MONTH.length; month += 2)
    monthRows(kept, month).set(monthRows(minutes, month));
  return kept;
}

const peakOf = (values: Float32Array): number => values.reduce((peak, value) => Math.max(peak, value));
const meanCube = (speeds: Float32Array): number => sumOf(speeds.map((speed) => speed ** 3)) / speeds.length;
const onlyShown = ({ name, ours, expected }: Row): Row => shown(name, ours, expected);

async function lyngbyRows(): Promise<Row[]> {
  const record = lyngbyRecord();
  const { ghiWm2, windMs = new Float32Array() } = record;
  const ours = await rebuilt(record, 60);
  const figures = flickerOf(ours.ghiWm2, 60);
  const globalOnly = await rebuilt({ ...record, dniWm2: undefined, dhiWm2: undefined }, 60);
  return [
    ...FLICKER.map(({ name, measured, tolerance }, at) =>
      withinShare(`Lyngby: ${name}`, figures[at], measured, tolerance),
    ),
    shown('Lyngby: highest minute, W/m²', peakOf(ours.ghiWm2), peakOf(ghiWm2)),
    ...['odd', 'even'].flatMap((half, first) =>
      flickerRows(`Lyngby, ${half} months`, everyOtherMonth(ours.ghiWm2, first), everyOtherMonth(ghiWm2, first), 60),
    ),
    ...flickerRows('Lyngby, global only', globalOnly.ghiWm2, ghiWm2, 60),
    ...flickerRows('Lyngby, from 10 minutes', (await rebuilt(record, 10)).ghiWm2, ghiWm2, 60),
    withinShare(
      'Lyngby: mean v³ of 10-minute wind',
      meanCube(averaged(ours.windMs, 10)),
      meanCube(averaged(windMs, 10)),
      0.03,
    ),
    // A roof among buildings: its minutes scatter by a third of the speed, and hardly remember each other.
    shown('Lyngby: mean v³ of roof-top minutes', meanCube(ours.windMs), meanCube(windMs)),
  ];
}

/** The root mean square about the hourly mean, of ten-minute speeds in hours from `lowMs` to `highMs`. */
function scatterMs(speeds: Float32Array, lowMs: number, highMs: number): number {
  const hours = averaged(speeds, 6);
  const hourOf = (row: number): number => hours[Math.floor(row / 6)];
  const squares = speeds
    .map((speed, row) => (speed - hourOf(row)) ** 2)
    .filter((_, row) => hourOf(row) >= lowMs && hourOf(row) < highMs);
  return Math.sqrt(sumOf(squares) / squares.length);
}

async function wuerzburgRows(): Promise<Row[]> {
  const record = wuerzburgRecord();
  const { ghiWm2, windMs = new Float32Array() } = record;
  const ours = await rebuilt(record, 60);
  const scatterRow = ([low, high]: number[]): Row =>
    withinShare(
      `Würzburg: wind scatter in hours of ${low} to ${high} m/s`,
      scatterMs(ours.windMs, low, high),
      scatterMs(windMs, low, high),
      0.2,
    );
  return [
    ...flickerRows('Würzburg, 10 minutes, not fitted', ours.ghiWm2, ghiWm2, 6),
    withinShare('Würzburg: mean v³ of 10-minute wind', meanCube(ours.windMs), meanCube(windMs), 0.03),
    ...[
      [0, 3],
      [3, 6],
      [6, 20],
    ].map(scatterRow),
  ];
}

/** The file names neither place nor plane, so Potsdam's reference year on a south roof stands in. */
async function htwRows(): Promise<Row[]> {
  const weather = await yearOf(await referenceRecord('dwd-try2015/TRY2015_523938130651_Jahr.dat'));
  const roof = { technology: 'crystalline', tiltDeg: 35, azimuthDeg: 180, albedo: 0.2, losses: 0 } as const;
  const measured = htwPvMinutes().map((kw) => 1000 * kw);
  const { dcKwPerKwp } = pvDcYear(skyOf(weather, offsetOf(weather)), roof);
  const scale = sumOf(measured) / sumOf(dcKwPerKwp);
  return flickerRows(
    "HTW's PV at equal yield, not fitted",
    dcKwPerKwp.map((kw) => scale * kw),
    measured,
    60,
  ).map((row) => onlyShown({ ...row, name: row.name.replace('W/m²', 'W/kWp') }));
}

export default {
  title: 'Minutes rebuilt from longer rows, against the measured ones',
  needsSharedData: true,
  async rows() {
    const tropics = await yearOf(await referenceRecord('offgrid/brazil-cuiaba_pvgis-tmy.csv'));
    return [
      ...(await lyngbyRows()),
      ...(await wuerzburgRows()),
      ...(await htwRows()),
      // Lyngby's highest minute is about 1.1 times the extraterrestrial irradiance, which reaches 1,410 W/m² at Cuiabá.
      between('Cuiabá: highest minute, W/m²', peakOf(tropics.ghiWm2), 1100, 1550),
    ];
  },
} satisfies Check;
