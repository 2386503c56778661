import { HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import { profileOf, type Profile } from '../sim/profile.js';
import { scheduleOf, stepsOf } from '../sim/schedule.js';
import type { GridSeries } from './prepare-grid.js';
import type { LoadGroup } from './prepare-loads.js';
import type { ThermalDemand } from './prepare-thermal.js';
import type { SharedSeries } from './prepare.js';
import { hourlyMeans } from './sums.js';

const hourlyProfile = ({ values }: Profile): Profile => profileOf(hourlyMeans(values));
const hourlyGroup = (group: LoadGroup): LoadGroup => ({ ...group, profile: hourlyProfile(group.profile) });

function hourlyDemand(demand: ThermalDemand): ThermalDemand {
  const group = hourlyGroup(demand);
  return { ...group, schedule: scheduleOf(group.profile.values) };
}

function hourlyGrid(grid: GridSeries, stepMinutes: number): GridSeries {
  const { pricesPerKwh, marketPricesPerKwh, co2KgPerKwh } = grid.metering;
  const down = stepsOf(grid.outages, MINUTES_PER_YEAR / stepMinutes);
  return {
    ...grid,
    outages: scheduleOf(
      new Float32Array(HOURS_PER_YEAR).map((_, hour) => down[Math.floor((60 * hour + 30) / stepMinutes)]),
    ),
    metering: {
      ...grid.metering,
      ...{ intervalMinutes: 60, demandIntervals: 1 },
      ...{
        pricesPerKwh: hourlyMeans(pricesPerKwh),
        marketPricesPerKwh: hourlyMeans(marketPricesPerKwh),
        co2KgPerKwh: hourlyMeans(co2KgPerKwh),
      },
    },
  };
}

/** The same series as a simulation in hourly steps would see them. */
export function hourlySeries(series: SharedSeries, stepMinutes: number): SharedSeries {
  const { loads, criticalLoads, thermal, profiles, grid } = series;
  return {
    ...series,
    loads: loads.map(hourlyGroup),
    criticalLoads: criticalLoads.map(hourlyGroup),
    thermal: { ...thermal, heat: thermal.heat.map(hourlyDemand), cold: thermal.cold.map(hourlyDemand) },
    profiles: new Map([...profiles].map(([id, profile]) => [id, hourlyProfile(profile)])),
    grid: grid && hourlyGrid(grid, stepMinutes),
  };
}
