import { seededRandom } from '../random.js';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, HOURS_PER_YEAR } from '../series/calendar.js';
import { temperatureMinutes, windMinutes } from './air-minutes.js';
import { regularEdges, scaleToMean } from './intervals.js';
import { dailySums, monthlyMeansOf, monthRows } from './months.js';
import { autoregressiveSeries, setToQuantiles, standardize, typicalSpells } from './noise.js';
import type { Place } from './place.js';
import { ramp } from './ramp.js';

/** Our choices, guided by 24 real years (docs/weather.md). */
const WARMTH = {
  /** The standard deviation of spells, in K for each √K between the warmest and the coldest month. */
  tropicalSpell: 0.52,
  temperateSpell: 0.8,
  /** That difference counts as at least this. */
  leastSeasonK: 2,
  /** Spells are this share stronger in the coldest month, and weaker in the warmest. */
  winterExcess: 0.15,
  spellCorrelation: 0.73,
  /** Sunny days are warm under a high sun and cold under a low one: the correlation at 0 and at 5 kWh/m² a day. */
  withWinterSun: -0.3,
  withSummerSun: 0.45,
  /** From night's low to afternoon's high: a base, and more for each kWh/m² of the day's sun. */
  dayRangeK: 1.8,
  dayRangeKPerKwhM2: 1.4,
  warmestSolarHour: 14.5,
};

/** The weights of what makes an hour windy; their squares add up to about 1. Our choices, guided by the same years. */
const WINDINESS = {
  weatherSystems: 0.78,
  weatherSystemCorrelation: 0.96,
  passing: 0.48,
  passingCorrelation: 0.7,
  dullDay: 0.17,
  /** The amplitude of the daily cycle for each kWh/m² of the day's sun, up to a most. */
  afternoonPerKwhM2: 0.13,
  mostAfternoon: 0.6,
  windiestSolarHour: 13.5,
};

/** Rayleigh's 2 from 3.7 m/s up. Sheltered places have more calms, and storms that stand out more. Our choice. */
const weibullShape = (yearMeanMs: number): number => Math.min(2, 1.3 * Math.cbrt(Math.max(1, yearMeanMs)));

const ASSUMED_WIND_MS = 3;
const MONTH_MIDDLE_DAYS = DAYS_PER_MONTH.map(
  (days, month) => DAYS_PER_MONTH.slice(0, month).reduce((sum, earlier) => sum + earlier, 0) + days / 2,
);

/** Monthly means by our rough rule, for a place that comes without any. Says so in `assumptions`. */
export function assumedTemperature(place: Place, assumptions: string[]): number[] {
  const meanC = 27 - 0.0064 * place.latitude ** 2 - 0.004 * place.elevationM;
  const monthlyC = DAYS_PER_MONTH.map((_, month) => meanC - 0.19 * place.latitude * Math.cos((month * Math.PI) / 6));
  const range = `${Math.round(Math.min(...monthlyC))} to ${Math.round(Math.max(...monthlyC))} °C`;
  assumptions.push(`No air temperature is given: monthly means of ${range} are guessed from latitude and elevation.`);
  return monthlyC;
}

/** See {@link assumedTemperature}. */
export function assumedWind(assumptions: string[]): number[] {
  assumptions.push(`No wind speed is given: a mean of ${ASSUMED_WIND_MS} m/s is assumed.`);
  return DAYS_PER_MONTH.map(() => ASSUMED_WIND_MS);
}

/** What temperature and wind take from the year's sunshine. */
export interface SunnyDays {
  kwhM2: Float64Array;
  /** Against the other days of the month, in standard deviations. */
  anomaly: Float64Array;
  /** Mean solar time minus the clock. */
  solarLeadHours: number;
}

export function sunnyDays(ghiHoursWm2: Float64Array, longitude: number, utcOffsetMinutes: number): SunnyDays {
  const kwhM2 = dailySums(ghiHoursWm2).map((whM2) => whM2 / 1000);
  const anomaly = kwhM2.slice();
  DAYS_PER_MONTH.forEach((_, month) => standardize(monthRows(anomaly, month)));
  return { kwhM2, anomaly, solarLeadHours: longitude / 15 - utcOffsetMinutes / 60 };
}

/** Seasons, warm and cold spells, and a daily swing that grows with the day's sun. Monthly means are met. */
export function syntheticTemperatureC(
  monthlyC: readonly number[],
  sun: SunnyDays,
  latitude: number,
  seed: number,
): Float32Array {
  const spellsK = warmSpellsK(monthlyC, sun, latitude, seed);
  const rangesK = sun.kwhM2.map((kwhM2) => WARMTH.dayRangeK + WARMTH.dayRangeKPerKwhM2 * kwhM2);
  const cycle = dailyCycle(WARMTH.warmestSolarHour, sun);
  const hoursC = new Float64Array(HOURS_PER_YEAR).map(
    (_, hour) => betweenNoons(spellsK, hour) + (cycle[hour % 24] * betweenNoons(rangesK, hour)) / 2,
  );
  addSeasons(hoursC, monthlyC);
  return temperatureMinutes(regularEdges(60), hoursC);
}

