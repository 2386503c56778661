import { seededRandom } from '../random.js';
import { DAYS_PER_MONTH, DAYS_PER_YEAR, HOURS_PER_YEAR } from '../series/calendar.js';
import { temperatureMinutes, windMinutes } from './air-minutes.js';
import { regularEdges } from './intervals.js';
import { dailySums, monthlyMeansOf, monthRows } from './months.js';
import { autoregressiveSeries } from './noise.js';
import type { Place } from './weather-year.js';

/** Our choices, guided by real years in several climates (scripts/weather-statistics.ts). */
const AIR = {
  /** The standard deviation of daily mean temperatures about the season's. */
  tropicalSpellK: 1.3,
  temperateSpellK: 3.4,
  spellCorrelation: 0.67,
  /** From night's low to afternoon's high: a base, and more for each kWh/m² of the day's sun. */
  dayRangeK: 1,
  dayRangeKPerKwhM2: 1.7,
  warmestSolarHour: 14.5,
  /** Of each of the two components of the wind vector, from hour to hour. */
  windCorrelation: 0.972,
};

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

/** Seasons, warm and cold spells, and a daily swing that grows with the day's sun. Monthly means are met. */
export function syntheticTemperatureC(
  monthlyC: readonly number[],
  ghiHoursWm2: Float64Array,
  place: Place,
  utcOffsetMinutes: number,
  seed: number,
): Float32Array {
  const temperate = Math.max(0, Math.min(1, (Math.abs(place.latitude) - 10) / 25));
  const spellK = AIR.tropicalSpellK + temperate * (AIR.temperateSpellK - AIR.tropicalSpellK);
  const spells = autoregressiveSeries(DAYS_PER_YEAR, AIR.spellCorrelation, seededRandom(seed, 'warm spells'));
  const rangesK = dailySums(ghiHoursWm2).map((whM2) => AIR.dayRangeK + (AIR.dayRangeKPerKwhM2 * whM2) / 1000);
  const solarLeadHours = place.longitude / 15 - utcOffsetMinutes / 60;
  const hoursC = new Float64Array(HOURS_PER_YEAR).map((_, hour) => {
    const swing = Math.cos(((hour + 0.5 + solarLeadHours - AIR.warmestSolarHour) * Math.PI) / 12) / 2;
    return spellK * betweenNoons(spells, hour) + swing * betweenNoons(rangesK, hour);
  });
  addSeasons(hoursC, monthlyC);
  return temperatureMinutes(regularEdges(60), hoursC);
}

/** Rayleigh-distributed speeds with runs of calm and windy days. Monthly means are met. */
export function syntheticWindMs(monthlyMs: readonly number[], seed: number): Float32Array {
  const [east, north] = ['east', 'north'].map((towards) =>
    autoregressiveSeries(HOURS_PER_YEAR, AIR.windCorrelation, seededRandom(seed, 'wind', towards)),
  );
  const hoursMs = east.map((value, hour) => Math.sqrt(value * value + north[hour] * north[hour]));
  monthlyMeansOf(hoursMs).forEach((mean, month) => {
    const rows = monthRows(hoursMs, month);
    rows.set(rows.map((value) => (value * monthlyMs[month]) / mean));
  });
  return windMinutes(regularEdges(60), hoursMs, seed);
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
