import { InputError } from '../../input-error.js';
import { findTimeZone, HOURS_PER_YEAR, standardOffsetMinutes } from '../../series/calendar.js';
import { removeDaylightSaving } from '../../series/daylight-saving.js';
import { findStepMs } from '../../series/grid.js';
import { jsonAsTable } from '../../series/json-table.js';
import { durationText, errorAt } from '../../series/messages.js';
import { isNumber, NumberReader } from '../../series/numbers.js';
import type { Notes } from '../../series/series-types.js';
import { findStampColumns, type StampColumns } from '../../series/stamp-columns.js';
import { StampReader, type Stamps } from '../../series/stamps.js';
import type { Cells } from '../../series/table-layout.js';
import { cellOf, parseTable, type Table } from '../../series/table.js';
import { edgeOfStamps, zoneInHeader } from '../../series/timeline.js';
import { unitInHeader } from '../../series/units.js';
import { typicalYearMs } from '../sun-position.js';
import { optionalPlace, type WeatherFormat, type WeatherOptions } from './format.js';
import { clockName } from './settle-clock.js';
import { kindOfColumn, type Kind } from './table-columns.js';
import { conventionOf, type Convention } from './table-conventions.js';
import { factsIn, type Facts } from './table-facts.js';
import { columnsFrom, convert, weatherColumns } from './table-values.js';
import type { Clock, WeatherRows } from './weather-series.js';

const MS_PER_HOUR = 3_600_000;
const SOLAR_TIME = /(?<![a-z])(?:woz|true solar time)(?![a-z])/i;
const LOAD_WORD = /load|demand|consum|verbrauch|price|preis|electricity|leistung/i;
const TIME_HEADER = /^(?:time|date|year|month|hour|mess_datum|zeit|datum|period|utc|jahr|fecha)/i;

function isHeader(row: Cells): boolean {
  const known = row.filter(
    (cell) => kindOfColumn(cell) !== undefined || /^(?:ALLSKY|CLRSKY)_\w+$|^MESS_DATUM$/i.test(cell),
  );
  if (known.length === 0 || row.some(isNumber)) return false;
  if (row.some((cell) => TIME_HEADER.test(cell) && !/zone/i.test(cell))) return true;
  // The names of a station's facts may include columns, to give their units.
  return !row.some((cell) => /^lat/i.test(cell)) && (known.length > 1 || row.indexOf(known[0]) > 0);
}

/** Whether the first lines hold the header of a weather table that has no load or price beside it. */
export function isWeatherOnly(head: string): boolean {
  const header = headerIn(head);
  const isOther = (cell: string): boolean =>
    !kindOfColumn(cell) && (LOAD_WORD.test(cell) || unitInHeader(cell) !== undefined);
  if (!header || header.some(isOther)) return false;
  // A temperature alone may well stand beside a load with any name.
  const isSun = (cell: string): boolean => ![undefined, 'temperatureC', 'windMs'].includes(kindOfColumn(cell));
  const isKnown = (cell: string): boolean => cell === '' || TIME_HEADER.test(cell) || kindOfColumn(cell) !== undefined;
  return header.some(isSun) || header.every(isKnown) || conventionOf(head, header, '').format !== 'Table';
}

