// The designs that may be chosen: the values of each size, their costs, and the rules between sizes.
import type { OpenSize } from './program.js';

/** One value that a size may take. */
export interface Offer {
  readonly size: number;
  /** On the scale of the window's costs. */
  readonly cost: number;
  readonly investment: number;
}

/** The sum of some sizes falls into exactly one band, whose figure is then 1. */
export interface Bands {
  readonly of: readonly OpenSize[];
  readonly bands: readonly { readonly upTo: number; readonly cost: number; readonly isOn: OpenSize }[];
}

/** Some sizes, times their factors, add up to at least this. */
export interface Cover {
  readonly name: string;
  readonly terms: readonly (readonly [OpenSize, number])[];
  readonly least: number;
}

/** For each size, the place of its offer. */
export type Selection = readonly number[];

export class Sizes {
  /** The offers of each ascend by size. */
  readonly sizes: { readonly size: OpenSize; readonly offers: readonly Offer[] }[] = [];
  readonly bandSets: Bands[] = [];
  readonly covers: Cover[] = [];
  maxInvestment = Infinity;
  /** Of sizes and bands together. */
  count = 0;

  add(offers: readonly Offer[]): OpenSize {
    const size = { open: this.count++, max: offers[offers.length - 1].size };
    this.sizes.push({ size, offers });
    return size;
  }

  /** The bands ascend, and the last must reach up to any sum. */
  addBands(of: readonly OpenSize[], bands: readonly { upTo: number; cost?: number }[]): OpenSize[] {
    const added = bands.map(({ upTo, cost = 0 }) => ({ upTo, cost, isOn: { open: this.count++, max: 1 } }));
    this.bandSets.push({ of, bands: added });
    return added.map(({ isOn }) => isOn);
  }

  /** The value of every open figure, and what they cost. */
  figuresOf(selection: Selection): { figures: Float64Array; cost: number } {
    const figures = new Float64Array(this.count);
    let cost = 0;
    this.sizes.forEach(({ size, offers }, index) => {
      figures[size.open] = offers[selection[index]].size;
      cost += offers[selection[index]].cost;
    });
    for (const { of, bands } of this.bandSets) {
      const sum = of.reduce((total, { open }) => total + figures[open], 0);
      const band = bands.find(({ upTo }) => sum <= upTo) ?? bands[bands.length - 1];
      figures[band.isOn.open] = 1;
      cost += band.cost;
    }
    return { figures, cost };
  }
}
