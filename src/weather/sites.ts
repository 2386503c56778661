import { readdirSync } from 'node:fs';
import { readDataFile } from '../data-file.js';
import { InputError } from '../input-error.js';
import type { Place } from './place.js';
import type { MonthlyMeans } from './weather-year.js';

export interface BundledSite {
  title: string;
  /** Where the figures come from. */
  source: string;
  place: Place;
  monthly: MonthlyMeans;
}

const FOLDER = new URL('../../data/sites/', import.meta.url);

export function bundledSiteNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => file.slice(0, -'.yaml'.length)).sort();
}

export function bundledSite(name: string): BundledSite {
  const names = bundledSiteNames();
  if (!names.includes(name)) throw new InputError(`site: ${name} is not bundled. Choose one of ${names.join(', ')}.`);
  const { title, source, monthly, ...place } = readDataFile(new URL(`${name}.yaml`, FOLDER)) as Place &
    Omit<BundledSite, 'place'>;
  return { title, source, place, monthly };
}
