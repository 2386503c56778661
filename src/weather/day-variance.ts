import { ramp } from './ramp.js';

/** Fitted by least squares to the months of 24 real years, four of them tropical (docs/weather.md). */
const CAUSES = {
  /** Tropical showers, which a nearly cloudless month lacks. This least value is our assumption. */
  showers: 0.03,
  /** More where wet and dry seasons differ, since rains then come in spells; times `seasonality`. */
  monsoon: 0.793,
  /** Fronts, which take over from 10° to 30° of latitude. */
  fronts: 0.205,
  /** Layer cloud and fog, which a low sun cannot burn off; times the mean share and 1 − cos(zenith at noon). */
  layers: 0.336,
};

export interface MonthClimate {
  latitude: number;
  noonCosZenith: number;
  /** The month's irradiation as a share of its ceiling. */
  meanShare: number;
  /** The standard deviation of that share among the twelve months. */
  seasonality: number;
}

/** Our assumption: beyond this the fit is not extrapolated. */
const MOST_SEASONALITY = 0.15;

/** The variance of a month's days, as a share of the most that fits between overcast and ceiling. */
export function dayVarianceShare({ latitude, noonCosZenith, meanShare, seasonality }: MonthClimate): number {
  const temperate = ramp(Math.abs(latitude), 10, 30);
  const showers =
    ramp(meanShare, 0.95, 0.7) * (CAUSES.showers + CAUSES.monsoon * Math.min(MOST_SEASONALITY, seasonality));
  return (1 - temperate) * showers + temperate * CAUSES.fronts + CAUSES.layers * meanShare * (1 - noonCosZenith);
}