function headerIn(head: string): Cells | undefined {
  const lines = head.split('\n').map((line) => line.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', '').trim()));
  return lines.find(isHeader);
}

/** Any table whose header names weather columns. Published layouts differ only in what they leave unsaid. */
export const weatherTable: WeatherFormat = {
  matches: (head) => headerIn(head) !== undefined,
  read({ path, text }, options) {
    const notes: Notes = { assumptions: [], warnings: [] };
    const table = parseTable(path, firstTable(jsonAsTable(path, text)), notes, isHeader);
    const facts = factsIn(table.above);
    const chosen = weatherColumns(table);
    const sun = table.names[chosen.get('ghiWm2') ?? chosen.get('beam') ?? -1] ?? '';
    const convention = conventionOf(table.above.flat().join(' '), table.names, sun);
    const stampColumns = solarStamps(table) ?? findStampColumns(table);
    const { lines, stamps, values } = readColumns(table, chosen, stampColumns, notes);
    const stepMs = findStepMs({ path, lines, clockMs: stamps.clockMs, values: stamps.clockMs });
    if (stepMs > 3 * MS_PER_HOUR) {
      const cure = 'Download hourly values, or give the means of the months as `site.monthly`.';
      throw errorAt(path, lines[1], `the step is ${durationText(stepMs)}, which hides the course of the day. ${cure}`);
    }
    for (const [kind, column] of chosen)
      convert(table, kind, column, values.get(kind) ?? new Float64Array(), stepMs, facts, notes);
    const edge = edgeOf(stamps.clockMs, stepMs, stampColumns, convention, options);
    if (edge)
      notes.assumptions.push(
        edge === 'instant'
          ? 'Each value is that of the instant of its stamp.'
          : `Stamps mark the ${edge} of each interval.`,
      );
    return {
      format: convention.format,
      ...optionalPlace(path, facts, options),
      elevationM: facts.elevationM,
      timeZone: facts.timeZone,
      lines,
      stampsMs: stamps.clockMs,
      stepMs,
      columns: columnsFrom(path, values, facts, notes),
      edge: edge ?? 'start',
      edgeAssumed: edge === undefined,
      typical: stampColumns?.yearless ?? !stampColumns,
      clock: clockOf(table, stamps, stepMs, stampColumns?.header ?? '', facts, convention, options, notes),
      ...notes,
    };
  },
};

/** A download may list the days below the hours, after an empty line and under a header of their own. */
function firstTable(text: string): string {
  const headers = [...text.matchAll(/\n\n(time,[^\n]*)/g)];
  const first = headers.findIndex((match) => headerIn(match[1]) !== undefined);
  const next = headers.find((match, at) => at > first && match[1] !== headers.at(first)?.[1]);
  return next && first >= 0 ? text.slice(0, next.index) : text;
}

/** Hours of true solar time are regular only on their own clock, so that column is preferred. */
function solarStamps({ names, kinds }: Table): StampColumns | undefined {
  const column = names.findIndex((name, at) => SOLAR_TIME.test(name) && kinds[at] === 'stamp');
  return column < 0 ? undefined : { columns: [column], header: names[column], stampOf: (row) => cellOf(row, column) };
}

function readColumns(
  table: Table,
  chosen: ReadonlyMap<Kind, number>,
  stampColumns: StampColumns | undefined,
  notes: Notes,
): { lines: number[]; stamps: Stamps; values: Map<Kind, Float64Array> } {
  const { path, names, separator } = table;
  const lines: number[] = [];
  const stamps = new StampReader({ path, name: '', lines });
  const readers = [...chosen].map(([kind, column]) => ({
    kind,
    column,
    numbers: new NumberReader({ path, name: names[column], lines }, separator),
  }));
  table.forEachRow((row, line) => {
    lines.push(line);
    if (stampColumns) stamps.add(stampColumns.stampOf(row));
    for (const { column, numbers } of readers) numbers.add(cellOf(row, column));
  });
  const ofNumbers: Notes = { assumptions: [], warnings: notes.warnings };
  const values = new Map(readers.map(({ kind, numbers }) => [kind, numbers.finish(ofNumbers)]));
  notes.assumptions.push(...new Set(ofNumbers.assumptions));
  if (stampColumns?.assumption) notes.assumptions.push(stampColumns.assumption);
  if (stampColumns) return { lines, values, stamps: stamps.finish(notes, undefined) };
  if (lines.length % HOURS_PER_YEAR !== 0 || 60 % (lines.length / HOURS_PER_YEAR) !== 0)
    throw new InputError(
      `${path}: no column holds dates, and the rows are not one year. Add stamps like 2024-01-31 13:45.`,
    );
  notes.warnings.push('The file has no stamps. Its rows are taken as one year from 1 January 00:00.');
  const clockMs = Float64Array.from(lines, (_, row) => typicalYearMs((row * 60 * HOURS_PER_YEAR) / lines.length));
  return { lines, values, stamps: { clockMs } };
}

function edgeOf(
  clockMs: Float64Array,
  stepMs: number,
  stampColumns: StampColumns | undefined,
  { format, edge }: Convention,
  options: WeatherOptions,
): WeatherRows['edge'] | undefined {
  const shown =
    (stampColumns?.edge === 'middle' ? 'instant' : stampColumns?.edge) ??
    edgeOfStamps(clockMs[0], clockMs[clockMs.length - 1], stepMs);
  // Some files borrow a layout, but count their hours from the other end; then the sun decides.
  if (format === 'TMY3' && clockMs[0] % (24 * MS_PER_HOUR) === 0) return options.stamps;
  if (format === 'NSRDB/SAM' && edge === 'start') return options.stamps ?? shown ?? edge;
  return options.stamps ?? edge ?? shown ?? (clockMs[0] % stepMs === stepMs / 2 ? 'instant' : undefined);
}

/** Also moves wall-clock stamps to standard time, in place. */
function clockOf(
  table: Table,
  stamps: Stamps,
  stepMs: number,
  header: string,
  facts: Facts,
  convention: Convention,
  options: WeatherOptions,
  notes: Notes,
): Clock {
  const said = (clock: Clock): Clock => {
    if (typeof clock === 'number' && Math.abs(clock) > 14 * 60)
      throw errorAt(table.path, 1, `the time zone is ${clock / 60}, but must be from -14 to 14 hours. Correct it.`);
    if (clock !== 'meridian') notes.assumptions.push(`The stamps are in ${clockName(clock)}.`);
    return clock;
  };
  if (SOLAR_TIME.test(header)) return said('solar');
  const fixed = stamps.utcOffsetMinutes ?? convention.clock;
  if (fixed !== undefined) return said(fixed);
  const named = zoneInHeader(header) ?? facts.timeZone;
  const zone = named ?? options.weatherTimeZone ?? options.timeZone;
  const wallClock =
    (facts.utcOffsetMinutes === undefined || facts.timeZone !== undefined) &&
    removeDaylightSaving(stamps.clockMs, stepMs, zone ? findTimeZone(zone) : undefined);
  if (wallClock)
    notes.assumptions.push('The stamps skip or repeat an hour for daylight saving, and are moved to standard time.');
  if (facts.utcOffsetMinutes !== undefined && !wallClock && !zoneInHeader(header)) return said(facts.utcOffsetMinutes);
  return named ? said(standardOffsetMinutes(named, new Date(stamps.clockMs[0]).getUTCFullYear())) : 'local';
}
