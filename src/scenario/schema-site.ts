import * as z from 'zod';
import { bundledSiteNames } from '../weather/sites.js';
import { block, conflict, numberIn, refuseBeside, text } from './fields.js';
import { stamps, timeZone, year } from './schema-series.js';

function monthly(value: z.ZodNumber): z.ZodArray<z.ZodNumber> {
  const expected = 'a list of 12 numbers with decimal points, January to December';
  return z.array(value, expected).length(12, expected);
}

const FILES_EXPECTED = 'the name of a file, or a list of up to 500';

const ownSite = block({
  weather: z.union([text, z.array(text).min(1, FILES_EXPECTED).max(500, FILES_EXPECTED)], FILES_EXPECTED).optional(),
  weatherTimeZone: timeZone.optional(),
  stamps: stamps.optional(),
  year: year.optional(),
  latitude: numberIn(-90, 90, 'a number of degrees north, from -90 to 90').optional(),
  longitude: numberIn(-180, 180, 'a number of degrees east, from -180 to 180').optional(),
  elevationM: numberIn(-500, 9000).optional(),
  timeZone: timeZone.optional(),
  monthly: block({
    ghiKwhM2Day: monthly(
      numberIn(0, 14, 'a number from 0 to 14: the mean of one day in kWh/m², not the sum of the month'),
    ),
    temperatureC: monthly(numberIn(-70, 50, 'a number of °C, from -70 to 50')).optional(),
    windMs: monthly(numberIn(0, 30)).optional(),
  }).optional(),
}).superRefine((site, context) => {
  if (site.weather !== undefined) refuseBeside(context, site, ['monthly'], 'weather');
  else if (site.year !== undefined)
    conflict(context, ['year'], 'picks a year of a weather file. Give weather, or remove it.');
  if (site.weather !== undefined) return;
  for (const key of ['weatherTimeZone', 'stamps'] as const) {
    if (site[key] !== undefined) conflict(context, [key], 'describes a weather file. Give weather, or remove it.');
  }
  if (!site.monthly && site.latitude === undefined && site.longitude === undefined) return;
  for (const key of ['latitude', 'longitude'] as const) {
    if (site[key] === undefined) conflict(context, [key], 'is missing. Give it in degrees, north and east positive.');
  }
});

const siteNames = bundledSiteNames();

export const site = z.union(
  [z.enum(siteNames), ownSite],
  `a block with weather or monthly, or one of ${siteNames.join(', ')}`,
);

export type SiteSettings = z.output<typeof site>;
