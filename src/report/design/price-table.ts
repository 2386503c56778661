// The prices that the figures stand on, for a reader who has only the printed page.
import type { Cost } from '../../scenario/components/cost.js';
import { typeOf, type Component } from '../../scenario/components/index.js';
import { formatExact, listed } from '../format.js';
import { type Html, table } from '../html.js';

/** A default that depends on an open field is not written out, so any key may be absent. */
interface Priced {
  readonly cost?: Cost;
  readonly fuel?: { readonly pricePerLitre?: number; readonly pricePerKwh?: number };
  readonly inverter?: Priced;
}

/** Of the terms, those that are not 0. */
const sumInWords = (...terms: (readonly [amount: number | undefined, per: string])[]): string[] =>
  terms.flatMap(([amount, per]) => (amount ? `${formatExact(amount)} ${per}` : []));

function cellsOf({ cost, fuel }: Priced, unit: string): string[] {
  if (!cost) return ['the default', 'the default', ''];
  const { fixed, perUnit, perMetre, omPerYear, omPerUnitYear, omPerKwh, omPerUnitHour } = cost;
  const bySize = Array.isArray(perUnit)
    ? [
        `${listed(perUnit.map(([, price]) => formatExact(price)))} per ${unit} at ${listed(perUnit.map(([size]) => formatExact(size)))} ${unit}`,
      ]
    : sumInWords([perUnit, `per ${unit}`]);
  return [
    [...sumInWords([fixed, 'fixed']), ...bySize, ...sumInWords([perMetre, 'per m of tower'])],
    sumInWords(
      [omPerYear, 'a year'],
      [omPerUnitYear, `per ${unit} and year`],
      [omPerKwh, 'per kWh'],
      [omPerUnitHour, `per ${unit} and running hour`],
    ),
    sumInWords([fuel?.pricePerLitre, 'per litre'], [fuel?.pricePerKwh, 'per kWh']),
  ].map((terms) => terms.join(' + ') || '–');
}

/** Of every component on offer, bought or not. */
export function priceTable(components: Readonly<Record<string, Component>>, currency: string): Html | false {
  const rows = Object.entries(components).flatMap(([name, component]) => {
    const { inverter } = component as Priced;
    return [
      [name, ...cellsOf(component, typeOf(component).sizeUnit)],
      ...(inverter ? [[`${name} inverter`, ...cellsOf(inverter, 'kW')]] : []),
    ];
  });
  return (
    rows.length > 0 && table(['Part', ...['Price', 'Upkeep', 'Fuel'].map((title) => `${title} (${currency})`)], rows)
  );
}
