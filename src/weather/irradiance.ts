import { RADIANS_PER_DEGREE } from './sun-position.js';

/** Relative optical air mass for a sun above the horizon. Kasten and Young 1989, doi:10.1364/AO.28.004735 */
export function kastenYoungAirMass(cosZenith: number): number {
  const zenithDeg = Math.acos(cosZenith) / RADIANS_PER_DEGREE;
  return 1 / (cosZenith + 0.50572 * (96.07995 - zenithDeg) ** -1.6364);
}

/**
 * Global horizontal and direct normal irradiance under a cloudless sky, as shares of the extraterrestrial normal.
 * Ineichen and Perez 2002, doi:10.1016/S0038-092X(02)00045-2
 */
export function ineichenClearSky(
  cosZenith: number,
  elevationM: number,
  linkeTurbidity: number,
): { ghi: number; dni: number } {
  const pressureShare = Math.exp(-elevationM / 8000);
  const airMass = kastenYoungAirMass(cosZenith) * pressureShare;
  const depth = (3.92e-5 * elevationM + 0.0387) * (pressureShare + Math.exp(-elevationM / 1250) * (linkeTurbidity - 1));
  const clearness = (5.09e-5 * elevationM + 0.868) * Math.exp(-depth * airMass);
  const beam = (0.664 + 0.163 / pressureShare) * Math.exp(-0.09 * airMass * (linkeTurbidity - 1));
  const mostBeamShare = 1 - (0.1 - 0.2 * Math.exp(-linkeTurbidity)) / (0.1 + 0.882 / pressureShare);
  return { ghi: clearness * cosZenith, dni: Math.min(beam, clearness * mostBeamShare) };
}

/** The diffuse share of global irradiance from its clearness index. Erbs et al. 1982, doi:10.1016/0038-092X(82)90302-4 */
export function erbsDiffuseFraction(clearness: number): number {
  if (clearness <= 0.22) return 1 - 0.09 * clearness;
  if (clearness > 0.8) return 0.165;
  return 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
}

/**
 * Direct normal irradiance as a share of the extraterrestrial, from the clearness index.
 * Maxwell 1987, the DISC model, SERI/TR-215-3087; air mass is limited to 12, as in pvlib.
 */
export function discBeamClearness(clearness: number, cosZenith: number, elevationM: number): number {
  const mass = Math.min(12, kastenYoungAirMass(cosZenith) * Math.exp(-elevationM / 8000));
  const k = clearness;
  const cloudy = k <= 0.6;
  const a = cloudy ? 0.512 + k * (-1.56 + k * (2.286 - 2.222 * k)) : -5.743 + k * (21.77 + k * (-27.49 + 11.56 * k));
  const b = cloudy ? 0.37 + 0.962 * k : 41.4 + k * (-118.5 + k * (66.05 + 31.9 * k));
  const c = cloudy ? -0.28 + k * (0.932 - 2.048 * k) : -47.01 + k * (184.2 + k * (-222 + 73.81 * k));
  const cloudless = 0.866 + mass * (-0.122 + mass * (0.0121 + mass * (-0.000653 + 0.000014 * mass)));
  return Math.max(0, cloudless - a - b * Math.exp(c * mass));
}

const PEREZ_CLEARNESS_EDGES = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];

/** F11, F12, F13, F21, F22 and F23 per clearness bin: the all-sites composite of 1990, as pvlib lists it. */
const PEREZ_COEFFICIENTS = [
  [-0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
];

/**
 * How much diffuse light comes from around the sun (F1) and from the horizon (F2), for dhiWm2 above 0.
 * Brightness is diffuse irradiance × air mass / extraterrestrial irradiance.
 * Perez et al. 1990, doi:10.1016/0038-092X(90)90055-H
 */
export function perezBrightening(
  dniWm2: number,
  dhiWm2: number,
  zenithRad: number,
  brightness: number,
): { circumsolar: number; horizon: number } {
  const clearness = 1 + dniWm2 / (dhiWm2 * (1 + 1.041 * zenithRad * zenithRad * zenithRad));
  let bin = 0;
  while (bin < PEREZ_CLEARNESS_EDGES.length && clearness >= PEREZ_CLEARNESS_EDGES[bin]) bin++;
  const f = PEREZ_COEFFICIENTS[bin];
  return {
    circumsolar: Math.max(0, f[0] + f[1] * brightness + f[2] * zenithRad),
    horizon: f[3] + f[4] * brightness + f[5] * zenithRad,
  };
}
