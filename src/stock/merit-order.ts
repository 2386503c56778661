import { MOST_POINTS, type SupplyCurve } from './supply-curve.js';

/** Pools blocks of electricity, made or no longer drawn, and takes the cheapest. Its time is linear in their number. */
export class MeritOrder {
  /** By owner, after `fill`. */
  readonly takenKw: Float64Array;
  private readonly slopes: Float64Array;
  private readonly sizesKw: Float64Array;
  private readonly owners: Int32Array;
  private count = 0;

  constructor(owners: number) {
    this.takenKw = new Float64Array(owners);
    this.slopes = new Float64Array(owners * MOST_POINTS);
    this.sizesKw = new Float64Array(owners * MOST_POINTS);
    this.owners = new Int32Array(owners * MOST_POINTS);
  }

  add(owner: number, slope: number, sizeKw: number): void {
    this.slopes[this.count] = slope;
    this.sizesKw[this.count] = sizeKw;
    this.owners[this.count++] = owner;
  }

  addCurve(owner: number, curve: SupplyCurve): void {
    for (let block = 1; block <= curve.blocks; block++)
      this.add(owner, curve.slope(block), curve.gridKw(block) - curve.gridKw(block - 1));
  }

  /** Takes `neededKw`, empties the pool and returns what is still missing. Of equal blocks, the first added goes first. */
  fill(neededKw: number): number {
    const { slopes, sizesKw, owners, takenKw } = this;
    takenKw.fill(0);
    let missingKw = Math.max(0, neededKw);
    while (this.count > 0 && missingKw > 0) {
      const { count } = this;
      const pivot = slopes[count >> 1];
      let cheaperKw = 0;
      for (let at = 0; at < count; at++) if (slopes[at] < pivot) cheaperKw += sizesKw[at];
      const cheaperSuffice = cheaperKw >= missingKw;
      if (!cheaperSuffice) missingKw -= cheaperKw;
      // What is still undecided moves to the front, in its order.
      this.count = 0;
      for (let at = 0; at < count; at++) {
        if (cheaperSuffice ? slopes[at] < pivot : slopes[at] > pivot) this.add(owners[at], slopes[at], sizesKw[at]);
        else if (!cheaperSuffice) {
          const kw = slopes[at] < pivot ? sizesKw[at] : Math.min(sizesKw[at], missingKw);
          if (slopes[at] === pivot) missingKw -= kw;
          takenKw[owners[at]] += kw;
        }
      }
    }
    this.count = 0;
    return missingKw;
  }
}
