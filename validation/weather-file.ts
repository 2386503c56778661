import { readTextParts } from '../src/series/text-file.js';
import type { WeatherOptions } from '../src/weather/files/format.js';
import { weatherSeriesOf } from '../src/weather/files/weather-file.js';
import { recordOf } from '../src/weather/files/weather-period.js';
import type { WeatherRecord } from '../src/weather/weather-record.js';

/** Reads one year of weather from a file that is recognised by its content. */
export async function readWeatherFile(path: string, options: WeatherOptions): Promise<WeatherRecord> {
  return recordOf(await weatherSeriesOf(await readTextParts(path), options), options.year);
}
