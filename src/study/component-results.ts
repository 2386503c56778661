import { realFmm, type Finance } from '../economics/annuity.js';
import { netPresentCost, presentValuesByKind } from '../economics/payments.js';
import type { Component } from '../scenario/component-defaults.js';
import type { YearTotals } from '../sim/system.js';
import type { Account, Accounts } from './accounts.js';
import { meanOf } from './assess.js';
import type { Build } from './build-system.js';
import type { ComponentResult, PartResult, Size } from './result.js';

export function sizeOf(component: Component): Size {
  switch (component.type) {
    case 'pv':
      return { type: 'pv', size: component.kwp, sizeUnit: 'kWp' };
    case 'battery':
      return { type: 'battery', size: component.kwh, sizeUnit: 'kWh' };
    case 'genset':
      return { type: 'genset', size: component.kw, sizeUnit: 'kW' };
  }
}

const ABSENT: Account = { payments: [], co2KgByYear: [0], life: { replacedAtYears: [], remainingShare: 0 } };

function partResult(size: Size, { payments, co2KgByYear, life }: Account, finance: Finance): PartResult {
  const npc = netPresentCost(payments, finance);
  return {
    ...size,
    annuity: realFmm(npc, finance),
    npc,
    costs: presentValuesByKind(payments, finance),
    co2Kg: meanOf(co2KgByYear, (kg) => kg),
    replacedAtYears: life.replacedAtYears,
    remainingLifeShare: life.remainingShare,
  };
}

/** Every component of the scenario, the absent ones too, in its order. */
export function componentResults(
  build: Build,
  years: readonly YearTotals[],
  accounts: Accounts,
): Record<string, ComponentResult> {
  const { components, economics } = build.settings;
  const results: Record<string, ComponentResult> = {};
  for (const [name, component] of Object.entries(components)) {
    results[name] = { ...partResult(sizeOf(component), ABSENT, economics), outputKwh: 0 };
  }
  build.arrays.forEach((pv, index) => {
    const { array, poaKwhM2 } = pv.output;
    results[pv.name] = {
      ...partResult(sizeOf(pv), accounts.arrays[index], economics),
      outputKwh: meanOf(years, (year) => year.renewablesKwh[index]),
      ...(array && { poaKwhM2, tiltDeg: array.tiltDeg, azimuthDeg: array.azimuthDeg }),
    };
  });
  build.batteries.forEach((battery, index) => {
    const outputKwh = meanOf(years, (year) => year.batteries[index].dischargedKwh);
    const chargedKwh = meanOf(years, (year) => year.batteries[index].chargedKwh);
    const inverter = accounts.inverters[index];
    const inverterSize: Size = { type: 'inverter', size: battery.inverter?.kw ?? 0, sizeUnit: 'kW' };
    results[battery.name] = {
      ...partResult(sizeOf(battery), accounts.batteries[index], economics),
      outputKwh,
      chargedKwh,
      cycles: (chargedKwh + outputKwh) / (2 * battery.kwh),
      capacityShareByYear: years.map((year) => year.batteries[index].capacityShare),
      ...(inverter && { inverter: partResult(inverterSize, inverter, economics) }),
    };
  });
  build.gensets.forEach((genset, index) => {
    const totals = years.map((year) => year.gensets[index]);
    results[genset.name] = {
      ...partResult(sizeOf(genset), accounts.gensets[index], economics),
      outputKwh: meanOf(totals, (year) => year.outputKwh),
      fuelLitres: meanOf(totals, (year) => year.fuelLitres),
      runHours: meanOf(totals, (year) => year.runHours),
      starts: meanOf(totals, (year) => year.starts),
    };
  });
  return results;
}
