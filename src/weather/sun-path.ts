import { MINUTES_PER_DAY } from '../series/calendar.js';
import { michalskySunCoordinates, RADIANS_PER_DEGREE, typicalYearMs } from './sun-position.js';

const TURN_PER_MINUTE_RAD = 0.25 * RADIANS_PER_DEGREE;
const SIN_TURN = Math.sin(TURN_PER_MINUTE_RAD);
const COS_TURN = Math.cos(TURN_PER_MINUTE_RAD);

/** The unit vector towards the sun in the middle of each minute of one day, in local standard time. */
export class SunPath {
  readonly east = new Float32Array(MINUTES_PER_DAY);
  readonly north = new Float32Array(MINUTES_PER_DAY);
  /** The cosine of the zenith angle. */
  readonly up = new Float32Array(MINUTES_PER_DAY);

  constructor(
    private readonly place: { latitude: number; longitude: number },
    private readonly utcOffsetMinutes: number,
  ) {}

  moveToDay(day: number): void {
    for (let first = 0; first < MINUTES_PER_DAY; first += 60) {
      this.fillHour(first, day * MINUTES_PER_DAY + first - this.utcOffsetMinutes);
    }
  }

  /** Declination is taken once an hour, which costs under 0.01°; within the hour only the Earth turns. */
  private fillHour(first: number, utcMinute: number): void {
    const { east, north, up, place } = this;
    const sinLatitude = Math.sin(place.latitude * RADIANS_PER_DEGREE);
    const cosLatitude = Math.cos(place.latitude * RADIANS_PER_DEGREE);
    const { declinationRad, equationOfTimeMinutes } = michalskySunCoordinates(typicalYearMs(utcMinute + 30));
    const hourAngle = (utcMinute + 0.5 + 4 * place.longitude + equationOfTimeMinutes - 720) * TURN_PER_MINUTE_RAD;
    const towardsPole = Math.sin(declinationRad);
    let towardsMeridian = Math.cos(declinationRad) * Math.cos(hourAngle);
    let towardsWest = Math.cos(declinationRad) * Math.sin(hourAngle);
    for (let minute = first; minute < first + 60; minute++) {
      east[minute] = -towardsWest;
      north[minute] = cosLatitude * towardsPole - sinLatitude * towardsMeridian;
      up[minute] = sinLatitude * towardsPole + cosLatitude * towardsMeridian;
      const turned = towardsMeridian * COS_TURN - towardsWest * SIN_TURN;
      towardsWest = towardsWest * COS_TURN + towardsMeridian * SIN_TURN;
      towardsMeridian = turned;
    }
  }
}
