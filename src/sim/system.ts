import type { BatterySpec } from '../components/battery.js';
import type { GensetSpec } from '../components/genset.js';
import type { Profile } from './profile.js';
import type { Schedule } from './schedule.js';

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

/** What the grid is in at any time: down, or up with batteries that follow the load, keep their charge or take one. */
export const GRID_STATE = { outage: 0, follow: 1, hold: 2, charge: 3 } as const;

export interface GridSpec {
  /** Of `GRID_STATE` values. */
  readonly states: Schedule;
  readonly importLimitKw: number;
  readonly exportLimitKw: number;
  /** Batteries that hold or charge keep the import at or below this, where they can. */
  readonly peakLimitKw: number;
  readonly gridChargeSoc: number;
  /** Undefined where the yearly sums are all that the bill needs. */
  readonly metering: Metering | undefined;
}

/** How import and export are read and valued. Series have a value for each interval of the year. */
export interface Metering {
  readonly intervalMinutes: number;
  readonly pricesPerKwh: Float32Array;
  /** The market's, before any markup. */
  readonly marketPricesPerKwh: Float32Array;
  readonly co2KgPerKwh: Float32Array;
  /** The demand charge is on the mean power over this many intervals. */
  readonly demandIntervals: number;
  /** Which circuit gets own generation first, where heat and cold have a tariff of their own. */
  readonly ownPowerFirst: 'appliances' | 'thermal' | undefined;
}

export interface CarSpec {
  readonly capacityKwh: number;
  readonly chargerKw: number;
  /** The power that it counts on when it puts charging off. */
  readonly sureKw: number;
  /** A smaller surplus is not taken. */
  readonly minChargerKw: number;
  readonly efficiency: number;
  readonly usesSurplus: boolean;
  /** While it is away, the energy of that trip; at home, the level it must leave with, as a negative number. */
  readonly whereabouts: Schedule;
  /** 1 while it may charge at full power without need. */
  readonly chargeTimes: Schedule;
  /** 1 while it may not charge. */
  readonly blocked: Schedule;
}

/** A unit that makes heat or cold. Both series have a value for each hour of the year, or one for all. */
export interface ConverterSpec {
  /** Of heat or cold. */
  readonly ratedKw: number;
  readonly capacityShares: Float32Array;
  /** Electricity per kW of output: positive if it draws, negative if it generates. */
  readonly electricShares: Float32Array;
  /** A base unit runs by the store's level; a peak unit covers what is left when the store is empty. */
  readonly isBase: boolean;
  readonly minLoad: number;
  readonly minRunMinutes: number;
  readonly powerLed: boolean;
  readonly dumps: boolean;
  readonly usesSurplus: boolean;
  /** 1 while it may not run. */
  readonly blocked: Schedule;
}

/** The supply of heat, or of cold. */
export interface CircuitSpec {
  readonly demands: readonly { readonly schedule: Schedule; readonly scaleByYear: readonly number[] }[];
  /** For each hour of the year; empty without collectors. */
  readonly solarKw: Float32Array;
  /** In the order in which they are called on, base units first. */
  readonly units: readonly ConverterSpec[];
  readonly store: {
    readonly capacityKwh: number;
    readonly startKwh: number;
    readonly stopKwh: number;
    readonly lossPerHour: number;
  };
}

/** One design, ready to simulate. Components of size 0 are left out. */
export interface System {
  readonly stepMinutes: number;
  readonly years: number;
  readonly loads: readonly Source[];
  /** Those of the loads that are shed last. */
  readonly criticalLoads: readonly Source[];
  readonly renewables: readonly Source[];
  /** Charged and discharged in this order. */
  readonly batteries: readonly BatterySpec[];
  readonly gensets: readonly GensetSpec[];
  /** Undefined for load following. */
  readonly cycleCharging: CycleCharging | undefined;
  readonly reserve: OperatingReserve;
  /** The charge below it is kept for outages and critical loads. */
  readonly backupSoc: number;
  readonly grid: GridSpec | undefined;
  readonly cars: readonly CarSpec[];
  readonly circuits: readonly CircuitSpec[];
}
