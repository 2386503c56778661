import type { Zone } from 'luxon';
import { MS_PER_DAY, MS_PER_MINUTE } from './calendar.js';
import { runsOfNaN, type Readings } from './grid.js';

const HOUR_MS = 3_600_000;

/** No zone that changes its clocks stays on one time for longer; Brazil's standard time lasted up to 259 days. */
const LONGEST_SEASON_MS = 265 * MS_PER_DAY;

/** From this row on, the wall clock is further ahead (spring) or less far (autumn). */
interface ClockChange {
  readonly row: number;
  readonly shiftMs: number;
}

/**
 * Moves ascending wall-clock stamps to standard time, in place, if they skip or repeat an hour for daylight saving.
 * A zone says where that must happen; without one, the jumps must alternate as the seasons do.
 */
export function removeDaylightSaving(clockMs: Float64Array, stepMs: number, zone: Zone | undefined): boolean {
  const changes = zone ? changesOfZone(clockMs, stepMs, zone) : changesOfStamps(clockMs, stepMs);
  if (changes.length === 0) return false;
  let aheadMs = Math.max(0, -changes[0].shiftMs);
  let next = 0;
  for (let row = 0; row < clockMs.length; row++) {
    while (next < changes.length && changes[next].row === row) aheadMs += changes[next++].shiftMs;
    clockMs[row] -= aheadMs;
  }
  return true;
}

/** Some exports list the hour that the clocks skip on a Sunday in March, without values, and so hide the change. */
export function withoutSkippedHour(readings: Readings, stepMs: number): Readings {
  const { path, clockMs, values, lines } = readings;
  const skipped = new Set<number>();
  for (const [from, to] of runsOfNaN(values)) {
    const date = new Date(clockMs[from]);
    const isNight = date.getUTCMonth() === 2 && date.getUTCDate() >= 8 && date.getUTCDay() === 0;
    if (!isNight || clockMs[from] % MS_PER_DAY < HOUR_MS || clockMs[from] % MS_PER_DAY > 3 * HOUR_MS) continue;
    const lengthMs = clockMs[to] - clockMs[from];
    // The instant of the change may stand at both ends of that hour.
    const isDoubled = lengthMs === HOUR_MS - stepMs && values[from - 1] === values[to];
    if (lengthMs !== HOUR_MS && !isDoubled) continue;
    for (let row = isDoubled ? from - 1 : from; row < to; row++) skipped.add(row);
  }
  if (skipped.size === 0) return readings;
  const kept = (_: number, row: number): boolean => !skipped.has(row);
  return { path, clockMs: clockMs.filter(kept), values: values.filter(kept), lines: lines.filter(kept) };
}

function jumpsOf(clockMs: Float64Array, stepMs: number, sizeMs: number): ClockChange[] {
  const jumps: ClockChange[] = [];
  for (let row = 1; row < clockMs.length; row++) {
    const excessMs = clockMs[row] - clockMs[row - 1] - stepMs;
    if (Math.abs(Math.abs(excessMs) - sizeMs) <= Math.min(stepMs / 10, MS_PER_MINUTE)) {
      jumps.push({ row, shiftMs: Math.sign(excessMs) * sizeMs });
    }
  }
  return jumps;
}

function changesOfStamps(clockMs: Float64Array, stepMs: number): ClockChange[] {
  const changes = jumpsOf(clockMs, stepMs, HOUR_MS).filter(({ row }) => isSeasonalNight(clockMs[row]));
  const edgesMs = [clockMs[0], ...changes.map(({ row }) => clockMs[row]), clockMs[clockMs.length - 1]];
  const alternate = changes.every((change, at) => at === 0 || change.shiftMs !== changes[at - 1].shiftMs);
  return alternate && edgesMs.every((ms, at) => at === 0 || ms - edgesMs[at - 1] <= LONGEST_SEASON_MS) ? changes : [];
}

/** Clocks change in spring and autumn, around a weekend, between 22:00 and 05:00. */
function isSeasonalNight(ms: number): boolean {
  const date = new Date(ms);
  const inSeason = [1, 2, 3, 7, 8, 9, 10].includes(date.getUTCMonth());
  return inSeason && [4, 5, 6, 0].includes(date.getUTCDay()) && (date.getUTCHours() + 2) % 24 <= 7;
}

/** All of the zone's changes once the stamps show one: an export may have dropped the repeated hour. */
function changesOfZone(clockMs: Float64Array, stepMs: number, zone: Zone): ClockChange[] {
  const [firstMs, lastMs] = [clockMs[0], clockMs[clockMs.length - 1]];
  const transitions = transitionsOf(zone, firstMs, lastMs).filter(({ wallMs }) => wallMs > firstMs && wallMs <= lastMs);
  const shown = transitions.map(({ wallMs, shiftMs }) =>
    jumpsOf(clockMs, stepMs, Math.abs(shiftMs)).find(
      (jump) => jump.shiftMs === shiftMs && Math.abs(clockMs[jump.row] - wallMs) <= 2 * HOUR_MS + stepMs,
    ),
  );
  if (shown.every((jump) => !jump)) return [];
  return transitions.map(
    ({ wallMs, shiftMs }, at) => shown[at] ?? { row: clockMs.findIndex((ms) => ms >= wallMs), shiftMs },
  );
}

/** Each with the time that the clock shows just before it is set. */
function transitionsOf(zone: Zone, fromMs: number, toMs: number): { wallMs: number; shiftMs: number }[] {
  const transitions = [];
  const [strideMs, quarterMs] = [14 * MS_PER_DAY, 15 * MS_PER_MINUTE];
  for (let ms = (Math.floor(fromMs / MS_PER_DAY) - 1) * MS_PER_DAY; ms < toMs + MS_PER_DAY; ms += strideMs) {
    const [before, after] = [zone.offset(ms), zone.offset(ms + strideMs)];
    if (before === after) continue;
    let utcMs = ms;
    while (zone.offset(utcMs + MS_PER_DAY) === before) utcMs += MS_PER_DAY;
    while (zone.offset(utcMs) === before) utcMs += quarterMs;
    transitions.push({ wallMs: utcMs + before * MS_PER_MINUTE, shiftMs: (after - before) * MS_PER_MINUTE });
  }
  return transitions;
}
