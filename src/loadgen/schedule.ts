import { seededRandom, type Random } from '../random.js';
import { DAYS_PER_YEAR, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import type { Habit } from './appliance.js';
import type { Building, Device } from './building.js';
import { drawCount, drawFactor } from './draws.js';
import { PeriodCursor } from './periods.js';
import { Runs } from './runs.js';

/** Spells within one window differ in length by up to this share. Our assumption. */
const SPELL_SPREAD = 0.8;
/** Shorter times are rounding errors. */
const NO_MINUTES = 1e-6;

/** A device's year. Its runs ascend and do not overlap. */
export interface Schedule {
  readonly device: Device;
  readonly runs: Runs;
}

/** Fills the daily windows of one device with runs, in the order of time. */
class Planner {
  readonly runs = new Runs(2 * DAYS_PER_YEAR);
  private readonly cursor: PeriodCursor;

  constructor(
    private readonly device: Device,
    private readonly random: Random,
  ) {
    this.cursor = new PeriodCursor(device.usable);
  }

  fill(habit: Habit, from: number, to: number, usage: number): void {
    this.cursor.moveTo(from);
    const usableMinutes = this.cursor.minutesUntil(to);
    if (usableMinutes < NO_MINUTES) return;
    if (habit.times !== undefined) {
      this.startProgrammes(drawCount(this.random, habit.times * usage), to);
    } else {
      const share = habit.share ?? (60 * (habit.hours ?? 0)) / usableMinutes;
      this.switchOnAndOff(habit.share === 1 ? 1 : Math.min(1, share * usage), usableMinutes);
    }
  }

  /** Once started, a programme runs to its end, whoever leaves. Starts that find no room are lost. */
  private startProgrammes(count: number, to: number): void {
    const { cursor, random } = this;
    const { cycleMinutes, lengthSpread } = this.device.appliance;
    for (let left = count; left > 0 && cursor.now < to; left--) {
      const slackMinutes = Math.max(0, cursor.minutesUntil(to) - (left - 1) * cycleMinutes);
      // The earliest of `left` uniform draws.
      cursor.skip(slackMinutes * (left === 1 ? random() : 1 - random() ** (1 / left)));
      if (cursor.now >= to) return;
      const stretch = drawFactor(random, lengthSpread);
      this.runs.add(cursor.now, cycleMinutes * stretch, stretch);
      cursor.moveTo(cursor.now + cycleMinutes * stretch);
    }
  }

  /** Cuts the usable time into uneven parts and puts one spell, `share` of it long, anywhere in each. */
  private switchOnAndOff(share: number, usableMinutes: number): void {
    const { cursor, random } = this;
    const { spellMinutes, lengthSpread } = this.device.appliance;
    const spells = share === 1 ? 1 : Math.max(1, drawCount(random, (share * usableMinutes) / spellMinutes));
    for (let left = spells, minutesLeft = usableMinutes; left > 0; left--) {
      const part = left === 1 ? minutesLeft : (minutesLeft / left) * drawFactor(random, SPELL_SPREAD);
      const offBefore = part * (1 - share) * random();
      cursor.skip(offBefore);
      for (let onLeft = part * share; onLeft > NO_MINUTES;) {
        const start = cursor.now;
        const minutes = cursor.step(onLeft);
        this.runs.add(start, minutes, lengthSpread ? drawFactor(random, lengthSpread) : 1);
        onLeft -= minutes;
      }
      if (left > 1) cursor.skip(part * (1 - share) - offBefore);
      minutesLeft -= part;
    }
  }
}

function runsByHabit(device: Device, habits: Habit[], building: Building, usage: number): Runs {
  const { surroundings, lateMinutes } = building;
  const habitsByWeekday = [0, 1, 2, 3, 4, 5, 6].map((day) => habits.filter(({ weekdays }) => weekdays.includes(day)));
  const planner = new Planner(device, seededRandom(device.seed));
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    const usageToday = usage * device.usage * (1 + device.appliance.winterSwing * surroundings.winterness[day]);
    for (const habit of habitsByWeekday[surroundings.weekdays[day]]) {
      const from = surroundings.minuteOfYear(day, habit.between[0] + lateMinutes);
      planner.fill(habit, from, surroundings.minuteOfYear(day, habit.between[1] + lateMinutes), usageToday);
    }
  }
  return planner.runs;
}

function runsByThermostat(device: Device, dutyCycle: number, winterness: readonly number[]): Runs {
  const { cycleMinutes, lengthSpread, winterSwing } = device.appliance;
  const random = seededRandom(device.seed);
  const runs = new Runs((1.1 * MINUTES_PER_YEAR * dutyCycle) / cycleMinutes);
  for (let start = (random() * cycleMinutes) / dutyCycle; start < MINUTES_PER_YEAR;) {
    const day = Math.floor(start / MINUTES_PER_DAY);
    const duty = Math.min(1, dutyCycle * (1 + winterSwing * winterness[day]));
    const stretch = drawFactor(random, lengthSpread);
    const minutes = cycleMinutes * stretch;
    runs.add(start, Math.min(minutes, MINUTES_PER_YEAR - start), stretch);
    // Near a duty of zero the pause would outlast the season.
    start += Math.min(minutes / duty, Math.max(minutes / dutyCycle, minutes + MINUTES_PER_DAY));
  }
  return runs;
}

/** When a device runs. `usage` multiplies its habits; what has none runs regardless. */
export function drawSchedule(device: Device, building: Building, usage = 1): Schedule {
  const { use, dutyCycle } = device.appliance;
  if (use) return { device, runs: runsByHabit(device, use, building, usage) };
  if (dutyCycle) return { device, runs: runsByThermostat(device, dutyCycle, building.surroundings.winterness) };
  const runs = new Runs(1);
  runs.add(0, MINUTES_PER_YEAR, 1);
  return { device, runs };
}
