// A variant's hours, turned into balances and metrics.
import { HOURS_PER_YEAR, isoStamp, type Calendar } from '../series/calendar.js';
import { sumOf } from '../weather/months.js';
import { NETWORK_LOSS_WM2, type SystemFlows } from './combination.js';
import type { StockYear } from './dispatch.js';
import type { VariantSeries } from './prepare.js';
import { HEAT_SUPPLY, type VariantResult } from './result.js';
import type { Fuel, StockFile } from './schema.js';
import type { Variant } from './stock-file.js';

type Hours = Float32Array | Float64Array;

/** They hold the hours that the study looks at: 550 to 650 and 3,650 to 3,750. */
const WEEKS = [
  { title: 'January', firstHour: 22 * 24 },
  { title: 'June', firstHour: 151 * 24 },
];
/** Close together at the peak, where a duration curve is steep. */
const DURATION_HOURS = [
  ...new Set(Array.from({ length: 121 }, (_, at) => Math.max(1, Math.round(HOURS_PER_YEAR * (at / 120) ** 2)))),
];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const twh = (kw: Hours): number => sumOf(kw) / 1e9;
const peakGw = (kw: Hours): number => Math.max(...kw) / 1e6;
const roundedGw = (kw: number): number => Number((kw / 1e6).toPrecision(5));

function added(series: readonly Hours[]): Float64Array {
  const total = new Float64Array(HOURS_PER_YEAR);
  for (const kw of series) for (let hour = 0; hour < HOURS_PER_YEAR; hour++) total[hour] += kw[hour];
  return total;
}

function mapValues<Key extends string, From, To>(record: Record<Key, From>, map: (value: From) => To): Record<Key, To> {
  return Object.fromEntries(Object.entries<From>(record).map(([key, value]) => [key, map(value)])) as Record<Key, To>;
}

function bySource<Value>(
  valueOf: (source: (typeof HEAT_SUPPLY)[number]) => Value,
): Record<(typeof HEAT_SUPPLY)[number], Value> {
  return Object.fromEntries(HEAT_SUPPLY.map((source) => [source, valueOf(source)])) as ReturnType<
    typeof bySource<Value>
  >;
}

export function assessYear(file: StockFile, variant: Variant, series: VariantSeries, year: StockYear): VariantResult {
  const { node, stations, systems } = year;
  const total = (flow: keyof SystemFlows): Float64Array => added(systems.map(({ kw }) => kw[flow]));
  const supply = {
    wind: series.windKw,
    pv: series.pvKw,
    battery: node.batteryOut,
    stations: added(stations.filter(({ mw }) => mw !== undefined).map(({ kw }) => kw)),
    chp: total('chpPower'),
    backup: added(stations.filter(({ mw }) => mw === undefined).map(({ kw }) => kw)),
    unmet: node.unmet,
  };
  const fedInKw = added([supply.wind, supply.pv, supply.stations, supply.backup]);
  const use = {
    households: series.householdsKw,
    heatPumps: total('heatPumpPower'),
    rods: total('rod'),
    battery: node.batteryIn,
    gridLoss: added([total('gridLoss'), fedInKw.map((kw) => kw * (1 - variant.electricity.gridEfficiency))]),
    curtailed: node.curtailed,
  };
  const heat = { ...bySource(total), demand: total('demand') };
  const loadKw = added([use.households, use.heatPumps, use.rods]);
  const fuelsTwh = fuelsOf(file, year);
  const weighted = (factor: keyof Fuel): number =>
    sum([...fuelsTwh].map(([fuel, used]) => used * file.fuels[fuel][factor]));
  const startsBySystem = systems.map(({ combinations }) => combinations.flatMap(({ timer }) => timer?.starts ?? []));
  const starts = startsBySystem.flat();

  return {
    description: variant.description,
    objective: variant.objective,
    combinations: systems.length * series.dwellings.length,
    metrics: {
      primaryEnergyTwh: weighted('primaryEnergyFactor'),
      co2Mt: weighted('co2KgPerKwh'),
      fuelCostMillion: 1000 * weighted('pricePerKwh'),
      fuelTwh: sum([...fuelsTwh.values()]),
      peakBackupGw: peakGw(supply.backup),
      backupTwh: twh(supply.backup),
      peakLoadGw: peakGw(loadKw),
      heatDemandTwh: twh(heat.demand),
      surplusTwh: twh(node.surplus),
      usedSurplusTwh: twh(node.surplus) - twh(node.curtailed),
      chpStartsMean: sum(starts) / Math.max(1, starts.length),
      chpStartsMax: starts.reduce((most, count) => Math.max(most, count), 0),
      unmetHeatTwh: twh(heat.unmet),
      unmetElectricityTwh: twh(node.unmet),
    },
    peakBackupAt: peakGw(supply.backup) > 0 ? stampOfPeak(supply.backup, series.calendar) : null,
    electricityTwh: { supply: mapValues(supply, twh), use: mapValues(use, twh) },
    heatTwh: { supply: bySource((source) => twh(heat[source])), use: heatUseOf(file, series, year) },
    fuelsTwh: Object.fromEntries(fuelsTwh),
    stations: Object.fromEntries(stations.map(({ name, kw }) => [name, { outputTwh: twh(kw), peakGw: peakGw(kw) }])),
    systems: Object.fromEntries(
      systems.map(({ name, share, kw }, at) => [
        name,
        { share, heatTwh: bySource((source) => twh(kw[source])), chpStarts: startsBySystem[at] },
      ]),
    ),
    durationCurves: {
      hours: DURATION_HOURS,
      ...mapValues({ backupGw: supply.backup, loadGw: loadKw, surplusGw: node.surplus }, durationCurveGw),
    },
    weeks: WEEKS.map(({ title, firstHour }) => {
      const weekGw = (kw: Hours): number[] => Array.from(kw.subarray(firstHour, firstHour + 7 * 24), roundedGw);
      const start = isoStamp(series.calendar, 60 * firstHour);
      return {
        title,
        start,
        supplyGw: mapValues(supply, weekGw),
        useGw: mapValues(use, weekGw),
        heatGw: mapValues(heat, weekGw),
      };
    }),
  };
}

