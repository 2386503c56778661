import { FixedOffsetZone, IANAZone, type Zone } from 'luxon';

export const DAYS_PER_YEAR = 365;
export const HOURS_PER_YEAR = 8760;
export const MINUTES_PER_DAY = 1440;
export const MINUTES_PER_YEAR = 525_600;
export const DAYS_PER_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const MS_PER_MINUTE = 60_000;
export const MS_PER_DAY = 86_400_000;

/** The year whose dates are used when no input file brings its own. */
export const DEFAULT_YEAR = 2025;

/**
 * The simulated year: 365 days of 1,440 minutes in local standard time, January to December.
 * Every series is indexed by it, so that weekdays, clocks and the sun line up.
 */
export interface Calendar {
  /** An IANA name, or a fixed offset such as `UTC-4`. */
  readonly timeZone: string;
  /** Of standard time, east positive. */
  readonly utcOffsetMinutes: number;
  /** The real date that each simulated day stands for, in days since 1970-01-01. */
  readonly epochDays: readonly number[];
}

/** The zone for an IANA name or an offset such as `UTC+5:30`; undefined for anything else. */
export function findTimeZone(name: string): Zone | undefined {
  const fixed = FixedOffsetZone.parseSpecifier(name) as Zone | null;
  if (fixed) return Math.abs(fixed.offset(0)) <= 14 * 60 ? fixed : undefined;
  return IANAZone.isValidZone(name) ? IANAZone.create(name) : undefined;
}

function zoneOf(name: string): Zone {
  const zone = findTimeZone(name);
  if (!zone) throw new Error(`Unknown time zone ${name}`);
  return zone;
}

/** The zone's offset without daylight saving, which is its smaller one in either hemisphere. */
export function standardOffsetMinutes(timeZone: string, year: number): number {
  const zone = zoneOf(timeZone);
  return Math.min(zone.offset(Date.UTC(year, 0, 15)), zone.offset(Date.UTC(year, 6, 15)));
}

/** One calendar year, without its 29 February. */
export function calendarOfYear(year: number, timeZone: string): Calendar {
  const epochDays = DAYS_PER_MONTH.flatMap((days, month) =>
    Array.from({ length: days }, (_, day) => Date.UTC(year, month, day + 1) / MS_PER_DAY),
  );
  return { timeZone, utcOffsetMinutes: standardOffsetMinutes(timeZone, year), epochDays };
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(calendar: Calendar, day: number): number {
  return (new Date(calendar.epochDays[day] * MS_PER_DAY).getUTCDay() + 6) % 7;
}

/** 0 for January to 11 for December. */
export function monthOf(calendar: Calendar, day: number): number {
  return new Date(calendar.epochDays[day] * MS_PER_DAY).getUTCMonth();
}

/** How far the wall clock is ahead of standard time at noon of each day: 60 under daylight saving. */
export function clockShiftsMinutes(calendar: Calendar): number[] {
  const zone = zoneOf(calendar.timeZone);
  const noonMs = (720 - calendar.utcOffsetMinutes) * MS_PER_MINUTE;
  return calendar.epochDays.map((day) => zone.offset(day * MS_PER_DAY + noonMs) - calendar.utcOffsetMinutes);
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** A minute of the simulated year as ISO 8601, with the offset of standard time. */
export function isoStamp(calendar: Calendar, minuteOfYear: number): string {
  const day = calendar.epochDays[Math.floor(minuteOfYear / MINUTES_PER_DAY)];
  const local = new Date(day * MS_PER_DAY + (minuteOfYear % MINUTES_PER_DAY) * MS_PER_MINUTE);
  const offset = Math.abs(calendar.utcOffsetMinutes);
  const sign = calendar.utcOffsetMinutes < 0 ? '-' : '+';
  return `${local.toISOString().slice(0, 19)}${sign}${twoDigits(Math.floor(offset / 60))}:${twoDigits(offset % 60)}`;
}
