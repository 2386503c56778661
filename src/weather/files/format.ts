import { errorAt, quoted } from '../../series/messages.js';
import type { WeatherRecord } from '../weather-record.js';

/** What the scenario says about a weather file. Place and zone serve where the file lacks them. */
export interface WeatherOptions {
  latitude?: number;
  longitude?: number;
  timeZone?: string;
  year?: number;
}

export interface WeatherText {
  readonly path: string;
  readonly text: string;
}

/** A layout of weather file. To add one, write its reader and list it in weather-file.ts. */
export interface WeatherFormat {
  /** Whether the first lines of a file are of this format. */
  matches(head: string): boolean;
  read(file: WeatherText, options: WeatherOptions): WeatherRecord;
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
  const isFilled = (row: string): boolean => /[^\s,;"]/.test(row) && !row.startsWith('sep=');
  return text.split('\n').flatMap((row, at) => (isFilled(row) ? [{ line: at + 1, text: row.trim() }] : []));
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
  if (/^(?:|nan|null|n\/?a)$/i.test(cell)) return NaN;
  if (/^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(cell)) return Number(cell.replace(',', '.'));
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

export function unlessNaN(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}
