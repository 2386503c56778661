// Loads that the user describes: a list of appliances, or one day's profile.
import { seededRandom, type Random } from '../random.js';
import { clockShiftsMinutes, DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { monthOf, type Calendar } from '../series/calendar.js';
import { applianceSchema } from './appliance.js';
import { switchingGroups } from './building.js';
import { sortedWindows, totalMinutes, WEEKDAY_NAMES } from './clock.js';
import { drawFactor } from './draws.js';
import type { GeneratedLoad, LoadContext } from './load-types.js';
import { Meter } from './meter.js';
import { ALWAYS } from './periods.js';
import { Runs } from './runs.js';
import { surroundingsOf, type Surroundings } from './surroundings.js';
import { describeCopies, inKwh } from './wording.js';

// These four are our assumptions.
const DEFAULT_RUN_MINUTES = 60;
const DEFAULT_CYCLE_MINUTES = 30;
const RUN_SPREAD = 0.8;
const CYCLE_SPREAD = 0.2;

/** One line of a site survey. docs/loads.md explains the keys. */
export interface SurveyedAppliance {
  count: number;
  watts: number;
  hoursPerDay?: number;
  windows?: [string, string][];
  runMinutes?: number;
  dutyCycle?: number;
  cycleMinutes?: number;
  weekdays?: (typeof WEEKDAY_NAMES)[number][];
  /** From 1 for January. */
  months?: number[];
}

type Stretch = (start: number, minutes: number) => void;

/** Fills exactly `share` of a stretch with spells of about `spellMinutes`, and hands each to `next`. */
function scatter(share: number, spellMinutes: number, spread: number, random: Random, next: Stretch): Stretch {
  if (share >= 1) return next;
  return (start, minutes) => {
    const end = start + minutes;
    for (let left = Math.max(1, Math.round((minutes * share) / spellMinutes)), at = start; left > 0; left--) {
      const part = left === 1 ? end - at : ((end - at) / left) * drawFactor(random, spread);
      next(at + part * (1 - share) * random(), part * share);
      at += part;
    }
  };
}

function daysInUse({ weekdays, months }: SurveyedAppliance, calendar: Calendar, place: Surroundings): number[] {
  return [...place.weekdays.keys()].filter(
    (day) =>
      (weekdays?.includes(WEEKDAY_NAMES[place.weekdays[day]]) ?? true) &&
      (months?.includes(monthOf(calendar, day) + 1) ?? true),
  );
}

/** The year's windows as start and length. They keep their length when the clocks change, so energy stays exact. */
function openings(windows: [number, number][], days: number[], place: Surroundings): [number, number][] {
  const unbroken = days.length === DAYS_PER_YEAR && totalMinutes(windows) === MINUTES_PER_DAY;
  let free = -Infinity;
  return days.flatMap((day) =>
    windows.map(([from, to]): [number, number] => {
      const start = Math.max(free, unbroken ? day * MINUTES_PER_DAY + from : place.minuteOfYear(day, from));
      free = start + to - from;
      return [start, to - from];
    }),
  );
}

/** Electricity, heat or cold from a list of appliances. Chance decides when each runs, but never for how long. */
export function generateSurveyed(
  spec: { appliances: Readonly<Record<string, SurveyedAppliance>>; count?: number },
  { calendar, seed }: LoadContext,
): GeneratedLoad {
  const place = surroundingsOf(calendar);
  const meter = new Meter();
  const sums = Object.entries(spec.appliances).map(([name, given]) => {
    const {
      count,
      watts,
      dutyCycle = 1,
      runMinutes = DEFAULT_RUN_MINUTES,
      cycleMinutes = DEFAULT_CYCLE_MINUTES,
    } = given;
    const windows = sortedWindows(given.windows ?? [['00:00', '24:00']]);
    const openHours = totalMinutes(windows) / 60;
    const hours = given.hoursPerDay ?? openHours;
    const days = daysInUse(given, calendar, place);
    const open = openings(windows, days, place);
    const appliance = applianceSchema.parse({ watts });
    switchingGroups(count * (spec.count ?? 1)).forEach((together, index) => {
      const device = {
        name,
        appliance,
        seed: `${seed}/${name}/${index}`,
        powerFactor: together,
        usage: 1,
        usable: ALWAYS,
      };
      const random = seededRandom(device.seed);
      const runs = new Runs(open.length);
      const cycle = scatter(dutyCycle, dutyCycle * cycleMinutes, CYCLE_SPREAD, random, (start, minutes) =>
        runs.add(start, minutes, 1),
      );
      const use = scatter(hours / openHours, runMinutes, RUN_SPREAD, random, cycle);
      for (const [start, minutes] of open) use(start, minutes);
      meter.add({ device, runs });
    });
    const duty = dutyCycle < 1 ? ` × ${dutyCycle}` : '';
    const kwh = (count * watts * hours * dutyCycle * days.length) / 1000;
    return `${name}: ${count} × ${watts} W × ${Number(hours.toFixed(2))} h${duty} × ${days.length} days = ${inKwh(kwh)}`;
  });
  const basis = `Each device runs at random times within its windows. In a year, ${sums.join('; ')}.`;
  return { kw: meter.readKw(), assumptions: [basis, ...describeCopies(spec)], warnings: [] };
}

/** The same 24 hourly means on every day, on the wall clock. */
export function repeatDay(profileKw: readonly number[], calendar: Calendar): GeneratedLoad {
  const shifts = clockShiftsMinutes(calendar);
  const kw = new Float32Array(MINUTES_PER_YEAR);
  for (let minute = 0; minute < MINUTES_PER_YEAR; minute++) {
    const clockMinute = (minute + shifts[Math.floor(minute / MINUTES_PER_DAY)] + MINUTES_PER_DAY) % MINUTES_PER_DAY;
    kw[minute] = profileKw[Math.floor(clockMinute / 60)];
  }
  const basis = 'Every day repeats profileKw on the wall clock. Peaks within an hour are missing from it.';
  return { kw, assumptions: [basis], warnings: [] };
}
