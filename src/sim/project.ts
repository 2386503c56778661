import type { Charge } from '../components/battery.js';
import { BatteryHealth } from '../components/battery-health.js';
import type { Life } from '../components/service-life.js';
import type { Recording } from './kernel-job.js';
import { openingCharges } from './opening-charge.js';
import type { Source, System, YearTotals } from './system.js';
import { YearSimulator, type YearOutcome } from './year.js';

/** How a system ran over the whole project. */
export interface Operation {
  readonly years: readonly YearTotals[];
  readonly batteryLives: readonly Life[];
}

export function newBatteries(system: System): BatteryHealth[] {
  return system.batteries.map(({ ageing }) => new BatteryHealth(ageing));
}

/** Walks every year of the project. With `onRecording` it is the plain walk, and hands over each year's steps. */
export function simulateProject(system: System, onRecording?: (recording: Recording, year: number) => void): Operation {
  const simulator = new YearSimulator(system);
  const healths = newBatteries(system);
  const years: YearTotals[] = [];
  let charges: readonly Charge[] = openingCharges(simulator, 0, healths);
  let repeating: YearOutcome | undefined;
  for (let year = 0; year < system.years; year++) {
    if (repeating && !onRecording && sameInputs(system, year - 1, year)) {
      repeating.stresses.forEach((stress, index) => healths[index].age(1, stress));
      years.push(repeating.totals);
      continue;
    }
    const outcome = simulator.simulate(year, healths, charges, onRecording !== undefined);
    if (outcome.recording) onRecording?.(outcome.recording, year);
    years.push(outcome.totals);
    repeating = endsAsItBegan(system, charges, outcome.endCharges) ? outcome : undefined;
    charges = outcome.endCharges;
  }
  return { years, batteryLives: healths.map((health) => health.life) };
}

function sameInputs({ loads, renewables }: System, a: number, b: number): boolean {
  return [...loads, ...renewables].every(({ scaleByYear }: Source) => scaleByYear[a] === scaleByYear[b]);
}

function endsAsItBegan({ batteries }: System, opening: readonly Charge[], closing: readonly Charge[]): boolean {
  return batteries.every(({ ageing, initialSoc }, index) => {
    const [before, after] = [opening[index], closing[index]];
    const sameCharge = before.levelKwh === after.levelKwh && before.renewableKwh === after.renewableKwh;
    return ageing.model === 'none' && (initialSoc !== undefined || sameCharge);
  });
}
