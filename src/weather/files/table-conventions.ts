import type { Cells } from '../../series/table-layout.js';
import type { Clock, WeatherRows } from './weather-series.js';

/** What a published layout settles without saying so in the file. */
export interface Convention {
  readonly format: string;
  readonly edge?: WeatherRows['edge'];
  readonly clock?: Clock;
}

/** `sun` is the header of the irradiance that is read. */
export function conventionOf(above: string, names: Cells, sun: string): Convention {
  const has = (name: RegExp): boolean => names.some((header) => name.test(header.normalize('NFKC')));
  if (has(/^MESS[_ -]?DATUM\b/i)) return { format: 'DWD station file', edge: 'end', clock: 0 };
  if (has(/^G[bd]?\(i\)/i)) return { format: 'PVGIS hourly series', edge: 'instant', clock: 0 };
  if (has(/^(?:ALLSKY|CLRSKY)[_ -]/i) || /-BEGIN HEADER-/i.test(above))
    return {
      format: 'NASA POWER',
      edge: 'start',
      clock: /\bin UTC\b|time_standard: UTC/i.test(above) ? 0 : 'meridian',
    };
  if (/utc_offset_seconds/i.test(above))
    return { format: 'Open-Meteo', edge: /_instant/i.test(sun) ? 'instant' : 'end' };
  if (has(/^Date \(MM\/DD\/YYYY\)/i) && has(/^Time \(HH:MM\)/i)) return { format: 'TMY3', edge: 'end' };
  if (/\b(?:time ?zone|tz)\b/i.test(above) && has(/^year\b/i) && has(/^hour\b/i))
    return { format: 'NSRDB/SAM', edge: has(/^minute\b/i) ? 'instant' : 'start' };
  return { format: 'Table' };
}
