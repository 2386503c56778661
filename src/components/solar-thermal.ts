import { HOURS_PER_YEAR } from '../series/calendar.js';
import type { Sky } from '../weather/sky.js';

/** The efficiency curve of a collector's data sheet. */
export interface Collector {
  readonly opticalEfficiency: number;
  readonly lossWm2K: number;
  readonly lossWm2K2: number;
}

/** Heat per m² at an irradiance on its plane, with the fluid's mean this far above the air. The pump stops at 0. */
export function collectorYieldWm2(
  { opticalEfficiency, lossWm2K, lossWm2K2 }: Collector,
  poaWm2: number,
  aboveAirK: number,
): number {
  return poaWm2 > 0
    ? Math.max(0, opticalEfficiency * poaWm2 - lossWm2K * aboveAirK - lossWm2K2 * aboveAirK * Math.abs(aboveAirK))
    : 0;
}

// Our assumptions: the ground's albedo, and the coefficient of ASHRAE's reflection loss for one glass pane.
const ALBEDO = 0.2;
const REFLECTION_B0 = 0.1;

/** The light that passes a collector's glass, by Perez, as the mean of each hour. Diffuse light comes in at 60°. */
export function glazedPlaneHoursWm2(sky: Sky, tiltDeg: number, azimuthDeg: number): Float32Array {
  const [tilt, azimuth] = [(tiltDeg * Math.PI) / 180, (azimuthDeg * Math.PI) / 180];
  const [up, sinTilt] = [Math.cos(tilt), Math.sin(tilt)];
  const [east, north] = [sinTilt * Math.sin(azimuth), sinTilt * Math.cos(azimuth)];
  const hoursWm2 = new Float32Array(HOURS_PER_YEAR);
  for (let row = 0; row < sky.minuteOfYear.length; row++) {
    const cosIncidence = east * sky.sunEast[row] + north * sky.sunNorth[row] + up * sky.sunUp[row];
    const direct =
      (sky.dniWm2[row] + sky.circumsolarWm2[row]) * Math.max(0, cosIncidence - REFLECTION_B0 * (1 - cosIncidence));
    const dome = Math.max(0, (sky.isotropicWm2[row] * (1 + up)) / 2 + sky.horizonWm2[row] * sinTilt);
    const ground = (sky.ghiWm2[row] * ALBEDO * (1 - up)) / 2;
    hoursWm2[Math.floor(sky.minuteOfYear[row] / 60)] += (direct + (dome + ground) * (1 - REFLECTION_B0)) / 60;
  }
  return hoursWm2;
}
