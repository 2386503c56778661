// What goes into the kernel and what comes out. The kernel reads and writes these objects by key.
import type { Charge } from '../components/battery.js';
import type { Mix } from './mixer.js';
import type { GensetTotals, System } from './system.js';

/** A battery as a walk finds it. */
export interface Opening {
  readonly capacityShare: number;
  readonly charge: Charge;
  /** For each hour of one day that repeats or of the year; empty unless it fades as LFP does. */
  readonly calendarRates: Float64Array;
}

export interface KernelJob {
  readonly system: System;
  readonly load: Mix;
  readonly renewable: Mix;
  readonly openings: readonly Opening[];
  readonly negligibleKw: number;
  readonly firstDay: number;
  readonly ages: boolean;
}

/** What the kernel calls back for, while it walks. */
export interface KernelServices {
  commitmentTable(lockedMask: number, runningMask: number): object;
  /** Ages a battery by one day's stress, and returns its capacity over the rated one. */
  ageBattery(index: number, calendarStress: number, cycleStress: number, cycles: number): number;
}

interface BatteryReport extends Charge {
  readonly chargedKwh: number;
  readonly dischargedKwh: number;
  readonly renewableDischargedKwh: number;
  readonly fossilDischargedKwh: number;
}

export interface KernelTotals {
  readonly unmetKwh: number;
  readonly standbyKwh: number;
  readonly spilledKwh: number;
  readonly dumpedKwh: number;
  readonly renewableDirectKwh: number;
  readonly fossilDirectKwh: number;
  /** Between the levels at which cycle charging starts and stops. */
  readonly startToStopKwh: number;
  readonly batteries: readonly BatteryReport[];
  readonly gensets: readonly GensetTotals[];
}

/** Every step of one year. Lists follow the order of the system's. */
export interface Recording {
  readonly loadKw: Float32Array;
  readonly unmetKw: Float32Array;
  readonly curtailedKw: Float32Array;
  readonly standbyKw: Float32Array;
  /** The flow is positive when discharging; the state of charge is that at the step's end. */
  readonly batteries: readonly { readonly flowKw: Float32Array; readonly soc: Float32Array }[];
  readonly gensets: readonly { readonly outputKw: Float32Array }[];
}
