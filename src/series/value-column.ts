import { InputError } from '../input-error.js';
import { quoted, setting } from './messages.js';
import type { Notes, Quantity, SeriesOptions, Unit } from './series-types.js';
import { remarkOn, type Table } from './table.js';
import { findUnit, unitInHeader, unitNames } from './units.js';

const QUANTITY_NAMES: Record<Quantity, string> = {
  power: 'a load',
  powerPerKwp: 'output per kWp',
  price: 'a price',
  intensity: 'a CO2 intensity',
};

/** The unit in a column's header, or in what a legend says of it. */
function statedUnit(table: Table, column: number): Unit | undefined {
  const name = table.names.at(column) ?? '';
  return unitInHeader(name) ?? unitInHeader(remarkOn(table, name) ?? '');
}

/** From a line above the table such as `Unit: kWh`. */
function unitAbove({ above }: Table): Unit | undefined {
  const lines = above.slice(0, -1).map((row) => row.join(' ').trim());
  return findUnit(
    lines.map((line) => /^(?:units?|einheit|unit[éeà]|eenheid)[:\s]+(.+)/i.exec(line)?.[1]).find(Boolean) ?? '',
  );
}

/** What a file holds, by the unit that is asked for, that of the column asked for, or those in its header. */
export function likelyQuantity(table: Table, { column, unit }: SeriesOptions): Quantity {
  const columns =
    column === undefined
      ? table.kinds.flatMap((kind, at) => (kind === 'number' ? [at] : []))
      : columnsNamed(table, column);
  const inRows = unitInCell(table.sample[0][findUnitColumn(table) ?? -1]) ?? unitAbove(table);
  const units = unit === undefined ? columns.map((at) => statedUnit(table, at) ?? inRows) : [findUnit(unit)];
  const order = ['power', 'price', 'intensity', 'powerPerKwp'] as const;
  return order.find((quantity) => units.some((each) => each?.quantity === quantity)) ?? 'power';
}

/** A power as output per kWp, where a line above the table gives the plant's size. */
function perKwp({ above }: Table, unit: Unit | undefined, notes: Notes): Unit | undefined {
  const sizes = above.flatMap(
    (row) => /(?:kWp\)?|peak_power|"capacity"?):\s*"?(\d+(?:\.\d+)?)(?![\d.]|,\d)/i.exec(row.join(' '))?.[1] ?? [],
  );
  if (unit?.quantity !== 'power' || sizes.length !== 1 || !(Number(sizes[0]) > 0)) return unit;
  notes.assumptions.push(`The output is divided by the ${Number(sizes[0])} kWp that the file names.`);
  return { ...unit, quantity: 'powerPerKwp', factor: unit.factor / Number(sizes[0]) };
}

/** The header of a column, or its number from 1 where it has none. */
export function columnName(table: Table, column: number): string {
  return table.names[column] || String(column + 1);
}

/** The column asked for; else the only one with numbers; else the only one whose header names a fitting unit. */
export function chooseColumn(table: Table, quantity: Quantity, wanted: string | undefined, notes: Notes): number {
  const all = table.kinds.map((_, column) => column);
  const numeric = all.filter((column) => table.kinds[column] === 'number');
  const unnumbered = numeric.filter(
    (column) => numeric.length === 1 || !(countsRows(table, column) || isSerialNumber(table, column)),
  );
  // A column that starts with a gap may still be the one that is meant.
  const candidates = [...unnumbered, ...all.filter((column) => table.kinds[column] === 'empty' && table.names[column])];
  const list = (columns: number[]): string => columns.map((column) => quoted(columnName(table, column))).join(', ');
  if (wanted !== undefined) {
    const matches = columnsNamed(table, wanted);
    if (matches.length === 1) return matches[0];
    const cause = matches.length > 1 ? 'several columns match' : 'no column is named';
    const cure = `Set ${setting('column')} to a column's number from 1, or to one of: ${list(candidates.length > 0 ? candidates : all)}.`;
    throw new InputError(`${table.path}: ${cause} ${quoted(wanted)}. ${cure}`);
  }
  const withUnit = candidates.filter((column) => statedUnit(table, column)?.quantity === quantity);
  if (withUnit.length === 1 && candidates.length > 1) {
    const others = list(candidates.filter((column) => column !== withUnit[0]));
    const choice = `Column ${list(withUnit)} is read, as the only one that names a fitting unit`;
    notes.assumptions.push(`${choice}; ${setting('column')} can choose ${others}.`);
    return withUnit[0];
  }
  if (unnumbered.length === 1) return unnumbered[0];
  if (unnumbered.length === 0) {
    const cure = `Leave only numbers in the cells, or name the column with ${setting('column')} to see the faulty line.`;
    throw new InputError(`${table.path}: no column holds numbers. ${cure}`);
  }
  const cure = `Choose one with ${setting('column')}.`;
  throw new InputError(`${table.path}: several columns hold numbers: ${list(unnumbered)}. ${cure}`);
}

