import { InputError } from '../../input-error.js';
import { quoted } from '../../series/messages.js';
import { isMissingCode } from '../../series/numbers.js';
import type { Notes } from '../../series/series-types.js';
import { remarkOn, type Table } from '../../series/table.js';
import { QUANTITIES, type Columns } from './quantities.js';
import { conversionOf, heightM, kindOfColumn, type Kind } from './table-columns.js';
import type { Facts } from './table-facts.js';

/** The exponent of the power law for open country, by the customary rule of one seventh; our assumption. */
const WIND_SHEAR = 1 / 7;

/** For each kind, the first column that holds it; for wind, the one nearest to 10 m. */
export function weatherColumns({ names }: Table): Map<Kind, number> {
  const chosen = new Map<Kind, number>();
  const misfit = (column: number): number => Math.abs(Math.log((heightM(names[column]) ?? 10) / 10));
  names.forEach((name, column) => {
    // A station's hourly wind is named by one letter.
    const kind = name === 'F' && names.includes('MESS_DATUM') ? 'windMs' : kindOfColumn(name);
    if (!kind) return;
    const other = chosen.get(kind);
    if (other === undefined || (kind === 'windMs' && misfit(column) < misfit(other))) chosen.set(kind, column);
  });
  return chosen;
}

/** Brings a column to our unit in place, with NaN for its missing-value codes. */
export function convert(
  table: Table,
  kind: Kind,
  column: number,
  values: Float64Array,
  stepMs: number,
  facts: Facts,
  notes: Notes,
): void {
  const header = table.names[column];
  const stated = facts.valueOf(new RegExp(`^${header.replace(/\W/g, '.')}(?: units?)?$`, 'i'));
  const remark = stated ?? remarkOn(table, header) ?? '';
  const {
    unit,
    factor,
    shift = 0,
  } = conversionOf(kind, kind === 'windMs' && header === 'F' ? '' : header, remark, stepMs / 1000);
  const quantity = QUANTITIES[kind === 'temperatureC' || kind === 'windMs' ? kind : 'ghiWm2'];
  const height = kind === 'windMs' ? (heightM(header) ?? 10) : 10;
  const toTenMetres = (10 / height) ** WIND_SHEAR;
  for (let row = 0; row < values.length; row++) {
    const value = values[row] * factor + shift;
    const isCode = (value < quantity.low || value > quantity.high || values[row] <= -99) && isMissingCode(values[row]);
    values[row] = isCode ? NaN : value * toTenMetres;
  }
  const what = kind in QUANTITIES ? QUANTITIES[kind as keyof Columns].name : 'irradiance';
  notes.assumptions.push(`Column ${quoted(header)} is the ${what}, ${unit ? `in ${unit}` : 'taken as W/m²'}.`);
  if (height !== 10)
    notes.warnings.push(`The wind is given at ${height} m, and is brought to 10 m by the one-seventh power law.`);
}

/** Our columns from those of the file, which may give global irradiance only in parts. */
export function columnsFrom(path: string, read: ReadonlyMap<Kind, Float64Array>, facts: Facts, notes: Notes): Columns {
  const sum = (one?: Float64Array, other?: Float64Array, sign = 1): Float64Array | undefined =>
    one && other && one.map((value, row) => Math.max(0, value + sign * other[row]));
  const [beam, plane, planeBeam] = [read.get('beam'), read.get('plane'), read.get('planeBeam')];
  let ghiWm2 = read.get('ghiWm2') ?? sum(beam, read.get('dhiWm2'));
  let dhiWm2 = read.get('dhiWm2') ?? sum(ghiWm2, beam, -1);
  if (!ghiWm2 && (plane ?? planeBeam)) {
    if (facts.slopeDeg !== 0) {
      const which =
        facts.slopeDeg === undefined ? 'a tilted or tracking plane' : `a plane tilted by ${facts.slopeDeg}°`;
      throw new InputError(
        `${path}: the irradiance is that on ${which}, not global horizontal irradiance (GHI), so the file cannot serve as weather. ` +
          'Download it with a slope of 0, or use its PV power as a PV profile: `profile: { file: ..., column: P }` (--column P).',
      );
    }
    notes.assumptions.push('The plane has a slope of 0, so its irradiance is that on the horizontal.');
    dhiWm2 = read.get('planeDiffuse');
    ghiWm2 = plane ?? sum(planeBeam, dhiWm2);
  }
  return {
    ghiWm2,
    dhiWm2,
    dniWm2: read.get('dniWm2'),
    temperatureC: read.get('temperatureC'),
    windMs: read.get('windMs'),
  };
}
