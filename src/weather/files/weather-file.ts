import { InputError } from '../../input-error.js';
import { readTextFile } from '../../series/text-file.js';
import type { WeatherRecord } from '../weather-record.js';
import { dwdTry } from './dwd-try.js';
import { epw } from './epw.js';
import type { WeatherFormat, WeatherOptions } from './format.js';
import { pvgisTmyCsv, pvgisTmyJson } from './pvgis-tmy.js';
import { clockWarnings } from './sun-check.js';

const HEAD_CHARACTERS = 20_000;
const CURE = 'Give an EPW, a PVGIS TMY (CSV or JSON) or a DWD TRY file.';

function unread(name: string, mark: RegExp): WeatherFormat {
  return {
    matches: (head) => mark.test(head),
    read({ path }) {
      throw new InputError(`${path}: this is ${name}, which Eigenstrom does not read. ${CURE}`);
    },
  };
}

/** The first that matches reads the file. */
const FORMATS: readonly WeatherFormat[] = [
  epw,
  pvgisTmyCsv,
  pvgisTmyJson,
  dwdTry,
  unread('a PVGIS hourly series', /^time,.*G[bd]?\(i\)|"radiation_db"/m),
  unread('a TMY3 file', /^Date \(MM\/DD\/YYYY\),Time \(HH:MM\),ETR/m),
  unread('an NSRDB or SAM file', /^Source,.*Latitude,.*Time Zone/i),
  unread('a NASA POWER file', /^-BEGIN HEADER-|^YEAR,MO,DY,.*(?:T2M|ALLSKY)/),
  unread('an Open-Meteo file', /^latitude,longitude,elevation,utc_offset_seconds/),
  unread('a DWD station file', /^STATIONS_ID;\s*MESS_DATUM/),
  // A load file may have an irradiance column too.
  unread(
    'a plain table of weather data',
    /^(?!.*(?:load|demand|kw|":))(?=.*[,;\t]).*(?<![a-z])(?:ghi|dni|dhi)(?![a-z])/im,
  ),
];

function formatOf(text: string): WeatherFormat | undefined {
  const head = text.slice(0, HEAD_CHARACTERS);
  return FORMATS.find((format) => format.matches(head));
}

/** Reads one year of weather from a file that is recognised by its content. */
export async function readWeatherFile(path: string, options: WeatherOptions): Promise<WeatherRecord> {
  const text = await readTextFile(path);
  const format = formatOf(text);
  if (!format)
    throw new InputError(`${path}: ${text.trim() ? 'this is no known weather format' : 'the file is empty'}. ${CURE}`);
  const record = format.read({ path, text }, options);
  return { ...record, warnings: [...record.warnings, ...clockWarnings(record)] };
}

/** True also for the formats that are recognised but not read, so that their refusal names the cause. */
export async function isWeatherFile(path: string): Promise<boolean> {
  return formatOf(await readTextFile(path)) !== undefined;
}
