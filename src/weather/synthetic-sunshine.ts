import { seededRandom } from '../random.js';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, HOURS_PER_YEAR } from '../series/calendar.js';
import type { ClearMeans } from './clear-sky.js';
import { dayVarianceShare, type MonthClimate } from './day-variance.js';
import { dailySums, monthRows, sumOf } from './months.js';
import { autoregressiveSeries, typicalSpells } from './noise.js';
import { SOLAR_CONSTANT_WM2 } from './sun-position.js';

/** Our choices, guided by 24 real years (docs/weather.md). Shares are of the ceiling: the brightest usual sky. */
const CLOUDINESS = {
  /** The ceiling lies this share of the way from the clear sky to the top of the atmosphere, more under a low winter sun. */
  ceilingLift: 0.03,
  lowSunCeilingLift: 0.3,
  /** A month brighter than this share has its ceiling raised, so that its days still differ. */
  brightestMonth: 0.96,
  /** Thick overcast lets this share through. */
  darkestDay: 0.1,
  darkestHour: 0.06,
  /** It leaves about 0.33 from day to day. Mannheim's measured years have 0.30 about their own means, 0.36 about the long-term ones. */
  dayCorrelation: 0.51,
  hourCorrelation: 0.75,
  /** The standard deviation of the logit of an hour's share. */
  hourSpread: 1.55,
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

export function hourlyLimits({ beamWm2, diffuseWm2, extraterrestrialWm2 }: ClearMeans): HourlyLimits {
  const clearWm2 = beamWm2.map((beam, hour) => beam + diffuseWm2[hour]);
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
  const noons = noonCosZeniths(limits);
  const ceilingWm2 = ceilingHoursWm2(monthWhM2, limits, noons);
  const dayCeilingWhM2 = dailySums(ceilingWm2);
  const dayNoise = typicalSpells(CLOUDINESS.dayCorrelation, seededRandom(seed, 'dull days'));
  const shares = monthWhM2.map((total, month) => total / sumOf(monthRows(dayCeilingWhM2, month)));
  const usualShare = shares.reduce((sum, share) => sum + share) / shares.length;
  const seasonality = Math.hypot(...shares.map((share) => share - usualShare)) / Math.sqrt(shares.length);
  const dayWhM2 = monthWhM2.flatMap((total, month) => {
    const noonCosZenith = monthRows(noons, month)[15];
    const climate = { latitude, noonCosZenith, meanShare: shares[month], seasonality };
    return [...daysOfMonth(total, monthRows(dayCeilingWhM2, month), monthRows(dayNoise, month), climate)];
  });
  const hourNoise = autoregressiveSeries(HOURS_PER_YEAR, CLOUDINESS.hourCorrelation, seededRandom(seed, 'dull hours'));
  const hoursWm2 = new Float64Array(HOURS_PER_YEAR);
  dayWhM2.forEach((total, day) => {
    const [ceilings, noise] = [ceilingWm2, hourNoise].map((year) => year.subarray(day * 24, day * 24 + 24));
    hoursWm2.set(shareOut(total, ceilings, noise, CLOUDINESS.hourSpread, CLOUDINESS.darkestHour), day * 24);
  });
  return hoursWm2;
}

/** Days that add up to the month's total, and differ as much as is usual for its climate. */
function daysOfMonth(total: number, ceilings: Float64Array, noise: Float64Array, climate: MonthClimate): Float64Array {
  const mean = climate.meanShare;
  const variance = dayVarianceShare(climate) * (mean - floorBelow(mean, CLOUDINESS.darkestDay)) * (1 - mean);
  const daysAt = (spread: number): Float64Array => shareOut(total, ceilings, noise, spread, CLOUDINESS.darkestDay);
  let [low, high] = [0, 5];
  while (high - low > 0.01) {
    const spread = (low + high) / 2;
    const squares = daysAt(spread).map((part, day) => (ceilings[day] > 0 ? (part / ceilings[day] - mean) ** 2 : 0));
    if (sumOf(squares) > variance * ceilings.length) high = spread;
    else low = spread;
  }
  return daysAt(low);
}

function noonCosZeniths({ extraterrestrialWm2 }: HourlyLimits): Float64Array {
  return new Float64Array(DAYS_PER_YEAR).map((_, day) =>
    Math.min(1, Math.max(...extraterrestrialWm2.subarray(day * 24, day * 24 + 24)) / SOLAR_CONSTANT_WM2),
  );
}

function ceilingHoursWm2(monthWhM2: readonly number[], limits: HourlyLimits, noons: Float64Array): Float64Array {
  const ceilingWm2 = limits.clearWm2.map((clear, hour) => {
    const lowness = Math.max(0, 1 - limits.extraterrestrialWm2[hour] / SOLAR_CONSTANT_WM2);
    const lift = CLOUDINESS.ceilingLift + CLOUDINESS.lowSunCeilingLift * lowness * (1 - noons[Math.floor(hour / 24)]);
    return clear + lift * (limits.mostWm2[hour] - clear);
  });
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

/** The usual floor, lowered where the mean itself comes near it. */
function floorBelow(mean: number, usualFloor: number): number {
  return Math.min(usualFloor, mean / 2);
}

/** Parts that lie `logistic(level + spread × noise)` of the way from floor to ceiling, and add up to the total. */
function shareOut(
  total: number,
  ceilings: Float64Array,
  noise: Float64Array,
  spread: number,
  usualFloor: number,
): Float64Array {
  const parts = new Float64Array(ceilings.length);
  if (total <= 0) return parts;
  const floor = floorBelow(total / sumOf(ceilings), usualFloor);
  const odds = noise.map((value) => Math.exp(-spread * value));
  let low = -20;
  let high = 20;
  let sum = 0;
  while (high - low > 1e-3) {
    const level = (low + high) / 2;
    sum = fillParts(parts, ceilings, odds, Math.exp(-level), floor);
    if (sum > total) high = level;
    else low = level;
  }
  return parts.map((part) => (part * total) / sum);
}

/** Returns their sum. */
function fillParts(
  parts: Float64Array,
  ceilings: Float64Array,
  odds: Float64Array,
  shift: number,
  floor: number,
): number {
  let sum = 0;
  for (let index = 0; index < parts.length; index++) {
    sum += parts[index] = ceilings[index] * (floor + (1 - floor) / (1 + shift * odds[index]));
  }
  return sum;
}
