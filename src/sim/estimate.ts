import type { BatteryHealth, Stress } from '../components/battery-health.js';
import { openingLevels } from './opening-levels.js';
import { newBatteries, sameInputs, simulateProject, type Operation } from './project.js';
import type { System } from './system.js';
import { YearSimulator, type YearOutcome } from './year.js';

/** Up to this many years, an estimate would save too little. */
export const MAX_YEARS_NOT_ESTIMATED = 4;
/** A trend that the years already chosen miss by less than this share of its size needs no year of its own. */
const FOLLOWED_SHARE = 1e-3;

/**
 * Estimates a project from three or four simulated years. A year's totals are taken to be a weighted sum of some
 * trends: a constant, the load (or, if that is steady, time), the batteries' capacity with its drops and replacements,
 * and a curvature. For each trend, the year is simulated at which those before it explain it least.
 */
export function estimateProject(system: System): Operation {
  const { batteries, cars, circuits, years } = system;
  const steady = sameInputs(system, 0, 1) && sameInputs(system, 0, years - 1);
  if (years <= MAX_YEARS_NOT_ESTIMATED || (steady && batteries.length + cars.length + circuits.length === 0))
    return simulateProject(system);
  const simulator = new YearSimulator(system);
  const simulate = (year: number, healths: readonly BatteryHealth[]): YearOutcome => {
    const copies = healths.map((health) => health.copy());
    return simulator.simulate(year, copies, openingLevels(simulator, year, copies));
  };

  const first = simulate(0, newBatteries(system));
  const forecast = ageThroughProject(system, () => first.stresses);
  const { sampleYears, weightsByYear } = interpolationOf(trendsOf(system, forecast.capacitiesKwh));
  const samples = sampleYears.map((year) => (year === 0 ? first : simulate(year, forecast.healthsByYear[year])));
  const [totals, stresses] = [samples.map((sample) => sample.totals), samples.map((sample) => sample.stresses)];
  const { healthsByYear } = ageThroughProject(system, (year) => blend(stresses, weightsByYear[year]));
  return {
    years: weightsByYear.map((weights) => blend(totals, weights)),
    firstMonths: first.months,
    batteryLives: healthsByYear[years].map((health) => health.life),
  };
}

function trendsOf(
  { loads, circuits, years, batteries }: System,
  capacitiesKwh: readonly number[],
): (readonly number[])[] {
  const scales = [...loads, ...circuits.flatMap(({ demands }) => demands)].map(({ scaleByYear }) => scaleByYear);
  const growth = scales.find((scale) => scale[years - 1] !== scale[0]);
  const along = growth
    ? growth.map((scale) => (scale - growth[0]) / (growth[years - 1] - growth[0]))
    : capacitiesKwh.map((_, year) => year / (years - 1));
  const fades = batteries.some(({ ageing }) => ageing.model !== 'none');
  return [
    along.map(() => 1),
    along,
    ...(fades ? [capacitiesKwh] : []),
    ...(growth || !fades ? [along.map((x) => x * x)] : []),
  ];
}

/** Empirical interpolation: the years to simulate, and for every year the weights of their results. */
function interpolationOf(trends: readonly (readonly number[])[]): { sampleYears: number[]; weightsByYear: number[][] } {
  const sampleYears: number[] = [];
  let weightsByYear: number[][] = trends[0].map(() => []);
  for (const trend of trends) {
    const misses = trend.map((value, year) =>
      weightsByYear[year].reduce((rest, weight, at) => rest - weight * trend[sampleYears[at]], value),
    );
    const worst = misses.reduce((most, miss, year) => (Math.abs(miss) > Math.abs(misses[most]) ? year : most), 0);
    if (Math.abs(misses[worst]) <= FOLLOWED_SHARE * Math.max(...trend)) continue;
    const ofWorst = weightsByYear[worst];
    weightsByYear = weightsByYear.map((weights, year) => {
      const share = misses[year] / misses[worst];
      return [...weights.map((weight, at) => weight - share * ofWorst[at]), share];
    });
    sampleYears.push(worst);
  }
  return { sampleYears, weightsByYear };
}

/** The batteries' health as each year begins and when the last has ended, and their joint capacity within each year. */
export function ageThroughProject(
  system: System,
  stressesIn: (year: number) => readonly Stress[],
): { healthsByYear: BatteryHealth[][]; capacitiesKwh: number[] } {
  const parts = 4;
  const healths = newBatteries(system);
  const healthsByYear = [healths.map((health) => health.copy())];
  const capacitiesKwh = new Array<number>(system.years).fill(0);
  for (let year = 0; year < system.years; year++) {
    const stresses = stressesIn(year);
    healths.forEach((health, index) => {
      const [calendar, cycle, cycles] = stresses[index];
      const halfPart: Stress = [calendar / parts / 2, cycle / parts / 2, cycles / parts / 2];
      for (let part = 0; part < parts; part++) {
        health.age(1 / parts / 2, halfPart);
        capacitiesKwh[year] += (health.capacityShare * system.batteries[index].ratedKwh) / parts;
        health.age(1 / parts / 2, halfPart);
      }
    });
    healthsByYear.push(healths.map((health) => health.copy()));
  }
  return { healthsByYear, capacitiesKwh };
}

/** The weighted sum of values of one shape, number by number. It takes no sign that none of them has. */
export function blend<T>(values: readonly T[], weights: readonly number[]): T {
  const [shape] = values;
  if (typeof shape === 'number') {
    const numbers = values as readonly number[];
    const sum = numbers.reduce((total, value, index) => total + value * weights[index], 0);
    return (numbers.some((value) => value * sum > 0) ? sum : 0) as T;
  }
  const blended = (Array.isArray(shape) ? [] : {}) as T;
  for (const key in shape)
    blended[key] = blend(
      values.map((value) => value[key]),
      weights,
    );
  return blended;
}
