import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY, type Calendar } from '../series/calendar.js';
import { sumOf } from './assess.js';
import type { Build } from './build-system.js';
import type { FirstYear } from './first-year.js';
import type { Week, WeekFlow } from './result.js';

const DAYS = 7;
/** Values are rounded to about this share of the largest, which no chart can show. */
const RESOLUTION = 1e-3;

/** The seven days in which the load most exceeds the renewables, outages weighing heaviest. */
export function hardestWeek(recording: FirstYear, build: Build, calendar: Calendar): Week {
  const { loadKw, unmetKw, curtailedKw, arraysKw, batteries, gensets } = recording;
  const stepsPerDay = loadKw.length / DAYS_PER_YEAR;
  const daySum = (kw: Float32Array, day: number): number => {
    let sum = 0;
    for (let step = day * stepsPerDay; step < (day + 1) * stepsPerDay; step++) sum += kw[step];
    return sum;
  };
  const strains = Array.from({ length: DAYS_PER_YEAR }, (_, day) => {
    return daySum(loadKw, day) - sumOf(arraysKw, (kw) => daySum(kw, day)) + 10 * daySum(unmetKw, day);
  });
  const weekStrains = strains
    .slice(0, 1 - DAYS)
    .map((_, day) => sumOf(strains.slice(day, day + DAYS), (strain) => strain));
  const firstDay = weekStrains.indexOf(Math.max(...weekStrains));

  const slice = (columns: readonly Float32Array[], weights = columns.map(() => 1)): number[] =>
    Array.from({ length: DAYS * stepsPerDay }, (_, step) =>
      columns.reduce((sum, column, index) => sum + weights[index] * column[firstDay * stepsPerDay + step], 0),
    );
  const ratedKwh = sumOf(build.batteries, ({ kwh }) => kwh);
  const flows: Record<WeekFlow, number[]> = {
    load: slice([loadKw]),
    pv: slice(arraysKw),
    genset: slice(gensets.map(({ outputKw }) => outputKw)),
    battery: slice(batteries.map(({ flowKw }) => flowKw)),
    curtailed: slice([curtailedKw]),
    unmet: slice([unmetKw]),
    soc: slice(
      batteries.map(({ soc }) => soc),
      build.batteries.map(({ kwh }) => kwh / ratedKwh),
    ),
  };
  return {
    title: 'The hardest week of the first year',
    start: isoStamp(calendar, firstDay * MINUTES_PER_DAY),
    stepMinutes: build.system.stepMinutes,
    flows: rounded(flows),
  };
}

function rounded(flows: Record<WeekFlow, number[]>): Week['flows'] {
  const largestKw = Math.max(1e-6, ...flows.load);
  const entries = Object.entries(flows).map(([flow, values]): [string, number[]] => {
    const decimals = flow === 'soc' ? 3 : Math.max(0, -Math.floor(Math.log10(largestKw * RESOLUTION)));
    return [flow, values.map((value) => Number(value.toFixed(decimals)) + 0)];
  });
  return Object.fromEntries(entries.filter(([flow, values]) => flow === 'load' || values.some((value) => value !== 0)));
}
