import { DAYS_PER_YEAR } from '../series/calendar.js';

/** The yearly wave of the temperature at the surface. */
export interface SurfaceWave {
  readonly meanC: number;
  readonly amplitudeK: number;
  readonly peakDay: number;
}

// From the household study.
const DIFFUSIVITY_M2_PER_DAY = 0.036;
const GRADIENT_K_PER_M = 0.03;
const GRADIENT_FROM_M = 15;

const RADIANS_PER_DAY = (2 * Math.PI) / DAYS_PER_YEAR;
const DAMPING_DEPTH_M = Math.sqrt((2 * DIFFUSIVITY_M2_PER_DAY) / RADIANS_PER_DAY);

/** Undisturbed soil: the surface wave, damped and delayed with depth, and the earth's own gradient. */
export function soilTemperatureC({ meanC, amplitudeK, peakDay }: SurfaceWave, depthM: number, day: number): number {
  const depth = depthM / DAMPING_DEPTH_M;
  const waveK = amplitudeK * Math.exp(-depth) * Math.cos(RADIANS_PER_DAY * (day - peakDay) - depth);
  return meanC + waveK + GRADIENT_K_PER_M * Math.max(0, depthM - GRADIENT_FROM_M);
}

/** The mean along a borehole. */
export function boreholeTemperatureC(surface: SurfaceWave, depthM: number, day: number): number {
  const layers = 50;
  let sumC = 0;
  for (let layer = 0; layer < layers; layer++)
    sumC += soilTemperatureC(surface, ((layer + 0.5) * depthM) / layers, day);
  return sumC / layers;
}

/** The mean and first harmonic of a year's air temperature, at any regular step. */
export function surfaceWaveOf(temperaturesC: Float32Array): SurfaceWave {
  const { length } = temperaturesC;
  let [sum, cosine, sine] = [0, 0, 0];
  temperaturesC.forEach((celsius, index) => {
    const angle = (2 * Math.PI * (index + 0.5)) / length;
    sum += celsius;
    cosine += celsius * Math.cos(angle);
    sine += celsius * Math.sin(angle);
  });
  const peakDay = (Math.atan2(sine, cosine) / RADIANS_PER_DAY + DAYS_PER_YEAR) % DAYS_PER_YEAR;
  return { meanC: sum / length, amplitudeK: (2 * Math.hypot(cosine, sine)) / length, peakDay };
}
