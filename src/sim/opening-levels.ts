import { sum } from 'simple-statistics';
import type { Charge } from '../components/battery.js';
import type { Health } from '../components/battery-health.js';
import { DAYS_PER_YEAR } from '../series/calendar.js';
import type { Levels, YearSimulator } from './year.js';

const REHEARSAL_DAYS = 14;
/** Levels that differ by this share of a year's load count as the same. */
const SETTLED_SHARE_OF_LOAD = 1e-4;

const EMPTY: Charge = { levelKwh: 0, renewableKwh: 0, fossilKwh: 0 };

const chargeOf = ({ charges }: Levels): number => sum(charges.map(({ levelKwh }) => levelKwh));

/**
 * The levels with which a year ends, and so those with which it should begin. Every rehearsal goes on from
 * empty stores, so whatever they hold in the end was put there by the system itself.
 */
export function openingLevels(simulator: YearSimulator, year: number, healths: readonly Health[]): Levels {
  const { batteries, loads, cycleCharging, gensets, cars, circuits } = simulator.system;
  const empty: Levels = {
    charges: batteries.map(() => EMPTY),
    carsKwh: cars.map(() => 0),
    storesKwh: circuits.map(() => 0),
  };
  const chargesGiven = batteries.every(({ initialSoc }) => initialSoc !== undefined);
  if (chargesGiven && cars.length + circuits.length === 0) return empty;
  const rehearsal = simulator.rehearse(year, healths, empty, REHEARSAL_DAYS);
  const levels = rehearsal.endLevels;
  if (chargesGiven) return levels;

  // Most batteries forget within days how full they were.
  const full = { ...empty, charges: batteries.map(({ ratedKwh }) => ({ ...EMPTY, levelKwh: ratedKwh })) };
  const fromFull = simulator.rehearse(year, healths, full, REHEARSAL_DAYS).endLevels;
  const loadKwh = sum(loads.map(({ profile, scaleByYear }) => profile.energyKwh * scaleByYear[year]));
  // Cycle charging never settles on one level: it sweeps the band from start to stop.
  const settledKwh =
    SETTLED_SHARE_OF_LOAD * loadKwh + (cycleCharging && gensets.length > 0 ? rehearsal.startToStopKwh : 0);
  if (Math.abs(chargeOf(fromFull) - chargeOf(levels)) <= settledKwh) return levels;
  // One year, and no more: a seasonal store must not open with the surplus of years that never were.
  return simulator.rehearse(year, healths, empty, DAYS_PER_YEAR).endLevels;
}