/** A meter's number, repeated on every row. */
function isSerialNumber({ sample, names }: Table, column: number): boolean {
  const first = sample[0].at(column) ?? '';
  return /^\d{7,}$/.test(first) && !unitInHeader(names[column]) && sample.every((row) => row[column] === first);
}

function countsRows({ sample, kinds, names }: Table, column: number): boolean {
  if (unitInHeader(names[column]) || (kinds.includes('stamp') && column > kinds.indexOf('stamp'))) return false;
  const first = Number(sample[0][column]);
  return first <= 1 && sample.every((row, at) => Number(row[column]) === first + at);
}

/** By the strictest rule that finds any: the header, its letters alone, the header without its unit, the number. */
function columnsNamed({ names }: Table, wanted: string): number[] {
  const letters = (name: string): string => name.normalize().toLowerCase().replace(/[\s_]/g, '');
  const bare = (name: string): string => letters(name.replace(/[[(].*[\])]$|[\s_][km]?wh?(?:\/kwp)?$/i, ''));
  const rules = [
    (name: string) => name === wanted,
    (name: string) => letters(name) === letters(wanted),
    (name: string) => bare(name) === letters(wanted),
    (name: string) => letters(name.replace(/[[(].*/, '')) === letters(wanted),
    (_: string, column: number) => String(column + 1) === wanted,
  ];
  const found = rules.map((rule) => names.flatMap((name, column) => (rule(name, column) ? [column] : [])));
  return found.find((columns) => columns.length > 0) ?? [];
}

/** A cell that is a unit, or a label that ends in one, as `Import (kW)` does. */
function unitInCell(cell = ''): Unit | undefined {
  return findUnit(/[[(]([^[(]*)[\])]$/.exec(cell)?.[1] ?? cell);
}

/** A column that repeats the unit on every row, if there is exactly one. */
export function findUnitColumn({ kinds, sample }: Table): number | undefined {
  const found = kinds.flatMap((_, column) => (unitInCell(sample[0][column]) ? [column] : []));
  return found.length === 1 ? found[0] : undefined;
}

/** The unit asked for, or else the one that the header or a unit column names. */
export function chooseUnit(
  table: Table,
  column: number,
  quantity: Quantity,
  wanted: string | undefined,
  notes: Notes,
): Unit {
  const unitColumn = findUnitColumn(table);
  const stated =
    statedUnit(table, column) ??
    (unitColumn === undefined ? unitAbove(table) : unitInCell(table.sample[0][unitColumn]));
  const named = wanted === undefined ? stated : findUnit(wanted);
  const unit = quantity === 'powerPerKwp' ? perKwp(table, named, notes) : named;
  if (unit?.quantity !== quantity) {
    const name = wanted ?? stated?.name;
    const cause =
      name === undefined
        ? `the file names no unit for column ${quoted(columnName(table, column))}`
        : `${quoted(name)} is not a unit for ${QUANTITY_NAMES[quantity]}`;
    throw new InputError(
      `${table.path}: ${cause}. Set ${setting('unit')} to one of ${unitNames(quantity).join(', ')}.`,
    );
  }
  if (wanted === undefined) notes.assumptions.push(`The unit is ${unit.name}, as the file says.`);
  if (stated && stated.name !== unit.name) {
    notes.warnings.push(`The file says ${stated.name}, but it is read as ${unit.name}, as ${setting('unit')} asks.`);
  }
  return { ...unit, currency: unit.currency ?? stated?.currency };
}
