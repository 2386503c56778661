// Who lives in a dwelling: when they are at home, and how they heat, air and wash.
import { readArchetype } from '../loadgen/archetypes.js';
import { drawKey } from '../loadgen/draws.js';
import { drawAwakePeriods, drawHoliday } from '../loadgen/occupancy.js';
import { union } from '../loadgen/periods.js';
import type { Surroundings } from '../loadgen/surroundings.js';
import { drawNormal, seededRandom, type Random } from '../random.js';
import { HOURS_PER_YEAR, MINUTES_PER_DAY } from '../series/calendar.js';
import type { BuildingType } from './building-types.js';

export const [AWAY, AWAKE, ASLEEP] = [0, 1, 2];

/** One household's year. */
export interface Presence {
  /** Away, awake or asleep, by the hour. */
  readonly states: Uint8Array;
  /** The share of the year in each state. */
  readonly shares: readonly number[];
  /** Hot water by the hour, with a mean of 1. */
  readonly taps: Float32Array;
}

// Our assumptions: a pause over 4:00 is sleep unless it is this long, and the first hour after rising or coming home
// draws three times the hot water of any other.
const LONGEST_SLEEP_MINUTES = 14 * 60;
const FIRST_HOUR_TAPPING = 3;

/** By the daily routines of the load generator's households. */
export function drawPresence(surroundings: Surroundings, random: Random): Presence {
  const household = readArchetype('household');
  if (!('sizes' in household)) throw new Error('The household archetype has no sizes');
  const { members } = household.sizes[Math.floor(random() * household.sizes.length)];
  const rhythm = {
    lateMinutes: household.clockSpreadMinutes * (2 * random() - 1),
    onHoliday: drawHoliday(household.holidayDays, surroundings, random),
  };
  const awake = members
    .map((odds) => drawAwakePeriods(household.routines[drawKey(random, odds)], rhythm, surroundings, random))
    .reduce(union, []);
  const states = new Uint8Array(HOURS_PER_YEAR).fill(ASLEEP);
  const hourOf = (minute: number): number => Math.max(0, Math.round(minute / 60));
  const nightOf = (minute: number): number => Math.floor((minute - 240) / MINUTES_PER_DAY);
  for (let at = 0; at < awake.length; at += 2) {
    const to = awake[at + 1];
    const next = awake.at(at + 2) ?? to;
    states.fill(AWAKE, hourOf(awake[at]), hourOf(to));
    if (nightOf(next) === nightOf(to) || next - to > LONGEST_SLEEP_MINUTES) states.fill(AWAY, hourOf(to), hourOf(next));
  }
  return { states, ...sharesAndTaps(states, random) };
}

function sharesAndTaps(states: Uint8Array, random: Random): Omit<Presence, 'states'> {
  const taps = new Float32Array(HOURS_PER_YEAR);
  const shares = new Float64Array(3);
  let meanTap = 0;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const state = states[hour];
    shares[state] += 1 / HOURS_PER_YEAR;
    if (state === AWAKE) taps[hour] = -Math.log(1 - random()) * (states[hour - 1] === AWAKE ? 1 : FIRST_HOUR_TAPPING);
    meanTap += taps[hour] / HOURS_PER_YEAR;
  }
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) taps[hour] /= meanTap;
  return { shares: [...shares], taps };
}

/** Each list holds a value for away, awake and asleep. */
export interface Habits {
  readonly setPointsC: readonly number[];
  readonly airChangesPerHour: readonly number[];
  readonly internalGainsWm2: readonly number[];
  readonly hotWaterWm2: number;
}

export const MEAN_SET_POINT_C = 21;
export const meanAirChangesPerHour = ({ heatRecovery }: BuildingType): number => (heatRecovery ? 0.18 : 0.4);
export const meanWm2 = (kwhPerM2Year: number): number => (1000 * kwhPerM2Year) / HOURS_PER_YEAR;

/**
 * By the study's distributions. Households 2n and 2n + 1 mirror each other about the means, so that a few dozen have
 * the mean of millions. Where the study names no limit, ours keeps the value positive.
 */
export function drawHabits(type: BuildingType, { shares }: Presence, seed: string, household: number): Habits {
  const random = seededRandom(seed, household >> 1);
  const sign = household % 2 === 0 ? 1 : -1;
  const normal = (mean: number, deviation: number, limit: number): number =>
    mean + sign * Math.max(-limit, Math.min(limit, deviation * drawNormal(random)));
  const happens = (chance: number): number => Number(0.5 + sign * (random() - 0.5) < chance);
  /** A base at all times and the rest while someone is at home, with this mean over the year. */
  const byPresence = (mean: number, baseShare: number, nightFactor: number): number[] => {
    const presentPart = (1 - baseShare) / (shares[AWAKE] + nightFactor * shares[ASLEEP]);
    return [0, 1, nightFactor].map((presence) => mean * (baseShare + presence * presentPart));
  };

  const dayC = normal(MEAN_SET_POINT_C, 1.5, 2.5);
  const airChanges = meanAirChangesPerHour(type);
  const gainsWm2 = meanWm2(type.internalGainsKwhM2);
  const waterWm2 = meanWm2(type.hotWaterKwhM2);
  return {
    setPointsC: [dayC - happens(0.7) * normal(2, 0.5, 1.5), dayC, dayC - happens(0.85) * normal(3, 0.5, 2.5)],
    airChangesPerHour: type.heatRecovery
      ? byPresence(normal(airChanges, 0.04, 0.12), normal(0.8, 0.05, 0.2), 1)
      : byPresence(normal(airChanges, 0.15, 0.3), normal(0.5, 0.2, 0.5), 1 - 0.65 * happens(0.6)),
    internalGainsWm2: byPresence(
      normal(gainsWm2, meanWm2(5), 0.7 * gainsWm2),
      normal(0.5, 0.15, 0.5),
      normal(0.75, 0.1, 0.25),
    ),
    hotWaterWm2: normal(waterWm2, meanWm2(5), 0.8 * waterWm2),
  };
}
