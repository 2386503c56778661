import { sum } from 'simple-statistics';
import type { Charge } from '../components/battery.js';
import type { BatteryHealth } from '../components/battery-health.js';
import { DAYS_PER_YEAR } from '../series/calendar.js';
import type { YearSimulator } from './year.js';

const REHEARSAL_DAYS = 14;
const MAX_REHEARSAL_YEARS = 5;
/** Levels that differ by this share of a year's load count as the same. */
const SETTLED_SHARE_OF_LOAD = 1e-4;

const EMPTY: Charge = { levelKwh: 0, renewableKwh: 0, fossilKwh: 0 };

const levelOf = (charges: readonly Charge[]): number => sum(charges.map(({ levelKwh }) => levelKwh));

/**
 * The charge with which a year ends, and so the one with which it should begin. Every rehearsal goes on from
 * empty batteries, so whatever they hold in the end was put there by the system itself.
 */
export function openingCharges(
  simulator: YearSimulator,
  year: number,
  healths: readonly BatteryHealth[],
): readonly Charge[] {
  const { batteries, loads, cycleCharging, gensets } = simulator.system;
  const empty = batteries.map(() => EMPTY);
  if (batteries.every(({ initialSoc }) => initialSoc !== undefined)) return empty;

  // Most batteries forget within days how full they were.
  const full = batteries.map(({ ratedKwh }) => ({ ...EMPTY, levelKwh: ratedKwh }));
  const { endCharges: fromFull, startToStopKwh } = simulator.rehearse(year, healths, full, REHEARSAL_DAYS);
  let charges = simulator.rehearse(year, healths, empty, REHEARSAL_DAYS).endCharges;
  const loadKwh = sum(loads.map(({ profile, scaleByYear }) => profile.energyKwh * scaleByYear[year]));
  // Cycle charging never settles on one level: it sweeps the band from start to stop.
  const settledKwh = SETTLED_SHARE_OF_LOAD * loadKwh + (cycleCharging && gensets.length > 0 ? startToStopKwh : 0);
  if (Math.abs(levelOf(fromFull) - levelOf(charges)) <= settledKwh) return charges;

  for (let round = 0; round < MAX_REHEARSAL_YEARS; round++) {
    const openingKwh = levelOf(charges);
    charges = simulator.rehearse(year, healths, charges, DAYS_PER_YEAR).endCharges;
    if (Math.abs(levelOf(charges) - openingKwh) <= settledKwh) break;
  }
  return charges;
}
