/** The angular loss coefficient of a clean glass cover, pvlib's default. */
const ANGULAR_LOSS = 0.16;

/** The share of beam light that passes the cover. Martin and Ruiz 2001, doi:10.1016/S0927-0248(00)00408-6 */
export function martinRuizBeam(cosIncidence: number): number {
  return (1 - Math.exp(-Math.max(0, cosIncidence) / ANGULAR_LOSS)) / (1 - Math.exp(-1 / ANGULAR_LOSS));
}

/** The same for even light from the sky and from the ground, with the constants of IEC 61853-3 as pvlib gives them. */
export function martinRuizDiffuse(tiltRad: number): { sky: number; ground: number } {
  const passing = (wedgeRad: number): number => {
    if (wedgeRad < 1e-4) return 0;
    const term = Math.sin(wedgeRad) + (wedgeRad - Math.sin(wedgeRad)) / (1 - Math.cos(wedgeRad));
    return 1 - Math.exp((-(4 / (3 * Math.PI) + (0.5 * ANGULAR_LOSS - 0.154) * term) * term) / ANGULAR_LOSS);
  };
  return { sky: passing(Math.PI - tiltRad), ground: passing(tiltRad) };
}

/** Faiman 2008 (doi:10.1002/pip.813), for silicon modules on an open rack: W/(m²K), and W/(m²K) per m/s. */
const STILL_HEAT_LOSS = 25;
const WIND_HEAT_LOSS = 6.84;
/** Our assumption: 11 kg/m² of module at 1 kJ/(kg K), per minute. It gives a lag of 3 to 7 minutes. */
const HEAT_CAPACITY_WM2K = 11_000 / 60;

/**
 * How much warmer than the air a module is, one minute after it was `previousRiseK` warmer.
 * It settles at Faiman's irradiance / (U0 + U1 · wind), with the wind taken at the module.
 */
export function faimanRiseK(previousRiseK: number, poaWm2: number, windMs: number): number {
  // The division stays out of the chain from one minute to the next, which would otherwise set the pace.
  const perWm2 = 1 / (HEAT_CAPACITY_WM2K + STILL_HEAT_LOSS + WIND_HEAT_LOSS * windMs);
  return HEAT_CAPACITY_WM2K * perWm2 * previousRiseK + poaWm2 * perWm2;
}

/** k1 to k6 of the Huld model. */
export type HuldCoefficients = readonly [number, number, number, number, number, number];

/**
 * Efficiency relative to that at 1000 W/m² and 25 °C; `logSuns` is ln(irradiance / 1000 W/m²).
 * The polynomial turns negative in very weak light, where the module gives nothing.
 * Huld et al. 2011, doi:10.1016/j.solmat.2011.07.026
 */
export function huldEfficiency(k: HuldCoefficients, logSuns: number, moduleC: number): number {
  const warmK = moduleC - 25;
  const light = 1 + logSuns * (k[0] + logSuns * k[1]);
  return Math.max(0, light + warmK * (k[2] + logSuns * (k[3] + logSuns * k[4]) + warmK * k[5]));
}

/**
 * An inverter's efficiency relative to its nominal one, at a DC load from 0 to 1 of the input that gives rated output.
 * PVWatts version 5 (Dobos 2014, doi:10.2172/1158421).
 */
export function pvwattsRelativeEfficiency(load: number): number {
  return (0.9858 - 0.0162 * load - 0.0059 / load) / 0.9637;
}
