import { counted, errorAt, quoted, setting } from './messages.js';
import { isMissingCode } from './numbers.js';
import type { Column, Notes, Unit } from './series-types.js';

/** Our assumptions, in kW/kWp: the most that a plant draws on standby, and that an array gives at a cloud's edge. */
const NIGHT_DRAW_PER_KWP = 0.02;
const MOST_PER_KWP = 1.6;

/** Our assumption: about three times what a lignite plant emits. */
const MOST_KG_PER_KWH = 3.5;

/** Refuses numbers that cannot be readings. In place, codes become NaN and the draw on standby becomes 0. */
export function checkValues(column: Column, values: Float64Array, unit: Unit, notes: Notes): void {
  const refuse = (row: number, cause: string): never => {
    throw errorAt(column.path, column.lines[row], `${values[row]} in column ${quoted(column.name)} ${cause}`);
  };
  removeCodes(column, values, unit, notes);
  if (values.every(Number.isNaN)) {
    const cure = `Choose another with ${setting('column')}.`;
    throw errorAt(column.path, column.lines[0], `column ${quoted(column.name)} is empty. ${cure}`);
  }
  if (unit.quantity === 'price') {
    const row = values.findIndex((value) => Math.abs(value) > 1e12);
    if (row >= 0) refuse(row, 'is beyond any real price. Correct it.');
    return;
  }
  const lowest = unit.quantity === 'powerPerKwp' ? -NIGHT_DRAW_PER_KWP / unit.factor : 0;
  let [peakRow, negatives] = [-1, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < lowest) refuse(row, negativeCause(unit));
    if (values[row] < 0) negatives++;
    if (values[row] <= 0) values[row] = 0;
    if (peakRow < 0 ? values[row] >= 0 : values[row] > values[peakRow]) peakRow = row;
  }
  const peak = values[peakRow];
  const excess = excessCause(peak * unit.factor, unit);
  if (excess) refuse(peakRow, excess);
  let second = 0;
  for (let row = 0; row < values.length; row++) if (values[row] > second && values[row] < peak) second = values[row];
  if (negatives > 0)
    notes.warnings.push(`Output is slightly below 0 in ${counted(negatives, 'row')}, and is set to 0.`);
  if (peak === 0) notes.warnings.push('Every value is 0.');
  else if (unit.quantity === 'powerPerKwp' && !unit.perInterval && peak * unit.factor < 0.01) {
    notes.warnings.push(`Output never exceeds ${peak} ${unit.name}. Check ${setting('unit')}.`);
  } else if (second > 0 && peak > 20 * second) {
    notes.warnings.push(
      `${peak} on line ${column.lines[peakRow]} is over 20 times any other value. Check that it is real.`,
    );
  }
}

/** Nines are a code where they are negative or far above all other values. A price of -99 may be real. */
function removeCodes({ lines }: Column, values: Float64Array, { quantity }: Unit, notes: Notes): void {
  const suspects: number[] = [];
  let largest = 0;
  const least = quantity === 'price' ? 999 : 99;
  for (let row = 0; row < values.length; row++) {
    const size = Math.abs(values[row]);
    const nines = size >= least && (values[row] < 0 || (size >= 999 && Math.floor(size) % 1000 === 999));
    if (nines && isMissingCode(values[row])) suspects.push(row);
    else if (size > largest) largest = size;
  }
  const codes = suspects.filter((row) => values[row] < 0 || (largest > 0 && values[row] > 3 * largest));
  if (codes.length === 0) return;
  const where = `${counted(codes.length, 'row')}, first on line ${lines[codes[0]]}`;
  notes.warnings.push(`${values[codes[0]]} is taken as a code for a missing value (${where}).`);
  for (const row of codes) values[row] = NaN;
}

function excessCause(peak: number, { quantity, name, perInterval }: Unit): string | undefined {
  if (peak > 1e9) return `is beyond any real reading. Correct it, or check ${setting('unit')}.`;
  if (quantity === 'powerPerKwp' && !perInterval && peak > MOST_PER_KWP)
    return `is more than a kWp can give in ${name}. Check ${setting('unit')}, or divide by the array's size.`;
  if (quantity === 'intensity' && peak > MOST_KG_PER_KWH)
    return `is more CO2 than any power station emits in ${name}. Check ${setting('unit')}.`;
  return undefined;
}

function negativeCause({ quantity }: Unit): string {
  if (quantity === 'intensity') return 'is negative, which a CO2 intensity cannot be. Correct it.';
  if (quantity === 'powerPerKwp') return 'is negative. Give the output as a positive number.';
  return 'is negative, which a load cannot be. Give the consumption alone, without feed-in, as a positive number.';
}
