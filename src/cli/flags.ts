import type { Options } from 'yargs';
import { InputError } from '../input-error.js';

/** Of a flag given twice, the last counts. */
const lastOf = (value: string | string[]): string => (Array.isArray(value) ? value[value.length - 1] : value);

interface Flag<Value> extends Options {
  type: 'string';
  coerce: (value: string | string[]) => Value;
}

export function textFlag(describe: string): Flag<string> {
  return { type: 'string', requiresArg: true, describe, coerce: lastOf };
}

/** Read as text, since yargs would turn a mistyped number into NaN without a word. */
function numberFlag(name: string, describe: string): Flag<number> {
  const coerce = (value: string | string[]): number => {
    const text = lastOf(value);
    if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text.trim())) return Number(text);
    throw new InputError(`--${name} is "${text}", but must be a number.`);
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

export const JSON_FLAG = { json: { type: 'boolean', describe: 'Print the result alone, as JSON' } } as const;

export const SCENARIO_FLAGS = {
  set: {
    type: 'string',
    array: true,
    nargs: 1,
    describe: 'Replace a value: path=value, where the value is YAML (repeatable)',
  },
  seed: numberFlag('seed', "Replace the scenario's seed"),
  ...JSON_FLAG,
} as const;

export const RUN_FLAGS = {
  ...SCENARIO_FLAGS,
  out: { ...textFlag('Folder for result.json, report.html and the tables'), default: 'results' },
  threads: numberFlag('threads', 'Most threads to use; changes no result [default: the cores, up to 8]'),
} as const;

function choiceFlag<const Name extends string>(describe: string, choices: readonly Name[]): Flag<Name> {
  // yargs checks the value against the choices.
  return { ...textFlag(describe), choices, coerce: (value) => lastOf(value) as Name };
}

export const FILE_FLAGS = {
  column: textFlag('Series: the column to read'),
  unit: textFlag('Series: its unit, such as kW, kWh or EUR/MWh'),
  rows: textFlag('Series: the label of the rows to read, where several series stand below each other'),
  sheet: textFlag('Series: the sheet of a workbook, or the file in an archive'),
  readings: choiceFlag('Series: what an energy is', ['interval', 'counter']),
  'date-order': choiceFlag('Series: how to read 01/02/2024', ['day-first', 'month-first']),
  extend: { type: 'boolean', describe: 'Series: make up the rest of the year from the days given' },
  stamps: { ...textFlag('The edge of its interval that a stamp marks'), choices: ['start', 'end'] },
  'weather-time-zone': textFlag('Weather file: the zone of its rows, whatever the file says'),
  'time-zone': textFlag('The zone of stamps that name none, such as Europe/Berlin or UTC-4'),
  year: numberFlag('year', 'The year to read of a longer file'),
  latitude: numberFlag('latitude', 'Weather file: degrees north'),
  longitude: numberFlag('longitude', 'Weather file: degrees east'),
} as const;
