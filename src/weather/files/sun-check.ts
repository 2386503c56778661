import { MINUTES_PER_DAY, MS_PER_DAY, MS_PER_MINUTE } from '../../series/calendar.js';
import { michalskySunCoordinates, RADIANS_PER_DEGREE, sunPosition } from '../sun-position.js';
import type { Place } from './format.js';
import type { StampedColumns } from './hourly-rows.js';
import { clockOffsets, type WeatherSeries } from './weather-series.js';

/** Our assumption: components that were computed from each other agree far better than this. */
const CLOSURE_TOLERANCE_WM2 = 20;

/**
 * The whole minutes after each UTC stamp at which GHI = DHI + DNI cos z holds best.
 * Undefined if the components are missing or never agree.
 */
export function closureOffsetMinutes({ stampsMs, columns }: StampedColumns, place: Place): number | undefined {
  const { ghiWm2, dniWm2, dhiWm2 } = columns;
  if (!ghiWm2 || !dniWm2 || !dhiWm2) return undefined;
  const bright = [...ghiWm2.keys()].filter((row) => dniWm2[row] > 100 && ghiWm2[row] + dhiWm2[row] >= 0);
  const sunny = bright.filter((_, at) => at % Math.ceil(bright.length / 700) === 0);
  const errorsWm2 = Array.from({ length: 121 }, (_, at) => {
    const squares = sunny.reduce((sum, row) => {
      const { zenithDeg } = sunPosition(stampsMs[row] + (at - 60) * MS_PER_MINUTE, place.latitude, place.longitude);
      return sum + (dhiWm2[row] + dniWm2[row] * Math.cos(zenithDeg * RADIANS_PER_DEGREE) - ghiWm2[row]) ** 2;
    }, 0);
    return Math.sqrt(squares / sunny.length);
  });
  const least = Math.min(...errorsWm2);
  return least <= CLOSURE_TOLERANCE_WM2 ? errorsWm2.indexOf(least) - 60 : undefined;
}

/** How long after solar noon the irradiance centres. Undefined without place, clock or a week of sunshine. */
export function minutesAfterNoon(series: WeatherSeries): number | undefined {
  const { columns, longitude, startMs, middleMs, stepMs } = series;
  const offsetAt = clockOffsets(series);
  if (longitude === undefined || !offsetAt || !columns.ghiWm2) return undefined;
  let [sine, cosine, day, days, toSolarMinutes] = [0, 0, NaN, 0, 0];
  columns.ghiWm2.forEach((ghi, row) => {
    if (!(ghi > 0)) return;
    const ms = startMs + middleMs + row * stepMs;
    if (Math.floor(ms / MS_PER_DAY) !== day) {
      [day, days] = [Math.floor(ms / MS_PER_DAY), days + 1];
      toSolarMinutes = 4 * longitude + michalskySunCoordinates(ms).equationOfTimeMinutes - offsetAt(ms);
    }
    const afterNoon = (2 * Math.PI * (ms / MS_PER_MINUTE + toSolarMinutes - 720)) / MINUTES_PER_DAY;
    sine += ghi * Math.sin(afterNoon);
    cosine += ghi * Math.cos(afterNoon);
  });
  return days < 7 ? undefined : Math.round((Math.atan2(sine, cosine) * MINUTES_PER_DAY) / (2 * Math.PI));
}
