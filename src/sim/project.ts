import type { Charge } from '../components/battery.js';
import { BatteryHealth } from '../components/battery-health.js';
import type { Life } from '../components/service-life.js';
import { openingCharges } from './opening-charge.js';
import type { Source, System, YearTotals } from './system.js';
import type { Recorder } from './walk.js';
import { YearSimulator, type YearOutcome } from './year.js';

/** How a system ran over the whole project. */
export interface Operation {
  readonly years: readonly YearTotals[];
  readonly batteryLives: readonly Life[];
}

export function newBatteries(system: System): BatteryHealth[] {
  return system.batteries.map(({ ageing }) => new BatteryHealth(ageing));
}

/** Walks every year of the project. `recorderFor` may give a recorder for any year. */
export function simulateProject(system: System, recorderFor?: (year: number) => Recorder | undefined): Operation {
  const simulator = new YearSimulator(system);
  const healths = newBatteries(system);
  const years: YearTotals[] = [];
  let charges: readonly Charge[] = openingCharges(simulator, 0, healths);
  let repeating: YearOutcome | undefined;
  for (let year = 0; year < system.years; year++) {
    const recorder = recorderFor?.(year);
    if (repeating && !recorder && sameInputs(system, year - 1, year)) {
      repeating.stresses.forEach((stress, index) => healths[index].age(1, stress));
      years.push(repeating.totals);
      continue;
    }
    const outcome = simulator.simulate(year, healths, charges, recorder);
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
