import { InputError } from '../input-error.js';
import { MS_PER_DAY, MS_PER_MINUTE } from './calendar.js';
import { MOST_INTERVALS, SHORT_GAP_MS, type Readings } from './grid.js';
import { counted, durationText, errorAt, setting, stampText } from './messages.js';
import type { Gap, Notes, SeriesOptions, Timeline } from './series-types.js';

const COUNTER_WORD = /counter|z(?:ä|ae)hlerstand|meterstand|meter reading|cumul|kumul|lifetime/i;

/** Our assumptions: the rows within which a counter must come back from a dip, and the longest gap that is spread. */
const DIP_ROWS = 1000;
const LONGEST_SPREAD_MS = 14 * MS_PER_DAY;

/** The rows that have a value, oldest first. */
export function sortedReadings(readings: Readings): Readings {
  const { path, clockMs, values, lines } = readings;
  if (clockMs.every((ms, row) => (row === 0 || ms >= clockMs[row - 1]) && !Number.isNaN(values[row]))) return readings;
  const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row])).sort((a, b) => clockMs[a] - clockMs[b]);
  const pick = (from: Float64Array): Float64Array => Float64Array.from(rows, (row) => from[row]);
  return { path, clockMs: pick(clockMs), values: pick(values), lines: rows.map((row) => lines[row]) };
}

/** Whether energies, oldest first, are a running total. It may be reset now and then, or dip by rounding. */
export function isCounter(
  values: Float64Array,
  header: string,
  wanted: SeriesOptions['readings'],
  notes: Notes,
): boolean {
  if (wanted) return wanted === 'counter';
  let [rises, falls, resets, risen, fallen] = [0, 0, 0, 0, 0];
  for (let row = 1; row < values.length; row++) {
    const change = values[row] - values[row - 1];
    if (change > 0) [rises, risen] = [rises + 1, risen + change];
    if (change < 0) [falls, fallen] = [falls + 1, fallen - change];
    if (change < 0 && values[row] <= 0.1 * values[row - 1]) resets++;
  }
  const level = values[values.length >> 1];
  const creeps = rises > 0 && level > (100 * (risen + fallen)) / (rises + falls);
  if (rises > 5 * falls && (COUNTER_WORD.test(header) || (creeps && rises >= 3))) return true;
  if (rises >= 24 && (rises > 50 * falls || risen > 10 * fallen) && (falls === 0 || resets < 3 || rises > 200 * falls))
    return true;
  const restarts = falls > 0 && rises > 5 * falls && resets > 0.9 * falls;
  if (restarts || (creeps && rises >= 24)) {
    const look = restarts ? 'keep rising and start again from 0' : 'change very little for their size';
    notes.warnings.push(
      `The values ${look}, as a counter's would. If it is one, set ${setting('readings')} to counter.`,
    );
  }
  return false;
}

