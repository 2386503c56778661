import { findTimeZone, MINUTES_PER_YEAR } from '../series/calendar.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { temperatureMinutes, windMinutes } from './air-minutes.js';
import { clearMeansOf, clearSkyYear, type ClearMeans, type ClearSky } from './clear-sky.js';
import { flickeringMinutes, type IrradianceMinutes } from './cloud-flicker.js';
import { modelledDiffuseWm2 } from './diffuse-split.js';
import { intervalMeans, regularEdges, wrap, type Edges } from './intervals.js';
import { checkMonthlyMeans, type MonthlyMeans } from './monthly-means.js';
import type { Place } from './place.js';
import { checkAgainstSun, recordIntervals } from './record-intervals.js';
import {
  assumedTemperature,
  assumedWind,
  sunnyDays,
  syntheticTemperatureC,
  syntheticWindMs,
  type SunnyDays,
} from './synthetic-air.js';
import { hourlyLimits, syntheticGhiHoursWm2 } from './synthetic-sunshine.js';
import type { WeatherRecord } from './weather-record.js';

export type { MonthlyMeans };

/** Plain data that can be posted to a worker. Each series is shared, and holds 525,600 minutes of standard time. */
export interface WeatherYear {
  place: Place;
  ghiWm2: Float32Array;
  dniWm2: Float32Array;
  dhiWm2: Float32Array;
  temperatureC: Float32Array;
  /** At 10 m. */
  windMs: Float32Array;
  origin: 'synthetic' | 'downscaled' | 'measured';
  assumptions: string[];
  warnings: string[];
}

/** A seeded year with exactly these monthly means. */
export function weatherFromMonthly(
  monthly: MonthlyMeans,
  place: Place,
  utcOffsetMinutes: number,
  seed: number,
): WeatherYear {
  const clear = clearSkyYear(place, utcOffsetMinutes);
  const hours = regularEdges(60);
  const clearMeans = clearMeansOf(clear, hours);
  const limits = hourlyLimits(clearMeans);
  const warnings = checkMonthlyMeans(monthly, place.latitude, limits);
  const ghiWm2 = syntheticGhiHoursWm2(monthly.ghiKwhM2Day, limits, place.latitude, seed);
  const assumptions = [`The weather is synthetic: one typical year, drawn from monthly means with seed ${seed}.`];
  const monthlyC = monthly.temperatureC ?? assumedTemperature(place, assumptions);
  const monthlyMs = monthly.windMs ?? assumedWind(assumptions);
  const sun = sunnyDays(ghiWm2, place.longitude, utcOffsetMinutes);
  const dhiWm2 = modelledDiffuseWm2(hours, ghiWm2, limits.extraterrestrialWm2, clear, place.elevationM);
  return {
    place,
    ...downscale(hours, ghiWm2, dhiWm2, clear, clearMeans, seed),
    temperatureC: syntheticTemperatureC(monthlyC, sun, place.latitude, seed),
    windMs: syntheticWindMs(monthlyMs, sun, seed),
    origin: 'synthetic',
    assumptions,
    warnings,
  };
}

/** A file's year in minutes. Longer rows keep their means and gain seeded clouds and gusts. */
export function weatherFromRecord(
  record: WeatherRecord,
  place: Place,
  utcOffsetMinutes: number,
  seed: number,
): WeatherYear {
  const clear = clearSkyYear(place, utcOffsetMinutes);
  const { edges, meansOf } = recordIntervals(record, utcOffsetMinutes);
  const positive = (column: Float32Array): Float64Array => meansOf(column).map((value) => Math.max(0, value));
  const ghiWm2 = positive(record.ghiWm2);
  const dniWm2 = record.dniWm2 && positive(record.dniWm2);
  const clearMeans = clearMeansOf(clear, edges);
  const { extraterrestrialWm2 } = clearMeans;
  const warnings = [...record.warnings, ...checkAgainstSun(ghiWm2, extraterrestrialWm2, place)];
  const assumptions = [...record.assumptions];

  let dhiWm2 = record.dhiWm2 && positive(record.dhiWm2);
  dhiWm2 ??= dniWm2 && diffuseBesideBeamWm2(ghiWm2, dniWm2, clear, edges);
  if (!dhiWm2)
    assumptions.push('Only global irradiance is given: it is split into beam and diffuse by the Erbs and DISC models.');
  dhiWm2 ??= modelledDiffuseWm2(edges, ghiWm2, extraterrestrialWm2, clear, place.elevationM);

  const measured = record.stepMinutes <= 1;
  if (!measured) {
    assumptions.push(
      `The minutes within each ${record.stepMinutes}-minute row are synthetic (seed ${seed}) and keep the row's mean.`,
    );
  }
  const light = downscale(edges, ghiWm2, dhiWm2, clear, clearMeans, seed);
  if (measured && dniWm2) light.dniWm2 = heldMinutes(edges, dniWm2);
  if (measured && record.dhiWm2) light.dhiWm2 = heldMinutes(edges, dhiWm2);

  const sun = (): SunnyDays =>
    sunnyDays(intervalMeans(light.ghiWm2, regularEdges(60)), place.longitude, utcOffsetMinutes);
  const temperatureC = record.temperatureC
    ? temperatureMinutes(edges, meansOf(record.temperatureC))
    : syntheticTemperatureC(assumedTemperature(place, assumptions), sun(), place.latitude, seed);
  const windMs = record.windMs
    ? windMinutes(edges, positive(record.windMs), seed)
    : syntheticWindMs(assumedWind(assumptions), sun(), seed);
  return { place, ...light, temperatureC, windMs, origin: measured ? 'measured' : 'downscaled', assumptions, warnings };
}

/** The civil time zone of a place; where this Node does not know its name, the nautical one. */
export async function timeZoneAt(latitude: number, longitude: number): Promise<string> {
  const { default: lookUp } = await import('@photostructure/tz-lookup');
  const name = lookUp(latitude, longitude);
  if (findTimeZone(name)) return name;
  const hours = Math.round(longitude / 15);
  return `UTC${hours < 0 ? '-' : '+'}${Math.abs(hours)}`;
}

function downscale(
  edges: Edges,
  ghiWm2: Float64Array,
  dhiWm2: Float64Array,
  clear: ClearSky,
  clearMeans: ClearMeans,
  seed: number,
): IrradianceMinutes {
  const diffuseWm2 = dhiWm2.map((dhi, row) => Math.min(dhi, ghiWm2[row]));
  const beamWm2 = ghiWm2.map((ghi, row) => ghi - diffuseWm2[row]);
  return flickeringMinutes(edges, beamWm2, diffuseWm2, clear, clearMeans, seed);
}

function diffuseBesideBeamWm2(ghiWm2: Float64Array, dniWm2: Float64Array, clear: ClearSky, edges: Edges): Float64Array {
  const cosZenith = intervalMeans(clear.cosZenith, edges);
  return ghiWm2.map((ghi, row) => Math.max(0, ghi - dniWm2[row] * cosZenith[row]));
}

function heldMinutes(edges: Edges, means: Float64Array): Float32Array {
  const minutes = sharedFloat32(MINUTES_PER_YEAR);
  means.forEach((mean, row) => {
    for (let minute = edges[row]; minute < edges[row + 1]; minute++) minutes[wrap(minute)] = mean;
  });
  return minutes;
}
