import { RUN_AWAY_FACTOR } from './price.js';
import type { Uncertain } from './schema-loop.js';
import type { TariffFile } from './schema.js';

const inWords = (range: Uncertain): string =>
  typeof range === 'number' ? String(range) : `${range.likely} (${range.low} to ${range.high})`;

export function assumptionsOf({ household, chain, loop }: TariffFile): string[] {
  const sentences = [
    'The written price is that without any self-consumption. Recovered parts must yield the same revenue whatever is sold; demand does not react to the price.',
    household?.pricePerKwh !== undefined && "The household's own price is split in the proportions of the parts.",
    chain && 'Worn-out equipment is replaced. Feed-in payments are not added to the price.',
    chain?.oldPlants &&
      `Old plants feed in everything for ${chain.oldPlants.tariffYears} years, and then turn to self-consumption.`,
    chain && `A price counts as run away at ${RUN_AWAY_FACTOR} times the bill without any self-consumption.`,
    ...(loop
      ? [
          `The adoption curve and its parameters are assumptions, fitted to no market: maxPerYear ${inWords(loop.adoption.maxPerYear)}, halfSaving ${inWords(loop.adoption.halfSaving)}, offGridBarrier ${inWords(loop.adoption.offGridBarrier)}. Compare the policies; do not read a path as a forecast.`,
          loop.feedback
            ? "Households decide on the tariff that last year's sales call for, and expect it to keep its real value."
            : 'Feedback is off: households decide on the tariff that would hold without any self-consumption.',
          "Owners weigh an upgrade at the current year's feed-in tariff. Batteries serve self-consumption under every policy, and do not aim at peaks.",
          'The demand charge is on the highest quarter of an hour of the year. A household off the grid pays no charge and no levy.',
        ]
      : []),
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}
