import { MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import type { ClearSky } from './clear-sky.js';

/**
 * The year cut into intervals of whole minutes: interval i runs from `edges[i]` to `edges[i + 1]`.
 * The first edge lies within the year and the last one year later, so minutes are read through {@link wrap}.
 */
export type Edges = Int32Array;

export function wrap(minute: number): number {
  return minute < MINUTES_PER_YEAR ? minute : minute - MINUTES_PER_YEAR;
}

export function regularEdges(stepMinutes: number): Edges {
  return new Int32Array(MINUTES_PER_YEAR / stepMinutes + 1).map((_, index) => index * stepMinutes);
}

export function longestMinutes(edges: Edges): number {
  return edges.reduce((longest, edge, index) => (index ? Math.max(longest, edge - edges[index - 1]) : 0), 0);
}

export function intervalMeans(minutes: Float32Array, edges: Edges): Float64Array {
  const means = new Float64Array(edges.length - 1);
  for (let index = 0; index < means.length; index++) {
    let sum = 0;
    for (let minute = edges[index]; minute < edges[index + 1]; minute++) sum += minutes[wrap(minute)];
    means[index] = sum / (edges[index + 1] - edges[index]);
  }
  return means;
}

/** Each interval's mean irradiance on a horizontal plane above the atmosphere. */
export function extraterrestrialMeansWm2(clear: ClearSky, edges: Edges): Float64Array {
  const means = new Float64Array(edges.length - 1);
  for (let index = 0; index < means.length; index++) {
    let sum = 0;
    for (let minute = edges[index]; minute < edges[index + 1]; minute++) {
      sum += Math.max(0, clear.cosZenith[wrap(minute)]);
    }
    const normalWm2 = clear.extraterrestrialWm2[Math.floor(wrap(edges[index]) / MINUTES_PER_DAY)];
    means[index] = (normalWm2 * sum) / (edges[index + 1] - edges[index]);
  }
  return means;
}

/** The parabola that runs from `left` to `right` with the given mean, at a share of the way. */
export function parabola(left: number, mean: number, right: number, share: number): number {
  return left + share * (right - left + (6 * mean - 3 * (left + right)) * (1 - share));
}

/** Where two intervals meet. It is at most twice the smaller mean, which keeps {@link parabola} from going negative. */
export function harmonicEdge(one: number, other: number): number {
  return one + other > 0 ? (2 * one * other) / (one + other) : 0;
}

/** The value of the interval before (-1) or after (1), or the row's own where that is NaN. */
export function neighbour(values: Float64Array, row: number, side: number): number {
  const value = values[(row + side + values.length) % values.length];
  return Number.isNaN(value) ? values[row] : value;
}
