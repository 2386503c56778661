// The hourly heat that one m² of a building type asks of its supply system.
import { steadyLossWK, zoneStep, type ZoneWeights } from '../components/building.js';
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
  for (const household of households)
    addHousehold(type, climate, household, circulationByHourWm2, heatingWm2, tappedWm2);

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

/** Of a quantity that is linear in the mass temperature, the outside temperature, the sun and the pipes' losses. */
interface Weights {
  readonly constant: number;
  readonly mass: number;
  readonly outside: number;
  readonly sun: number;
  readonly pipes: number;
}

/** The zone's step in one state of a household: the heating that reaches the set point, and the next mass temperature. */
interface Step {
  readonly need: Weights;
  readonly next: Weights;
  readonly nextPerHeatingWm2: number;
}

function stepsOf(type: BuildingType, habits: Habits): Step[] {
  const apertureM2 = type.window.m2PerM2 * type.window.gValue * WINDOW_SUN_SHARE;
  return habits.airChangesPerHour.map((changes, state) => {
    const { airC, nextMassC } = zoneStep(zoneOfSquareMetre(type, changes), 1);
    const weightsOf = (zone: ZoneWeights, lessC: number, divisor: number): Weights => ({
      constant: (zone.internalW * habits.internalGainsWm2[state] - lessC) / divisor,
      mass: zone.massC / divisor,
      outside: zone.outsideC / divisor,
      sun: (zone.solarW * apertureM2) / divisor,
      pipes: (zone.internalW * RECOVERED_LOSS_SHARE) / divisor,
    });
    return {
      need: weightsOf(airC, habits.setPointsC[state], -airC.heatingW),
      next: weightsOf(nextMassC, 0, 1),
      nextPerHeatingWm2: nextMassC.heatingW,
    };
  });
}

function addHousehold(
  type: BuildingType,
  { outsideC, windowWm2 }: Climate,
  { presence: { states, taps }, habits }: Household,
  circulationByHourWm2: Float64Array,
  heatingWm2: Float64Array,
  tappedWm2: Float64Array,
): void {
  const steps = stepsOf(type, habits);
  const { hotWaterWm2 } = habits;
  const { hotWaterShare } = type.distribution;
  let massC = MEAN_SET_POINT_C;
  for (let step = -WARM_UP_HOURS; step < HOURS_PER_YEAR; step++) {
    const hour = step < 0 ? step + HOURS_PER_YEAR : step;
    const { need, next, nextPerHeatingWm2 } = steps[states[hour]];
    const airC = outsideC[hour];
    const sunWm2 = windowWm2[hour];
    const tapWm2 = hotWaterWm2 * taps[hour];
    const pipesWm2 = circulationByHourWm2[hour % 24] + hotWaterShare * tapWm2;
    const needWm2 = need.constant + need.outside * airC + need.sun * sunWm2 + need.pipes * pipesWm2 + need.mass * massC;
    const heatWm2 = (needWm2 + Math.abs(needWm2)) / 2;
    massC = next.constant + next.outside * airC + next.sun * sunWm2 + next.pipes * pipesWm2 + next.mass * massC;
    massC += nextPerHeatingWm2 * heatWm2;
    if (step < 0) continue;
    heatingWm2[hour] += heatWm2;
    tappedWm2[hour] += tapWm2;
  }
}
