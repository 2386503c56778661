// The user's own life-cycle indicators.
import type { UnitImpacts } from '../lca/matrix-method.js';
import type { Component } from '../scenario/components/index.js';
import type { Plant } from '../scenario/settings.js';
import type { YearTotals } from '../sim/totals.js';
import { netImportKwh, type Accounts } from './accounts.js';
import type { Build } from './build-system.js';
import { meanOf } from './sums.js';

/** The user's own indicators, per year. */
export function impactResults(
  impacts: UnitImpacts,
  { settings }: Build,
  years: readonly YearTotals[],
  accounts: Accounts,
): Record<string, number> {
  const demands: [thing: string, amount: number][] = accounts.parts.flatMap(
    ({ part, madePerYear, uses }): [string, number][] => [
      [part.name, part.size * madePerYear],
      [`${part.name}.fuel`, meanOf(uses, ({ fuelAmount = 0 }) => fuelAmount)],
    ],
  );
  demands.push(['grid', meanOf(years, (year) => netImportKwh(settings, year))]);
  const totals = new Map(
    [...impacts.values()].flatMap((byIndicator) =>
      [...byIndicator.keys()].map((indicator) => [indicator, 0] as [string, number]),
    ),
  );
  for (const [thing, amount] of demands) {
    for (const [indicator, perUnit] of impacts.get(thing) ?? [])
      totals.set(indicator, (totals.get(indicator) ?? 0) + amount * perUnit);
  }
  return Object.fromEntries(totals);
}

const kindOf = (part: Component): string =>
  part.type === 'boiler' || part.type === 'chp' ? `${part.type} ${part.fuel.kind}` : part.type;

/** Each part of the reference takes the processes of the scenario's namesake, or else its first, of the same type and fuel. */
export function impactsOfReference(impacts: UnitImpacts, { components }: Plant, reference: Plant): UnitImpacts {
  const own = new Map(impacts);
  for (const [name, part] of Object.entries(reference.components)) {
    const alike = Object.keys(components).filter((other) => kindOf(components[other]) === kindOf(part));
    const twin = alike.includes(name) ? name : alike.at(0);
    for (const piece of ['', '.fuel', '.inverter'])
      own.set(name + piece, (twin !== undefined && impacts.get(twin + piece)) || new Map<string, number>());
  }
  return own;
}
