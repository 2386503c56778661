// Prices that are allowed, but more likely a slip of the unit than a quote.
import type { Problem } from './problems.js';
import { unitsPerEuro, type Settings } from './settings.js';

// Our assumptions, in euros: each is ten times or more beyond any price we know of.
const LEAST_PER_KWP = 10;
const MOST_PER_BATTERY_KWH = 20_000;
const MOST_PER_LITRE = 50;
const MOST_PER_GRID_KWH = 10;

export function oddPricesOf({ components, grid, economics }: Settings): Problem[] {
  const rate = unitsPerEuro(economics);
  if (rate === undefined) return [];
  const odd = (
    path: string[],
    price: unknown,
    isOdd: (euros: number) => boolean,
    unit: string,
    cure: string,
  ): Problem[] =>
    typeof price === 'number' && price > 0 && isOdd(price / rate)
      ? [{ path, sentence: `is ${price} ${economics.currency} per ${unit}. ${cure}` }]
      : [];
  const inCents = 'If that is in cents, divide it by 100.';
  const ofParts = Object.entries(components).flatMap(([name, part]) => {
    const perUnit = ['components', name, 'cost', 'perUnit'];
    if (part.type === 'pv')
      return odd(
        perUnit,
        part.cost.perUnit,
        (euros) => euros < LEAST_PER_KWP,
        'kWp',
        'If that is per Wp, multiply it by 1000.',
      );
    if (part.type === 'battery')
      return odd(
        perUnit,
        part.cost.perUnit,
        (euros) => euros > MOST_PER_BATTERY_KWH,
        'kWh',
        'If that is the whole price, write it as cost.fixed.',
      );
    if (part.type === 'genset')
      return odd(
        ['components', name, 'fuel', 'pricePerLitre'],
        part.fuel.pricePerLitre,
        (euros) => euros > MOST_PER_LITRE,
        'litre',
        inCents,
      );
    return [];
  });
  return [
    ...ofParts,
    ...odd(['grid', 'pricePerKwh'], grid?.pricePerKwh, (euros) => euros > MOST_PER_GRID_KWH, 'kWh', inCents),
  ];
}
