// What each type of component declares. Default prices are euros of 2025.
import type { z } from 'zod';
import { amount, lifetimeYears, numberIn } from '../fields.js';
import type { Path } from '../paths.js';
import type { Problem } from '../problems.js';
import { cost, type Cost } from './cost.js';

/** Converts a default price into the scenario's currency. The path names the key that it stands in for. */
export type FromEuros = (euros: number, path: Path) => number;

/** What a component cannot work without. */
export type Need = 'weather' | 'heat' | 'cold' | 'grid';

export interface ComponentType<Schema extends z.ZodObject, Resolved> {
  readonly schema: Schema;
  /** The key that sizes it, and its unit. Size 0 means absent. */
  readonly sizeKey: string;
  readonly sizeUnit: string;
  withDefaults(written: z.output<Schema>, fromEuros: FromEuros): Resolved;
  needs?(component: Resolved): readonly Need[];
  /** Rules between its keys. Paths are within the component. */
  conflicts?(component: Resolved): Problem[];
}

export function componentType<Schema extends z.ZodObject, Resolved>(
  type: ComponentType<Schema, Resolved>,
): ComponentType<Schema, Resolved> {
  return type;
}

export type ResolvedOf<Type> = Type extends { withDefaults(written: never, fromEuros: FromEuros): infer Resolved }
  ? Resolved
  : never;

/** The keys of everything that is bought. */
export const partKeys = {
  cost: cost.optional(),
  lifetimeYears: lifetimeYears.optional(),
  minSize: amount.optional(),
  co2KgPerUnit: amount.optional(),
  co2KgPerKwh: amount.optional(),
  primaryKwhPerUnit: amount.optional(),
};

export const tiltDeg = numberIn(0, 90, 'a number of degrees from 0 (flat) to 90').optional();
export const azimuthDeg = numberIn(
  0,
  360,
  'a number of degrees clockwise from north, from 0 to 360 (90 is east, 180 south)',
).optional();

/** The written value of each key, or else its default. */
export function filled<Written extends object, Defaults extends object>(
  written: Written,
  defaults: Defaults,
): Filled<Written, Defaults> {
  const result = { ...written } as Record<string, unknown>;
  for (const [key, value] of Object.entries(defaults)) result[key] ??= value;
  return result as Filled<Written, Defaults>;
}

type Filled<Written, Defaults> = Omit<Written, keyof Defaults> & {
  readonly [Key in keyof Defaults]: Key extends keyof Written ? NonNullable<Written[Key]> : Defaults[Key];
};

type Prices = Partial<
  Record<'fixed' | 'perUnit' | 'omPerYear' | 'omPerUnitYear' | 'omPerKwh' | 'omPerUnitHour' | 'perMetre', number>
>;

interface Bought {
  readonly cost?: Cost;
  readonly co2KgPerUnit?: number;
  readonly co2KgPerKwh?: number;
}

/** The cost block and the CO2 of manufacture: as written, or else from the defaults given. */
export function priced(
  written: Bought,
  euros: Prices,
  co2KgPerUnit: number,
  fromEuros: FromEuros,
  path: Path = ['cost'],
): Bought & { readonly cost: Cost } {
  const converted = (): Prices =>
    Object.fromEntries(Object.entries(euros).map(([key, price]) => [key, fromEuros(price, path)]));
  return {
    cost: written.cost ?? { fixed: 0, perUnit: 0, omPerYear: 0, omPerUnitYear: 0, replacementShare: 1, ...converted() },
    co2KgPerUnit: written.co2KgPerUnit ?? (written.co2KgPerKwh === undefined ? co2KgPerUnit : undefined),
  };
}
