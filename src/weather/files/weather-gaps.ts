import { MS_PER_DAY } from '../../series/calendar.js';
import { runsOfNaN } from '../../series/grid.js';

/** Our assumptions: the longest gaps that a straight line and that nearby days fill, and their share of a year. */
const LINE_GAP_MS = 3 * 3_600_000;
const LONGEST_GAP_DAYS = 3;
const MOST_FILLED_SHARE = 0.05;

export const FILL_RULE = 'Only gaps of up to 3 days are filled, and at most 5 % of the time';

/** From the first missing row to the one after the last. */
export type Run = readonly [number, number];

export const rowsIn = (runs: readonly Run[]): number => runs.reduce((sum, [from, to]) => sum + to - from, 0);

/** Fills short gaps in place. A line would erase the day's course, so the longer ones follow the nearest days. */
export function fillWeatherGaps(values: Float64Array, stepMs: number): { filled: Run[]; open: Run[] } {
  const runs = runsOfNaN(values);
  const short = runs.filter(([from, to]) => (to - from) * stepMs <= LONGEST_GAP_DAYS * MS_PER_DAY);
  if (short.length === 0 || rowsIn(short) > MOST_FILLED_SHARE * values.length) return { filled: [], open: runs };
  const known = values.slice();
  const rowsPerDay = Math.round(MS_PER_DAY / stepMs);
  const fromNearbyDays = (row: number): number => {
    for (let days = 1; days <= 2 * LONGEST_GAP_DAYS + 1; days++) {
      const near = [known[row - days * rowsPerDay], known[row + days * rowsPerDay]].filter(Number.isFinite);
      if (near.length > 0) return (near[0] + near[near.length - 1]) / 2;
    }
    return NaN;
  };
  for (const [from, to] of short) {
    const before = values[from > 0 ? from - 1 : to];
    const after = to < values.length ? values[to] : before;
    const byLine = (to - from) * stepMs <= LINE_GAP_MS;
    for (let row = from; row < to; row++) {
      values[row] = byLine ? before + ((after - before) * (row - from + 1)) / (to - from + 1) : fromNearbyDays(row);
    }
  }
  return {
    filled: short.filter(([from, to]) => !values.subarray(from, to).some(Number.isNaN)),
    open: runsOfNaN(values),
  };
}