/** Spells are strong where seasons are, away from the tropics, and in winter. */
function warmSpellsK(monthlyC: readonly number[], sun: SunnyDays, latitude: number, seed: number): Float64Array {
  const warmestC = Math.max(...monthlyC);
  const seasonK = Math.max(WARMTH.leastSeasonK, warmestC - Math.min(...monthlyC));
  const temperate = ramp(Math.abs(latitude), 15, 45);
  const spellK =
    Math.sqrt(seasonK) * (WARMTH.tropicalSpell + temperate * (WARMTH.temperateSpell - WARMTH.tropicalSpell));
  const seasonC = daysThrough(monthlyC);
  const usualKwhM2 = daysThrough(monthlyMeansOf(sun.kwhM2));
  return typicalSpells(WARMTH.spellCorrelation, seededRandom(seed, 'warm spells')).map((own, day) => {
    const withSun = WARMTH.withWinterSun + ramp(usualKwhM2[day], 0, 5) * (WARMTH.withSummerSun - WARMTH.withWinterSun);
    const winter = (2 * (warmestC - seasonC[day])) / seasonK - 1;
    const spell = withSun * sun.anomaly[day] + Math.sqrt(1 - withSun * withSun) * own;
    return spellK * (1 + WARMTH.winterExcess * winter) * spell;
  });
}

/** Each month's hours are Weibull-distributed about its mean, in runs of calm and windy days with windy afternoons. */
export function syntheticWindMs(monthlyMs: readonly number[], sun: SunnyDays, seed: number): Float32Array {
  const [systems, passing] = [WINDINESS.weatherSystemCorrelation, WINDINESS.passingCorrelation].map(
    (correlation, part) => autoregressiveSeries(HOURS_PER_YEAR, correlation, seededRandom(seed, 'wind', part)),
  );
  const cycle = dailyCycle(WINDINESS.windiestSolarHour, sun);
  const afternoons = sun.kwhM2.map((kwhM2) => Math.min(WINDINESS.mostAfternoon, WINDINESS.afternoonPerKwhM2 * kwhM2));
  const hoursMs = systems.map(
    (system, hour) =>
      WINDINESS.weatherSystems * system +
      WINDINESS.passing * passing[hour] -
      WINDINESS.dullDay * betweenNoons(sun.anomaly, hour) +
      cycle[hour % 24] * betweenNoons(afternoons, hour),
  );
  const exponent = 1 / weibullShape(monthlyMs.reduce((sum, meanMs) => sum + meanMs) / monthlyMs.length);
  monthlyMs.forEach((meanMs, month) => {
    const hours = monthRows(hoursMs, month);
    setToQuantiles(hours, (probability) => (-Math.log(1 - probability)) ** exponent);
    scaleToMean(hours, hours.length, meanMs);
  });
  return windMinutes(regularEdges(60), hoursMs, seed);
}

/** A cosine over the 24 hours of the clock. */
function dailyCycle(peakSolarHour: number, { solarLeadHours }: SunnyDays): Float64Array {
  return new Float64Array(24).map((_, hour) =>
    Math.cos(((hour + 0.5 + solarLeadHours - peakSolarHour) * Math.PI) / 12),
  );
}

function betweenNoons(days: Float64Array, hour: number): number {
  const position = (hour - 11.5) / 24 + DAYS_PER_YEAR;
  const day = Math.floor(position);
  const before = days[day % DAYS_PER_YEAR];
  return before + (position - day) * (days[(day + 1) % DAYS_PER_YEAR] - before);
}

/** Adds the line through twelve mid-month values that brings each month to its mean, so that no month starts with a jump. */
function addSeasons(hoursC: Float64Array, monthlyC: readonly number[]): void {
  const needed = monthlyMeansOf(hoursC).map((mean, month) => monthlyC[month] - mean);
  let middles = needed;
  // Each round at least halves the miss.
  for (let round = 0; round < 20; round++) {
    const reached = monthlyMeansOf(daysThrough(middles));
    middles = middles.map((value, month) => value + needed[month] - reached[month]);
  }
  const days = daysThrough(middles);
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) hoursC[hour] += days[Math.floor(hour / 24)];
}

function daysThrough(middles: readonly number[]): Float64Array {
  const at = [MONTH_MIDDLE_DAYS[11] - DAYS_PER_YEAR, ...MONTH_MIDDLE_DAYS, MONTH_MIDDLE_DAYS[0] + DAYS_PER_YEAR];
  const values = [middles[11], ...middles, middles[0]];
  let next = 1;
  return new Float64Array(DAYS_PER_YEAR).map((_, day) => {
    if (at[next] < day + 0.5) next++;
    const share = (day + 0.5 - at[next - 1]) / (at[next] - at[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  });
}
