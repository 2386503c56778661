import { InputError } from '../../input-error.js';
import { parseJson } from '../../series/json-table.js';
import { errorAt, quoted } from '../../series/messages.js';
import type { Notes } from '../../series/series-types.js';
import { cellsOf, filledLines, numberAt, placeOf, separatorOf, unlessNaN } from './format.js';
import type { Place, WeatherFormat, WeatherOptions } from './format.js';
import { stampedColumns, type HourlyRow } from './hourly-rows.js';
import { scanOffsetMinutes, statedOffsetHours } from './pvgis-time.js';
import type { WeatherRows } from './weather-series.js';

/** What the CSV and the JSON file have in common. */
interface Tmy extends Place {
  readonly format: string;
  readonly elevationM: number;
  readonly offsetHours: number | undefined;
  readonly rows: HourlyRow[];
}

const HEADER = /^(?!.*":)(?=.*[,;\t|]).*G[bd]?\([hn]\)/im;

export const pvgisTmyCsv: WeatherFormat = {
  matches: (head) => HEADER.test(head) && /time ?\(utc\)/i.test(head) && /latitude/i.test(head),
  read({ path, text }, options) {
    const lines = filledLines(text);
    const headerAt = lines.findIndex((line) => HEADER.test(line.text));
    const separator = separatorOf(lines[headerAt].text);
    const names = cellsOf(lines[headerAt].text.toLowerCase(), separator);
    const preamble = lines.slice(0, headerAt);
    const stated = (name: string): number => {
      const found = preamble.find((line) => new RegExp(`^"?${name}`, 'i').test(line.text));
      const cell = found?.text.replace(/^[^:]*:[\s",;|]*|[\s",;|]*$/g, '');
      return numberAt(path, found?.line ?? 1, `the ${name}`, cell);
    };
    // A legend follows the rows.
    const last = lines.findLastIndex((line) => /\d{8}:\d/.test(line.text) || !/[a-z]{2}/i.test(line.text));
    const body = lines.slice(headerAt + 1, last + 1);
    const stampColumn = names.findIndex((name) => /^time ?\(utc\)/.test(name));
    if (stampColumn < 0)
      throw errorAt(path, lines[headerAt].line, 'the column time(UTC) is missing. Download the file again.');
    const rows = body.map(({ line, text: row }) => {
      const cells = cellsOf(row, separator);
      if (cells.length !== names.length && cells.findLastIndex(Boolean) !== names.findLastIndex(Boolean)) {
        throw errorAt(
          path,
          line,
          `the row has ${cells.length} cells, the header ${names.length}. Download the file again.`,
        );
      }
      return rowOf(path, line, cells[stampColumn] ?? '', (name) => cells[names.indexOf(name.toLowerCase())]);
    });
    const place = { latitude: stated('latitude'), longitude: stated('longitude'), elevationM: stated('elevation') };
    const offsetHours = statedOffsetHours(preamble.map((line) => line.text).join('\n'));
    return rowsOf(path, { format: 'PVGIS TMY (CSV)', ...place, offsetHours, rows }, options);
  },
};

export const pvgisTmyJson: WeatherFormat = {
  matches: (head) => /^\s*\{/.test(head) && /"(?:tmy_hourly|months_selected)"/.test(head),
  read({ path, text }, options) {
    const json = parseJson(path, text);
    const hours = member(json, 'outputs', 'tmy_hourly');
    if (!Array.isArray(hours)) throw new InputError(`${path}: outputs.tmy_hourly is missing. Download the file again.`);
    const stampLines = text
      .split('\n')
      .flatMap((row, at) => (row.match(/"time(?:\(UTC\))?"\s*:/g) ?? []).map(() => at + 1));
    const rows = hours.map((hour: unknown, at) => {
      const stamp = cellOf(member(hour, 'time(UTC)') ?? member(hour, 'time'));
      return rowOf(path, stampLines.at(at) ?? 1, stamp, (name) => cellOf(member(hour, name)));
    });
    const stated = (name: string): number => numberAt(path, 1, name, cellOf(member(json, 'inputs', 'location', name)));
    const place = { latitude: stated('latitude'), longitude: stated('longitude'), elevationM: stated('elevation') };
    const offsetHours = unlessNaN(stated('irradiance_time_offset'));
    return rowsOf(path, { format: 'PVGIS TMY (JSON)', ...place, offsetHours, rows }, options);
  },
};

function member(json: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (value as Partial<Record<string, unknown>> | null | undefined)?.[key], json);
}

function cellOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value ?? null);
}

function rowOf(path: string, line: number, stamp: string, cell: (name: string) => string | undefined): HourlyRow {
  const fields = /^(\d{4})-?(\d\d)-?(\d\d)[:T ](\d\d):?00(?::00)?Z?$/.exec(stamp);
  if (!fields)
    throw errorAt(path, line, `${quoted(stamp)} is not a stamp like 20180131:1300. Download the file again.`);
  const [year, month, day, hour] = fields.slice(1).map(Number);
  const [ghiWm2, dniWm2, dhiWm2, temperatureC, windMs] = ['G(h)', 'Gb(n)', 'Gd(h)', 'T2m', 'WS10m'].map((name) =>
    numberAt(path, line, name, cell(name)),
  );
  return { line, year, month, day, hour, ghiWm2, dniWm2, dhiWm2, temperatureC, windMs };
}

function rowsOf(path: string, tmy: Tmy, options: WeatherOptions): WeatherRows {
  const notes: Notes = { assumptions: [], warnings: [] };
  const place = placeOf(path, 1, tmy, options);
  const stamped = stampedColumns(path, tmy.rows);
  const lateMinutes = scanOffsetMinutes(tmy.offsetHours, stamped, place, notes);
  const elevationM = unlessNaN(tmy.elevationM);
  return { format: tmy.format, ...place, elevationM, ...stamped, clock: 0, edge: 'instant', lateMinutes, ...notes };
}
