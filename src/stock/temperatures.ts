// The temperatures that heat is needed at, and what they do to a heat pump. The study's, unless marked as ours.
import { carnotCop } from '../components/heat-pump.js';
import type { SupplySystem } from './schema.js';

export const MAINS_C = 15;
export const HOT_WATER_C = 60;
export const NETWORK_FLOW_C = 70;
/** Our assumption. */
export const NETWORK_RETURN_C = 40;
export const HEAT_PUMP_REACHES_C = 60;
export const CHARGING_LIFT_K = 10;
/** January to December. */
export const BRINE_C: readonly number[] = [-2.9, -2.4, -1, 1.1, 4.1, 6.6, 8.4, 9.1, 7.8, 4.1, 0.9, 0];

const RATED_SOURCE_C = { air: 2, ground: 0 };
const RATED_FLOW_C = 35;
/** Our assumption, without which the COP of a mild day has no bound. */
const LEAST_LIFT_K = 15;

/** 0 at 20 °C outside, and 1 from −10 °C down. */
const heatingLoad = (outsideC: number): number => Math.max(0, Math.min(1, (20 - outsideC) / 30));

export const heatingFlowC = (outsideC: number): number => 20 + 35 * heatingLoad(outsideC);

/** Our assumption: 45 °C when the flow is at 55 °C. */
export const heatingReturnC = (outsideC: number): number => 20 + 25 * heatingLoad(outsideC);

/** The share of Carnot's COP that a heat pump has at its rating point, and keeps. */
export function carnotShare({ source, ratedCop }: NonNullable<SupplySystem['heatPump']>): number {
  return ratedCop / carnotCop(RATED_SOURCE_C[source], RATED_FLOW_C);
}

export function copAt(shareOfCarnot: number, sourceC: number, flowC: number): number {
  return Math.max(1, shareOfCarnot * carnotCop(Math.min(sourceC, flowC - LEAST_LIFT_K), flowC));
}
