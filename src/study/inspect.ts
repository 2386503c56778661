import { extname } from 'node:path';
import { combinationCount } from '../ga/space.js';
import { InputError } from '../input-error.js';
import { designSpace } from '../scenario/design-space.js';
import type { OpenField } from '../scenario/open-fields.js';
import { pathText } from '../scenario/paths.js';
import { loadScenario, type ScenarioOptions } from '../scenario/scenario.js';
import { readSeriesFile, type SeriesOptions } from '../series/series-file.js';
import { readTextFile, readTextParts } from '../series/text-file.js';
import { isWeather, readWeatherFile } from '../weather/files/weather-file.js';
import type { ResultHeader } from './result.js';
import { Study } from './study.js';

export interface InspectOptions extends ScenarioOptions, SeriesOptions {
  readonly latitude?: number;
  readonly longitude?: number;
}

export interface ScenarioInspection extends ResultHeader {
  readonly kind: 'scenario';
  readonly openFields: Readonly<Record<string, OpenField['choices']>>;
  /** Of the open fields' values. Some may mean the same design. */
  readonly combinations: number;
}

interface FileInspection {
  readonly stepMinutes: number;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

export interface WeatherInspection extends FileInspection {
  readonly kind: 'weather';
  readonly format: string;
  readonly latitude: number | null;
  readonly longitude: number | null;
  readonly ghiKwhM2: number;
  readonly meanTemperatureC: number | null;
  readonly meanWindMs: number | null;
}

export interface LoadInspection extends FileInspection {
  readonly kind: 'load';
  readonly column: string;
  readonly unit: string;
  readonly period: { readonly from: string; readonly to: string };
  readonly energyKwh: number;
  readonly peakKw: number;
}

export type Inspection = ScenarioInspection | WeatherInspection | LoadInspection;

/** Says what is understood of a scenario, a weather file or a load file, and what is assumed. */
export async function inspect(path: string, options: InspectOptions = {}): Promise<Inspection> {
  const refuse = (kind: string, keys: readonly (keyof InspectOptions)[]): void => {
    const key = keys.find((name) => options[name] !== undefined);
    const flag = key?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (flag) throw new InputError(`${path}: this is ${kind}, to which --${flag} does not apply. Leave it out.`);
  };
  if (!/\.ya?ml$/i.test(path) && isWeather(await readTextParts(path))) {
    refuse('a weather file', ['set', 'seed', 'column', 'unit', 'stamps']);
    return inspectWeather(path, options);
  }
  if (await isScenario(path)) {
    refuse('a scenario', ['column', 'unit', 'stamps', 'timeZone', 'year', 'latitude', 'longitude']);
    return inspectScenario(path, options);
  }
  refuse('a load file', ['set', 'seed', 'latitude', 'longitude']);
  const quantity = /\/kwp$/i.test(options.unit ?? '') ? 'powerPerKwp' : 'power';
  const { column, unit, stepMinutes, period, energyKwh, peakKw, assumptions, warnings } = await readSeriesFile(
    path,
    quantity,
    options,
  );
  return { kind: 'load', column, unit, stepMinutes, period, energyKwh, peakKw, assumptions, warnings };
}

async function isScenario(path: string): Promise<boolean> {
  if (['.yaml', '.yml', '.json'].includes(extname(path).toLowerCase())) return true;
  return /^\s*"?(loads|components)"?\s*:/m.test((await readTextFile(path)).slice(0, 100_000));
}

async function inspectScenario(path: string, options: ScenarioOptions): Promise<ScenarioInspection> {
  const scenario = await loadScenario(path, options);
  return {
    kind: 'scenario',
    ...(await Study.of(scenario)).header(),
    openFields: Object.fromEntries(scenario.openFields.map(({ path, choices }) => [pathText(path), choices])),
    combinations: combinationCount(designSpace(scenario)),
  };
}

async function inspectWeather(path: string, options: InspectOptions): Promise<WeatherInspection> {
  const record = await readWeatherFile(path, options);
  const { format, stepMinutes, assumptions, warnings } = record;
  const sum = (values: Float32Array): number => values.reduce((total, value) => total + value, 0);
  const mean = (values?: Float32Array): number | null => (values ? sum(values) / values.length : null);
  return {
    kind: 'weather',
    format,
    latitude: record.latitude ?? null,
    longitude: record.longitude ?? null,
    stepMinutes,
    ghiKwhM2: (sum(record.ghiWm2) * stepMinutes) / 60_000,
    meanTemperatureC: mean(record.temperatureC),
    meanWindMs: mean(record.windMs),
    assumptions,
    warnings,
  };
}
