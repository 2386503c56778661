// What goes into the kernel and what comes out. The kernel reads and writes these objects by key.
import type { Charge } from '../components/battery.js';
import type { Mix } from './mixer.js';
import type { Planner, Planning } from './plan.js';
import type { System } from './system.js';
import type { CarTotals, CircuitTotals, YearTotals } from './totals.js';

/** A battery as a walk finds it. */
interface BatteryOpening {
  readonly capacityShare: number;
  readonly charge: Charge;
  /** For each hour of one day that repeats or of the year; empty unless it fades as LFP does. */
  readonly calendarRates: Float64Array;
}

export interface KernelJob {
  readonly system: System;
  readonly load: Mix;
  readonly renewable: Mix;
  readonly critical: Mix | undefined;
  readonly metering: { readonly intervalMinutes: number; readonly twoTariffs: boolean } | undefined;
  readonly batteries: readonly BatteryOpening[];
  readonly carLevelsKwh: readonly number[];
  readonly circuits: readonly { readonly levelKwh: number; readonly demandScales: readonly number[] }[];
  /** Undefined where the rules decide. */
  readonly planning: Planning | undefined;
  readonly negligibleKw: number;
  readonly firstDay: number;
  readonly ages: boolean;
  /** After each of these many days, the totals so far are reported too. */
  readonly interimDays: readonly number[];
}

/** What the kernel calls back for, while it walks. */
export interface KernelServices {
  commitmentTable(lockedMask: number, runningMask: number): object;
  /** Ages a battery by one day's stress, and returns its capacity over the rated one. */
  ageBattery(index: number, calendarStress: number, cycleStress: number, cycles: number): number;
  readonly nextPlan?: Planner['nextPlan'];
}

interface BatteryReport extends Charge {
  readonly chargedKwh: number;
  readonly dischargedKwh: number;
  readonly renewableDischargedKwh: number;
  readonly fossilDischargedKwh: number;
}

/** The meters at the start of every interval of the year, and at its end, in kWh. */
export interface Readings {
  readonly imports: Float64Array;
  readonly exports: Float64Array;
  /** What heat and cold draw apart from a surplus, and what everything else does. Empty unless they have two tariffs. */
  readonly thermals: Float64Array;
  readonly appliances: Float64Array;
}

type HostTotals = 'loadKwh' | 'renewablesKwh' | 'renewableDeliveredKwh' | 'fossilDeliveredKwh' | 'meter';

export interface KernelTotals extends Omit<YearTotals, HostTotals | 'batteries' | 'cars' | 'circuits'> {
  readonly renewableDirectKwh: number;
  readonly fossilDirectKwh: number;
  /** Between the levels at which cycle charging starts and stops. */
  readonly startToStopKwh: number;
  readonly batteries: readonly BatteryReport[];
  readonly cars: readonly (CarTotals & { readonly levelKwh: number })[];
  readonly circuits: readonly (Omit<CircuitTotals, 'units'> &
    Partial<Pick<CircuitTotals, 'units'>> & { readonly levelKwh: number })[];
  readonly readings?: readonly [Readings];
  /** They lack the lists that are empty. */
  readonly interims?: readonly Partial<KernelTotals>[];
}

export interface CircuitRecording {
  readonly demandKw: Float32Array;
  readonly unmetKw: Float32Array;
  readonly solarKw: Float32Array;
  /** The store's loss, and dumped heat. */
  readonly lostKw: Float32Array;
  readonly levelKwh: Float32Array;
  /** Electricity is positive if drawn. */
  readonly units?: readonly { readonly outputKw: Float32Array; readonly electricKw?: Float32Array }[];
}

/** Every step of one year. Lists follow the order of the system's, and levels are those at a step's end. */
export interface Recording {
  /** The fixed loads. */
  readonly loadKw: Float32Array;
  readonly unmetKw: Float32Array;
  readonly curtailedKw: Float32Array;
  readonly standbyKw?: Float32Array;
  /** Positive when importing. */
  readonly gridKw?: Float32Array;
  /** The flow is positive when discharging. */
  readonly batteries: readonly { readonly flowKw: Float32Array; readonly soc: Float32Array }[];
  readonly gensets: readonly { readonly outputKw: Float32Array }[];
  readonly cars: readonly { readonly chargeKw: Float32Array; readonly levelKwh: Float32Array }[];
  readonly circuits: readonly CircuitRecording[];
  /** How much warmer a plan keeps the rooms than the thermostat would. */
  readonly roomRiseK?: Float32Array;
}
