/** The non-dominated points of a plane, by rising x and so by falling y. */
export class Staircase {
  private readonly xs: number[] = [];
  private readonly ys: number[] = [];

  /** Adds a point and drops those it dominates. False if an earlier point is at least as good in both. */
  add(x: number, y: number): boolean {
    const { xs, ys } = this;
    const right = this.firstRightOf(x);
    if (right > 0 && ys[right - 1] <= y) return false;
    const start = right > 0 && xs[right - 1] === x ? right - 1 : right;
    let end = right;
    while (end < ys.length && ys[end] >= y) end++;
    xs.splice(start, end - start, x);
    ys.splice(start, end - start, y);
    return true;
  }

  /** The area between the points and a corner that lies beyond all of them. */
  area(cornerX: number, cornerY: number): number {
    const { xs, ys } = this;
    let area = 0;
    for (let at = 0; at < xs.length; at++) {
      area += ((at + 1 < xs.length ? xs[at + 1] : cornerX) - xs[at]) * (cornerY - ys[at]);
    }
    return area;
  }

  private firstRightOf(x: number): number {
    let low = 0;
    let high = this.xs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.xs[middle] <= x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
