import { sunPosition, typicalYearMs } from '../../src/weather/sun-position.js';

export const WUERZBURG = { latitude: 49.8, longitude: 9.9, elevationM: 200, timeZone: 'Europe/Berlin' };
export const WUERZBURG_GHI = [0.8, 1.6, 2.6, 4.2, 5.1, 5.6, 5.4, 4.6, 3.2, 1.8, 0.9, 0.6];

export function meanOf(values, start = 0, end = values.length) {
  let sum = 0;
  for (let index = start; index < end; index++) sum += values[(index + values.length) % values.length];
  return sum / (end - start);
}

export const cosZenithAt = (utcMinute, place) =>
  Math.cos((sunPosition(typicalYearMs(utcMinute), place.latitude, place.longitude).zenithDeg * Math.PI) / 180);

/** A year of rows whose sky lets `clearnessOf(row)` of 1,300 W/m² through, 40 % of it diffuse. */
export function madeRecord(place, stepMinutes, clearnessOf, firstMinute = 0) {
  const rows = { length: 525_600 / stepMinutes };
  const midUtcMinutes = Float64Array.from(rows, (_, row) => firstMinute + (row + 0.5) * stepMinutes);
  const ghiWm2 = Float32Array.from(
    midUtcMinutes,
    (mid, row) => 1300 * clearnessOf(row) * Math.max(0, cosZenithAt(mid, place)),
  );
  return {
    format: 'test',
    stepMinutes,
    midUtcMinutes,
    ghiWm2,
    dhiWm2: ghiWm2.map((ghi) => 0.4 * ghi),
    temperatureC: ghiWm2.map((_, row) => 5 + 9 * Math.sin(row)),
    windMs: ghiWm2.map((_, row) => (row * 7) % 5),
    assumptions: ['from the reader'],
    warnings: [],
  };
}
