import { MINUTES_PER_DAY } from '../../series/calendar.js';
import { michalskySunCoordinates, RADIANS_PER_DEGREE, sunPosition, typicalYearMs } from '../sun-position.js';
import type { WeatherRecord } from '../weather-record.js';
import type { Place } from './format.js';
import type { WeatherColumns } from './hourly-year.js';

/** Our assumption: cloudy mornings or afternoons move the middle of the day's sunshine by less than this. */
const CLOCK_TOLERANCE_MINUTES = 40;

/** Our assumption: components that were computed from each other agree far better than this. */
const CLOSURE_TOLERANCE_WM2 = 20;

/**
 * The whole minutes after each full UTC hour at which GHI = DHI + DNI cos z holds best.
 * Undefined if the components are missing or never agree.
 */
export function closureOffsetMinutes({ ghiWm2, dniWm2, dhiWm2 }: WeatherColumns, place: Place): number | undefined {
  if (!dniWm2 || !dhiWm2) return undefined;
  const sunny = [...ghiWm2.keys()].filter((hour) => dniWm2[hour] > 100).filter((_, at) => at % 5 === 0);
  const errorsWm2 = Array.from({ length: 121 }, (_, at) => {
    const squares = sunny.reduce((sum, hour) => {
      const { zenithDeg } = sunPosition(typicalYearMs(60 * hour + at - 60), place.latitude, place.longitude);
      return sum + (dhiWm2[hour] + dniWm2[hour] * Math.cos(zenithDeg * RADIANS_PER_DEGREE) - ghiWm2[hour]) ** 2;
    }, 0);
    return Math.sqrt(squares / sunny.length);
  });
  const least = Math.min(...errorsWm2);
  return least <= CLOSURE_TOLERANCE_WM2 ? errorsWm2.indexOf(least) - 60 : undefined;
}

/** A warning if the year's irradiance does not centre on solar noon, which tells of a wrong zone or longitude. */
export function clockWarnings({ ghiWm2, midUtcMinutes, longitude }: WeatherRecord): string[] {
  if (longitude === undefined) return [];
  let [sine, cosine] = [0, 0];
  ghiWm2.forEach((ghi, row) => {
    const { equationOfTimeMinutes } = michalskySunCoordinates(typicalYearMs(midUtcMinutes[row]));
    const afterNoon =
      (2 * Math.PI * (midUtcMinutes[row] + 4 * longitude + equationOfTimeMinutes - 720)) / MINUTES_PER_DAY;
    sine += ghi * Math.sin(afterNoon);
    cosine += ghi * Math.cos(afterNoon);
  });
  const lateMinutes = Math.round((Math.atan2(sine, cosine) * MINUTES_PER_DAY) / (2 * Math.PI));
  if (Math.abs(lateMinutes) <= CLOCK_TOLERANCE_MINUTES) return [];
  const shift = `${Math.abs(lateMinutes)} minutes ${lateMinutes > 0 ? 'after' : 'before'} solar noon`;
  return [`The irradiance centres ${shift}, so the clock looks shifted. Check the file's zone and longitude.`];
}
