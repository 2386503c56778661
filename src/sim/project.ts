import { BatteryHealth } from '../components/battery-health.js';
import type { Life } from '../components/service-life.js';
import type { Recording } from './kernel-job.js';
import type { MonthTotals } from './months.js';
import { openingLevels } from './opening-levels.js';
import type { System } from './system.js';
import type { YearTotals } from './totals.js';
import { YearSimulator, type Levels, type YearOutcome } from './year.js';

/** How a system ran over the whole project. */
export interface Operation {
  readonly years: readonly YearTotals[];
  readonly batteryLives: readonly Life[];
  readonly firstMonths: () => MonthTotals[];
}

export function newBatteries(system: System): BatteryHealth[] {
  return system.batteries.map(({ ageing }) => new BatteryHealth(ageing));
}

/** Walks every year of the project. With `onRecording` it is the plain walk, and hands over each year's steps. */
export function simulateProject(system: System, onRecording?: (recording: Recording, year: number) => void): Operation {
  const simulator = new YearSimulator(system);
  const healths = newBatteries(system);
  const years: YearTotals[] = [];
  let levels = openingLevels(simulator, 0, healths);
  let firstMonths = (): MonthTotals[] => [];
  let repeating: YearOutcome | undefined;
  for (let year = 0; year < system.years; year++) {
    if (repeating && !onRecording && sameInputs(system, year - 1, year)) {
      repeating.stresses.forEach((stress, index) => healths[index].age(1, stress));
      years.push(repeating.totals);
      continue;
    }
    const outcome = simulator.simulate(year, healths, levels, onRecording !== undefined);
    if (outcome.recording) onRecording?.(outcome.recording, year);
    if (year === 0) firstMonths = outcome.months;
    years.push(outcome.totals);
    repeating = endsAsItBegan(system, levels, outcome.endLevels) ? outcome : undefined;
    levels = outcome.endLevels;
  }
  return { years, firstMonths, batteryLives: healths.map((health) => health.life) };
}

/** Whether loads and renewables are the same in two years. */
export function sameInputs({ loads, renewables, circuits }: System, a: number, b: number): boolean {
  const sources = [...loads, ...renewables, ...circuits.flatMap(({ demands }) => demands)];
  return sources.every(({ scaleByYear }) => scaleByYear[a] === scaleByYear[b]);
}

function endsAsItBegan({ batteries }: System, opening: Levels, closing: Levels): boolean {
  const same = (key: 'carsKwh' | 'storesKwh'): boolean =>
    opening[key].every((kwh, index) => kwh === closing[key][index]);
  const sameCharges = batteries.every(({ ageing, initialSoc }, index) => {
    const [before, after] = [opening.charges[index], closing.charges[index]];
    const sameCharge = before.levelKwh === after.levelKwh && before.renewableKwh === after.renewableKwh;
    return ageing.model === 'none' && (initialSoc !== undefined || sameCharge);
  });
  return sameCharges && same('carsKwh') && same('storesKwh');
}
