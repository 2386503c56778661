import * as z from 'zod';
import { isBlock } from '../paths.js';
import { battery } from './battery.js';
import { boiler } from './boiler.js';
import { chiller } from './chiller.js';
import { chp } from './chp.js';
import type { ComponentType, ResolvedOf } from './component-type.js';
import { ev } from './ev.js';
import { genset } from './genset.js';
import { heatPump } from './heat-pump.js';
import { heater } from './heater.js';
import { loadShifter } from './load-shifter.js';
import { pv } from './pv.js';
import { solarThermal } from './solar-thermal.js';
import { thermalStore } from './thermal-store.js';
import { wind } from './wind.js';

/** In the order in which a system is put together, which is the order in which thermal units are called on. */
const TYPES = {
  pv,
  wind,
  battery,
  genset,
  ev,
  'load-shifter': loadShifter,
  'solar-thermal': solarThermal,
  chp,
  'heat-pump': heatPump,
  chiller,
  boiler,
  heater,
  'thermal-store': thermalStore,
};

export type TypeName = keyof typeof TYPES;
export const TYPE_NAMES = Object.keys(TYPES) as TypeName[];

/** With its defaults filled in. */
export type Component = ResolvedOf<(typeof TYPES)[TypeName]>;

type Schema = (typeof TYPES)[TypeName]['schema'];

export const component = z.discriminatedUnion(
  'type',
  Object.values(TYPES).map(({ schema }) => schema) as [Schema, ...Schema[]],
  {
    error: (issue) => (isBlock(issue.input) ? `one of ${TYPE_NAMES.join(', ')}` : 'a block with a type and a size'),
  },
);

export function typeOf({ type }: { readonly type: TypeName }): ComponentType<z.ZodObject, Component> {
  return TYPES[type];
}

export function sizeOf(part: Component): number {
  return (part as object as Readonly<Record<string, number>>)[typeOf(part).sizeKey];
}

export const SIZE_KEYS: readonly string[] = Object.values(TYPES).map(({ sizeKey }) => sizeKey);
