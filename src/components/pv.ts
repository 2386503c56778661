import { MINUTES_PER_YEAR } from '../series/calendar.js';
import { LookupTable } from '../weather/lookup-table.js';
import type { Sky } from '../weather/sky.js';
import {
  faimanRiseK,
  huldEfficiency,
  martinRuizBeam,
  martinRuizDiffuse,
  pvwattsRelativeEfficiency,
  type HuldCoefficients,
} from './pv-models.js';

export const PV_TECHNOLOGIES = ['crystalline', 'cdte', 'cis', 'micromorph'] as const;

export interface PvArray {
  technology: (typeof PV_TECHNOLOGIES)[number];
  tiltDeg: number;
  /** Clockwise from north. */
  azimuthDeg: number;
  albedo: number;
  /** The fraction of DC power lost to soiling, wiring and mismatch. */
  losses: number;
}

/**
 * The first three are the 2025 set (Chatzipanagi et al., doi:10.1002/pip.3926, quoted second-hand), which describes
 * modules sold today. Micromorph is our own: k3 is the mean of Sharp's four NA-V tandem modules in the CEC module
 * library, and k1 and k2 are assumed to be the mean of the other two thin films.
 */
export const HULD_COEFFICIENTS: Record<PvArray['technology'], HuldCoefficients> = {
  crystalline: [-0.006756, -0.016444, -0.003015, -0.000045, -0.000043, 0],
  cdte: [-0.020644, -0.035136, -0.003406, 0.000073, -0.000141, 0.000002],
  cis: [-0.011001, -0.029734, -0.002887, 0.000217, -0.000163, 0],
  micromorph: [-0.0158, -0.0324, -0.00272, 0, 0, 0],
};

/** Our assumption: modules stand 2 m above open land (roughness 0.03 m), and wind is given at 10 m. */
const MODULE_WIND_SHARE = Math.log(2 / 0.03) / Math.log(10 / 0.03);

/** One year of DC power per kWp of new modules, and the irradiation of their plane before reflection and soiling. */
export function pvDcYear(sky: Sky, array: PvArray): { dcKwPerKwp: Float32Array; poaKwhM2: number } {
  const { minuteOfYear, sunEast, sunNorth, sunUp, ghiWm2, dniWm2, temperatureC, windMs } = sky;
  const { circumsolarWm2, isotropicWm2, horizonWm2 } = sky;
  const { east, north, up, sinTilt, skyView, groundView, skyPassing, groundPassing } = planeOf(array);
  const beamPassing = new LookupTable(martinRuizBeam, 1, 512);
  const coefficients = HULD_COEFFICIENTS[array.technology];
  const kept = 1 - array.losses;
  const dcKwPerKwp = new Float32Array(MINUTES_PER_YEAR);
  let poaSumWm2 = 0;
  let riseK = 0;
  for (let row = 0, previous = 0; row < minuteOfYear.length; row++) {
    const minute = minuteOfYear[row] | 0;
    const cosIncidence = Math.max(0, east * sunEast[row] + north * sunNorth[row] + up * sunUp[row]);
    const beam = dniWm2[row] * cosIncidence;
    const circumsolar = circumsolarWm2[row] * cosIncidence;
    // Perez's horizon band can be negative, but the sky's light as a whole cannot.
    const dome = Math.max(-circumsolar, isotropicWm2[row] * skyView + horizonWm2[row] * sinTilt);
    const ground = ghiWm2[row] * groundView;
    const poa = beam + circumsolar + dome + ground;
    const suns =
      ((beam + circumsolar) * beamPassing.at(cosIncidence) + dome * skyPassing + ground * groundPassing) / 1000;
    riseK = faimanRiseK(minute === previous + 1 ? riseK : 0, poa, MODULE_WIND_SHARE * windMs[row]);
    previous = minute;
    poaSumWm2 += poa;
    if (suns > 0)
      dcKwPerKwp[minute] = kept * suns * huldEfficiency(coefficients, Math.log(suns), temperatureC[row] + riseK);
  }
  return { dcKwPerKwp, poaKwhM2: poaSumWm2 / 60_000 };
}

/** AC power by the PVWatts curve. It is not clipped: beyond the rating, the efficiency stays the nominal one. */
export function pvInverterKw(dcKw: number, ratedAcKw: number, nominalEfficiency: number): number {
  if (dcKw <= 0) return 0;
  const nominalKw = dcKw * nominalEfficiency;
  if (nominalKw >= ratedAcKw) return nominalKw;
  return Math.max(0, Math.min(dcKw, nominalKw * pvwattsRelativeEfficiency(nominalKw / ratedAcKw)));
}

type Plane = Record<
  'east' | 'north' | 'up' | 'sinTilt' | 'skyView' | 'groundView' | 'skyPassing' | 'groundPassing',
  number
>;

/** The plane's normal, the shares of sky and lit ground that it sees, and how much of their light passes the glass. */
function planeOf({ tiltDeg, azimuthDeg, albedo }: PvArray): Plane {
  const tilt = (tiltDeg * Math.PI) / 180;
  const azimuth = (azimuthDeg * Math.PI) / 180;
  const passing = martinRuizDiffuse(tilt);
  return {
    east: Math.sin(tilt) * Math.sin(azimuth),
    north: Math.sin(tilt) * Math.cos(azimuth),
    up: Math.cos(tilt),
    sinTilt: Math.sin(tilt),
    skyView: (1 + Math.cos(tilt)) / 2,
    groundView: (albedo * (1 - Math.cos(tilt))) / 2,
    skyPassing: passing.sky,
    groundPassing: passing.ground,
  };
}
