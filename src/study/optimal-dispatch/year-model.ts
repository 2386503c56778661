// One project year of a design, in the terms of the linear model. Its levels are set window by window.
import { litresPerKwHourAt, type GensetSpec } from '../../components/genset.js';
import type { BatterySpec } from '../../components/battery.js';
import { mapSeries } from '../../optimal/draft.js';
import type { Series } from '../../optimal/program.js';
import type { Battery, Circuit, Converter, Genset, Grid, Window } from '../../optimal/window.js';
import { GRID_STATE, type ConverterSpec, type GridSpec, type Metering } from '../../sim/system.js';
import type { Build } from '../build-system.js';
import type { Part } from '../parts/part.js';
import { partsOf, unitsOf } from '../parts/select.js';
import type { Slots } from '../slots.js';
import { sumOf } from '../sums.js';
import type { Prices } from './prices.js';

export interface YearInputs {
  readonly build: Build;
  readonly year: number;
  readonly slots: Slots;
  readonly prices: Prices;
  readonly metering: Metering | undefined;
  readonly co2WeightPerKg: number;
  /** By circuit: the part of its store that plans leave alone. */
  readonly reservesKwh: readonly number[];
}

/** Demand goes unmet at this many times the highest price. */
const UNMET_FACTOR = 200;

export function yearModel(inputs: YearInputs): Window {
  const { build, year, slots, prices } = inputs;
  const { system } = build;
  const isUp =
    system.grid && slots.means(slots.stepsOf(system.grid.states).map((is) => Number(is !== GRID_STATE.outage)));
  const model = {
    steps: slots.count,
    stepHours: slots.hours,
    loadKw: slots.sumKw(system.loads, year).map((kw) => kw + sumOf(system.batteries, (spec) => spec.standbyKw)),
    renewables: partsOf(build, 'pv', 'wind').map((part, index) => ({
      size: 1,
      kwPerUnit: slots.sumKw([system.renewables[index]], year),
      ...generatorPrices(inputs, part),
    })),
    batteries: partsOf(build, 'battery').map((part, index) => batteryOf(inputs, part, system.batteries[index], isUp)),
    cars: system.cars.map((car) => slots.car(car, 'waits')),
    gensets: partsOf(build, 'genset').map((part, index) => gensetOf(inputs, part, system.gensets[index])),
    circuits: system.circuits.map((_, index) => circuitOf(inputs, index)),
    grid: system.grid && isUp && gridOf(inputs, system.grid, isUp),
    co2WeightPerKg: inputs.co2WeightPerKg * prices.risen(),
  };
  return { ...model, unmetPerKwh: UNMET_FACTOR * highestPrice(model) };
}

function highestPrice({ grid, gensets, circuits, stepHours, co2WeightPerKg = 0 }: Omit<Window, 'unmetPerKwh'>): number {
  const most = (series: Series = 0): number =>
    typeof series === 'number' ? series : Float64Array.from(series).reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const highest = Math.max(
    most(grid?.pricePerKwh),
    ...gensets.map(({ costPerKwh, costPerKwHour }) => costPerKwh + costPerKwHour),
    ...circuits.flatMap(({ units }) => units.map(({ costPerKwh }) => costPerKwh)),
    // A demand charge makes the one kWh that sets the peak very dear.
    (grid?.demandCharge?.perKw ?? 0) / stepHours / 10,
  );
  // No supply emits much more than a kg per kWh.
  return highest + co2WeightPerKg || 1;
}

function gridPrices(
  { build, slots, prices, metering }: YearInputs,
  key: 'pricesPerKwh' | 'marketPricesPerKwh',
): Float64Array {
  const risen = prices.risen(build.settings.grid?.escalation);
  return slots.means(metering?.[key] ?? [0]).map((price) => price * risen);
}

function generatorPrices(inputs: YearInputs, part: Part, fuelPerKwh = 0): ReturnType<Prices['ofGenerator']> {
  const [bought, market] = [gridPrices(inputs, 'pricesPerKwh'), gridPrices(inputs, 'marketPricesPerKwh')];
  return inputs.prices.ofGenerator(part, bought, market, fuelPerKwh);
}

