// What the kernel needs to run a system by plans, in place of its rules. It reads and writes these objects by key.
import type { Schedule } from './schedule.js';

/**
 * Rooms that are warmer than their thermostat would keep them. The building is linear, so their rise follows from
 * the extra heating alone, whatever the weather does. Each pair of weights is for one step of the simulation.
 */
export interface RoomsSpec {
  /** The thermostat's heating, which is a part of the circuit's demand. */
  readonly needKw: Schedule;
  /** How far the air may rise. */
  readonly bandK: Schedule;
  /** The rise of the mass after the step and of the air within it, per K of the mass before and per extra kW. */
  readonly massPerMassK: number;
  readonly massKPerKw: number;
  readonly airPerMassK: number;
  readonly airKPerKw: number;
}

export interface Planning {
  /** Steps of the simulation in one step of a plan. */
  readonly stepsPerSlot: number;
  /** Once a store is below half of `reserveKwh`, base units refill that, whatever the plan says. */
  readonly circuits: readonly { readonly reserveKwh: number; readonly rooms: RoomsSpec | undefined }[];
}

/** The system as it is when a plan is due. A trip that begins at this very step is not yet taken from its car. */
export interface PlantState {
  readonly batteries: readonly { readonly levelKwh: number; readonly capacityKwh: number }[];
  readonly cars: readonly { readonly levelKwh: number }[];
  readonly circuits: readonly { readonly levelKwh: number; readonly massRiseK: number }[];
}

/** Orders for the next slots. Each series has a value for each slot, and lists follow the order of the system's. */
export interface Plan {
  readonly slots: number;
  /** Positive when importing. */
  readonly gridKw: Float64Array;
  /** Both are Infinity unless prices make it better to curtail. */
  readonly mostRenewableKw: Float64Array;
  readonly mostExportKw: Float64Array;
  readonly gensetMask: Float64Array;
  /** Of all sets together. */
  readonly gensetKw: Float64Array;
  /** The flow is positive when discharging, and the level is that at the slot's end. */
  readonly batteries: readonly { readonly flowKw: Float64Array; readonly levelKwh: Float64Array }[];
  readonly cars: readonly { readonly kw: Float64Array }[];
  readonly circuits: readonly {
    readonly units: readonly { readonly kw: Float64Array }[];
    /** Heating of the rooms beyond the thermostat's; negative while they cool down again. */
    readonly extraKw: Float64Array;
  }[];
}

export interface Planner {
  readonly planning: Planning;
  /** Called at the year's first step, and whenever a plan has run out. */
  readonly nextPlan: (step: number, state: PlantState) => Plan;
}
