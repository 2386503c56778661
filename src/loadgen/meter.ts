import { MINUTES_PER_YEAR } from '../series/calendar.js';
import type { Runs } from './runs.js';
import type { Schedule } from './schedule.js';

const WATT_MINUTES_PER_KWH = 60_000;

/** The energy of one run. */
export function runKwh({ device, runs }: Schedule, run: number): number {
  const { phases, cycleMinutes, cycleWattMinutes } = device.appliance;
  const minutes = runs.minutes(run);
  const stretch = runs.stretch(run);
  const wholeCycles = Math.floor(minutes / stretch / cycleMinutes);
  let wattMinutes = wholeCycles * cycleWattMinutes;
  let left = minutes / stretch - wholeCycles * cycleMinutes;
  for (let index = 0; left > 0 && index < phases.length; index++) {
    wattMinutes += phases[index].watts * Math.min(left, phases[index].minutes);
    left -= phases[index].minutes;
  }
  return (wattMinutes * stretch * device.powerFactor) / WATT_MINUTES_PER_KWH;
}

/** The energy of a year. */
export function scheduledKwh(schedules: readonly Schedule[]): number {
  let kwh = 0;
  for (const schedule of schedules) {
    for (let run = 0; run < schedule.runs.count; run++) kwh += runKwh(schedule, run);
  }
  return kwh;
}

/**
 * Adds schedules up to mean power per minute. It notes only where power changes, so that the work follows
 * the number of switchings, and any number of buildings share one array.
 */
export class Meter {
  /** Written once, since fresh memory that is read first is mapped twice. */
  private readonly changesW = new Float64Array(MINUTES_PER_YEAR + 1).fill(0);

  add({ device, runs }: Schedule): void {
    const { phases } = device.appliance;
    const phaseW = Float64Array.from(phases, ({ watts }) => watts * device.powerFactor);
    // A cycle of one phase never changes its power.
    const phaseMinutes = Float64Array.from(phases, ({ minutes }) => (phases.length > 1 ? minutes : Infinity));
    for (let run = 0; run < runs.count; run++) this.addRun(runs, run, phaseW, phaseMinutes);
  }

  private addRun(runs: Runs, run: number, phaseW: Float64Array, phaseMinutes: Float64Array): void {
    const end = runs.start(run) + runs.minutes(run);
    const stretch = runs.stretch(run);
    let drawnW = 0;
    for (let at = runs.start(run), phase = 0; at < end; phase = phase + 1 < phaseW.length ? phase + 1 : 0) {
      this.change(at, phaseW[phase] - drawnW);
      drawnW = phaseW[phase];
      at += phaseMinutes[phase] * stretch;
    }
    this.change(end, -drawnW);
  }

  private change(at: number, byW: number): void {
    const { changesW } = this;
    // The year is a circle: what runs past one end is drawing power at the other.
    const laps = Math.floor(at / MINUTES_PER_YEAR);
    changesW[0] -= laps * byW;
    at = Math.min(at - laps * MINUTES_PER_YEAR, MINUTES_PER_YEAR - 1e-9);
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
