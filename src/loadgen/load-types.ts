import type { Calendar } from '../series/calendar.js';
import type { Flexibility } from './flexibility.js';

export const CARRIERS = ['electricity', 'heat', 'cold'] as const;
export type Carrier = (typeof CARRIERS)[number];

export interface LoadContext {
  calendar: Calendar;
  /** Loads of one archetype that share it have the same people. */
  seed: string;
  latitude?: number;
  /** One value per minute of the year; absent when the scenario has no site. */
  ghiWm2?: Float32Array;
  /** Of the outdoor air; like `ghiWm2`. */
  temperatureC?: Float32Array;
}

/** A load from an archetype. docs/loads.md explains the keys. */
export interface LoadSpec {
  archetype: string;
  carrier?: Carrier;
  persons?: number;
  households?: number;
  /** Independent copies. The energies below are those of each. */
  count?: number;
  annualKwh?: number;
  hotWaterKwh?: number;
  /** Asks for {@link GeneratedLoad.flexibility}. */
  shiftable?: boolean;
}

export interface GeneratedLoad {
  /** One value per minute of the year, in local standard time. Of a heat load, the space heat. */
  kw: Float32Array;
  /** The rest of a heat load. */
  hotWaterKw?: Float32Array;
  flexibility?: Flexibility;
  assumptions: string[];
  warnings: string[];
}
