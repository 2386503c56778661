import { DAYS_PER_YEAR } from '../series/calendar.js';
import { averageInto } from '../sim/profile.js';
import { scheduleOf, type Schedule } from '../sim/schedule.js';
import type { LoadGroup, ThermalLoads } from './prepare-loads.js';

export const THERMAL_CARRIERS = ['heat', 'cold'] as const;
export type ThermalCarrier = (typeof THERMAL_CARRIERS)[number];

export interface ThermalDemand extends LoadGroup {
  readonly schedule: Schedule;
}

export interface ThermalSeries extends Readonly<Record<ThermalCarrier, readonly ThermalDemand[]>> {
  /** So many of the first demands for heat are space heat, and the rest hot water. */
  readonly spaceHeatCount: number;
  /** Hot water's share of each day's heat in the first year. */
  readonly hotWaterShares: Float32Array;
}

export function thermalSeriesOf({ spaceHeat, hotWater, cold }: ThermalLoads): ThermalSeries {
  const demands = (groups: readonly LoadGroup[]): ThermalDemand[] =>
    groups.map((group) => ({ ...group, schedule: scheduleOf(group.profile.values) }));
  const dailyKw = (groups: readonly LoadGroup[]): Float32Array =>
    groups
      .map(({ profile }) => averageInto(new Float32Array(DAYS_PER_YEAR), profile.values))
      .reduce((sum, days) => sum.map((kw, day) => kw + days[day]), new Float32Array(DAYS_PER_YEAR));
  const spaceKw = dailyKw(spaceHeat);
  const hotWaterShares = dailyKw(hotWater).map((kw, day) => (kw > 0 ? kw / (kw + spaceKw[day]) : 0));
  return {
    heat: demands([...spaceHeat, ...hotWater]),
    cold: demands(cold),
    spaceHeatCount: spaceHeat.length,
    hotWaterShares,
  };
}
