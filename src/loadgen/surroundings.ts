import { clockShiftsMinutes, DAYS_PER_YEAR, MINUTES_PER_DAY, weekdayOf, type Calendar } from '../series/calendar.js';
import { appendPeriod, type Periods } from './periods.js';

/** Where there is no site: central Germany, the home of the bundled statistics. */
export const ASSUMED_LATITUDE = 50;

// These four are our assumptions.
const NORTHERN_MIDWINTER_DAY = 10;
/** Seasons fade linearly from this latitude to none at the equator. */
const FULL_SEASONS_LATITUDE = 45;
/** Irradiance under an average sky with the sun overhead. */
const PLAIN_ZENITH_WM2 = 650;
/** People switch lamps for a quarter of an hour's light, not for each cloud. */
const SLOT_MINUTES = 15;

const CLOCK_CHANGE_MINUTE = 180;
const SLOTS_PER_DAY = MINUTES_PER_DAY / SLOT_MINUTES;
const SLOTS_PER_YEAR = SLOTS_PER_DAY * DAYS_PER_YEAR;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** What all buildings of one place share: clock, week, seasons and daylight. */
export interface Surroundings {
  /** For each day, 0 for Monday to 6 for Sunday. */
  readonly weekdays: readonly number[];
  /** For each day, from 1 in midwinter to −1 in midsummer; nearer to 0 towards the equator. */
  readonly winterness: readonly number[];
  readonly midsummerDay: number;
  /** The minute of the year, in standard time, at which the wall clock shows `clockMinute` of `day`. */
  minuteOfYear(day: number, clockMinute: number): number;
  darkPeriods(belowWm2: number): Periods;
}

function slotMeans(ghiWm2: Float32Array): Float32Array {
  const means = new Float32Array(SLOTS_PER_YEAR);
  for (let slot = 0, minute = 0; slot < SLOTS_PER_YEAR; slot++) {
    let sum = 0;
    for (const end = minute + SLOT_MINUTES; minute < end; minute++) sum += ghiWm2[minute];
    means[slot] = sum / SLOT_MINUTES;
  }
  return means;
}

/** Light in proportion to the sine of the sun's height, with noon at 12:00 standard time. */
function plainDaylight(latitude: number): Float32Array {
  const means = new Float32Array(SLOTS_PER_YEAR);
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    // The December solstice is ten days before the year's end.
    const declination = -23.44 * RADIANS_PER_DEGREE * Math.cos((2 * Math.PI * (day + 10.5)) / DAYS_PER_YEAR);
    const middle = Math.sin(latitude * RADIANS_PER_DEGREE) * Math.sin(declination);
    const swing = Math.cos(latitude * RADIANS_PER_DEGREE) * Math.cos(declination);
    for (let slot = 0; slot < SLOTS_PER_DAY; slot++) {
      const sineOfHeight = middle - swing * Math.cos((2 * Math.PI * (slot + 0.5)) / SLOTS_PER_DAY);
      means[day * SLOTS_PER_DAY + slot] = PLAIN_ZENITH_WM2 * Math.max(0, sineOfHeight);
    }
  }
  return means;
}

/** Reaches beyond both ends of the year, which is a circle, since evenings and summer time do. */
function periodsBelow(slotsWm2: Float32Array, thresholdWm2: number): Periods {
  const periods: number[] = [];
  const [first, last] = [-SLOTS_PER_DAY, SLOTS_PER_YEAR + 2 * SLOTS_PER_DAY];
  let before = slotsWm2[first + SLOTS_PER_YEAR];
  let dusk = first * SLOT_MINUTES;
  for (let slot = first + 1; slot <= last; slot++) {
    const now = slotsWm2[(slot + SLOTS_PER_YEAR) % SLOTS_PER_YEAR];
    if (now < thresholdWm2 !== before < thresholdWm2) {
      const crossing = (slot - 0.5 + (thresholdWm2 - before) / (now - before)) * SLOT_MINUTES;
      if (now < thresholdWm2) dusk = crossing;
      else appendPeriod(periods, dusk, crossing);
    }
    before = now;
  }
  if (before < thresholdWm2) appendPeriod(periods, dusk, last * SLOT_MINUTES);
  return periods;
}

export function surroundingsOf(calendar: Calendar, latitude = ASSUMED_LATITUDE, ghiWm2?: Float32Array): Surroundings {
  const shifts = clockShiftsMinutes(calendar);
  const slotsWm2 = ghiWm2 ? slotMeans(ghiWm2) : plainDaylight(latitude);
  const darkByThreshold = new Map<number, Periods>();
  const midwinterDay = NORTHERN_MIDWINTER_DAY + (latitude < 0 ? DAYS_PER_YEAR / 2 : 0);
  const strength = Math.min(1, Math.abs(latitude) / FULL_SEASONS_LATITUDE);
  return {
    weekdays: shifts.map((_, day) => weekdayOf(calendar, day)),
    winterness: shifts.map((_, day) => strength * Math.cos((2 * Math.PI * (day - midwinterDay)) / DAYS_PER_YEAR)),
    midsummerDay: Math.round(midwinterDay + DAYS_PER_YEAR / 2) % DAYS_PER_YEAR,
    minuteOfYear(day, clockMinute) {
      const clockDay = day + Math.floor((clockMinute - CLOCK_CHANGE_MINUTE) / MINUTES_PER_DAY);
      return day * MINUTES_PER_DAY + clockMinute - shifts[(clockDay + DAYS_PER_YEAR) % DAYS_PER_YEAR];
    },
    darkPeriods(belowWm2) {
      const periods = darkByThreshold.get(belowWm2) ?? periodsBelow(slotsWm2, belowWm2);
      darkByThreshold.set(belowWm2, periods);
      return periods;
    },
  };
}
