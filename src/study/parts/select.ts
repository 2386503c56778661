// Picks parts out of a design's.
import type { ThermalCarrier } from '../prepare-thermal.js';
import { sumOf } from '../sums.js';
import type { Part } from './part.js';

export const isFor = (rule: { readonly for: string }, { name, type }: Part): boolean =>
  rule.for === name || rule.for === type;

export const kwOf = (parts: readonly Part[], ...types: string[]): number =>
  sumOf(parts, ({ type, size }) => (types.includes(type) ? size : 0));

type HasParts = Readonly<{ parts: readonly Part[] }>;

const UNIT_TYPES = { heat: ['chp', 'heat-pump', 'boiler', 'heater'], cold: ['chiller'] };

/** In the order of the system's own lists. */
export const partsOf = ({ parts }: HasParts, ...types: string[]): Part[] =>
  parts.filter(({ type }) => types.includes(type));

export const unitsOf = (build: HasParts, carrier: ThermalCarrier): Part[] => partsOf(build, ...UNIT_TYPES[carrier]);

/** The generators that a rule of the grid takes as one plant. */
export const plantOf = (build: HasParts, rule: { readonly for: string }): Part[] =>
  partsOf(build, 'pv', 'wind', 'chp').filter((part) => isFor(rule, part));

/** For each kind of heating fuel, its burners by ascending fee. The last one that a design has pays for all. */
export function burnersByConnection(parts: readonly Part[]): { part: Part; feePerYear: number }[][] {
  const burners = parts.flatMap((part) => (part.fuel?.connection ? [{ part, ...part.fuel.connection }] : []));
  burners.sort((a, b) => a.feePerYear - b.feePerYear);
  return [...new Set(burners.map(({ kind }) => kind))].map((kind) => burners.filter((burner) => burner.kind === kind));
}
