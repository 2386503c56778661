// Capacity fade of an LFP cell (Sony/Murata US26650FTC1). The coefficients are quoted second-hand,
// from the open implementation SimSES.
// Calendar: Naumann et al. 2018, doi:10.1016/j.est.2018.01.019
// Cycles: Naumann et al. 2020, doi:10.1016/j.jpowsour.2019.227666
// Also compiled into the simulation kernel, so it keeps to plain functions of numbers.

const GAS_CONSTANT_J_PER_MOL_K = 8.3144598;
const ACTIVATION_ENERGY_J_PER_MOL = 17_126;
const REFERENCE_K = 298.15;
const REFERENCE_LOSS_PER_ROOT_SECOND = 1.2571e-5;

/** The share of capacity lost per √s, before {@link naumannSocFactor}. */
export function naumannCalendarRate(temperatureC: number): number {
  const inverseK = 1 / (temperatureC + 273.15) - 1 / REFERENCE_K;
  return (
    REFERENCE_LOSS_PER_ROOT_SECOND * Math.exp((-ACTIVATION_ENERGY_J_PER_MOL / GAS_CONSTANT_J_PER_MOL_K) * inverseK)
  );
}

/** How the state of charge scales calendar fade. */
function naumannSocFactor(soc: number): number {
  const offset = soc - 0.5;
  return 2.8575 * offset * offset * offset + 0.60225;
}

/** The share of capacity lost per √(full equivalent cycle), at a C-rate in 1/h and a cycle depth from 0 to 1. */
function naumannCycleRate(cRate: number, depth: number): number {
  const offset = depth - 0.6;
  return ((0.063 * cRate + 0.0971) * (4.0253 * offset * offset * offset + 1.0923)) / 100;
}

/** The squared calendar loss of one hour, at a rate from {@link naumannCalendarRate}. Squared losses add up. */
export function lfpHourStress(calendarRate: number, soc: number): number {
  const rate = calendarRate * naumannSocFactor(soc);
  return rate * rate * 3600;
}

/** The squared loss of one half cycle, which is depth / 2 full equivalent cycles. */
export function lfpHalfCycleStress(depth: number, cRate: number): number {
  const rate = naumannCycleRate(cRate, depth);
  return (rate * rate * depth) / 2;
}
