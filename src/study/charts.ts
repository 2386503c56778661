// What the report draws of a design's first year.
import { isoStamp, type Calendar } from '../series/calendar.js';
import type { Build } from './build-system.js';
import { busFlows, type BusFlows } from './bus-flows.js';
import { energyFlows } from './energy-flows.js';
import type { FirstYear } from './first-year.js';
import type { Details } from './result.js';
import { hourlyMeans } from './sums.js';
import { electricWeeks, packFlows, thermalWeeks } from './weeks.js';

type Charts = Pick<Details, 'weeks' | 'thermalWeeks' | 'energyFlows' | 'hours'>;

export function chartsOf(firstYear: FirstYear, build: Build, calendar: Calendar): Charts {
  const flows = busFlows(firstYear, build);
  const hourly = Object.fromEntries(Object.entries(flows).map(([flow, kw]) => [flow, hourlyMeans(kw)])) as BusFlows;
  const { load, soc, genset, chp, grid, unmet } = hourly;
  return {
    energyFlows: energyFlows(firstYear, flows, build),
    hours: { start: isoStamp(calendar, 0), flows: packFlows({ load, soc, genset, chp, grid, unmet }) },
    weeks: electricWeeks(flows, hourly, build.system.stepMinutes, calendar),
    thermalWeeks: thermalWeeks(firstYear, build, calendar),
  };
}
