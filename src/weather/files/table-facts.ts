import { findTimeZone } from '../../series/calendar.js';
import type { Cells } from '../../series/table-layout.js';

/** What the lines above a weather table say. */
export interface Facts {
  readonly latitude?: number;
  readonly longitude?: number;
  readonly elevationM?: number;
  /** Of the rows. */
  readonly utcOffsetMinutes?: number;
  /** Of the place. */
  readonly timeZone?: string;
  readonly slopeDeg?: number;
  /** The text that stands beside or below a name. */
  readonly valueOf: (name: RegExp) => string | undefined;
}

const NUMBER = /^[+-]?\d+(?:[.,]\d+)?/;

/** Reads `name: value`, `name,value`, `name value`, and a row of names above a row of values. */
export function factsIn(above: readonly Cells[]): Facts {
  const pairs = pairsIn(above);
  const valueOf = (name: RegExp): string | undefined => pairs.find(([key]) => name.test(key))?.[1];
  const number = (name: RegExp): number | undefined => {
    const text = pairs.find(([key, value]) => name.test(key) && NUMBER.test(value))?.[1];
    if (text === undefined) return undefined;
    return parseFloat(text.replace(',', '.')) * (/^[\d.,]+\s*°?\s*[SW]\b/.test(text) ? -1 : 1);
  };
  const zoneName = valueOf(/^time ?zone$/i)?.replace(/^GMT/, 'UTC') ?? '';
  const named = /^[a-z]/i.test(zoneName) ? findTimeZone(zoneName) : undefined;
  const seconds = number(/^utc_offset_seconds$/i);
  const hours = number(/^(?:time ?zone|tz|utc[ _]?offset)$/i);
  const fixedMinutes = named?.isUniversal ? named.offset(0) : undefined;
  const offsetMinutes = seconds === undefined ? hours && hours * 60 : seconds / 60;
  return {
    latitude: number(/^(?:lat|latitude|(?:geogr\.)?breite)\b/i),
    longitude: number(/^(?:lon|lng|longitude|(?:geogr\.)?l(?:ä|ae)nge)\b/i),
    elevationM: number(/^(?:elev|altitude|(?:stations)?h(?:ö|oe)he)/i),
    utcOffsetMinutes: offsetMinutes ?? fixedMinutes,
    timeZone: named && !named.isUniversal ? named.name : undefined,
    slopeDeg: number(/^(?:slope|tilt)/i),
    valueOf,
  };
}

function pairsIn(above: readonly Cells[]): [string, string][] {
  const rows = above.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1)).filter((row) => row.length > 0);
  return rows.flatMap((row, at): [string, string][] => {
    const below = rows.at(at + 1);
    const isNames = row.length > 1 && !row.some((cell) => NUMBER.test(cell) || cell.includes(':'));
    if (
      isNames &&
      below &&
      below.length > 1 &&
      NUMBER.test(below[row.findIndex((cell) => /^(?:lat|geogr)/i.test(cell))] ?? '')
    )
      return row.map((name, column) => [name, below.at(column) ?? '']);
    // The station line of a TMY3 file: number, name, state, zone, latitude, longitude, elevation.
    if (
      row.length >= 7 &&
      NUMBER.test(row[0]) &&
      !NUMBER.test(row[1]) &&
      row.slice(-4).every((cell) => NUMBER.test(cell))
    )
      return ['tz', 'latitude', 'longitude', 'elevation'].map((name, column) => [name, row[row.length - 4 + column]]);
    const line = row
      .join(' ')
      .replace(/^[#\s]+/, '')
      .slice(0, 500);
    const inline = [...line.matchAll(/\b(lat|lon|latitude|longitude)"?[\s:=]+"?(-?\d[\d.,]*(?:\s*°?\s*[NSEW]\b)?)/gi)];
    const [, key = row[0], value = row.at(1) ?? ''] = /^([^:=]+)(?::|=)(?:.*=)?\s*(.*)$/.exec(line) ?? [];
    return [...inline.map((match): [string, string] => [match[1], match[2]]), [key.trim(), value]];
  });
}
