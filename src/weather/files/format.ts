import { errorAt, quoted } from '../../series/messages.js';
import { isMissingWord, parseNumber } from '../../series/numbers.js';
import { isTotalLabel } from '../../series/table-footer.js';
import type { TextPart } from '../../series/text-file.js';
import type { WeatherRows } from './weather-series.js';

/** What the scenario says about a weather file. Place and zone serve where the file lacks them. */
export interface WeatherOptions {
  latitude?: number;
  longitude?: number;
  timeZone?: string;
  /** The zone of the rows, whatever the file says. */
  weatherTimeZone?: string;
  year?: number;
  stamps?: 'start' | 'end';
}

/** A layout of weather file. To add one, write its reader and list it in weather-file.ts. */
export interface WeatherFormat {
  /** Whether the first lines of a file are of this format. */
  matches(head: string): boolean;
  read(file: TextPart, options: WeatherOptions): WeatherRows;
}

export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** A line that is not empty, with its number from 1. */
export interface Line {
  readonly line: number;
  readonly text: string;
}

export function filledLines(text: string): Line[] {
  const isFilled = (row: string): boolean => /[^\s,;"]/.test(row) && !/^(?:sep=|```)/.test(row);
  return text
    .split('\n')
    .flatMap((row, at) => (isFilled(row) ? [{ line: at + 1, text: row.trim() }] : []))
    .filter((line) => !isTotalLine(line));
}

/** The cells of a line, also after a spreadsheet has saved it with quotes, or with semicolons and decimal commas. */
export function cellsOf(text: string, separator: string): string[] {
  const parts = text.includes('"')
    ? text.split(new RegExp(`[${separator}](?=(?:[^"]*"[^"]*")*[^"]*$)`))
    : text.split(separator);
  return parts.map((cell) => cell.replaceAll('"', '').trim());
}

/** The separator that follows the first cell of a line. */
export function separatorOf(text: string): string {
  return /[,;\t|]/.exec(text)?.[0] ?? ',';
}

/** NaN for an empty cell or a word for a missing value. */
export function numberAt(path: string, line: number, name: string, cell = ''): number {
  if (cell === '' || isMissingWord(cell)) return NaN;
  if (/^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell)) return Number(cell.replace(',', '.'));
  // With both marks, the last is the decimal one.
  const grouped = parseNumber(cell, cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.');
  if (Number.isFinite(grouped)) return grouped;
  throw errorAt(
    path,
    line,
    `${name} is ${quoted(cell)}, which is not a number. Correct it, or download the file again.`,
  );
}

/** The file's own place, or else the scenario's. */
export function placeOf(path: string, line: number, stated: Place, options: WeatherOptions): Place {
  const [latitude, longitude] = (['latitude', 'longitude'] as const).map((key) => {
    const value = Number.isNaN(stated[key]) ? options[key] : stated[key];
    if (value === undefined)
      throw errorAt(path, line, `the file gives no ${key}. Set \`${key}\` beside the file's name.`);
    const limit = key === 'latitude' ? 90 : 180;
    if (Math.abs(value) <= limit) return value;
    throw errorAt(path, line, `the ${key} is ${value}, but must be from -${limit} to ${limit} degrees. Correct it.`);
  });
  return { latitude, longitude };
}

/** The same, for a file that can be read without a place. */
export function optionalPlace(path: string, stated: Partial<Place>, options: WeatherOptions): Partial<Place> {
  const { latitude = NaN, longitude = NaN } = stated;
  const known = [latitude, longitude, options.latitude, options.longitude].some(Number.isFinite);
  return known ? placeOf(path, 1, { latitude, longitude }, options) : {};
}

/** A sum below or beside the rows, as a spreadsheet's user adds it. */
function isTotalLine({ text }: Line): boolean {
  return isTotalLabel(text.replace(/^[\s",;|]+/, ''));
}

export function unlessNaN(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}