function durationCurveGw(kw: Float64Array): number[] {
  const ascending = kw.toSorted();
  return DURATION_HOURS.map((hours) => roundedGw(ascending[HOURS_PER_YEAR - hours]));
}

function stampOfPeak(kw: Float64Array, calendar: Calendar): string {
  return isoStamp(calendar, 60 * kw.indexOf(Math.max(...kw)));
}

function fuelsOf(file: StockFile, { systems, stations }: StockYear): Map<string, number> {
  const fuelsTwh = new Map<string, number>();
  const burn = (fuel: string, usedTwh: number): unknown => fuelsTwh.set(fuel, (fuelsTwh.get(fuel) ?? 0) + usedTwh);
  for (const { name, kw } of systems) {
    const { boiler, chp } = file.systems[name];
    if (boiler) burn(boiler.fuel, twh(kw.boilerFuel));
    if (chp) burn(chp.fuel, twh(kw.chpFuel));
  }
  for (const { fuel, efficiency, kw } of stations) burn(fuel, twh(kw) / efficiency);
  return fuelsTwh;
}

function heatUseOf(
  file: StockFile,
  { dwellings }: VariantSeries,
  { systems }: StockYear,
): VariantResult['heatTwh']['use'] {
  const twhPerWm2 = (file.floorAreaM2 * HOURS_PER_YEAR) / 1e12;
  const networkShare = sum(systems.map(({ name, share }) => (file.systems[name].districtHeat ? share : 0)));
  return {
    useful: twhPerWm2 * sum(dwellings.map(({ demand, share }) => share * (demand.meanWm2 - demand.pipeLossWm2))),
    pipeLoss: twhPerWm2 * sum(dwellings.map(({ demand, share }) => share * demand.pipeLossWm2)),
    networkLoss: twhPerWm2 * networkShare * NETWORK_LOSS_WM2,
    storeLoss: sum(systems.map(({ kw }) => twh(kw.storeLoss))),
    leftInStores:
      sum(systems.flatMap(({ combinations }) => combinations.map(({ store }) => store?.heldKwh ?? 0))) / 1e9,
  };
}

/** Names the demand that a variant cannot meet, with the cure. */
export function shortfallsOf(variant: Variant, calendar: Calendar, { node, systems }: StockYear): string[] {
  const describe = (what: string, kw: Float64Array, cure: string): string[] => {
    const hours = kw.filter((value) => value > 1e-6).length;
    if (hours === 0) return [];
    const [mwh, mw] = [1e6 * twh(kw), 1000 * peakGw(kw)].map((value) =>
      value.toLocaleString('en-US', { maximumSignificantDigits: 3 }),
    );
    const worst = stampOfPeak(kw, calendar).slice(0, 16).replace('T', ' ');
    return [
      `${variant.name}: ${mwh} MWh of ${what} cannot be met, in ${hours} of the year's hours and by up to ${mw} MW (${worst}). ${cure}`,
    ];
  };
  return [
    ...describe('electricity demand', node.unmet, "Raise a station's mw, or add one without mw as backup."),
    ...systems.flatMap(({ name, kw }) =>
      describe(`heat demand in systems.${name}`, kw.unmet, 'Raise a loadShare, or add a boiler or rod without one.'),
    ),
  ];
}
