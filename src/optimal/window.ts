// What the linear model is told: one system over a run of equal steps. Powers are means over a step.
import type { Columns, Program, Series, Size } from './program.js';

/** What a run of steps begins and ends with. Levels count from the lowest that is allowed. */
export interface Levels {
  /** Undefined opens where the window ends, so that no energy is free. */
  readonly openingKwh: number | undefined;
  /** The window ends with at least this, if it can. */
  readonly finalKwh?: number;
}

/** Of anything that may feed the grid. */
export interface Exporting {
  /** Undefined may not export. */
  readonly feedInPerKwh?: Series;
}

/** PV or wind. What is not needed is curtailed. */
export interface Renewable extends Exporting {
  readonly size: Size;
  readonly kwPerUnit: Series;
  readonly limitKw?: number;
  /** Per kWh that is not curtailed. */
  readonly costPerKwh?: number;
}

export interface Battery extends Levels {
  readonly kwh: Size;
  /** The share of the rating between the lowest and the highest state of charge. */
  readonly usableShare: number;
  /** At the bus, per kWh of rating. */
  readonly chargeCRate: number;
  readonly dischargeCRate: number;
  readonly inverterKw?: Size;
  readonly chargeEfficiency: number;
  readonly dischargeEfficiency: number;
  /** Per kWh discharged. */
  readonly costPerKwh?: number;
  /** The share of the rating that is kept, beyond the lowest level, in each step. Needs a constant size. */
  readonly reserveShare?: Series;
}

export interface Car extends Levels {
  readonly capacityKwh: number;
  /** 0 while it is away or blocked. */
  readonly chargerKw: Series;
  readonly efficiency: number;
  /** Taken at the start of the step in which it leaves. */
  readonly tripKwh: Series;
  /** The level it should have at the start of a step, before that step's trip. */
  readonly targetKwh: Series;
}

export interface Genset {
  readonly kw: Size;
  /** With an open size it counts as running just the share of itself that its output needs. */
  readonly minLoad: number;
  /** Idle fuel, upkeep and wear, per kW of rating and hour of running. */
  readonly costPerKwHour: number;
  readonly costPerKwh: number;
  readonly co2KgPerKwHour?: number;
  readonly co2KgPerKwh?: number;
}

/** A CHP unit, heat pump, chiller, rod or boiler. All is per kW or kWh of heat or cold. */
export interface Converter extends Exporting {
  readonly size: Size;
  /** 0 while it is blocked. */
  readonly kwPerUnit: Series;
  /** Electricity per kW of output: positive if it draws, negative if it generates. */
  readonly electricShares: Series;
  /** The share of the step's capacity below which it is off. It holds only with a constant size. */
  readonly minLoad: number;
  /** Fuel and upkeep. */
  readonly costPerKwh: number;
  readonly co2KgPerKwh?: number;
  /** Whether its heat may be thrown away. */
  readonly dumps?: boolean;
}

export interface ThermalStore extends Levels {
  readonly kwh: Size;
  readonly lossPerHour: number;
  /** Per kWh drawn. */
  readonly costPerKwh?: number;
}

export interface Collector {
  readonly size: Size;
  readonly kwPerUnit: Series;
  readonly costPerKwh?: number;
}

/**
 * A demand that the plan may shape, such as a building with thermal mass. It adds its own columns and rows.
 * `drawKw` is taken from the circuit, and the plan holds the values of all the columns that are returned.
 */
export type FlexibleDemand = (
  program: Program,
  window: Window,
) => { readonly drawKw: Columns } & Readonly<Record<string, Columns>>;

/** The supply of heat, or of cold. */
export interface Circuit {
  /** Such as `heat`; shortfalls are named after it. */
  readonly name: string;
  readonly demandKw: Series;
  readonly flexibleDemands?: readonly FlexibleDemand[];
  readonly collectors: readonly Collector[];
  readonly units: readonly Converter[];
  readonly stores: readonly ThermalStore[];
}

export interface Grid {
  readonly pricePerKwh: Series;
  /** For import up to what the converters draw, where that is cheaper. */
  readonly thermalPricePerKwh?: Series;
  /** Both are 0 in an outage, and may be infinite. */
  readonly importLimitKw: Series;
  readonly exportLimitKw: Series;
  /** Export is also at most the sum of these sizes times their shares. */
  readonly exportShares?: readonly { readonly size: Size; readonly share: number }[];
  readonly co2KgPerKwh?: Series;
  /** Whether export is credited with that factor. */
  readonly exportCredit?: boolean;
  /** Charged on the highest import of each period, beyond what that period has reached already. */
  readonly demandCharge?: {
    readonly perKw: number;
    readonly periodOfStep: Series;
    readonly reachedKw?: readonly number[];
  };
}

export interface Window {
  readonly steps: number;
  readonly stepHours: number;
  /** Electricity, without cars and converters. */
  readonly loadKw: Series;
  readonly renewables: readonly Renewable[];
  readonly batteries: readonly Battery[];
  readonly cars: readonly Car[];
  readonly gensets: readonly Genset[];
  readonly circuits: readonly Circuit[];
  readonly grid: Grid | undefined;
  /** It steers the plan and is no part of its cost. */
  readonly co2WeightPerKg?: number;
  /** The penalty on demand that is not met. It must be far above any price. */
  readonly unmetPerKwh: number;
}

/** A demand that is not met, or a level that is not reached. */
export interface Shortfall {
  /** `electricity`, a circuit's name, `trip`, `departure level`, `reserve` or `final level`. */
  readonly what: string;
  readonly kwh: number;
  readonly firstStep: number;
  readonly peakKw: number;
}

/** Each series has a value for each step; levels are those at its end. Lists are in the window's order. */
export interface Flows<Values> {
  /** All of it, and the part at the thermal price. */
  readonly importKw: Values;
  readonly thermalImportKw: Values;
  readonly exportKw: Values;
  readonly unmetKw: Values;
  /** Output is what is left after curtailment, and includes export. */
  readonly renewables: readonly { readonly outputKw: Values; readonly exportKw: Values }[];
  readonly batteries: readonly { readonly chargeKw: Values; readonly dischargeKw: Values; readonly levelKwh: Values }[];
  readonly cars: readonly { readonly chargeKw: Values; readonly levelKwh: Values }[];
  /** `runningKw` is the rating while it runs. Output includes what is dumped to keep the minimum load. */
  readonly gensets: readonly { readonly outputKw: Values; readonly runningKw: Values; readonly dumpedKw: Values }[];
  readonly circuits: readonly {
    readonly unmetKw: Values;
    readonly collectors: readonly { readonly outputKw: Values }[];
    readonly units: readonly { readonly outputKw: Values; readonly exportKw: Values }[];
    readonly stores: readonly { readonly levelKwh: Values }[];
    readonly flexibleDemands: readonly Readonly<Record<string, Values>>[];
  }[];
}

export interface Plan extends Flows<Float64Array> {
  /** Money alone: no penalty or CO2 weight. */
  readonly cost: number;
  readonly co2Kg: number;
  /** What was minimised, and a figure that no plan can get below. */
  readonly objective: number;
  readonly bound: number;
  /** Empty if all is met. */
  readonly shortfalls: readonly Shortfall[];
}
