import { InputError } from '../input-error.js';
import { seededRandom, type Random } from '../random.js';
import type { Grid } from '../scenario/schema-grid.js';
import {
  clockShiftsMinutes,
  MINUTES_PER_DAY,
  MINUTES_PER_YEAR,
  MS_PER_DAY,
  type Calendar,
} from '../series/calendar.js';
import { readOutageLog, type Recorded } from './outage-log.js';
import type { Provenance } from './provenance.js';
import { fillAround, minutesOfTimes } from './times.js';

type Outages = NonNullable<Grid['outages']>;

const KEY = ['grid', 'outages'];

/** 1 in each minute without the grid. Every project year has the same outages. */
export async function outageMinutes(
  outages: Outages,
  calendar: Calendar,
  seed: number,
  provenance: Provenance,
): Promise<Float32Array> {
  const { scheduled = [], random, recorded = [] } = outages;
  const minutes = minutesOfTimes(scheduled, calendar);
  if (random) addRandom(minutes, random, seededRandom('outages', seed));
  const log = Array.isArray(recorded)
    ? recorded
    : await provenance.read([...KEY, 'recorded', 'file'], recorded.file, readOutageLog);
  await provenance.about([...KEY, 'recorded'], () => addRecorded(minutes, log, calendar));
  const hours = minutes.reduce((sum, down) => sum + down, 0) / 60;
  provenance.note(KEY, {
    assumptions: [`The grid is down for ${Number(hours.toPrecision(4))} hours, the same ones in every year.`],
  });
  return minutes;
}

/** Lengths and the gaps between them are exponential, and scaled so that the year has exactly the given hours. */
function addRandom(
  minutes: Float32Array,
  { perYear, meanHours }: NonNullable<Outages['random']>,
  random: Random,
): void {
  const count = Math.round(perYear);
  const downMinutes = perYear * meanHours * 60;
  const parts = (howMany: number, total: number): number[] => {
    const draws = Array.from({ length: howMany }, () => -Math.log(1 - random()));
    const sum = draws.reduce((a, b) => a + b);
    return draws.map((draw) => (draw * total) / sum);
  };
  const gaps = parts(count + 1, MINUTES_PER_YEAR - downMinutes);
  let [up, down] = [0, 0];
  parts(count, downMinutes).forEach((length, index) => {
    up += gaps[index];
    minutes.fill(1, Math.round(up) + Math.round(down), Math.round(up) + Math.round((down += length)));
  });
}

/** Each falls on its day of the year, whatever its year. */
function addRecorded(minutes: Float32Array, log: readonly Recorded[], calendar: Calendar): void {
  const shifts = clockShiftsMinutes(calendar);
  const dates = calendar.epochDays.map((day) => new Date(day * MS_PER_DAY).toISOString().slice(5, 10));
  const startsMs = log.map(({ start }) => Date.parse(`${start.slice(0, 10)}T00:00Z`));
  if (
    startsMs.reduce((a, b) => Math.max(a, b), -Infinity) - startsMs.reduce((a, b) => Math.min(a, b), Infinity) >
    366 * MS_PER_DAY
  ) {
    throw new InputError(
      'the outages span more than a year, and would all be put into one. Keep those of twelve months.',
    );
  }
  for (const { start, hours } of log) {
    const date = start.slice(5, 10);
    const day = dates.indexOf(dates.includes(date) ? date : ({ '02-29': '02-28', '12-31': '12-30' }[date] ?? date));
    if (day < 0) throw new InputError(`${start} is no date. Write it as year-month-day.`);
    const from = day * MINUTES_PER_DAY + 60 * Number(start.slice(11, 13)) + Number(start.slice(14, 16)) - shifts[day];
    fillAround(minutes, 1, from, from + Math.round(60 * hours));
  }
}
