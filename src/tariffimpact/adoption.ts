// From what a design saves to how many buy it. The curve and its parameters are our assumptions.
import type { Random } from '../random.js';
import type { Loop, Uncertain } from './schema-loop.js';

export type Adoption = Readonly<Record<keyof Loop['adoption'], number>>;

/** The share that buys within a year: none without a saving, half of `maxPerYear` at `halfSaving`, and S-shaped. */
export function adoptionProbability(savingShare: number, { maxPerYear, halfSaving }: Adoption): number {
  return savingShare > 0 ? maxPerYear * (1 - 0.5 ** ((savingShare / halfSaving) ** 2)) : 0;
}

function adoptionBy(ranges: Loop['adoption'], pick: (range: Uncertain) => number): Adoption {
  const { maxPerYear, halfSaving, offGridBarrier } = ranges;
  return { maxPerYear: pick(maxPerYear), halfSaving: pick(halfSaving), offGridBarrier: pick(offGridBarrier) };
}

export const likelyAdoption = (ranges: Loop['adoption']): Adoption =>
  adoptionBy(ranges, (range) => (typeof range === 'number' ? range : range.likely));

/** Each parameter from a triangular distribution, on its own. */
export function drawAdoption(ranges: Loop['adoption'], random: Random): Adoption {
  return adoptionBy(ranges, (range) => {
    // A fixed parameter uses up its draw too, so that fixing one leaves the others as they were.
    const draw = random();
    if (typeof range === 'number') return range;
    const { low, likely, high } = range;
    return draw * (high - low) < likely - low
      ? low + Math.sqrt(draw * (high - low) * (likely - low))
      : high - Math.sqrt((1 - draw) * (high - low) * (high - likely));
  });
}
