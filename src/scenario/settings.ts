import type { Component } from './components/index.js';
import type { WrittenScenario } from './schema.js';

/** The household study's requirement for an off-grid supply. */
export const DEFAULT_SUPPLY_SECURITY = 0.999;

/** The equipment and its control: the part of a scenario that may be left open. */
export interface Plant {
  readonly components: Readonly<Record<string, Component>>;
  readonly dispatch: WrittenScenario['dispatch'];
}

/** A scenario with every field fixed and every default filled in. */
export interface Settings extends Omit<WrittenScenario, 'components' | 'dispatch' | 'reference'>, Plant {
  readonly reference?: Plant;
}

export type Economics = Settings['economics'];

/** How many of the scenario's units of money a euro of the default prices is worth; undefined if it does not say. */
export function unitsPerEuro(economics: Economics): number | undefined {
  return economics.unitsPerEuro ?? (isEuro(economics.currency) ? 1 : undefined);
}

export function isEuro(currency: string): boolean {
  return /^(eur|euro|€)$/i.test(currency);
}
