// The format of result.json. Stored results must keep opening: add to it, and change nothing.
import type { Design } from '../scenario/design-space.js';
import type { MetricName, Metrics } from '../scenario/metrics.js';
import type { Constraints } from '../scenario/schema.js';
import type { MilpResult } from './milp/result.js';
import type { OperationMetrics } from './operation-metrics.js';
import type { DispatchResult } from './optimal-dispatch/result.js';
import type { Miss } from './goal.js';
import type { Outline, Size } from './outline.js';
import type { Packed } from './packed.js';
import type { LoadSummary } from './prepare-loads.js';
import type { InputFile } from './provenance.js';

export type * from './outline.js';

export const RESULT_VERSION = 1;

/** What was simulated, and on what grounds. */
export interface ResultHeader {
  readonly version: typeof RESULT_VERSION;
  readonly productVersion: string;
  readonly name: string;
  readonly currency: string;
  readonly seed: number;
  readonly stepMinutes: number;
  /** With its defaults written out. */
  readonly scenario: Readonly<Record<string, unknown>>;
  readonly inputs: readonly InputFile[];
  readonly weather: WeatherSummary | null;
  readonly loads: Readonly<Record<string, LoadSummary>>;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

export interface WeatherSummary {
  /** `synthetic` from monthly means, `downscaled` from a file's longer steps, or `measured` minutes. */
  readonly origin: 'synthetic' | 'downscaled' | 'measured';
  readonly latitude: number;
  readonly longitude: number;
  readonly timeZone: string;
  readonly ghiKwhM2: number;
  readonly meanTemperatureC: number;
}

export interface ReferenceResult {
  readonly kind: 'diesel-only' | 'grid' | 'given';
  /** The components that are present. */
  readonly components: Readonly<Record<string, Size>>;
  readonly metrics: Metrics;
  readonly impacts?: Readonly<Record<string, number>>;
}

export interface YearResult extends OperationMetrics {
  /** From 1. */
  readonly year: number;
}

/** Seven days of the first project year, rounded for drawing. */
export interface Week {
  readonly kind: 'typical' | 'worst';
  readonly start: string;
  readonly stepMinutes: number;
  /** Power in kW and a `soc`, summed by role. Those that are 0 throughout are left out. */
  readonly flows: Readonly<Partial<Record<WeekFlow, Packed>>>;
}

/** `battery` and `grid` are positive when they supply the bus. */
export type WeekFlow = 'load' | 'pv' | 'wind' | 'chp' | 'genset' | 'battery' | 'grid' | 'curtailed' | 'unmet' | 'soc';

/** One carrier's energy in the first project year. */
export interface EnergyFlows {
  readonly carrier: 'electricity' | 'heat' | 'cold';
  readonly links: readonly EnergyLink[];
}

/** Its ends are component types, or roles such as `import`, `demand` and `losses`. */
export interface EnergyLink {
  readonly from: string;
  readonly to: string;
  readonly kwh: number;
}

/** The seven days of the first project year with the highest demand for heat, or for cold. */
export interface ThermalWeek {
  readonly carrier: 'heat' | 'cold';
  readonly start: string;
  readonly stepMinutes: number;
  readonly demandKw: readonly number[];
  readonly unmetKw: readonly number[];
  readonly supplies: readonly { readonly name: string; readonly type: string; readonly kw: readonly number[] }[];
  /** Of the store. */
  readonly soc?: readonly number[];
}

/** One design, simulated through every year. */
export interface Details extends Outline {
  readonly metrics: Metrics;
  /** The constraints that it does not meet. */
  readonly misses: readonly Miss[];
  readonly years: readonly YearResult[];
  /** The indicators of the scenario's own life-cycle tables, per year. */
  readonly impacts?: Readonly<Record<string, number>>;
  readonly energyFlows: readonly EnergyFlows[];
  /** The means of the first project year's 8,760 hours: load, state of charge, engines, grid and unmet load. */
  readonly hours: Pick<Week, 'start' | 'flows'>;
  readonly weeks: readonly Week[];
  readonly thermalWeeks: readonly ThermalWeek[];
  /** What a simulation in hourly steps would have claimed. Absent if the steps are hourly, or planned. */
  readonly hourly?: Metrics;
  /** Of the strategy `optimal`. */
  readonly dispatch?: DispatchResult;
  /** Over the weather and load years of `optimize.robust`. */
  readonly robust?: Spread;
}

export interface Spread {
  /** A name for each year that was tried, such as `seed 2` or `1996`. */
  readonly years: readonly string[];
  /** Half of those years are as good as `p50` or better, and nine in ten as `p90`. */
  readonly p50: Metrics;
  readonly p90: Metrics;
}

/** Every step of the first project year. It goes to series.csv, not into result.json. */
export interface Series {
  readonly stepMinutes: number;
  /** The start of each of the 365 days, as ISO 8601 with offset. */
  readonly dayStarts: readonly string[];
  /** Null for weather that the scenario does not have. */
  readonly columns: Readonly<Record<string, Float32Array | null>>;
}

export interface SimulateResult extends ResultHeader, Details {
  readonly command: 'simulate';
  readonly reference: ReferenceResult | null;
  readonly series?: Series;
}

export interface RatedDesign {
  readonly design: Design;
  readonly metrics: Metrics;
}

export interface Architecture extends RatedDesign {
  /** Such as `['pv', 'battery']`. */
  readonly types: readonly string[];
  /** False if none of its designs meets the constraints; it is then the nearest. */
  readonly feasible: boolean;
}

export interface OptimizeResult extends ResultHeader {
  readonly command: 'optimize';
  readonly objectives: readonly MetricName[];
  readonly constraints: Constraints;
  /** False if no design meets the constraints. The front is then empty, and `best` is the nearest design. */
  readonly feasible: boolean;
  readonly best: RatedDesign;
  /** From the best in the first objective onwards. */
  readonly front: readonly RatedDesign[];
  /** For each design of the front, rounded. Of a long front, only an even spread has one. */
  readonly frontOutlines?: readonly (Outline | null)[];
  /** The place in `front` of the design that trades the objectives best. Absent for a front of fewer than three. */
  readonly knee?: number;
  /** The objectives of a sample of the designs that meet the constraints but are beaten. They may be estimates. */
  readonly dominated?: readonly (readonly number[])[];
  /** The best design found for each set of component types, best first. */
  readonly architectures?: readonly Architecture[];
  /** For each of `architectures`, rounded. */
  readonly architectureOutlines?: readonly (Outline | null)[];
  /** The number of different designs simulated. */
  readonly evaluations: number;
  readonly search: SearchSummary;
  /** With `--method milp` or `--compare-milp`. */
  readonly milp?: MilpResult;
  readonly bestDetails: Details;
  readonly reference: ReferenceResult | null;
}

export interface SearchSummary {
  readonly method: 'ga' | 'exhaustive' | 'milp';
  readonly seed: number;
  readonly generations: number;
  readonly stopReason: 'converged' | 'exhausted' | 'budget' | 'interrupted';
  /** After each generation: the best value of the first objective, and the front's share of the last one's hypervolume. */
  readonly history?: readonly {
    readonly evaluations: number;
    readonly best: number | null;
    readonly hypervolume: number | null;
  }[];
  /** How many of the evaluations went through every project year. */
  readonly fullySimulated: number;
}

export type Result = SimulateResult | OptimizeResult;
