import { HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import { michalskySunCoordinates, RADIANS_PER_DEGREE, typicalYearMs } from './sun-position.js';

/** The unit vector towards the sun in the middle of each minute of the year, in local standard time. */
export interface SunPath {
  east: Float32Array;
  north: Float32Array;
  /** The cosine of the zenith angle. */
  up: Float32Array;
}

const TURN_PER_MINUTE_RAD = 0.25 * RADIANS_PER_DEGREE;

/** Declination is taken once an hour, which costs under 0.01°; within the hour only the Earth turns. */
export function sunPath(latitude: number, longitude: number, utcOffsetMinutes: number): SunPath {
  const [east, north, up] = [0, 1, 2].map(() => new Float32Array(MINUTES_PER_YEAR));
  const sinLatitude = Math.sin(latitude * RADIANS_PER_DEGREE);
  const cosLatitude = Math.cos(latitude * RADIANS_PER_DEGREE);
  const sinTurn = Math.sin(TURN_PER_MINUTE_RAD);
  const cosTurn = Math.cos(TURN_PER_MINUTE_RAD);
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const utcMinute = hour * 60 - utcOffsetMinutes;
    const { declinationRad, equationOfTimeMinutes } = michalskySunCoordinates(typicalYearMs(utcMinute + 30));
    const hourAngle = (utcMinute + 0.5 + 4 * longitude + equationOfTimeMinutes - 720) * TURN_PER_MINUTE_RAD;
    const towardsPole = Math.sin(declinationRad);
    let towardsMeridian = Math.cos(declinationRad) * Math.cos(hourAngle);
    let towardsWest = Math.cos(declinationRad) * Math.sin(hourAngle);
    for (let minute = hour * 60; minute < hour * 60 + 60; minute++) {
      east[minute] = -towardsWest;
      north[minute] = cosLatitude * towardsPole - sinLatitude * towardsMeridian;
      up[minute] = sinLatitude * towardsPole + cosLatitude * towardsMeridian;
      const turned = towardsMeridian * cosTurn - towardsWest * sinTurn;
      towardsWest = towardsWest * cosTurn + towardsMeridian * sinTurn;
      towardsMeridian = turned;
    }
  }
  return { east, north, up };
}
