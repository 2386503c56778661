import { grantAmount } from '../economics/subsidies.js';
import type { Grid } from '../scenario/schema-grid.js';
import type { Settings } from '../scenario/settings.js';
import { DAYS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import { scheduleOf, scheduleOfStretches, stepsOf, type Schedule } from '../sim/schedule.js';
import { GRID_STATE, type GridSpec } from '../sim/system.js';
import type { Assembly, Part } from './parts/part.js';
import { isFor, kwOf } from './parts/select.js';
import type { GridSeries } from './prepare-grid.js';

// Our assumptions. The spread must pay for the round trip's loss and some wear. Of a day's range of prices,
// the lowest quarter is cheap and the upper half is dear.
const DEFAULT_MIN_PRICE_SPREAD = 0.2;
const CHEAP_SHARE = 0.25;
const DEAR_SHARE = 0.5;

export function buildGrid(grid: Grid, series: GridSeries, parts: readonly Part[], assembly: Assembly): GridSpec {
  const { dispatch, stepMinutes } = assembly.settings;
  const { peakLimitKw = Infinity, gridChargeSoc = 1, minPriceSpread = DEFAULT_MIN_PRICE_SPREAD } = dispatch;
  const rule = assembly.batteries.length > 0 ? dispatch.batteryRule : 'self-consumption';
  const states = assembly.workshop.derive(['grid states', rule, minPriceSpread], () =>
    rule === 'time-of-use'
      ? timeOfUseStates(series, minPriceSpread, stepMinutes)
      : steadyStates(series.outages, rule === 'peak-shaving' ? GRID_STATE.charge : GRID_STATE.follow),
  );
  return {
    states,
    importLimitKw: grid.importLimitKw ?? Infinity,
    exportLimitKw: exportLimitKw(grid, parts, assembly.settings),
    peakLimitKw: rule === 'self-consumption' ? Infinity : peakLimitKw,
    gridChargeSoc,
    metering: series.isFlat && assembly.renewables.length < 2 ? undefined : series.metering,
  };
}

/** A limit as a share of the PV rating leaves room for the other generators. A grant may bring a limit of its own. */
function exportLimitKw(grid: Grid, parts: readonly Part[], { economics }: Settings): number {
  const pvKwp = kwOf(parts, 'pv');
  const granted = (economics.grants ?? []).filter((grant) =>
    parts.some((part) => isFor(grant, part) && grantAmount(grant, 1, part.size, pvKwp) > 0),
  );
  const share = Math.min(...[grid, ...granted].map(({ exportLimitShare }) => exportLimitShare ?? Infinity));
  const byShareKw =
    share === 0 ? 0 : share === Infinity || pvKwp === 0 ? Infinity : share * pvKwp + kwOf(parts, 'wind', 'chp');
  return Math.min(grid.exportLimitKw ?? Infinity, byShareKw);
}

function steadyStates({ ends, values }: Schedule, state: number): Schedule {
  return scheduleOfStretches(
    [...ends],
    Array.from(values, (down) => (down ? GRID_STATE.outage : state)),
  );
}

/** Charges in each day's cheap hours and keeps the charge for its dear ones. On a day without spread it follows the load. */
function timeOfUseStates({ metering, outages }: GridSeries, minSpread: number, stepMinutes: number): Schedule {
  const { pricesPerKwh, intervalMinutes } = metering;
  const perDay = pricesPerKwh.length / DAYS_PER_YEAR;
  const days = Array.from({ length: DAYS_PER_YEAR }, (_, day) =>
    pricesPerKwh.subarray(day * perDay, (day + 1) * perDay),
  );
  const ranges = days.map((prices) => ({ low: Math.min(...prices), high: Math.max(...prices) }));
  const byInterval = pricesPerKwh.map((price, at) => {
    const { low, high } = ranges[Math.floor(at / perDay)];
    const pays = (cheap: number): boolean => high - cheap > minSpread * Math.abs(high);
    if (!pays(low) || price >= high - DEAR_SHARE * (high - low)) return GRID_STATE.follow;
    return price <= low + CHEAP_SHARE * (high - low) && pays(price) ? GRID_STATE.charge : GRID_STATE.hold;
  });
  const down = stepsOf(outages, MINUTES_PER_YEAR / stepMinutes);
  return scheduleOf(
    down.map((isDown, step) =>
      isDown ? GRID_STATE.outage : byInterval[Math.floor((step * stepMinutes) / intervalMinutes)],
    ),
  );
}
