import { InputError } from '../input-error.js';
import type { SiteSettings } from '../scenario/schema-site.js';
import { DEFAULT_YEAR, standardOffsetMinutes } from '../series/calendar.js';
import { offsetText } from '../series/messages.js';
import { readTextParts, type TextPart } from '../series/text-file.js';
import { weatherSeriesOf } from '../weather/files/weather-file.js';
import { completeYearsOf, recordOf } from '../weather/files/weather-period.js';
import type { Place } from '../weather/place.js';
import { bundledSite } from '../weather/sites.js';
import { timeZoneAt, weatherFromMonthly, weatherFromRecord, type WeatherYear } from '../weather/weather-year.js';
import type { Provenance } from './provenance.js';

/** A site whose weather can be drawn as soon as the calendar is known. */
export interface Site {
  readonly timeZone: string;
  readonly latitude?: number;
  /** `year` is one of `fileYears`, the whole calendar years that its weather file has. */
  readonly weather?: (utcOffsetMinutes: number, seed: number, year: number | undefined) => WeatherYear;
  readonly fileYears?: readonly number[];
}

type OwnSite = Exclude<SiteSettings, string>;

/** A file's own place is more than this far from the scenario's only by mistake. */
const SAME_PLACE_DEG = 1;

/** With `anyYear`, a file of several years need not be told which is meant. */
export async function findSite(site: SiteSettings | undefined, provenance: Provenance, anyYear = false): Promise<Site> {
  if (typeof site === 'string') {
    const { place, monthly, title, source } = bundledSite(site);
    provenance.note(['site'], { assumptions: [`${title}. ${source}`] });
    return { ...place, weather: (offset, seed) => weatherFromMonthly(monthly, place, offset, seed) };
  }
  if (site?.weather !== undefined) return siteOfFiles(site, [site.weather].flat(), provenance, anyYear);
  if (site?.latitude === undefined || site.longitude === undefined) return { timeZone: site?.timeZone ?? 'UTC' };
  const place = await placeAt(site.latitude, site.longitude, site, provenance);
  const { monthly } = site;
  return { ...place, weather: monthly && ((offset, seed) => weatherFromMonthly(monthly, place, offset, seed)) };
}

async function siteOfFiles(
  site: OwnSite,
  paths: readonly string[],
  provenance: Provenance,
  anyYear: boolean,
): Promise<Site> {
  const parts: TextPart[] = [];
  for (const path of paths) parts.push(...(await provenance.read(['site', 'weather'], path, readTextParts)));
  const rows = await provenance.about(['site', 'weather'], () => weatherSeriesOf(parts, site));
  const fileYears = anyYear ? completeYearsOf(rows) : [];
  const ownYear = site.year ?? fileYears.at(-1);
  const record = await provenance.about(['site', 'weather'], () => recordOf(rows, ownYear));
  const latitude = site.latitude ?? record.latitude;
  const longitude = site.longitude ?? record.longitude;
  const place = await provenance.about(['site'], () => {
    if (latitude === undefined || longitude === undefined) {
      throw new InputError(`${paths[0]} does not say where it was recorded. Add latitude and longitude.`);
    }
    const known = { elevationM: site.elevationM ?? record.elevationM, timeZone: site.timeZone };
    return placeAt(latitude, longitude, known, provenance);
  });
  if (site.timeZone === undefined)
    provenance.note(['site'], { warnings: zoneWarnings(record.timeZone, place.timeZone) });
  const apartDeg = Math.hypot(
    place.latitude - (record.latitude ?? place.latitude),
    place.longitude - (record.longitude ?? place.longitude),
  );
  if (apartDeg > SAME_PLACE_DEG) {
    const own = `${String(record.latitude)}, ${String(record.longitude)}`;
    provenance.note(['site'], {
      warnings: [`The file is for ${own}, far from latitude and longitude, which are used.`],
    });
  }
  return {
    ...place,
    fileYears,
    weather: (offset, seed, year = ownYear) =>
      weatherFromRecord(year === ownYear ? record : recordOf(rows, year), place, offset, seed),
  };
}

/** The sun is right either way, since the rows keep the file's zone. Loads and tariffs follow the site's. */
function zoneWarnings(stated: string | undefined, found: string): string[] {
  const [own, local] = [stated ?? found, found].map((zone) => standardOffsetMinutes(zone, DEFAULT_YEAR));
  if (own === local) return [];
  return [
    `The weather file names the zone UTC${offsetText(own)}, but its coordinates lie in ${found}, UTC${offsetText(local)}. ` +
      'Its rows are read in its own zone; loads and tariffs follow the other. Set `timeZone` to settle the local time.',
  ];
}

async function placeAt(
  latitude: number,
  longitude: number,
  known: Pick<OwnSite, 'elevationM' | 'timeZone'>,
  provenance: Provenance,
): Promise<Place> {
  const timeZone = known.timeZone ?? (await timeZoneAt(latitude, longitude));
  if (known.timeZone === undefined) {
    provenance.note(['site'], { assumptions: [`The time zone is ${timeZone}, found from the coordinates.`] });
  }
  return { latitude, longitude, elevationM: known.elevationM ?? 0, timeZone };
}
