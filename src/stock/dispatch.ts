// One variant's year, hour by hour and without foresight.
import { HOURS_PER_YEAR, monthOf } from '../series/calendar.js';
import { Combination, SystemFlows } from './combination.js';
import { MeritOrder } from './merit-order.js';
import { PooledBattery } from './pooled-battery.js';
import type { VariantSeries } from './prepare.js';
import type { StockFile } from './schema.js';
import type { Variant } from './stock-file.js';

const WEIGHTS = { primaryEnergy: 'primaryEnergyFactor', cost: 'pricePerKwh', co2: 'co2KgPerKwh' } as const;
const FLOW_NAMES = Object.keys(new SystemFlows()) as (keyof SystemFlows)[];
const NODE_FLOWS = ['batteryOut', 'batteryIn', 'surplus', 'curtailed', 'unmet'] as const;

/** Each series is in kW, by the hour. */
export interface StockYear {
  readonly node: Record<(typeof NODE_FLOWS)[number], Float64Array>;
  /** At the station, before grid losses. */
  readonly stations: readonly { name: string; fuel: string; efficiency: number; mw?: number; kw: Float64Array }[];
  readonly systems: readonly {
    name: string;
    share: number;
    combinations: readonly Combination[];
    kw: Record<keyof SystemFlows, Float64Array>;
  }[];
}

function emptySeries<Name extends string>(names: readonly Name[]): Record<Name, Float64Array> {
  return Object.fromEntries(names.map((name) => [name, new Float64Array(HOURS_PER_YEAR)])) as Record<
    Name,
    Float64Array
  >;
}

export function dispatchYear(file: StockFile, variant: Variant, series: VariantSeries): StockYear {
  const { gridEfficiency } = variant.electricity;
  const weightOf = (fuel: string): number => file.fuels[fuel][WEIGHTS[variant.objective]];
  const systems = variant.shares.systems.map(([name, share]) => {
    const flows = new SystemFlows();
    const combinations = series.dwellings.map((dwelling) => {
      const areaM2 = file.floorAreaM2 * share * dwelling.share;
      return new Combination(dwelling, file.systems[name], areaM2, flows, { gridEfficiency, weightOf });
    });
    return { name, share, combinations, flows, kw: emptySeries(FLOW_NAMES) };
  });
  // Backup comes last, so that among equals it runs last.
  const stations = Object.entries(variant.electricity.stations)
    .map(([name, station]) => ({ name, ...station, kw: new Float64Array(HOURS_PER_YEAR) }))
    .sort((a, b) => Number(a.mw === undefined) - Number(b.mw === undefined));
  const all = systems.flatMap(({ combinations }) => combinations);
  const withStore = all.filter(({ store }) => store);
  const order = new MeritOrder(all.length + stations.length);
  const battery = new PooledBattery(variant.electricity.battery);
  const node = emptySeries(NODE_FLOWS);

  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const householdsLackKw = series.householdsKw[hour] - gridEfficiency * (series.pvKw[hour] + series.windKw[hour]);
    const lackKw = householdsLackKw - beginHour(all, order, hour, monthOf(series.calendar, Math.floor(hour / 24)));
    stations.forEach(({ fuel, efficiency, mw = Infinity }, at) =>
      order.add(all.length + at, weightOf(fuel) / (efficiency * gridEfficiency), 1000 * mw * gridEfficiency),
    );
    node.batteryOut[hour] = battery.discharge(Math.max(0, lackKw), householdsLackKw);
    node.unmet[hour] = order.fill(lackKw - node.batteryOut[hour]);
    for (let at = 0; at < all.length; at++) all[at].run(order.takenKw[at]);
    stations.forEach(({ kw }, at) => (kw[hour] = order.takenKw[all.length + at] / gridEfficiency));

    node.surplus[hour] = Math.max(0, -lackKw);
    node.batteryIn[hour] = battery.charge(node.surplus[hour]);
    const leftKw = shareOut(node.surplus[hour] - node.batteryIn[hour], withStore, byHeatPump);
    node.curtailed[hour] = shareOut(leftKw, withStore, byRod);

    battery.endHour();
    for (const combination of withStore) combination.endHour();
    for (const { flows, kw } of systems) {
      for (const name of FLOW_NAMES) {
        kw[name][hour] = flows[name];
        flows[name] = 0;
      }
    }
  }
  return { node, stations, systems };
}

/** Pools every combination's blocks. Returns what all of them give the grid before any block is taken. */
function beginHour(all: readonly Combination[], order: MeritOrder, hour: number, month: number): number {
  let gridKw = 0;
  for (let at = 0; at < all.length; at++) {
    all[at].beginHour(hour, month);
    order.addCurve(at, all[at].curve);
    gridKw += all[at].curve.gridKw(0);
  }
  return gridKw;
}

const byHeatPump = (combination: Combination, share: number): number => combination.absorbByHeatPump(share);
const byRod = (combination: Combination, share: number): number => combination.absorbByRod(share);

/** Gives each the same share of what it could take, and returns what is left. */
function shareOut(surplusKw: number, takers: readonly Combination[], absorb: typeof byRod): number {
  if (surplusKw <= 0) return 0;
  const roomKw = takers.reduce((sum, taker) => sum + absorb(taker, 0), 0);
  if (roomKw > 0) for (const taker of takers) absorb(taker, Math.min(1, surplusKw / roomKw));
  return Math.max(0, surplusKw - roomKw);
}
