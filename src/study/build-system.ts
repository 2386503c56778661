import type { BatterySpec } from '../components/battery.js';
import { fuelCurveOfEfficiencies, willansLine, type GensetSpec } from '../components/genset.js';
import { purchasePrice } from '../economics/price-curve.js';
import type { Battery, Genset, Pv } from '../scenario/component-defaults.js';
import type { Settings } from '../scenario/settings.js';
import type { Source, System } from '../sim/system.js';
import type { SharedSeries } from './prepare.js';
import type { PvOutput, PvOutputs } from './pv-output.js';

export type Named<Component> = Component & { readonly name: string };

/** A design's system, and the components that its lists stand for. */
export interface Build {
  readonly settings: Settings;
  readonly system: System;
  readonly arrays: readonly (Named<Pv> & { readonly output: PvOutput })[];
  readonly batteries: readonly Named<Battery>[];
  readonly gensets: readonly Named<Genset>[];
}

export function buildSystem(settings: Settings, series: SharedSeries, pvOutputs: PvOutputs): Build {
  const { years } = settings.economics;
  const { strategy, startSoc, stopSoc, bandMinLoad = 0, operatingReserve } = settings.dispatch;
  const named = Object.entries(settings.components).map(([name, component]) => ({ ...component, name }));
  const arrays = named.flatMap((pv) => (pv.type === 'pv' && pv.kwp > 0 ? [{ ...pv, output: pvOutputs.of(pv) }] : []));
  const batteries = named.flatMap((battery) => (battery.type === 'battery' && battery.kwh > 0 ? [battery] : []));
  const gensets = named.flatMap((genset) => (genset.type === 'genset' && genset.kw > 0 ? [genset] : []));
  const system: System = {
    stepMinutes: settings.stepMinutes,
    years,
    loads: series.loads.map(({ profile, growthPerYear }) => ({
      profile,
      scaleByYear: Array.from({ length: years }, (_, year) => (1 + growthPerYear) ** year),
      limitKw: Infinity,
    })),
    renewables: arrays.map((pv) => pvSource(pv, pv.output, years)),
    batteries: batteries.map((battery) => batterySpec(battery, series)),
    gensets: gensets.map(gensetSpec),
    cycleCharging: strategy === 'cycle-charging' ? { startSoc, stopSoc, bandMinLoad } : undefined,
    reserve: operatingReserve,
  };
  return { settings, system, arrays, batteries, gensets };
}

function pvSource({ kwp, acKw, degradationPerYear, lifetimeYears }: Pv, { profile }: PvOutput, years: number): Source {
  // The first year has the rated output, and so has the first year of replaced modules.
  const scaleByYear = Array.from(
    { length: years },
    (_, year) => kwp * (1 - degradationPerYear) ** (year % lifetimeYears),
  );
  return { profile, scaleByYear, limitKw: acKw ?? Infinity };
}

function batterySpec(battery: Battery, { hourlyTemperatureC }: SharedSeries): BatterySpec {
  const { kwh, inverter, temperatureC } = battery;
  const inverterKw = inverter?.kw ?? Infinity;
  const inverterEfficiency = inverter?.efficiency ?? 1;
  return {
    ratedKwh: kwh,
    chargeKw: Math.min(battery.chargeCRate * kwh, inverterKw),
    dischargeKw: Math.min(battery.dischargeCRate * kwh, inverterKw),
    chargeEfficiency: battery.chargeEfficiency * inverterEfficiency,
    dischargeEfficiency: battery.dischargeEfficiency * inverterEfficiency,
    standbyKw: inverter && inverter.kw > 0 ? inverter.standbyW / 1000 : 0,
    minSoc: battery.minSoc,
    maxSoc: battery.maxSoc,
    initialSoc: battery.initialSoc,
    // A model that has no default for these does not read them.
    temperatureC: (temperatureC === 'ambient' ? hourlyTemperatureC : temperatureC) ?? NaN,
    ageing: {
      model: battery.ageing,
      endOfLifeCapacity: battery.endOfLifeCapacity ?? NaN,
      lifetimeYears: battery.lifetimeYears ?? Infinity,
      lifetimeCycles: battery.lifetimeCycles ?? Infinity,
    },
  };
}

function gensetSpec({ kw, minLoad, minRunMinutes, fuel, cost, lifetimeHours }: Genset): GensetSpec {
  const wearPerHour = (cost.replacementShare * purchasePrice(cost, kw)) / lifetimeHours;
  return {
    ratedKw: kw,
    minLoad,
    minRunMinutes,
    fuelCurve: fuel.efficiency
      ? fuelCurveOfEfficiencies(fuel.efficiency, fuel.kwhPerLitre)
      : willansLine(fuel.idleLitresPerKwHour, fuel.litresPerKwh),
    startLitres: fuel.startLitres,
    costPerLitre: fuel.pricePerLitre,
    costPerHour: cost.omPerUnitHour * kw + wearPerHour,
  };
}
