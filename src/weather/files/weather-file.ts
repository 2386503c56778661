import { InputError } from '../../input-error.js';
import { jsonAsTable } from '../../series/json-table.js';
import { checkOptions } from '../../series/options.js';
import type { TextPart } from '../../series/text-file.js';
import { dwdTry } from './dwd-try.js';
import { epw } from './epw.js';
import type { WeatherFormat, WeatherOptions } from './format.js';
import { joinSeries } from './join-series.js';
import { pvgisTmyCsv, pvgisTmyJson } from './pvgis-tmy.js';
import { settleClock } from './settle-clock.js';
import { factsIn, type Facts } from './table-facts.js';
import { seriesOfRows, type WeatherSeries } from './weather-series.js';
import { isWeatherOnly, weatherTable } from './weather-table.js';

const HEAD_CHARACTERS = 20_000;
const CURE =
  'Give an EPW, TMY3, NSRDB, PVGIS, NASA POWER, Open-Meteo or DWD file, or a table with columns such as time, GHI, temperature and wind speed.';

/** Our assumption: somewhere in a year, the sun gives more than this on every inhabited place. */
const LEAST_PEAK_WM2 = 150;

/** Formats with a reader of their own. The first that matches reads the file; else it may be a table. */
const FORMATS: readonly WeatherFormat[] = [epw, pvgisTmyCsv, pvgisTmyJson, dwdTry];

const ownFormatOf = ({ text }: TextPart): WeatherFormat | undefined =>
  FORMATS.find((format) => format.matches(text.slice(0, HEAD_CHARACTERS)));
const tableHead = ({ path, text }: TextPart): string => jsonAsTable(path, text).slice(0, HEAD_CHARACTERS);

/** False for a table that has a load or a price beside its weather. */
export function isWeather(parts: readonly TextPart[]): boolean {
  return parts.some((part) => ownFormatOf(part) !== undefined || isWeatherOnly(tableHead(part)));
}

/** All the weather in some files, however long. {@link recordOf} takes a year from it. */
export async function weatherSeriesOf(parts: readonly TextPart[], options: WeatherOptions): Promise<WeatherSeries> {
  const { path } = parts[0];
  checkOptions(path, options);
  checkOptions(path, { timeZone: options.weatherTimeZone });
  const own = parts.filter(ownFormatOf);
  // An archive may repeat its EPW file in other layouts.
  const data = own.length > 0 ? own : parts.filter((part) => weatherTable.matches(tableHead(part)));
  if (data.length === 0)
    throw new InputError(
      `${path}: ${parts[0].text.trim() ? 'this is no known weather format' : 'the file is empty'}. ${CURE}`,
    );
  if (own.length > 0 && options.stamps !== undefined)
    throw new InputError(
      `${path}: this format settles what its stamps mark, so \`stamps\` (--stamps) has no meaning. Remove it.`,
    );
  const station = stationIn(parts.filter((part) => !data.includes(part)));
  const placed = {
    ...options,
    latitude: station?.latitude ?? options.latitude,
    longitude: station?.longitude ?? options.longitude,
  };
  const read = data.map((part) => seriesOfRows(part.path, (ownFormatOf(part) ?? weatherTable).read(part, placed)));
  if (read.length > 1 && read.some((series) => series.typical))
    throw new InputError(
      `${path}: there are ${read.length} weather files, and a typical year cannot be joined to another. Name one of them.`,
    );
  const series = joinSeries(read);
  checkIrradiance(series);
  return settleClock({ ...series, elevationM: series.elevationM ?? station?.elevationM }, options);
}

/** The latest place in a table of the station's history, as it comes in an archive beside the readings. */
function stationIn(parts: readonly TextPart[]): Facts | undefined {
  return parts
    .map(({ text }) => text.slice(0, HEAD_CHARACTERS).trim().split('\n'))
    .map((lines) =>
      factsIn([lines[0], lines[lines.length - 1]].map((line) => line.split(/[;,\t]/).map((cell) => cell.trim()))),
    )
    .find(({ latitude, longitude }) => latitude !== undefined && longitude !== undefined);
}

function checkIrradiance({ path, columns, lines, stepMs }: WeatherSeries): void {
  const peak = columns.ghiWm2?.reduce((most, value) => (value > most ? value : most), 0);
  const days = (lines.length * stepMs) / 86_400_000;
  if (peak === undefined || (peak === 0 && days > 180)) {
    const cure = 'Download one that includes it, or list this file under `weather` beside one that does.';
    throw new InputError(`${path}: the file has no global horizontal irradiance (GHI) for the real sky. ${cure}`);
  }
  if (peak < LEAST_PEAK_WM2 && days > 180) {
    const cure = 'Name its unit in the header, as in GHI (kW/m2).';
    throw new InputError(
      `${path}: the global irradiance never exceeds ${Number(peak.toPrecision(3))} W/m², so its unit is another. ${cure}`,
    );
  }
}
