import type { BatterySpec } from '../components/battery.js';
import type { GensetSpec } from '../components/genset.js';
import type { Profile } from './profile.js';

/** A load or a generator whose power is fixed in advance: a profile, scaled for each project year. */
export interface Source {
  readonly profile: Profile;
  readonly scaleByYear: readonly number[];
  /** The scaled power is clipped here. */
  readonly limitKw: number;
}

/** Spare power that batteries and running gensets must hold beyond the net load. */
export interface OperatingReserve {
  readonly kw: number;
  readonly loadShare: number;
  readonly renewableShare: number;
}

export interface CycleCharging {
  /** Undefined takes the default place in each battery's usable window. */
  readonly startSoc: number | undefined;
  readonly stopSoc: number | undefined;
  /** While charging, gensets run between this share of their rating and all of it. */
  readonly bandMinLoad: number;
}

/** One design, ready to simulate. Components of size 0 are left out. */
export interface System {
  readonly stepMinutes: number;
  readonly years: number;
  readonly loads: readonly Source[];
  readonly renewables: readonly Source[];
  /** Charged and discharged in this order. */
  readonly batteries: readonly BatterySpec[];
  readonly gensets: readonly GensetSpec[];
  /** Undefined for load following. */
  readonly cycleCharging: CycleCharging | undefined;
  readonly reserve: OperatingReserve;
}

export interface GensetTotals {
  readonly outputKwh: number;
  readonly fuelLitres: number;
  readonly runHours: number;
  readonly starts: number;
}

export interface BatteryTotals {
  /** Both at the bus. */
  readonly chargedKwh: number;
  readonly dischargedKwh: number;
  /** The mean capacity of the year, over the rated one. */
  readonly capacityShare: number;
}

/** What one year of operation adds up to. Lists follow the order of the system's. */
export interface YearTotals {
  readonly loadKwh: number;
  readonly unmetKwh: number;
  readonly standbyKwh: number;
  /** Renewable energy that nothing could take. */
  readonly spilledKwh: number;
  /** Genset energy that nothing could take. */
  readonly dumpedKwh: number;
  /** What reached the loads, directly or through a battery, by origin. */
  readonly renewableDeliveredKwh: number;
  readonly fossilDeliveredKwh: number;
  /** Available, before any is spilled. */
  readonly renewablesKwh: readonly number[];
  readonly batteries: readonly BatteryTotals[];
  readonly gensets: readonly GensetTotals[];
}
