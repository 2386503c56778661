import type { AgeingSpec } from './battery-health.js';

/** A battery as the bus sees it: limits and efficiencies include its inverter. */
export interface BatterySpec {
  readonly ratedKwh: number;
  readonly chargeKw: number;
  readonly dischargeKw: number;
  readonly chargeEfficiency: number;
  readonly dischargeEfficiency: number;
  readonly standbyKw: number;
  readonly minSoc: number;
  readonly maxSoc: number;
  /** Where every year starts; undefined continues from the year before. */
  readonly initialSoc: number | undefined;
  /** One value, or one for each hour of the year. */
  readonly temperatureC: number | Float32Array;
  readonly ageing: AgeingSpec;
}

/** Energy in a battery above its lowest state of charge, and where it came from. */
export interface Charge {
  readonly levelKwh: number;
  /** These two need not add up to the level: the origin of an `initialSoc` is unknown. */
  readonly renewableKwh: number;
  readonly fossilKwh: number;
}
