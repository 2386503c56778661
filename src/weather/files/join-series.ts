import { InputError } from '../../input-error.js';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../series/calendar.js';
import { durationText } from '../../series/messages.js';
import { KEYS, QUANTITIES, type Columns } from './quantities.js';
import { clockOffsets, type WeatherSeries } from './weather-series.js';

const MOST_ROWS = 40e6;

/**
 * Several files as one: months or years of the same kind, or one file for each quantity.
 * The first with global irradiance gives the step and the clock. Where two have a value, the earlier file counts.
 */
export function joinSeries(parts: readonly WeatherSeries[]): WeatherSeries {
  if (parts.length === 1) return parts[0];
  const sunny = parts.filter((part) => part.columns.ghiWm2);
  const base = sunny.at(0) ?? parts[0];
  const { stepMs } = base;
  const other = sunny.find((part) => part.stepMs !== stepMs || part.clock !== base.clock);
  if (other)
    throw new InputError(`${other.path}: its step or zone is not that of ${base.path}. Give files that are alike.`);
  const startMs = Math.min(base.startMs, ...sunny.map((part) => part.startMs));
  const endMs = Math.max(...[base, ...sunny].map((part) => part.startMs + part.lines.length * stepMs));
  const count = Math.round((endMs - startMs) / stepMs);
  if (count > MOST_ROWS) throw new InputError(`${base.path}: the files span over 40 million steps. Give fewer years.`);
  const lines = new Int32Array(count);
  const columns: Columns = {};
  const assumptions = [...new Set(parts.flatMap((part) => part.assumptions))];
  const joined = {
    ...base,
    startMs,
    lines,
    columns,
    assumptions,
    warnings: [...new Set(parts.flatMap((part) => part.warnings))],
  };
  for (const part of [...sunny, ...parts.filter((each) => !sunny.includes(each))]) {
    if (sunny.includes(part)) lines.set(part.lines, Math.round((part.startMs - startMs) / stepMs));
    for (const key of KEYS) {
      const values = part.columns[key];
      if (!values) continue;
      copyMeans(values, part, (columns[key] ??= new Float64Array(count).fill(NaN)), joined);
      if (part.stepMs !== stepMs)
        assumptions.push(
          `The ${QUANTITIES[key].name} is brought from steps of ${durationText(part.stepMs)} to those of the irradiance.`,
        );
    }
  }
  assumptions.push(`${parts.length} files are joined by their stamps.`);
  return joined;
}

function copyMeans(from: Float64Array, part: WeatherSeries, to: Float64Array, joined: WeatherSeries): void {
  const [own, wanted] = [part, joined].map(clockOffsets);
  if (part.clock !== joined.clock && !(own && wanted)) {
    throw new InputError(
      `${part.path}: its clock cannot be matched with that of ${joined.path}. Set \`latitude\` and \`longitude\`.`,
    );
  }
  const firstMs = part.startMs + part.middleMs;
  const width = Math.max(1, Math.round(joined.stepMs / part.stepMs));
  for (let row = 0; row < to.length; row++) {
    const ms = joined.startMs + joined.middleMs + row * joined.stepMs;
    if (!Number.isNaN(to[row]) || ms < firstMs - 2 * MS_PER_DAY) continue;
    const shiftMs = own && wanted && part.clock !== joined.clock ? (own(ms) - wanted(ms)) * MS_PER_MINUTE : 0;
    const first = Math.round((ms + shiftMs - firstMs) / part.stepMs - (width - 1) / 2);
    if (first >= from.length) return;
    let [sum, count] = [0, 0];
    for (let at = Math.max(0, first); at < Math.min(from.length, first + width); at++) {
      if (!Number.isNaN(from[at])) [sum, count] = [sum + from[at], count + 1];
    }
    to[row] = sum / count;
  }
}
