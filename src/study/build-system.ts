import { sizeOf, TYPE_NAMES, type Component } from '../scenario/components/index.js';
import type { Settings } from '../scenario/settings.js';
import { HOURS_PER_YEAR } from '../series/calendar.js';
import type { CircuitSpec, Source, System } from '../sim/system.js';
import { buildGrid } from './build-grid.js';
import { addBattery } from './parts/battery.js';
import { addBoiler, addChp, addHeater } from './parts/burners.js';
import { addChiller, addHeatPump } from './parts/compressors.js';
import { addEv } from './parts/ev.js';
import { addGenset } from './parts/genset.js';
import { addLoadShifter } from './parts/load-shifter.js';
import { growing, type Assembly, type Behaviour, type CircuitDraft, type Part } from './parts/part.js';
import { addPv } from './parts/pv.js';
import { addSolarThermal } from './parts/solar-thermal.js';
import { addThermalStore, pooledStore } from './parts/thermal-store.js';
import { addWind } from './parts/wind.js';
import type { LoadGroup } from './prepare-loads.js';
import { THERMAL_CARRIERS, type ThermalCarrier } from './prepare-thermal.js';
import { sumOfSeries } from './sums.js';
import type { Workshop } from './workshop.js';

/** A design's system, and the parts that it is made of. */
export interface Build {
  readonly settings: Settings;
  readonly system: System;
  readonly parts: readonly Part[];
  /** What each of the system's circuits carries. */
  readonly carriers: readonly ThermalCarrier[];
}

type Add<Type extends Component['type']> = (
  component: Extract<Component, { type: Type }>,
  assembly: Assembly,
  name: string,
) => Behaviour;

const ADD: { readonly [Type in Component['type']]: Add<Type> } = {
  pv: addPv,
  wind: addWind,
  battery: addBattery,
  genset: addGenset,
  ev: addEv,
  'load-shifter': addLoadShifter,
  'solar-thermal': addSolarThermal,
  chp: addChp,
  'heat-pump': addHeatPump,
  chiller: addChiller,
  boiler: addBoiler,
  heater: addHeater,
  'thermal-store': addThermalStore,
};

export function buildSystem(settings: Settings, workshop: Workshop): Build {
  const { series } = workshop;
  const { years } = settings.economics;
  const { strategy, startSoc, stopSoc, bandMinLoad = 0, backupSoc = 0, operatingReserve } = settings.dispatch;
  const sources = (groups: readonly LoadGroup[]): Source[] =>
    groups.map(({ profile, growthPerYear }) => ({
      profile,
      scaleByYear: growing(growthPerYear, years),
      limitKw: Infinity,
    }));
  const carriers = THERMAL_CARRIERS.filter((carrier) => series.thermal[carrier].length > 0);
  const circuits = carriers.map((carrier) => ({ carrier, units: [], stores: [], collectorsKw: [] }));
  const assembly: Assembly = {
    settings,
    workshop,
    loads: sources(series.loads),
    renewables: [],
    batteries: [],
    gensets: [],
    cars: [],
    circuits,
  };

  const parts = Object.entries(settings.components)
    .filter(([, component]) => sizeOf(component) > 0)
    .sort(([, a], [, b]) => TYPE_NAMES.indexOf(a.type) - TYPE_NAMES.indexOf(b.type))
    .flatMap(([name, component]) => partsOf(name, component, assembly));
  const { loads, renewables, batteries, gensets, cars } = assembly;
  const system: System = {
    ...{ years, loads, renewables, batteries, gensets, cars, backupSoc },
    stepMinutes: settings.stepMinutes,
    criticalLoads: sources(series.criticalLoads),
    cycleCharging: strategy === 'cycle-charging' ? { startSoc, stopSoc, bandMinLoad } : undefined,
    reserve: operatingReserve,
    grid: settings.grid && series.grid && buildGrid(settings.grid, series.grid, parts, assembly),
    circuits: circuits.map((draft) => circuitOf(draft, assembly)),
  };
  return { settings, system, parts, carriers };
}

function partsOf(name: string, component: Component, assembly: Assembly): Part[] {
  const add = ADD[component.type] as Add<Component['type']>;
  const part: Part = {
    ...add(component, assembly, name),
    name,
    type: component.type,
    size: sizeOf(component),
    bought: component,
  };
  const { inverter } = part;
  if (!inverter || inverter.kw === 0) return [part];
  const idle = { useIn: () => ({ outputKwh: 0 }), columns: () => ({}) };
  return [
    part,
    { ...idle, name: `${name}.inverter`, type: 'inverter', size: inverter.kw, bought: inverter, pieceOf: name },
  ];
}

function circuitOf(
  { carrier, units, stores, collectorsKw }: CircuitDraft,
  { workshop, settings }: Assembly,
): CircuitSpec {
  const demands = workshop.series.thermal[carrier];
  return {
    demands: demands.map(({ schedule, growthPerYear }) => ({
      schedule,
      scaleByYear: growing(growthPerYear, settings.economics.years),
    })),
    solarKw: sumOfSeries(collectorsKw.length > 0 ? HOURS_PER_YEAR : 0, collectorsKw),
    units,
    store: pooledStore(stores),
  };
}
