// A scenario's year as a window of the linear model, with every size open.
import { litresPerKwHourAt } from '../../components/genset.js';
import type { Series } from '../../optimal/program.js';
import type { Battery, Circuit, Converter, Genset, Grid, Renewable, Window } from '../../optimal/window.js';
import type { Component } from '../../scenario/components/index.js';
import type { BatterySpec } from '../../components/battery.js';
import type { ConverterSpec, Source } from '../../sim/system.js';
import type { Build } from '../build-system.js';
import type { Part } from '../parts/part.js';
import { partsOf, unitsOf } from '../parts/select.js';
import { collectorYieldKw } from '../parts/solar-thermal.js';
import type { ThermalCarrier } from '../prepare-thermal.js';
import { feedInPerKwh } from './feed-in.js';
import { costOfUse, discountedMean, levelised } from './pricing.js';
import type { Year } from './year-steps.js';

type Of<Type extends Component['type']> = Extract<Component, { type: Type }>;

export function yearWindow(year: Year): Omit<Window, 'unmetPerKwh'> {
  const { build, workshop, steps } = year;
  const { system, carriers } = build;
  // A load shifter adds its moves after the loads themselves.
  const loads = system.loads.slice(0, workshop.series.loads.length);
  return {
    steps: steps.count,
    stepHours: steps.hours,
    loadKw: steps.sum(loads.map(({ profile, scaleByYear }) => ({ values: profile.values, scaleByYear }))),
    renewables: partsOf(build, 'pv', 'wind').map((part, index) => renewableOf(year, part, system.renewables[index])),
    batteries: partsOf(build, 'battery').map((part, index) => batteryOf(year, part, system.batteries[index])),
    cars: system.cars.map((car) => steps.carWithinReach(car)),
    gensets: partsOf(build, 'genset').map((part, index) => gensetOf(year, part, index)),
    circuits: carriers.map((carrier, index) => circuitOf(year, carrier, index)),
    grid: gridOf(year),
  };
}

/** The factor from a source's profile to the output of one unit of its part. */
export const scalePerUnit = ({ settings }: Build, part: Part, { scaleByYear }: Source): number =>
  discountedMean(scaleByYear, settings.economics) / part.size;

function renewableOf(year: Year, part: Part, source: Source): Renewable {
  return {
    size: year.sizeOf(part),
    kwPerUnit: year.steps.scaledMeans(source.profile.values, scalePerUnit(year.build, part, source)),
    limitKw: source.limitKw,
    feedInPerKwh: feedInPerKwh(year, part),
  };
}

function batteryOf({ build, sizeOf }: Year, part: Part, spec: BatterySpec): Battery {
  const { chargeCRate, dischargeCRate, inverter } = build.settings.components[part.name] as Of<'battery'>;
  const piece = build.parts.find(({ pieceOf }) => pieceOf === part.name);
  return {
    ...{ chargeCRate, dischargeCRate, kwh: sizeOf(part), openingKwh: undefined },
    usableShare: spec.maxSoc - spec.minSoc,
    inverterKw: piece ? sizeOf(piece) : inverter?.kw,
    chargeEfficiency: spec.chargeEfficiency,
    dischargeEfficiency: spec.dischargeEfficiency,
    costPerKwh: costOfUse(part, { outputKwh: 1 }, build.settings.economics),
  };
}

function gensetOf({ build, sizeOf }: Year, part: Part, index: number): Genset {
  const fuelAmount = litresPerKwHourAt(build.system.gensets[index].fuelCurve, 1);
  const costPerKwh = costOfUse(part, { outputKwh: 1, runHours: 1, fuelAmount }, build.settings.economics);
  return { kw: sizeOf(part), minLoad: 0, costPerKwHour: 0, costPerKwh };
}

function circuitOf(year: Year, carrier: ThermalCarrier, index: number): Circuit {
  const { build, steps, sizeOf, workshop } = year;
  const { demands, units } = build.system.circuits[index];
  const upkeep = (part: Part): number => costOfUse(part, { outputKwh: 1 }, build.settings.economics);
  return {
    name: carrier,
    demandKw: steps.sum(demands.map(({ schedule, scaleByYear }) => ({ values: schedule, scaleByYear }))),
    units: unitsOf(build, carrier).map((part, unit) => converterOf(year, part, units[unit])),
    collectors: (carrier === 'heat' ? partsOf(build, 'solar-thermal') : []).map((part) => ({
      size: sizeOf(part),
      kwPerUnit: steps.scaledMeans(
        collectorYieldKw(build.settings.components[part.name] as Of<'solar-thermal'>, workshop),
        1 / part.size,
      ),
      costPerKwh: upkeep(part),
    })),
    stores: partsOf(build, 'thermal-store').flatMap((part) => {
      const store = build.settings.components[part.name] as Of<'thermal-store'>;
      const { lossPerHour } = store;
      return store.carrier === carrier
        ? [{ kwh: sizeOf(part), lossPerHour, costPerKwh: upkeep(part), openingKwh: undefined }]
        : [];
    }),
  };
}

function converterOf(year: Year, part: Part, spec: ConverterSpec): Converter {
  const { build, steps } = year;
  // A CHP unit is sized and kept up by its electricity, any other by its heat or cold.
  const outputPerUnit = spec.ratedKw / part.size;
  const use = { outputKwh: 1 / outputPerUnit, runHours: 1 / outputPerUnit, fuelAmount: part.fuelPerHeat };
  return {
    size: year.sizeOf(part),
    ...steps.performance(spec, outputPerUnit),
    minLoad: 0,
    costPerKwh: costOfUse(part, use, build.settings.economics),
    dumps: spec.dumps,
    feedInPerKwh: part.type === 'chp' ? feedInPerKwh(year, part) : undefined,
  };
}

function gridOf({ build, workshop, steps, sizeOf }: Year): Grid | undefined {
  const { grid, economics } = build.settings;
  if (!grid || !workshop.series.grid) return undefined;
  const { metering, outages } = workshop.series.grid;
  const { thermalTariff, demandCharge, exportLimitShare } = grid;
  const worth = levelised(economics, grid.escalation);
  const isDown = steps.wholeSteps(outages);
  const whileUp = (limitKw = Infinity): Series => isDown.map((down) => (down ? 0 : limitKw));
  const sharesExport = exportLimitShare && partsOf(build, 'pv').length > 0;
  return {
    pricePerKwh: steps.scaledMeans(metering.pricesPerKwh, worth),
    thermalPricePerKwh: thermalTariff && worth * thermalTariff.pricePerKwh,
    importLimitKw: whileUp(grid.importLimitKw),
    exportLimitKw: whileUp(exportLimitShare === 0 ? 0 : grid.exportLimitKw),
    exportShares: sharesExport
      ? partsOf(build, 'pv', 'wind', 'chp').map((part) => ({
          size: sizeOf(part),
          share: part.type === 'pv' ? exportLimitShare : 1,
        }))
      : undefined,
    demandCharge: demandCharge && {
      perKw: worth * demandCharge.perKw,
      periodOfStep: steps.periods(demandCharge.period),
    },
  };
}
