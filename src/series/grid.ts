import { MS_PER_DAY } from './calendar.js';
import { counted, durationText, errorAt, setting, stampText } from './messages.js';
import type { Gap, Notes } from './series-types.js';
import { commonest } from './table-layout.js';

/** Our assumptions: the longest gap that is filled, and the share of the file that such gaps may make up. */
export const SHORT_GAP_MS = 2 * 3_600_000;
const MOST_FILLED_SHARE = 0.02;

/** A year of seconds, with room to spare. */
export const MOST_INTERVALS = 40e6;

/** A file's readings with their stamps and lines. */
export interface Readings {
  readonly path: string;
  readonly clockMs: Float64Array;
  readonly values: Float64Array;
  readonly lines: readonly number[];
}

/** One value for each step from the first stamp to the last; NaN where there is none. */
export interface Grid {
  readonly firstStampMs: number;
  readonly stepMs: number;
  readonly values: Float64Array;
  /** 0 where no row has that stamp. */
  readonly lines: Int32Array;
}

/** The commonest distance between neighbouring stamps, in whole seconds. */
export function findStepMs({ path, clockMs, lines }: Readings): number {
  const sorted = clockMs.every((ms, row) => row === 0 || ms >= clockMs[row - 1]) ? clockMs : clockMs.toSorted();
  const seconds: number[] = [];
  const stride = 2 * Math.floor(sorted.length / 20_000) + 1;
  for (let row = 1; row < sorted.length; row += stride)
    seconds.push(Math.round((sorted[row] - sorted[row - 1]) / 1000));
  // A logger that is a few seconds early or late still keeps a step of whole minutes.
  const minutesOrSeconds = (step: number): number =>
    Math.abs(step - 60 * Math.round(step / 60)) <= step / 50 ? 60 * Math.round(step / 60) : step;
  const stepMs = 1000 * (commonest(seconds.filter((step) => step > 0).map(minutesOrSeconds)) ?? 0);
  if (stepMs === 0)
    throw errorAt(path, lines[0], 'the file has only one stamp, so it shows no step. Give a year of readings.');
  if (stepMs <= MS_PER_DAY) return stepMs;
  throw errorAt(
    path,
    lines[1],
    `the step is ${durationText(stepMs)}, too long to simulate. Give hourly or finer readings.`,
  );
}

/** Puts each reading in its place, whatever the order of the rows. */
export function placeOnGrid(readings: Readings, stepMs: number, notes: Notes): Grid {
  const { path, clockMs } = readings;
  const { firstStampMs, count } = extentOf(readings, stepMs);
  const values = new Float64Array(count).fill(NaN);
  const lines = new Int32Array(count);
  let [repeated, unsorted] = [0, 0];
  for (let row = 0; row < clockMs.length; row++) {
    const value = readings.values[row];
    const line = readings.lines[row];
    const position = (clockMs[row] - firstStampMs) / stepMs;
    const slot = Math.round(position);
    if (Math.abs(position - slot) > 0.1) {
      const cause = `${stampText(clockMs[row])} is off the file's step of ${durationText(stepMs)}`;
      throw errorAt(path, line, `${cause}. Export the readings at one regular step.`);
    }
    if (lines[slot] > 0 && Math.abs(values[slot] - value) > 0) {
      const cure = `Remove one of them, or set ${setting('timeZone')} if the clocks went back there.`;
      throw errorAt(path, line, `the stamp repeats that of line ${lines[slot]} with another value. ${cure}`);
    }
    if (lines[slot] > 0) repeated++;
    else if (row > 0 && clockMs[row] < clockMs[row - 1]) unsorted++;
    if (Number.isNaN(values[slot])) values[slot] = value;
    lines[slot] = line;
  }
  if (repeated > 0)
    notes.warnings.push(`Left out ${counted(repeated, 'row')} whose stamp and value were already there.`);
  if (unsorted > 0) notes.assumptions.push('The rows are sorted by their stamps.');
  return { firstStampMs, stepMs, values, lines };
}

function extentOf({ path, clockMs, lines }: Readings, stepMs: number): { firstStampMs: number; count: number } {
  let [first, last] = [0, 0];
  for (let row = 1; row < clockMs.length; row++) {
    if (clockMs[row] < clockMs[first]) first = row;
    if (clockMs[row] > clockMs[last]) last = row;
  }
  const round = Math.round(clockMs[first] / stepMs) * stepMs;
  const firstStampMs =
    MS_PER_DAY % stepMs === 0 && Math.abs(round - clockMs[first]) <= stepMs / 50 ? round : clockMs[first];
  const count = Math.round((clockMs[last] - firstStampMs) / stepMs) + 1;
  if (count <= MOST_INTERVALS) return { firstStampMs, count };
  const span = `from ${stampText(clockMs[first])} (line ${lines[first]}) to ${stampText(clockMs[last])}`;
  throw errorAt(path, lines[last], `the stamps run ${span}, over 40 million steps. Correct them, or cut the file.`);
}

/** Exports often run on past the last reading. A short gap at either end stays, to be filled. */
export function withoutEmptyEnds(grid: Grid, notes: Notes): Grid {
  const { firstStampMs, stepMs, values, lines } = grid;
  const isValue = (value: number): boolean => !Number.isNaN(value);
  const [leading, trailing] = [values.findIndex(isValue), values.length - 1 - values.findLastIndex(isValue)].map(
    (count) => (count * stepMs > SHORT_GAP_MS ? count : 0),
  );
  if (leading + trailing === 0) return grid;
  notes.warnings.push(
    `Left out ${durationText((leading + trailing) * stepMs)} without values at the file's start or end.`,
  );
  const end = values.length - trailing;
  return {
    firstStampMs: firstStampMs + leading * stepMs,
    stepMs,
    values: values.slice(leading, end),
    lines: lines.slice(leading, end),
  };
}

/** Each from its first row to the one after its last. */
export function runsOfNaN(values: Float64Array): [number, number][] {
  const runs: [number, number][] = [];
  for (let from = 0; from < values.length; from++) {
    if (!Number.isNaN(values[from])) continue;
    let to = from;
    while (to < values.length && Number.isNaN(values[to])) to++;
    runs.push([from, to]);
    from = to;
  }
  return runs;
}

/** Fills short gaps in place with a straight line, and returns the others. */
export function fillShortGaps({ values, lines, stepMs }: Grid, startMs: number): { filled: Gap[]; open: Gap[] } {
  const runs = runsOfNaN(values);
  const short = runs.filter(([from, to]) => (to - from) * stepMs <= SHORT_GAP_MS);
  const missing = short.reduce((sum, [from, to]) => sum + to - from, 0);
  // Many short gaps are no accident: the step changes within the file, or the export left out zeros.
  const fillable = new Set(missing <= Math.max(1, MOST_FILLED_SHARE * values.length) ? short : []);
  for (const [from, to] of fillable) {
    const before = values[from > 0 ? from - 1 : to];
    const after = to < values.length ? values[to] : before;
    for (let at = from; at < to; at++) values[at] = before + ((after - before) * (at - from + 1)) / (to - from + 1);
  }
  const gapOf = ([from, to]: [number, number]): Gap => ({
    fromMs: startMs + from * stepMs,
    toMs: startMs + to * stepMs,
    line: lines[from] || lines[from - 1],
  });
  return { filled: [...fillable].map(gapOf), open: runs.filter((run) => !fillable.has(run)).map(gapOf) };
}