/** The energy of regular intervals from a counter's readings, oldest first, at any times. */
export function counterIntervals(
  readings: Readings,
  commonestStepMs: number,
  notes: Notes,
): Pick<Timeline, 'startMs' | 'stepMs' | 'values' | 'gaps' | 'filledGaps' | 'firstLine' | 'lastLine'> {
  const { path, clockMs, lines } = readings;
  const { rows, energies } = risesOf(readings, notes);
  const stepMs = stepOf(clockMs, commonestStepMs, notes);
  const [firstMs, lastMs] = [clockMs[rows[0]], clockMs[rows[rows.length - 1]]];
  if (!(lastMs > firstMs)) throw errorAt(path, lines[0], 'the counter has only one reading. Give a year of readings.');
  const startMs = Math.round(firstMs / stepMs) * stepMs;
  const count = Math.max(1, Math.round((lastMs - startMs) / stepMs));
  if (count > MOST_INTERVALS)
    throw new InputError(`${path}: the stamps span over 40 million steps. Correct them, or cut the file.`);
  const values = new Float64Array(count);
  const slotOf = (ms: number): number => Math.max(0, Math.min(count - 1, Math.floor((ms - startMs) / stepMs)));
  const [spread, gaps]: Gap[][] = [[], []];
  for (let at = 1; at < rows.length; at++) {
    const [fromMs, toMs] = [clockMs[rows[at - 1]], clockMs[rows[at]]];
    if (toMs === fromMs) values[slotOf(toMs)] += energies[at];
    for (let ms = fromMs; ms < toMs;) {
      const nextMs = Math.min(toMs, startMs + (Math.floor((ms - startMs) / stepMs) + 1) * stepMs);
      values[slotOf(ms)] += (energies[at] * (nextMs - ms)) / (toMs - fromMs);
      ms = nextMs;
    }
    if (toMs - fromMs <= Math.max(SHORT_GAP_MS, 1.5 * stepMs)) continue;
    (toMs - fromMs > LONGEST_SPREAD_MS ? gaps : spread).push({ fromMs, toMs, line: lines[rows[at - 1]] });
  }
  for (const { fromMs, toMs } of gaps) values.fill(NaN, slotOf(fromMs), slotOf(toMs - 1) + 1);
  if (spread.length > 0) {
    const longestMs = spread.reduce((most, gap) => Math.max(most, gap.toMs - gap.fromMs), 0);
    notes.warnings.push(
      `The counter goes unread for up to ${durationText(longestMs)}. The energy of such a gap is known and spread evenly; its peaks are lost.`,
    );
  }
  notes.assumptions.push(
    `The values are a meter's running total; each interval gets the counter's rise. ${setting('readings')} can overrule that.`,
  );
  return { startMs, stepMs, values, gaps, filledGaps: spread, firstLine: lines[0], lastLine: lines[lines.length - 1] };
}

function stepOf(clockMs: Float64Array, commonestMs: number, notes: Notes): number {
  const stepsMs = clockMs
    .slice(1)
    .map((ms, row) => ms - clockMs[row])
    .filter((ms) => ms > 0);
  if (stepsMs.filter((ms) => Math.abs(ms / commonestMs - 1) <= 0.1).length >= 0.8 * stepsMs.length) return commonestMs;
  const medianMs = stepsMs.sort()[stepsMs.length >> 1];
  const stepMs = MS_PER_MINUTE * ([1, 5, 15].find((minutes) => minutes * MS_PER_MINUTE >= medianMs) ?? 60);
  notes.assumptions.push(`The counter is read at uneven times, and interpolated to steps of ${durationText(stepMs)}.`);
  return stepMs;
}

/** The readings that can be trusted, each with the energy since the one before. */
function risesOf({ values, clockMs, lines }: Readings, notes: Notes): { rows: number[]; energies: number[] } {
  const [rows, energies] = [[0], [0]];
  const falls: number[] = [];
  let [restarts, largestRise] = [0, 0];
  for (let row = 1; row < values.length; row++) {
    let before = values[rows[rows.length - 1]];
    if (values[row] < before) {
      falls.push(row);
      const earlier = values[rows.at(-2) ?? -1];
      const back = endOfDip(values, row, before);
      if (earlier > 0 && values[row] >= earlier) {
        // The reading before was too high.
        rows.pop();
        energies.pop();
        before = earlier;
      } else if (back !== undefined) row = back;
      else {
        restarts++;
        // A counter that starts from 0 shows what came since; another meter's first reading does not.
        before = values[row] <= largestRise ? 0 : values[row];
      }
    }
    largestRise = Math.max(largestRise, values[row] - before);
    rows.push(row);
    energies.push(values[row] - before);
  }
  if (falls.length > 0) {
    const where = `first at ${stampText(clockMs[falls[0]])}, line ${lines[falls[0]]}`;
    const how = `${counted(falls.length - restarts, 'stray reading')} left out, ${counted(restarts, 'restart')} counted on from there`;
    notes.warnings.push(`The counter falls ${counted(falls.length, 'time')} (${where}): ${how}.`);
  }
  return { rows, energies };
}

/** The row at which a counter is back at its level, after a slight dip or a dropout. Undefined after a restart. */
function endOfDip(values: Float64Array, from: number, level: number): number | undefined {
  for (let row = from + 1; row < Math.min(values.length, from + DIP_ROWS); row++) {
    if (values[row] < level) continue;
    return values[from] >= 0.9 * level || values[row - 1] - values[from] <= 0.01 * level ? row : undefined;
  }
  return undefined;
}
