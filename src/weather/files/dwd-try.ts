import { errorAt } from '../../series/messages.js';
import type { Notes } from '../../series/series-types.js';
import { filledLines, numberAt, placeOf, type Line, type Place, type WeatherFormat } from './format.js';
import { stampedColumns, type HourlyRow } from './hourly-rows.js';
import { placeOfLambert } from './lambert.js';
import type { WeatherRows } from './weather-series.js';

const HEADER = /^\s*(?:RG\s+IS|RW\s+HW)\s+MM\s+DD\s+HH\s/m;
const CET_MINUTES = 60;

interface TryRow extends HourlyRow {
  /** TRY 2010 only: IK = 9 marks irradiance that was computed, not measured. */
  readonly computed: boolean;
}

/** The test reference years of the Deutscher Wetterdienst, editions 2010 and 2015. */
export const dwdTry: WeatherFormat = {
  matches: (head) => HEADER.test(head),
  read({ path, text }, options) {
    const notes: Notes = { assumptions: [], warnings: [] };
    const lines = filledLines(text);
    const headerAt = lines.findIndex((line) => HEADER.test(line.text));
    const names = lines[headerAt].text.split(/\s+/);
    const head = lines
      .slice(0, headerAt)
      .map((line) => line.text)
      .join('\n');
    const body = lines.slice(headerAt + 1).filter((line) => !line.text.startsWith('***'));
    const rows = body.map((line) => rowOf(path, line, names));
    const is2010 = names[0] === 'RG';
    const place = placeOf(path, 1, is2010 ? placeOfStation(head) : placeOfGridCell(head), options);
    const elevation = /(-?\d+) Meter \S+ NN/.exec(head)?.[1];
    if (!is2010) notes.assumptions.push('Each row is the mean of the hour that ends at its stamp, in UTC+1.');
    notes.assumptions.push('Global irradiance is the sum of B, the beam on the horizontal, and the diffuse D.');
    if (/Art des TRY\s*:.*extrem/i.test(head)) notes.warnings.push('This is an extreme year, not a typical one.');
    return {
      format: is2010 ? 'DWD TRY 2010' : 'DWD TRY 2015',
      ...place,
      elevationM: elevation === undefined ? undefined : Number(elevation),
      ...stampedColumns(path, rows),
      typical: true,
      edge: 'start',
      ...(is2010 ? clock2010(rows, notes) : { clock: CET_MINUTES }),
      ...notes,
    };
  },
};

function rowOf(path: string, { line, text }: Line, names: string[]): TryRow {
  const cells = text.split(/\s+/);
  if (cells.length !== names.length) {
    throw errorAt(
      path,
      line,
      `the row has ${cells.length} values, the header ${names.length}. Download the file again.`,
    );
  }
  const [month, day, hour, beam, dhiWm2, temperatureC, windMs, origin] = [
    'MM',
    'DD',
    'HH',
    'B',
    'D',
    't',
    'WG',
    'IK',
  ].map((name) => numberAt(path, line, name, cells[names.indexOf(name)]));
  return {
    line,
    month,
    day,
    hour: hour - 1,
    ghiWm2: beam + dhiWm2,
    dhiWm2,
    temperatureC,
    windMs,
    computed: origin === 9,
  };
}

/** From a line such as `Lage: 52°23'N <- B.  13°04'O <- L.` */
function placeOfStation(head: string): Place {
  const fields = /Lage\s*:\s*(\d+)\D+(\d+)\D+(\d+)\D+(\d+)/.exec(head) ?? [];
  const degrees = (at: number): number => Number(fields[at]) + Number(fields[at + 1]) / 60;
  return { latitude: degrees(1), longitude: degrees(3) };
}

function placeOfGridCell(head: string): Place {
  const metres = (name: string): number => Number(new RegExp(`${name}\\s*:\\s*(\\d+)`).exec(head)?.[1]);
  const { latitude, longitude } = placeOfLambert(metres('Rechtswert'), metres('Hochwert'));
  return { latitude: Number(latitude.toFixed(4)), longitude: Number(longitude.toFixed(4)) };
}

/**
 * The header says CET, but against the sun neither kind of row is the hour that ends at HH CET.
 * Most of the daylight rows decide for the whole file, since single computed rows only patch a measured series.
 */
function clock2010(rows: readonly TryRow[], notes: Notes): Pick<WeatherRows, 'clock' | 'lateMinutes'> {
  const daylight = rows.filter((row) => (row.ghiWm2 ?? 0) > 0);
  if (daylight.filter((row) => row.computed).length > daylight.length / 2) {
    notes.assumptions.push('The irradiance is computed (IK = 9), and each row is centred on its stamp, in UTC+1.');
    notes.warnings.push(
      'Computed TRY 2010 irradiance is short of beam, so tilted PV yields about a tenth too little. Prefer TRY 2015.',
    );
    return { clock: CET_MINUTES, lateMinutes: 30 };
  }
  notes.assumptions.push(
    'The irradiance is measured, and each row is the hour that ends at its stamp in true solar time.',
  );
  return { clock: 'solar' };
}