function batteryOf({ build, prices }: YearInputs, part: Part, spec: BatterySpec, isUp: Series = 0): Battery {
  const { backupSoc, criticalLoads } = build.system;
  const backupShare = Math.min(backupSoc, spec.maxSoc) - spec.minSoc;
  return {
    kwh: spec.ratedKwh,
    usableShare: spec.maxSoc - spec.minSoc,
    chargeCRate: spec.chargeKw / spec.ratedKwh,
    dischargeCRate: spec.dischargeKw / spec.ratedKwh,
    chargeEfficiency: spec.chargeEfficiency,
    dischargeEfficiency: spec.dischargeEfficiency,
    costPerKwh: prices.ofUse(part, { outputKwh: 1 }),
    reserveShare:
      backupShare > 0 ? mapSeries(isUp, (up) => (up === 1 || criticalLoads.length > 0 ? backupShare : 0)) : undefined,
    openingKwh: undefined,
  };
}

/** Its fuel use is taken as straight from minimum to full load. */
function gensetOf(
  { prices }: YearInputs,
  part: Part,
  { ratedKw, minLoad, fuelCurve, costPerHour }: GensetSpec,
): Genset {
  const low = Math.min(minLoad, 0.99);
  const litresPerKwh = (litresPerKwHourAt(fuelCurve, 1) - litresPerKwHourAt(fuelCurve, low)) / (1 - low);
  const idleLitres = Math.max(0, litresPerKwHourAt(fuelCurve, 1) - litresPerKwh);
  const { fuel, bought } = part;
  return {
    kw: ratedKw,
    minLoad,
    costPerKwHour:
      prices.ofUse(part, { outputKwh: 0, fuelAmount: idleLitres }) +
      (prices.risen(bought.cost.escalation) * costPerHour) / ratedKw,
    costPerKwh: prices.ofUse(part, { outputKwh: 1, fuelAmount: litresPerKwh }),
    co2KgPerKwHour: (fuel?.co2Kg ?? 0) * idleLitres,
    co2KgPerKwh: (fuel?.co2Kg ?? 0) * litresPerKwh,
  };
}

function circuitOf(inputs: YearInputs, index: number): Circuit {
  const { build, year, slots, reservesKwh } = inputs;
  const { demands, solarKw, units, store } = build.system.circuits[index];
  const name = build.carriers[index];
  return {
    name,
    demandKw: slots.means(slots.demandStepsKw(demands, year)).map((kw) => kw + reservesKwh[index] * store.lossPerHour),
    collectors: solarKw.length > 0 ? [{ size: 1, kwPerUnit: slots.means(solarKw) }] : [],
    units: unitsOf(build, name).map((part, unit) => converterOf(inputs, part, units[unit])),
    stores: [{ kwh: store.capacityKwh - reservesKwh[index], lossPerHour: store.lossPerHour, openingKwh: undefined }],
  };
}

function converterOf(inputs: YearInputs, part: Part, spec: ConverterSpec): Converter {
  const { slots, prices } = inputs;
  const fuelAmount = part.fuelPerHeat ?? 0;
  // A CHP unit is sized and kept up by its electricity, any other by its heat or cold.
  const outputKwh = part.size / spec.ratedKw;
  const generating = part.type === 'chp' ? generatorPrices(inputs, part, fuelAmount / outputKwh) : undefined;

  return {
    size: spec.ratedKw,
    ...slots.performance(spec),
    minLoad: spec.minLoad,
    costPerKwh:
      prices.ofUse(part, { outputKwh, runHours: 1 / spec.ratedKw, fuelAmount }) +
      outputKwh * (generating?.costPerKwh ?? 0),
    co2KgPerKwh: (part.fuel?.co2Kg ?? 0) * fuelAmount,
    dumps: spec.dumps,
    feedInPerKwh: generating?.feedInPerKwh,
  };
}

/** A slot with an outage in it counts as one without a grid. */
function gridOf(inputs: YearInputs, { importLimitKw, exportLimitKw }: GridSpec, isUp: Float64Array): Grid {
  const { build, slots, prices, metering } = inputs;
  const { thermalTariff, demandCharge, escalation, exportCredit } = build.settings.grid ?? {};
  return {
    pricePerKwh: gridPrices(inputs, 'pricesPerKwh'),
    thermalPricePerKwh: thermalTariff && thermalTariff.pricePerKwh * prices.risen(escalation),
    importLimitKw: isUp.map((up) => (up === 1 ? importLimitKw : 0)),
    exportLimitKw: isUp.map((up) => (up === 1 ? exportLimitKw : 0)),
    co2KgPerKwh: metering && slots.means(metering.co2KgPerKwh),
    exportCredit,
    demandCharge: demandCharge && {
      perKw: demandCharge.perKw * prices.risen(escalation),
      periodOfStep: slots.periods(demandCharge.period),
    },
  };
}
