// The site and the loads.
import { z } from 'zod';
import { findTimeZone } from '../series/calendar.js';
import { bundledSiteNames } from '../weather/sites.js';
import {
  block,
  choice,
  conflict,
  label,
  numberIn,
  positive,
  refuseBeside,
  text,
  wholeNumberIn,
  yearlyRate,
} from './fields.js';

const ZONE_EXPECTED = 'a time zone such as Europe/Berlin or UTC-4';

const timeZone = z
  .union([z.string(), numberIn(-12, 14, ZONE_EXPECTED).transform(zoneOfHours)], ZONE_EXPECTED)
  .refine((name) => findTimeZone(name) !== undefined, ZONE_EXPECTED);

function zoneOfHours(hours: number): string {
  const minutes = Math.round(Math.abs(hours) * 60);
  return `UTC${hours < 0 ? '-' : '+'}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

const year = wholeNumberIn(1900, 2200);

function monthly(value: z.ZodNumber): z.ZodArray<z.ZodNumber> {
  const expected = 'a list of 12 numbers with decimal points, January to December';
  return z.array(value, expected).length(12, expected);
}

const ownSite = block({
  weather: text.optional(),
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

/** How to find a series in a file. What is left out is taken from the file, where it tells. */
export const seriesFileKeys = {
  file: text,
  column: label.optional(),
  unit: text.optional(),
  timeZone: timeZone.optional(),
  year: year.optional(),
  stamps: choice(['start', 'end']).optional(),
};

const loadKeys = {
  annualKwh: positive.optional(),
  growthPerYear: yearlyRate.default(0),
  carrier: z.literal('electricity', 'electricity: this version simulates neither heat nor cold').default('electricity'),
};

export const load = z.union(
  [
    block({ archetype: choice(['household']), persons: wholeNumberIn(1, 5).optional(), ...loadKeys }),
    block({ ...seriesFileKeys, ...loadKeys }),
  ],
  'a block with an archetype or a file',
);

export type SiteSettings = z.output<typeof site>;
export type LoadSettings = z.output<typeof load>;
