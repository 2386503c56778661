import { seededRandom } from '../random.js';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, HOURS_PER_YEAR } from '../series/calendar.js';
import type { ClearSky } from './clear-sky.js';
import { extraterrestrialMeansWm2, intervalMeans, regularEdges } from './intervals.js';
import { dailySums, monthRows, sumOf } from './months.js';
import { autoregressiveSeries, standardize } from './noise.js';

/**
 * Our choices, guided by real years in several climates (scripts/weather-statistics.ts).
 * Spreads are standard deviations of the logit of the share of the ceiling that arrives.
 */
const CLOUDINESS = {
  tropicalDaySpread: 0.8,
  temperateDaySpread: 1.3,
  dayCorrelation: 0.35,
  hourSpread: 1.1,
  hourCorrelation: 0.7,
  /** The brightest hour lies this share of the way from the clear sky to the top of the atmosphere. */
  ceilingLift: 0.12,
  /** A month brighter than this share of its ceiling has the ceiling raised, so that its days still differ. */
  brightestMonth: 0.96,
};

/** Tables give a trace of light even for the polar night; it is spread evenly. */
const POLAR_NIGHT_GLOW_WM2 = 1;
const POLAR_NIGHT_BELOW_WM2 = 4;

/** The light of each hour of the year under a clear sky, and the most that is possible. */
export interface HourlyLimits {
  clearWm2: Float64Array;
  extraterrestrialWm2: Float64Array;
  /** The extraterrestrial, or twilight where that is brighter. */
  mostWm2: Float64Array;
}

export function hourlyLimits(clear: ClearSky): HourlyLimits {
  const hours = regularEdges(60);
  const diffuseWm2 = intervalMeans(clear.diffuseWm2, hours);
  const clearWm2 = intervalMeans(clear.beamWm2, hours).map((beam, hour) => beam + diffuseWm2[hour]);
  const extraterrestrialWm2 = extraterrestrialMeansWm2(clear, hours);
  const mostWm2 = extraterrestrialWm2.map((value, hour) => Math.max(value, clearWm2[hour]));
  DAYS_PER_MONTH.forEach((_, month) => {
    const most = monthRows(mostWm2, month);
    if (sumOf(most) / most.length < POLAR_NIGHT_BELOW_WM2) most.set(most.map((value) => value + POLAR_NIGHT_GLOW_WM2));
  });
  return { clearWm2, extraterrestrialWm2, mostWm2 };
}

/** Shares each month's irradiation among its days, and each day's among its hours, with runs of dull and fine ones. */
export function syntheticGhiHoursWm2(
  ghiKwhM2Day: readonly number[],
  limits: HourlyLimits,
  latitude: number,
  seed: number,
): Float64Array {
  const monthWhM2 = ghiKwhM2Day.map((mean, month) => mean * 1000 * DAYS_PER_MONTH[month]);
  const ceilingWm2 = ceilingHoursWm2(monthWhM2, limits);
  const dayCeilingWhM2 = dailySums(ceilingWm2);
  const dayNoise = autoregressiveSeries(DAYS_PER_YEAR, CLOUDINESS.dayCorrelation, seededRandom(seed, 'dull days'));
  // Every month gets the usual spread, as in a typical year; the seed decides the order of its days.
  const dayWhM2 = monthWhM2.flatMap((total, month) => [
    ...shareOut(total, monthRows(dayCeilingWhM2, month), standardize(monthRows(dayNoise, month)), daySpread(latitude)),
  ]);
  const hourNoise = autoregressiveSeries(HOURS_PER_YEAR, CLOUDINESS.hourCorrelation, seededRandom(seed, 'dull hours'));
  const hoursWm2 = new Float64Array(HOURS_PER_YEAR);
  dayWhM2.forEach((total, day) => {
    const [ceilings, noise] = [ceilingWm2, hourNoise].map((year) => year.subarray(day * 24, day * 24 + 24));
    hoursWm2.set(shareOut(total, ceilings, noise, CLOUDINESS.hourSpread), day * 24);
  });
  return hoursWm2;
}

/** Tropical clouds come and go within a day; from 15° to 35° of latitude, fronts that last for days take over. */
function daySpread(latitude: number): number {
  const temperate = Math.max(0, Math.min(1, (Math.abs(latitude) - 15) / 20));
  return CLOUDINESS.tropicalDaySpread + temperate * (CLOUDINESS.temperateDaySpread - CLOUDINESS.tropicalDaySpread);
}

function ceilingHoursWm2(monthWhM2: readonly number[], limits: HourlyLimits): Float64Array {
  const ceilingWm2 = limits.clearWm2.map(
    (clear, hour) => clear + CLOUDINESS.ceilingLift * (limits.mostWm2[hour] - clear),
  );
  monthWhM2.forEach((total, month) => {
    const ceiling = monthRows(ceilingWm2, month);
    const most = monthRows(limits.mostWm2, month);
    const missing = total / CLOUDINESS.brightestMonth - sumOf(ceiling);
    if (missing <= 0) return;
    const lift = Math.min(1, missing / (sumOf(most) - sumOf(ceiling)));
    ceiling.set(ceiling.map((value, hour) => value + lift * (most[hour] - value)));
  });
  return ceilingWm2;
}

/** Parts of `ceiling × logistic(level + spread × noise)`, at the level where they add up to the total. */
function shareOut(total: number, ceilings: Float64Array, noise: Float64Array, spread: number): Float64Array {
  if (total <= 0) return new Float64Array(ceilings.length);
  const odds = noise.map((value) => Math.exp(-spread * value));
  const parts = new Float64Array(ceilings.length);
  let [low, high, sum] = [-20, 20, 0];
  while (high - low > 1e-4) {
    const level = (low + high) / 2;
    const shift = Math.exp(-level);
    sum = 0;
    for (let index = 0; index < parts.length; index++)
      sum += parts[index] = ceilings[index] / (1 + shift * odds[index]);
    if (sum > total) high = level;
    else low = level;
  }
  return parts.map((part) => (part * total) / sum);
}
