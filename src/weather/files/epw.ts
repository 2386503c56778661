import { FixedOffsetZone } from 'luxon';
import { DEFAULT_YEAR, findTimeZone, standardOffsetMinutes } from '../../series/calendar.js';
import { errorAt, setting } from '../../series/messages.js';
import type { Notes } from '../../series/series-types.js';
import { cellsOf, filledLines, numberAt, placeOf, separatorOf, unlessNaN } from './format.js';
import type { WeatherFormat } from './format.js';
import { stampedColumns, type HourlyRow } from './hourly-rows.js';
import { scanOffsetMinutes, statedOffsetHours } from './pvgis-time.js';
import { closureOffsetMinutes } from './sun-check.js';

const LOCATION = /^[ "]*LOCATION[ "]*[,;\t]/im;
const WIND_FIELD = 21;

/** The EnergyPlus weather format, and the variant of it that PVGIS writes in UTC. */
export const epw: WeatherFormat = {
  matches: (head) => LOCATION.test(head) && /^[\s"]*(?:DESIGN CONDITIONS|DATA PERIODS)/im.test(head),
  read({ path, text }, options) {
    const notes: Notes = { assumptions: [], warnings: [] };
    const all = filledLines(text);
    const lines = all.slice(
      Math.max(
        0,
        all.findIndex((line) => LOCATION.test(line.text)),
      ),
    );
    const separator = separatorOf(lines[0].text);
    const firstRow = lines.findIndex((line) => /^"?\d+"?\s*[,;\t]/.test(line.text));
    const head = lines.slice(0, firstRow).map((line) => line.text);
    const location = cellsOf(lines[0].text, separator);
    // A comma in the town's name adds a field, so the numbers are counted from the end.
    const numbersAt = Math.max(6, location.findLastIndex(Boolean) - 3);
    const [latitude, longitude, zoneHours, elevation] = ['latitude', 'longitude', 'time zone', 'elevation'].map(
      (name, at) => numberAt(path, lines[0].line, `the ${name}`, location[numbersAt + at]),
    );
    const periods = lines.slice(0, firstRow).find((line) => /^"?DATA PERIODS/i.test(line.text));
    const rowsPerHour = (periods && Number(cellsOf(periods.text, separator)[2])) || 1;
    if (periods && !(Number.isInteger(rowsPerHour) && rowsPerHour > 0 && 60 % rowsPerHour === 0))
      throw errorAt(
        path,
        periods.line,
        `${rowsPerHour} rows an hour do not divide it into minutes. Correct that number.`,
      );
    const place = placeOf(path, lines[0].line, { latitude, longitude }, options);
    const rows = (firstRow < 0 ? [] : lines.slice(firstRow)).map((row) =>
      rowOf(path, row.line, cellsOf(row.text, separator)),
    );
    const columns = stampedColumns(path, rows, rowsPerHour);
    const record = { ...place, elevationM: unlessNaN(elevation), ...columns, ...notes };

    const statedHours = statedOffsetHours(head.join('\n'));
    const likePvgis = /ECMWF.ERA|PVGIS/i.test(head.join('\n')) && location[1] === 'unknown';
    if (statedHours !== undefined || (likePvgis && closureOffsetMinutes(columns, place) !== undefined)) {
      notes.assumptions.push('This EPW file comes from PVGIS: hour 1 is 00:00 UTC, whatever zone the header names.');
      // The stated offset counts from the hour field, which is 1 at 00:00.
      const offset = scanOffsetMinutes(statedHours === undefined ? undefined : statedHours + 1, columns, place, notes);
      return { format: 'EPW (PVGIS)', ...record, clock: 0, edge: 'instant', lateMinutes: offset };
    }
    const offset = zoneOffsetMinutes(path, lines[0].line, zoneHours, options.weatherTimeZone ?? options.timeZone);
    const zone = FixedOffsetZone.instance(offset).name;
    notes.assumptions.push(
      `Each row is the mean of the ${rowsPerHour > 1 ? 'interval' : 'hour'} that ends at its stamp, in ${zone}.`,
    );
    const timeZone = Number.isNaN(zoneHours) ? undefined : zone;
    return { format: 'EPW', ...record, timeZone, clock: offset, edge: 'start' };
  },
};

function zoneOffsetMinutes(path: string, line: number, statedHours: number, timeZone: string | undefined): number {
  if (Math.abs(statedHours) <= 14) return Math.round(statedHours * 60);
  if (!Number.isNaN(statedHours)) {
    throw errorAt(path, line, `the time zone is ${statedHours}, but must be from -14 to 14 hours. Correct it.`);
  }
  if (timeZone !== undefined && findTimeZone(timeZone)) return standardOffsetMinutes(timeZone, DEFAULT_YEAR);
  throw errorAt(path, line, `the file gives no time zone. Set ${setting('timeZone')} to a name like Europe/Berlin.`);
}

function rowOf(path: string, line: number, cells: string[]): HourlyRow {
  if (cells.length <= WIND_FIELD) {
    throw errorAt(path, line, `the row has ${cells.length} fields, but an EPW row has 35. Download the file again.`);
  }
  const field = (at: number, name: string, missingFrom = Infinity): number => {
    const value = numberAt(path, line, `the ${name}`, cells[at]);
    return value >= missingFrom ? NaN : value;
  };
  return {
    line,
    year: field(0, 'year'),
    month: field(1, 'month'),
    day: field(2, 'day'),
    hour: field(3, 'hour') - 1,
    temperatureC: field(6, 'temperature', 99.9),
    ghiWm2: field(13, 'global irradiance', 9999),
    dniWm2: field(14, 'direct irradiance', 9999),
    dhiWm2: field(15, 'diffuse irradiance', 9999),
    windMs: field(WIND_FIELD, 'wind speed', 999),
  };
}
