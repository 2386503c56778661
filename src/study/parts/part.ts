// What the rest of a study knows of a component, whatever its type.
import type { BatterySpec } from '../../components/battery.js';
import type { GensetSpec } from '../../components/genset.js';
import type { Life } from '../../components/service-life.js';
import type { Cost } from '../../scenario/components/cost.js';
import type { ThermalStore } from '../../scenario/components/thermal-store.js';
import type { Settings } from '../../scenario/settings.js';
import type { Recording } from '../../sim/kernel-job.js';
import type { Operation } from '../../sim/project.js';
import type { CarSpec, ConverterSpec, Source } from '../../sim/system.js';
import type { YearTotals } from '../../sim/totals.js';
import type { ComponentResult } from '../outline.js';
import type { ThermalCarrier } from '../prepare-thermal.js';
import type { Workshop } from '../workshop.js';

export interface CircuitDraft {
  readonly carrier: ThermalCarrier;
  readonly units: ConverterSpec[];
  readonly stores: ThermalStore[];
  /** Each field's yield in each hour of the year. */
  readonly collectorsKw: Float32Array[];
}

/** A system while its components add themselves to it. */
export interface Assembly {
  readonly settings: Settings;
  readonly workshop: Workshop;
  readonly loads: Source[];
  readonly renewables: Source[];
  readonly batteries: BatterySpec[];
  readonly gensets: GensetSpec[];
  readonly cars: CarSpec[];
  /** One for each carrier that is in demand. */
  readonly circuits: readonly CircuitDraft[];
}

/** What a part does in one year. */
export interface Use {
  readonly outputKwh: number;
  readonly runHours?: number;
  /** In the unit of its fuel's terms. */
  readonly fuelAmount?: number;
  /** Both only of a generator that may feed the grid. */
  readonly exportKwh?: number;
  readonly curtailedKwh?: number;
}

/** Per litre or per kWh. */
export interface FuelTerms {
  readonly unit: 'litre' | 'kWh';
  readonly price: number;
  /** Of a heating fuel. The burners of one `kind` share a connection. */
  readonly connection?: { readonly kind: string; readonly feePerYear: number };
  readonly escalation: number | undefined;
  readonly co2Kg: number;
  readonly primaryKwh: number;
}

export interface Bought {
  readonly cost: Cost;
  readonly lifetimeYears?: number;
  readonly lifetimeHours?: number;
  readonly co2KgPerUnit?: number;
  readonly co2KgPerKwh?: number;
  readonly primaryKwhPerUnit?: number;
}

/** What a type of component says of one that is present. */
export interface Behaviour {
  useIn(year: YearTotals): Use;
  /** By default it wears out by age or running hours. */
  life?(operation: Operation): Life;
  readonly fuel?: FuelTerms;
  /** Of a burner: kWh of fuel per kWh of heat. */
  readonly fuelPerHeat?: number;
  /** On top of the price for its size. */
  readonly extraPrice?: number;
  /** The share of its cost that counts for heat and cold. */
  readonly thermalShare?: number;
  /** A part that is priced and replaced on its own. */
  readonly inverter?: Bought & { readonly kw: number };
  /** The figures of its own that the result shows. */
  describe?(years: readonly YearTotals[]): Partial<ComponentResult>;
  /** Its flows in every step of the first year, by their names in series.csv. */
  columns(recording: Recording): Readonly<Record<string, Float32Array>>;
}

export interface Part extends Behaviour {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly bought: Bought;
  /** The name of the component that it is a piece of. */
  readonly pieceOf?: string;
}

/** The factor of each project year for something that grows at a rate. */
export function growing(growthPerYear: number, years: number): number[] {
  return Array.from({ length: years }, (_, year) => (1 + growthPerYear) ** year);
}
