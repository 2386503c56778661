import { discBeamClearness, erbsDiffuseFraction } from './irradiance.js';
import type { ClearSky } from './clear-sky.js';
import { wrap, type Edges } from './intervals.js';
import { MINUTES_PER_DAY } from '../series/calendar.js';

/** With the sun under 3°, the clearness index would run away; it is taken against this floor. */
const LOWEST_COS_ZENITH = 0.052;

/**
 * Diffuse from global irradiance, as the mean of two published models. Under a low sun Erbs finds too little beam and
 * DISC too much, each by about 6 % of a tilted plane's winter irradiation in the German reference years.
 */
export function modelledDiffuseWm2(
  edges: Edges,
  ghiWm2: Float64Array,
  extraterrestrialWm2: Float64Array,
  clear: ClearSky,
  elevationM: number,
): Float64Array {
  return ghiWm2.map((ghi, row) => {
    if (ghi <= 0 || extraterrestrialWm2[row] <= 0) return ghi;
    const normalWm2 = clear.extraterrestrialWm2[Math.floor(wrap(edges[row]) / MINUTES_PER_DAY)];
    const cosZenith = Math.min(1, Math.max(LOWEST_COS_ZENITH, extraterrestrialWm2[row] / normalWm2));
    const clearness = Math.min(1, ghi / (normalWm2 * cosZenith));
    const byDisc = 1 - Math.min(1, discBeamClearness(clearness, cosZenith, elevationM) / clearness);
    return (ghi * (erbsDiffuseFraction(clearness) + byDisc)) / 2;
  });
}
