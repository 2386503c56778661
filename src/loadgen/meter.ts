import { MINUTES_PER_YEAR } from '../series/calendar.js';
import type { Device } from './building.js';
import type { Run, Schedule } from './schedule.js';

const WATT_MINUTES_PER_KWH = 60_000;

/** The energy of one run. */
export function runKwh({ appliance, powerFactor }: Device, { minutes, stretch }: Run): number {
  const { phases, cycleMinutes, cycleWattMinutes } = appliance;
  const wholeCycles = Math.floor(minutes / stretch / cycleMinutes);
  let wattMinutes = wholeCycles * cycleWattMinutes;
  let left = minutes / stretch - wholeCycles * cycleMinutes;
  for (let index = 0; left > 0 && index < phases.length; index++) {
    wattMinutes += phases[index].watts * Math.min(left, phases[index].minutes);
    left -= phases[index].minutes;
  }
  return (wattMinutes * stretch * powerFactor) / WATT_MINUTES_PER_KWH;
}

/** The energy of a year. */
export function scheduledKwh(schedules: readonly Schedule[]): number {
  let kwh = 0;
  for (const { device, runs } of schedules) for (const run of runs) kwh += runKwh(device, run);
  return kwh;
}

/**
 * Adds schedules up to mean power per minute. It notes only where power changes, so that the work follows
 * the number of switchings, and any number of buildings share one array.
 */
export class Meter {
  private readonly changesW = new Float64Array(MINUTES_PER_YEAR + 1);

  add({ device, runs }: Schedule): void {
    for (const run of runs) this.addRun(device, run);
  }

  private addRun({ appliance: { phases }, powerFactor }: Device, { start, minutes, stretch }: Run): void {
    const end = start + minutes;
    let drawnW = 0;
    for (let at = start, index = 0; at < end; index = index + 1 < phases.length ? index + 1 : 0) {
      const watts = phases[index].watts * powerFactor;
      this.change(at, watts - drawnW);
      drawnW = watts;
      at = phases.length === 1 ? end : at + phases[index].minutes * stretch;
    }
    this.change(end, -drawnW);
  }

  private change(at: number, byW: number): void {
    const { changesW } = this;
    if (at < 0 || at >= MINUTES_PER_YEAR) {
      // The year is a circle: what runs past one end is drawing power at the other.
      const laps = Math.floor(at / MINUTES_PER_YEAR);
      changesW[0] -= laps * byW;
      at = Math.min(at - laps * MINUTES_PER_YEAR, MINUTES_PER_YEAR - 1e-9);
    }
    const minute = at | 0;
    const deferredW = byW * (at - minute);
    changesW[minute] += byW - deferredW;
    changesW[minute + 1] += deferredW;
  }

  readKw(): Float32Array {
    const { changesW } = this;
    const kw = new Float32Array(MINUTES_PER_YEAR);
    for (let minute = 0, watts = 0; minute < MINUTES_PER_YEAR; minute++) {
      watts += changesW[minute];
      // What rounding leaves of a load that is off must not start a genset.
      kw[minute] = watts > 1e-4 ? watts / 1000 : 0;
    }
    return kw;
  }
}
