// The hourly heat that one m² of a building type asks of its supply system.
import { heatingNeedW, steadyLossWK, zoneStep, zoneTemperatureC } from '../components/building.js';
import { HOURS_PER_YEAR } from '../series/calendar.js';
import { zoneOfSquareMetre, type BuildingType } from './building-types.js';
import type { Climate } from './climate.js';
import { MEAN_SET_POINT_C, meanAirChangesPerHour, meanWm2, type Habits, type Presence } from './occupants.js';

/** Our assumption: 70 % of a window is glass, and 60 % of the light gets past shade and dirt. */
export const WINDOW_SUN_SHARE = 0.7 * 0.6;
// The study's.
const PAUSING_SHARE = 0.75;
const CIRCULATION_STARTS_AT_HOUR = 6;
const RECOVERED_LOSS_SHARE = 0.5;
/** The end of December is run first, so that January starts from a settled mass temperature. */
const WARM_UP_HOURS = 14 * 24;

/** With the losses of the building's own pipes. */
export interface HeatDemand {
  readonly spaceWm2: Float32Array;
  readonly waterWm2: Float32Array;
  /** The yearly means of those losses, and of both series. */
  readonly pipeLossWm2: number;
  readonly meanWm2: number;
  /** What generators are sized by: the coldest hour at rest and without gains, and the mean hot water. */
  readonly designWm2: number;
}

export interface Household {
  readonly presence: Presence;
  readonly habits: Habits;
}

/** The mean of the households, each of which is a zone of its own. */
export function heatDemandOf(type: BuildingType, climate: Climate, households: readonly Household[]): HeatDemand {
  const { heatingShare, circulationWm2, hotWaterShare } = type.distribution;
  const circulationByHourWm2 = Float64Array.from(
    { length: 24 },
    (_, hour) => circulationWm2 * type.circulationShare * (hour < CIRCULATION_STARTS_AT_HOUR ? 1 - PAUSING_SHARE : 1),
  );
  const [heatingWm2, tappedWm2] = [new Float64Array(HOURS_PER_YEAR), new Float64Array(HOURS_PER_YEAR)];
  for (const household of households) addHousehold(type, climate, household, circulationByHourWm2, heatingWm2, tappedWm2);

  const [spaceWm2, waterWm2] = [new Float32Array(HOURS_PER_YEAR), new Float32Array(HOURS_PER_YEAR)];
  let [sumWm2, usefulWm2, coldestC] = [0, 0, Infinity];
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    spaceWm2[hour] = (heatingWm2[hour] / households.length) * (1 + heatingShare);
    waterWm2[hour] = (tappedWm2[hour] / households.length) * (1 + hotWaterShare) + circulationByHourWm2[hour % 24];
    sumWm2 += spaceWm2[hour] + waterWm2[hour];
    usefulWm2 += (heatingWm2[hour] + tappedWm2[hour]) / households.length;
    coldestC = Math.min(coldestC, climate.outsideC[hour]);
  }
  const lossWm2K = steadyLossWK(zoneOfSquareMetre(type, meanAirChangesPerHour(type)));
  return {
    spaceWm2,
    waterWm2,
    pipeLossWm2: (sumWm2 - usefulWm2) / HOURS_PER_YEAR,
    meanWm2: sumWm2 / HOURS_PER_YEAR,
    designWm2:
      lossWm2K * Math.max(0, MEAN_SET_POINT_C - coldestC) * (1 + heatingShare) +
      meanWm2(type.hotWaterKwhM2) * (1 + hotWaterShare) +
      circulationWm2 * type.circulationShare,
  };
}

function addHousehold(
  type: BuildingType,
  { outsideC, windowWm2 }: Climate,
  { presence: { states, taps }, habits }: Household,
  circulationByHourWm2: Float64Array,
  heatingWm2: Float64Array,
  tappedWm2: Float64Array,
): void {
  const steps = habits.airChangesPerHour.map((changes) => zoneStep(zoneOfSquareMetre(type, changes), 1));
  const apertureM2 = type.window.m2PerM2 * type.window.gValue * WINDOW_SUN_SHARE;
  const inputs = { massC: MEAN_SET_POINT_C, outsideC: 0, heatingW: 0, internalW: 0, solarW: 0 };
  for (let at = -WARM_UP_HOURS; at < HOURS_PER_YEAR; at++) {
    const hour = at < 0 ? at + HOURS_PER_YEAR : at;
    const state = states[hour];
    const tapWm2 = habits.hotWaterWm2 * taps[hour];
    const pipeLossWm2 = circulationByHourWm2[hour % 24] + type.distribution.hotWaterShare * tapWm2;
    inputs.outsideC = outsideC[hour];
    inputs.internalW = habits.internalGainsWm2[state] + RECOVERED_LOSS_SHARE * pipeLossWm2;
    inputs.solarW = apertureM2 * windowWm2[hour];
    inputs.heatingW = 0;
    inputs.heatingW = heatingNeedW(steps[state], inputs, habits.setPointsC[state]);
    inputs.massC = zoneTemperatureC(steps[state].nextMassC, inputs);
    if (at < 0) continue;
    heatingWm2[hour] += inputs.heatingW;
    tappedWm2[hour] += tapWm2;
  }
}
