import type { Notes } from '../../series/series-types.js';
import type { Place } from './format.js';
import type { StampedColumns } from './hourly-rows.js';
import { closureOffsetMinutes } from './sun-check.js';

/** The hours in a line such as `Irradiance Time Offset (h): 0.1761`, which older files lack. */
export function statedOffsetHours(head: string): number | undefined {
  const hours = /Irradiance Time Offset[^:\n]*:[\s"]*(-?\d+(?:[.,]\d+)?)/i.exec(head)?.[1];
  return hours === undefined ? undefined : Number(hours.replace(',', '.'));
}

/** PVGIS gives irradiance for the instant of the satellite's scan, some minutes after each full UTC hour. */
export function scanOffsetMinutes(
  statedHours: number | undefined,
  columns: StampedColumns,
  place: Place,
  notes: Notes,
): number {
  const minutes = statedHours === undefined ? closureOffsetMinutes(columns, place) : statedHours * 60;
  if (minutes === undefined) {
    notes.warnings.push(
      'The file states no time offset and its components show none, so irradiance is taken at each full UTC hour.',
    );
    return 0;
  }
  const instant = `${Number(Math.abs(minutes).toFixed(1))} minutes ${minutes < 0 ? 'before' : 'after'} each full UTC hour`;
  const reason =
    statedHours === undefined
      ? 'The file states no offset; GHI = DHI + DNI cos z holds best there.'
      : 'The file says so.';
  notes.assumptions.push(`Irradiance is that of the instant ${instant}. ${reason}`);
  return minutes;
}
