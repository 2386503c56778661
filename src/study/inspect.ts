import { extname } from 'node:path';
import { combinationCount } from '../ga/space.js';
import { InputError } from '../input-error.js';
import { designSpace } from '../scenario/design-space.js';
import type { OpenField } from '../scenario/open-fields.js';
import { pathText } from '../scenario/paths.js';
import { loadScenario, type ScenarioOptions } from '../scenario/scenario.js';
import type { SeriesOptions } from '../series/series-file.js';
import { readTextParts } from '../series/text-file.js';
import { isWeather } from '../weather/files/weather-file.js';
import { inspectSeries, inspectWeather, type SeriesInspection, type WeatherInspection } from './inspect-file.js';
import type { ResultHeader } from './result.js';
import { Study } from './study.js';

export interface InspectOptions extends ScenarioOptions, SeriesOptions {
  readonly latitude?: number;
  readonly longitude?: number;
  readonly weatherTimeZone?: string;
}

export interface ScenarioInspection extends ResultHeader {
  readonly kind: 'scenario';
  readonly openFields: Readonly<Record<string, OpenField['choices']>>;
  /** Of the open fields' values. Some may mean the same design. */
  readonly combinations: number;
}

export type InputInspection = ScenarioInspection | WeatherInspection | SeriesInspection;

const SERIES_KEYS = ['column', 'unit', 'rows', 'sheet', 'readings', 'dateOrder', 'extend'] as const;
const WEATHER_KEYS = ['latitude', 'longitude', 'weatherTimeZone'] as const;
const SCENARIO_KEY = /^[ \t{]*"?(?:loads|components)"?[ \t]*:|"(?:loads|components)"\s*:/m;

const DATA_KEYS = [...SERIES_KEYS, ...WEATHER_KEYS, 'stamps', 'timeZone', 'year'] as const;

/** By default, those that only files of data take. */
export function refuseOptions(
  path: string,
  kind: string,
  options: InspectOptions,
  keys: readonly (keyof InspectOptions)[] = DATA_KEYS,
): void {
  const key = keys.find((name) => options[name] !== undefined);
  const flag = key?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (flag) throw new InputError(`${path}: this is ${kind}, to which --${flag} does not apply. Leave it out.`);
}

/** Of a scenario, a weather file or a series. */
export async function inspectInput(path: string, options: InspectOptions): Promise<InputInspection> {
  const parts = /\.ya?ml$/i.test(path) ? [] : await readTextParts(path);
  if (parts.length === 0 || isScenario(path, parts[0].text)) {
    refuseOptions(path, 'a scenario', options);
    return inspectScenario(path, options);
  }
  // A weather file may also hold a series, such as the output of a PV plant.
  if (options.column === undefined && isWeather(parts)) {
    refuseOptions(path, 'a weather file', options, ['set', 'seed', ...SERIES_KEYS]);
    return inspectWeather(parts, options);
  }
  refuseOptions(path, 'a series', options, ['set', 'seed', ...WEATHER_KEYS]);
  return inspectSeries(path, parts, options);
}

/** JSON without a scenario's keys is data if it holds stamps. Else the scenario's messages say what is wrong with it. */
function isScenario(path: string, text: string): boolean {
  const head = text.slice(0, 100_000);
  if (SCENARIO_KEY.test(head)) return true;
  return extname(path).toLowerCase() === '.json' && !/"\d{4}-?\d\d-?\d\d|:\s*\d{10,13}\b/.test(head);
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
