import type { ScenarioOptions } from '../scenario/scenario.js';
import type { Provenance } from '../study/provenance.js';
import { productVersion } from '../version.js';
import { assessYear, shortfallsOf } from './assess.js';
import { FLOOR_LOSS_SHARE, ROOM_HEIGHT_M } from './building-types.js';
import { FLEET } from './climate.js';
import { dispatchYear } from './dispatch.js';
import { WINDOW_SUN_SHARE } from './heat-demand.js';
import { SAMPLED_HOUSEHOLDS } from './household-power.js';
import { HOUSEHOLD_KWH_PER_M2, HOUSEHOLDS_PER_PROFILE, prepareStock } from './prepare.js';
import type { StockResult, VariantResult } from './result.js';

import { loadStock, type Stock } from './stock-file.js';
import { NETWORK_RETURN_C } from './temperatures.js';

type Header = Omit<StockResult, 'command' | 'variants'>;

export interface StockInspection extends Header {
  readonly kind: 'stock';
  readonly variants: Readonly<Record<string, Pick<VariantResult, 'description' | 'objective' | 'combinations'>>>;
}

/** Simulates a year of heat and power for each variant of a building stock, from a YAML or JSON file or an object. */
export async function stock(input: string | object, options: ScenarioOptions = {}): Promise<StockResult> {
  const loaded = await loadStock(input, options);
  const { series, provenance } = await prepareStock(loaded);
  const header = headerOf(loaded, provenance);
  const variants = loaded.variants.map((variant, at): [string, VariantResult] => {
    const year = dispatchYear(loaded.file, variant, series[at]);
    header.warnings.push(...shortfallsOf(variant, series[at].calendar, year));
    return [variant.name, assessYear(loaded.file, variant, series[at], year)];
  });
  return { command: 'stock', ...header, variants: Object.fromEntries(variants) };
}

/** Checks a stock and reads its files, without dispatching it. */
export async function inspectStock(input: string | object, options: ScenarioOptions = {}): Promise<StockInspection> {
  const loaded = await loadStock(input, options);
  const { series, provenance } = await prepareStock(loaded);
  const variants = loaded.variants.map(({ name, description, objective, shares }, at) => {
    return [
      name,
      { description, objective, combinations: shares.systems.length * series[at].dwellings.length },
    ] as const;
  });
  return { kind: 'stock', ...headerOf(loaded, provenance), variants: Object.fromEntries(variants) };
}

function headerOf(loaded: Stock, provenance: Provenance): Header {
  const { file, variants, buildingTypes } = loaded;
  const used = new Set(variants.flatMap(({ shares }) => shares.buildings.map(([name]) => name)));
  const buildings = [...buildingTypes].filter(([name]) => used.has(name));
  const scenario = {
    ...file,
    buildings: Object.fromEntries(buildings.map(([name, type]) => [name, { ...type, like: undefined }])),
    variants: Object.fromEntries(
      variants.map(({ name, objective, electricity }) => [name, { ...file.variants[name], objective, electricity }]),
    ),
  };
  return {
    version: 1,
    productVersion: productVersion(),
    name: file.name,
    seed: file.seed,
    scenario: JSON.parse(JSON.stringify(scenario)) as Header['scenario'],
    inputs: provenance.inputs,
    assumptions: [...assumptionsOf(loaded), ...provenance.assumptions],
    warnings: [...loaded.warnings, ...provenance.warnings],
  };
}

function assumptionsOf({ variants }: Stock): string[] {
  const households = variants.map(({ electricity }) => electricity.households ?? {});
  const fleets = variants.flatMap(({ electricity }) => Object.values(electricity.renewables ?? {}));
  const isModelled = (kind: string): boolean => fleets.some(({ type, profile }) => type === kind && !profile);
  return [
    `Our assumptions for buildings: a medium thermal mass (165 kJ/m²K) unless a type says otherwise; rooms ${ROOM_HEIGHT_M} m high; floors that meet ${FLOOR_LOSS_SHARE} of the temperature difference; windows that face all ways alike, with ${WINDOW_SUN_SHARE.toFixed(2)} of their area in the sun.`,
    `Each building type at each site is the mean of ${HOUSEHOLDS_PER_PROFILE} drawn households, the same in every system and variant.`,
    `Our assumptions for systems: sizes follow the site's coldest hour; radiators return at up to 45 °C and networks at ${NETWORK_RETURN_C} °C; collectors are tilted by ${FLEET.collectorTiltDeg}°. Stores and the battery start the year empty.`,
    'Unless fuels says otherwise, gas costs 0.07 and wood 0.05 EUR/kWh, which is our assumption. Cost and CO2 are those of the fuel alone.',
    households.some(({ annualGwh, kwhPerM2 }) => (annualGwh ?? kwhPerM2) === undefined) &&
      `Households use ${HOUSEHOLD_KWH_PER_M2} kWh of electricity per m² and year, which is our assumption.`,
    households.some(({ profile }) => !profile) &&
      `Household electricity has the smoothed shape of ${SAMPLED_HOUSEHOLDS} generated German households.`,
    isModelled('pv') && `PV has the shape of arrays at the sites that face the equator at ${FLEET.pvTiltDeg}°.`,
    isModelled('wind') &&
      `Wind has the shape of turbines at the sites, ${FLEET.hubM} m high and rated at ${FLEET.ratedMs} m/s. A few sites vary more than a country does; a profile file avoids that.`,
    fleets.some(({ profile }) => profile) &&
      'A profile of sun or wind matches cold spells only if the sites have weather files of the same year.',
  ].filter((sentence) => sentence !== false);
}
