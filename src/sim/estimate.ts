import type { BatteryHealth, Stress } from '../components/battery-health.js';
import { openingCharges } from './opening-charge.js';
import { newBatteries, simulateProject, type Operation } from './project.js';
import type { System } from './system.js';
import { YearSimulator, type YearOutcome } from './year.js';

/** Up to this many years, an estimate would save too little. */
export const MAX_YEARS_NOT_ESTIMATED = 4;

/**
 * Estimates a project from three simulated years: the first, the last, and the one between them whose battery
 * capacity is least like theirs, usually just before or after a replacement. The rest are interpolated.
 */
export function estimateProject(system: System): Operation {
  if (system.years <= MAX_YEARS_NOT_ESTIMATED || (system.batteries.length === 0 && isSteady(system))) {
    return simulateProject(system);
  }
  const simulator = new YearSimulator(system);
  const simulate = (year: number, healths: readonly BatteryHealth[]): YearOutcome => {
    const copies = healths.map((health) => health.copy());
    return simulator.simulate(year, copies, openingCharges(simulator, year, copies));
  };

  const lastYear = system.years - 1;
  const first = simulate(0, newBatteries(system));
  const forecast = ageThroughProject(system, () => first.stresses);
  const firstBends = bendsOf(forecast.capacitiesKwh);
  const middleYear = firstBends.reduce(
    (best, bend, year) => (Math.abs(bend) > Math.abs(firstBends[best]) ? year : best),
    0,
  );
  const middle = simulate(middleYear, forecast.healthsByYear[middleYear]);
  const last = simulate(lastYear, forecast.healthsByYear[lastYear]);

  const outcomes = firstBends.map((bend, year) => {
    const middleWeight = bend / firstBends[middleYear];
    const lastWeight = (year - middleWeight * middleYear) / lastYear;
    const weights = [1 - middleWeight - lastWeight, middleWeight, lastWeight];
    return {
      totals: blend([first.totals, middle.totals, last.totals], weights),
      stresses: blend([first.stresses, middle.stresses, last.stresses], weights),
    };
  });
  const { healthsByYear } = ageThroughProject(system, (year) => outcomes[year].stresses);
  return {
    years: outcomes.map(({ totals }) => totals),
    batteryLives: healthsByYear[system.years].map((health) => health.life),
  };
}

function isSteady({ loads, renewables }: System): boolean {
  return [...loads, ...renewables].every(({ scaleByYear }) => scaleByYear.every((scale) => scale === scaleByYear[0]));
}

/** The batteries' health as each year begins and when the last has ended, and their joint capacity within each year. */
function ageThroughProject(
  system: System,
  stressesIn: (year: number) => readonly Stress[],
): { healthsByYear: BatteryHealth[][]; capacitiesKwh: number[] } {
  const parts = 4;
  const healths = newBatteries(system);
  const healthsByYear = [healths.map((health) => health.copy())];
  const capacitiesKwh = new Array<number>(system.years).fill(0);
  for (let year = 0; year < system.years; year++) {
    healths.forEach((health, index) => {
      const [calendar, cycle, cycles] = stressesIn(year)[index];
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

/** How far each year lies off the straight line from first to last. Where none does, a parabola stands in. */
function bendsOf(capacitiesKwh: readonly number[]): number[] {
  const lastYear = capacitiesKwh.length - 1;
  const [firstKwh, lastKwh] = [capacitiesKwh[0], capacitiesKwh[lastYear]];
  const bends = capacitiesKwh.map((kwh, year) => kwh - firstKwh - ((lastKwh - firstKwh) * year) / lastYear);
  const straight = bends.every((bend) => Math.abs(bend) <= 1e-3 * firstKwh);
  return straight ? bends.map((_, year) => year * (lastYear - year)) : bends;
}

/** The weighted sum of values of one shape, number by number. Amounts never go below 0. */
function blend<T>(values: readonly T[], weights: readonly number[]): T {
  const [shape] = values;
  if (typeof shape === 'number') {
    return Math.max(
      0,
      (values as readonly number[]).reduce((sum, value, index) => sum + value * weights[index], 0),
    ) as T;
  }
  const blended = (Array.isArray(shape) ? [] : {}) as T;
  for (const key in shape)
    blended[key] = blend(
      values.map((value) => value[key]),
      weights,
    );
  return blended;
}
