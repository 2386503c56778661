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

export const FILE_FLAGS = {
  column: textFlag('Load file: the column to read'),
  unit: textFlag('Load file: its unit, such as kW or kWh'),
  stamps: { ...textFlag('Load file: the edge of its interval that a stamp marks'), choices: ['start', 'end'] },
  'time-zone': textFlag('The zone of stamps that name none, such as Europe/Berlin or UTC-4'),
  year: numberFlag('year', 'The year to read of a longer file'),
  latitude: numberFlag('latitude', 'Weather file: degrees north'),
  longitude: numberFlag('longitude', 'Weather file: degrees east'),
} as const;
