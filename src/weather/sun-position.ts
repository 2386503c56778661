import { DAYS_PER_YEAR, DEFAULT_YEAR, MS_PER_DAY, MS_PER_MINUTE } from '../series/calendar.js';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** ASTM E-490, the value that pvlib uses. */
export const SOLAR_CONSTANT_WM2 = 1366.1;
const J2000_MS = Date.UTC(2000, 0, 1, 12);

/** Where the sun stands among the stars: the same for every place on Earth. */
export interface SunCoordinates {
  declinationRad: number;
  /** True solar time minus mean solar time. */
  equationOfTimeMinutes: number;
}

/** Geometric: without refraction. */
export interface SunPosition {
  zenithDeg: number;
  /** Clockwise from north. */
  azimuthDeg: number;
}

/** The instant, in ms since 1970, that a minute after 1 January 00:00 UTC of the undated 365-day year stands for. */
export function typicalYearMs(utcMinuteOfYear: number): number {
  return Date.UTC(DEFAULT_YEAR, 0, 1) + utcMinuteOfYear * MS_PER_MINUTE;
}

/** Michalsky 1988, the Astronomical Almanac's algorithm: 0.01° from 1950 to 2050. doi:10.1016/0038-092X(88)90045-X */
export function michalskySunCoordinates(utcMs: number): SunCoordinates {
  const days = (utcMs - J2000_MS) / MS_PER_DAY;
  const meanLongitude = (280.46 + 0.9856474 * days) * RADIANS_PER_DEGREE;
  const anomaly = (357.528 + 0.9856003 * days) * RADIANS_PER_DEGREE;
  const longitude = meanLongitude + (1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RADIANS_PER_DEGREE;
  const obliquity = (23.439 - 4e-7 * days) * RADIANS_PER_DEGREE;
  const rightAscension = Math.atan2(Math.cos(obliquity) * Math.sin(longitude), Math.cos(longitude));
  const leadTurns = (meanLongitude - rightAscension) / (2 * Math.PI);
  return {
    declinationRad: Math.asin(Math.sin(obliquity) * Math.sin(longitude)),
    equationOfTimeMinutes: (leadTurns - Math.round(leadTurns)) * 1440,
  };
}

/** The sun seen from a place; longitude is east positive. */
export function sunPosition(utcMs: number, latitude: number, longitude: number): SunPosition {
  const { declinationRad, equationOfTimeMinutes } = michalskySunCoordinates(utcMs);
  const solarMinutes = (utcMs % MS_PER_DAY) / MS_PER_MINUTE + 4 * longitude + equationOfTimeMinutes;
  const hourAngle = (solarMinutes / 4 - 180) * RADIANS_PER_DEGREE;
  const latitudeRad = latitude * RADIANS_PER_DEGREE;
  const towardsMeridian = Math.cos(declinationRad) * Math.cos(hourAngle);
  const east = -Math.cos(declinationRad) * Math.sin(hourAngle);
  const north = Math.cos(latitudeRad) * Math.sin(declinationRad) - Math.sin(latitudeRad) * towardsMeridian;
  const up = Math.sin(latitudeRad) * Math.sin(declinationRad) + Math.cos(latitudeRad) * towardsMeridian;
  return {
    zenithDeg: Math.atan2(Math.hypot(east, north), up) / RADIANS_PER_DEGREE,
    azimuthDeg: (Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360,
  };
}

/** Irradiance above the atmosphere, normal to the sun, by Spencer's 1971 series. Day 0 is 1 January. */
export function spencerExtraterrestrialWm2(day: number): number {
  const angle = (2 * Math.PI * day) / DAYS_PER_YEAR;
  const first = 0.034221 * Math.cos(angle) + 0.00128 * Math.sin(angle);
  const second = 0.000719 * Math.cos(2 * angle) + 0.000077 * Math.sin(2 * angle);
  return SOLAR_CONSTANT_WM2 * (1.00011 + first + second);
}
