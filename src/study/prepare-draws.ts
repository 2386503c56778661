// The years of weather and load that a scenario is held to.
import { InputError } from '../input-error.js';
import type { Settings } from '../scenario/settings.js';

/** Each takes about 25 MB. */
const MAX_ROBUST_YEARS = 40;

/** One year of weather and load: a seed for what is generated, and the year to take of a weather file. */
export interface Draw {
  readonly name: string;
  readonly seed: number;
  readonly weatherYear: number | undefined;
}

/** The scenario's own year first. `fileYears` are the complete ones of its weather file. */
export function drawsOf({ optimize: { robust }, seed, site }: Settings, fileYears: readonly number[]): Draw[] {
  const own = typeof site === 'object' ? site.year : undefined;
  if (!robust?.weatherYears) {
    return Array.from({ length: robust?.years ?? 1 }, (_, index) => ({
      name: `seed ${seed + index}`,
      seed: seed + index,
      weatherYear: own,
    }));
  }
  if (fileYears.length === 0)
    throw new InputError('the site has no weather file with whole calendar years. Use years, which draws them anew.');
  const wanted = robust.weatherYears === 'all' ? fileYears : robust.weatherYears;
  const missing = wanted.find((year) => !fileYears.includes(year));
  if (missing !== undefined)
    throw new InputError(
      `the weather file does not have all of ${missing}. Its whole years are ${fileYears.join(', ')}.`,
    );
  const years = [...new Set([own ?? Math.max(...wanted), ...wanted])];
  if (years.length > MAX_ROBUST_YEARS)
    throw new InputError(`that is ${years.length} years, and at most ${MAX_ROBUST_YEARS} fit in memory. List fewer.`);
  return years.map((weatherYear, index) => ({ name: String(weatherYear), seed: seed + index, weatherYear }));
}
