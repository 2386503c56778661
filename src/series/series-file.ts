import { InputError } from '../input-error.js';
import { MS_PER_MINUTE } from './calendar.js';
import { choosePart } from './choose-part.js';
import { chooseSpan } from './choose-year.js';
import { extendToYear } from './extend.js';
import { counted, durationText, offsetText, setting, stampText } from './messages.js';
import { checkOptions } from './options.js';
import { readColumn } from './read-column.js';
import type { Gap, Notes, Quantity, SeriesFile, SeriesOptions, Span, Timeline } from './series-types.js';
import { gapsIn, overlapMs, spanOfTimeline } from './spans.js';
import { readTextParts, type TextPart } from './text-file.js';

export type { SeriesFile, SeriesOptions };

const MS_PER_HOUR = 3_600_000;

/** Reads one column of a load, generation, price or CO2 file, of any length. Its notes do not repeat the file's name. */
export async function readSeriesFile(path: string, quantity: Quantity, options: SeriesOptions): Promise<SeriesFile> {
  return seriesOf(path, await readTextParts(path), quantity, options);
}

/** The same for a file that is already read. Without a quantity, the units in the file tell it. */
export function seriesOf(
  path: string,
  parts: readonly TextPart[],
  quantity: Quantity | undefined,
  options: SeriesOptions,
): SeriesFile {
  checkOptions(path, options);
  const notes: Notes = { assumptions: [], warnings: [] };
  const {
    name,
    unit,
    dated,
    timeline: read,
  } = readColumn(choosePart(path, parts, options.sheet, notes), quantity, options, notes);
  const factor = unit.perInterval ? (unit.factor * MS_PER_HOUR) / read.stepMs : unit.factor;
  for (let row = 0; row < read.values.length; row++) read.values[row] *= factor;
  const chosen = chooseSpan(path, spanOfTimeline(read), options.year);
  if (options.extend && unit.quantity === 'powerPerKwp')
    throw new InputError(
      `${path}: ${setting('extend')} cannot make up the output of other seasons. Give a whole year, or use weather.`,
    );
  const extended = options.extend ? extendToYear(path, read, chosen, notes) : undefined;
  const [timeline, span] = extended ? [extended, spanOfTimeline(extended)] : [read, chosen];
  return {
    path,
    quantity: unit.quantity,
    column: name,
    unit: unit.name,
    currency: unit.currency,
    stepMinutes: timeline.stepMs / MS_PER_MINUTE,
    ...totalsOf(timeline, span),
    period: { from: isoText(span.fromMs, timeline), to: isoText(span.toMs, timeline) },
    dated,
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...timelineWarnings(timeline, span)],
    span,
    timeline,
  };
}

type Totals = Pick<SeriesFile, 'energyKwh' | 'peakKw' | 'mean' | 'min' | 'max'>;

function totalsOf({ startMs, stepMs, values }: Timeline, span: Span): Totals {
  let [sum, coveredMs, min, max] = [0, 0, Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const fromMs = startMs + row * stepMs;
    const sharedMs = Math.min(fromMs + stepMs, span.toMs) - Math.max(fromMs, span.fromMs);
    if (sharedMs <= 0 || Number.isNaN(values[row])) continue;
    sum += values[row] * sharedMs;
    coveredMs += sharedMs;
    min = Math.min(min, values[row]);
    max = Math.max(max, values[row]);
  }
  if (coveredMs === 0) return { energyKwh: 0, peakKw: 0, mean: 0, min: 0, max: 0 };
  return { energyKwh: sum / MS_PER_HOUR, peakKw: max, mean: sum / coveredMs, min, max };
}

function isoText(ms: number, { utcOffsetMinutes }: Timeline): string {
  return new Date(ms).toISOString().slice(0, 19) + (utcOffsetMinutes === undefined ? '' : offsetText(utcOffsetMinutes));
}

function timelineWarnings({ gaps, filledGaps, stepMs }: Timeline, span: Span): string[] {
  const describe = (found: Gap[]): string => {
    const total = durationText(found.reduce((sum, gap) => sum + overlapMs(gap, span), 0));
    return `${counted(found.length, 'gap')} (${total} in all, first at ${stampText(found[0].fromMs)}, line ${found[0].line})`;
  };
  const [filled, open] = [gapsIn(filledGaps, span), gapsIn(gaps, span)];
  const warnings: string[] = [];
  if (filled.length > 0) warnings.push(`Filled ${describe(filled)} by interpolation.`);
  if (open.length > 0) warnings.push(`The total leaves out ${describe(open)}: too long or too many to fill.`);
  if (stepMs > MS_PER_HOUR) warnings.push(`A step of ${durationText(stepMs)} hides the peaks that size a system.`);
  return warnings;
}
