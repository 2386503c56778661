import { MINUTES_PER_YEAR } from '../series/calendar.js';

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
  let longest = 0;
  for (let index = 1; index < edges.length; index++) longest = Math.max(longest, edges[index] - edges[index - 1]);
  return longest;
}

export function intervalMeans(minutes: Float32Array, edges: Edges): Float64Array {
  const means = new Float64Array(edges.length - 1);
  for (let index = 0; index < means.length; index++) means[index] = meanOver(minutes, edges[index], edges[index + 1]);
  return means;
}

function meanOver(year: Float32Array, start: number, end: number): number {
  let sum = 0;
  for (let minute = start; minute < end; minute++) sum += year[wrap(minute)];
  return sum / (end - start);
}

/** Copies an interval's minutes from the year to the start of `course`. */
export function loadMinutes(year: Float32Array, start: number, length: number, course: Float64Array): void {
  for (let step = 0; step < length; step++) course[step] = year[wrap(start + step)];
}

/** The reverse of {@link loadMinutes}. */
export function storeMinutes(year: Float32Array, start: number, length: number, course: Float64Array): void {
  for (let step = 0; step < length; step++) year[wrap(start + step)] = course[step];
}

/** The minutes of the parabola that runs from `left` to `right` with the given mean. */
export function fillParabola(course: Float64Array, length: number, left: number, mean: number, right: number): void {
  const bulge = 6 * mean - 3 * (left + right);
  const width = 1 / length;
  // A minute's mean lies this far from the value at its middle.
  const base = left - (bulge * width * width) / 12;
  for (let step = 0; step < length; step++) {
    const share = (step + 0.5) * width;
    course[step] = base + share * (right - left + bulge * (1 - share));
  }
}

/** A course without a positive sum becomes flat. */
export function scaleToMean(course: Float64Array, length: number, mean: number): void {
  let sum = 0;
  for (let step = 0; step < length; step++) sum += course[step];
  const scale = sum > 0 ? (mean * length) / sum : 0;
  const flat = sum > 0 ? 0 : mean;
  for (let step = 0; step < length; step++) course[step] = flat + scale * course[step];
}

/** Where two intervals meet. It is at most twice the smaller mean, which keeps {@link fillParabola} from going negative. */
export function harmonicEdge(one: number, other: number): number {
  return one + other > 0 ? (2 * one * other) / (one + other) : 0;
}

/** The value of the interval before (-1) or after (1), or the row's own where that is NaN. */
export function neighbour(values: Float64Array, row: number, side: number): number {
  const value = values[(row + side + values.length) % values.length];
  return Number.isNaN(value) ? values[row] : value;
}
