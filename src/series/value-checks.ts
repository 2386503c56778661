import { counted, errorAt, quoted, setting } from './messages.js';
import type { Column, Notes } from './series-types.js';
import type { Unit } from './units.js';

/** Our assumptions, in kW/kWp: the most that an inverter or a turbine draws on standby, and that an array gives at a cloud's edge. */
const NIGHT_DRAW_PER_KWP = 0.02;
const MOST_PER_KWP = 1.6;

/** Our assumption: about three times what a lignite plant emits. */
const MOST_KG_PER_KWH = 3.5;

const NINES = /^-?9{3,}(?:\.9+)?$/;
const MISSING_CODE = 'is a code for a missing value. Put a number there, or leave the cell empty.';

/** Refuses numbers that cannot be readings. The draw of a PV inverter at night is set to 0 in place. */
export function checkValues(column: Column, values: Float64Array, unit: Unit, notes: Notes): void {
  const refuse = (row: number, cause: string): never => {
    throw errorAt(column.path, column.lines[row], `${values[row]} in column ${quoted(column.name)} ${cause}`);
  };
  if (unit.quantity === 'price') return checkPrices(column, values, refuse);
  const lowest = unit.quantity === 'powerPerKwp' ? -NIGHT_DRAW_PER_KWP / unit.factor : 0;
  let [peakRow, negatives] = [-1, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < lowest) refuse(row, NINES.test(String(values[row])) ? MISSING_CODE : negativeCause(unit));
    if (values[row] < 0) negatives++;
    if (values[row] <= 0) values[row] = 0;
    if (peakRow < 0 ? values[row] >= 0 : values[row] > values[peakRow]) peakRow = row;
  }
  if (peakRow < 0)
    throw errorAt(
      column.path,
      column.lines[0],
      `column ${quoted(column.name)} is empty. Choose another with ${setting('column')}.`,
    );
  const peak = values[peakRow];
  let second = 0;
  for (let row = 0; row < values.length; row++) if (values[row] > second && values[row] < peak) second = values[row];
  if (NINES.test(String(peak)) && second > 0 && peak > 3 * second) refuse(peakRow, MISSING_CODE);
  if (peak * unit.factor > 1e9) refuse(peakRow, `is beyond any real reading. Correct it, or check ${setting('unit')}.`);
  if (unit.quantity === 'powerPerKwp' && peak * unit.factor > MOST_PER_KWP) {
    refuse(
      peakRow,
      `is more than a kWp can give in ${unit.name}. Check ${setting('unit')}, or divide by the array's size.`,
    );
  }
  if (unit.quantity === 'intensity' && peak * unit.factor > MOST_KG_PER_KWH) {
    refuse(peakRow, `is more CO2 than any power station emits in ${unit.name}. Check ${setting('unit')}.`);
  }
  if (unit.perInterval && isCounter(values)) {
    const cure = `Give the energy of each interval instead, or choose another column with ${setting('column')}.`;
    refuse(0, `starts a column that keeps rising, like a meter's running total. ${cure}`);
  }
  if (negatives > 0)
    notes.warnings.push(`Output is slightly below 0 in ${counted(negatives, 'row')}, and is set to 0.`);
  if (peak === 0) notes.warnings.push('Every value is 0.');
  else if (unit.quantity === 'powerPerKwp' && peak * unit.factor < 0.01) {
    notes.warnings.push(`Output never exceeds ${peak} ${unit.name}. Check ${setting('unit')}.`);
  } else if (second > 0 && peak > 20 * second) {
    notes.warnings.push(
      `${peak} on line ${column.lines[peakRow]} is over 20 times any other value. Check that it is real.`,
    );
  }
}

/** Prices may be negative, so only nines far beyond all other values are taken for a code. */
function checkPrices(column: Column, values: Float64Array, refuse: (row: number, cause: string) => never): void {
  if (values.every(Number.isNaN)) {
    const cure = `Choose another with ${setting('column')}.`;
    throw errorAt(column.path, column.lines[0], `column ${quoted(column.name)} is empty. ${cure}`);
  }
  const isNines = (value: number): boolean => Math.abs(value) >= 999 && NINES.test(String(value));
  const largest = values.reduce(
    (most, value) => (Math.abs(value) > most && !isNines(value) ? Math.abs(value) : most),
    0,
  );
  const row = values.findIndex((value) => isNines(value) && (value < 0 || value > 3 * largest));
  if (row >= 0) refuse(row, MISSING_CODE);
}

function negativeCause({ quantity }: Unit): string {
  if (quantity === 'intensity') return 'is negative, which a CO2 intensity cannot be. Correct it.';
  if (quantity === 'powerPerKwp') return 'is negative. Give the output as a positive number.';
  return 'is negative, which a load cannot be. Give the consumption alone, without feed-in, as a positive number.';
}

/** A file may run backwards, and a counter may be reset now and then, or dip where a reading was rounded. */
function isCounter(values: Float64Array): boolean {
  let [rises, falls, risen, fallen] = [0, 0, 0, 0];
  for (let row = 1; row < values.length; row++) {
    const change = values[row] - values[row - 1];
    if (change > 0) [rises, risen] = [rises + 1, risen + change];
    if (change < 0) [falls, fallen] = [falls + 1, fallen - change];
  }
  const outweighs = (a: number, b: number, times: number): boolean => Math.max(a, b) > times * Math.min(a, b);
  return Math.max(rises, falls) >= 24 && (outweighs(rises, falls, 200) || outweighs(risen, fallen, 10));
}
