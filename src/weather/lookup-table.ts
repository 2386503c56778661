/** A smooth function sampled on [0, end], for loops over half a million minutes that cannot afford exp or log. */
export class LookupTable {
  private readonly values: Float64Array;
  private readonly stepsPerUnit: number;

  constructor(valueAt: (x: number) => number, end: number, steps: number) {
    this.stepsPerUnit = steps / end;
    // Two spare steps cover an argument that rounding has pushed just past the end.
    this.values = Float64Array.from({ length: steps + 3 }, (_, step) => valueAt(Math.min(end, (step * end) / steps)));
  }

  /** Linear interpolation; x must lie in [0, end]. */
  at(x: number): number {
    const position = x * this.stepsPerUnit;
    const step = position | 0;
    return this.values[step] + (position - step) * (this.values[step + 1] - this.values[step]);
  }
}
