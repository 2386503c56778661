// A site's weather, boiled down to the hourly series that a stock needs.
import { pvDcYear } from '../components/pv.js';
import { glazedPlaneHoursWm2 } from '../components/solar-thermal.js';
import { cubicCurve, logProfileSpeedMs } from '../components/wind.js';
import { hourlyMeans } from '../study/sums.js';
import { skyOf } from '../weather/sky.js';
import type { WeatherYear } from '../weather/weather-year.js';

/** The study's PV tilt and mean roughness. The collectors' tilt and the turbine, one for weak wind, are our assumptions. */
export const FLEET = { pvTiltDeg: 30, collectorTiltDeg: 45, roughnessM: 0.09, hubM: 120, cutInMs: 3, ratedMs: 11 };

export interface Climate {
  readonly latitude: number;
  readonly outsideC: Float32Array;
  /** Behind glass, as the mean of the four points of the compass. */
  readonly windowWm2: Float32Array;
  readonly collectorWm2: Float32Array;
  /** Output per rating. */
  readonly pv: Float32Array;
  readonly wind: Float32Array;
}

export function climateOf(weather: WeatherYear, utcOffsetMinutes: number): Climate {
  const sky = skyOf(weather, utcOffsetMinutes);
  const { latitude } = weather.place;
  const azimuthDeg = latitude >= 0 ? 180 : 0;
  const [north, east, south, west] = [0, 90, 180, 270].map((facingDeg) => glazedPlaneHoursWm2(sky, 90, facingDeg));
  const array = { technology: 'crystalline', tiltDeg: FLEET.pvTiltDeg, azimuthDeg, albedo: 0.2, losses: 0 } as const;
  const turbine = cubicCurve(FLEET.cutInMs, FLEET.ratedMs);
  return {
    latitude,
    outsideC: hourlyMeans(weather.temperatureC),
    windowWm2: north.map((wm2, hour) => (wm2 + east[hour] + south[hour] + west[hour]) / 4),
    collectorWm2: glazedPlaneHoursWm2(sky, FLEET.collectorTiltDeg, azimuthDeg),
    pv: hourlyMeans(pvDcYear(sky, array).dcKwPerKwp),
    wind: hourlyMeans(weather.windMs).map((ms) => turbine(logProfileSpeedMs(ms, 10, FLEET.hubM, FLEET.roughnessM))),
  };
}
