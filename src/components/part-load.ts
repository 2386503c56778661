// Also compiled into the simulation kernel, so it keeps to plain functions of numbers.

/** Reads a curve that is straight between its points and beyond its ends. `xs` ascend, and are at least two. */
export function interpolate(xs: Float64Array, ys: Float64Array, x: number): number {
  let upper = 1;
  while (upper < xs.length - 1 && xs[upper] < x) upper++;
  return ys[upper - 1] + ((x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])) * (ys[upper] - ys[upper - 1]);
}

/** The load of one of several sets that share an output, each as far from its minimum load to its rating as the others. */
export function sharedLoad(minLoad: number, outputKw: number, minKw: number, ratedKw: number): number {
  return ratedKw > minKw ? minLoad + ((1 - minLoad) * (outputKw - minKw)) / (ratedKw - minKw) : 1;
}
