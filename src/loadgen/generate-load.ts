import type { Calendar } from '../series/calendar.js';

export interface LoadContext {
  calendar: Calendar;
  /** Already unique per named load. */
  seed: string;
  latitude?: number;
  /** One value per minute of the year; absent when the scenario has no site. */
  ghiWm2?: Float32Array;
}

export type LoadSpec = { archetype: 'household'; persons?: number; annualKwh?: number };

export interface GeneratedLoad {
  /** One value per minute of the year, in local standard time. */
  kw: Float32Array;
  assumptions: string[];
  warnings: string[];
}

export function generateLoad(spec: LoadSpec, context: LoadContext): GeneratedLoad {
  throw new Error(`The ${spec.archetype} archetype cannot be generated yet (seed ${context.seed}).`);
}
