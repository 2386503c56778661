import { FixedOffsetZone } from 'luxon';
import { MS_PER_MINUTE, standardOffsetMinutes } from '../../series/calendar.js';
import { setting } from '../../series/messages.js';
import { timeZoneAt } from '../weather-year.js';
import type { WeatherOptions } from './format.js';
import { minutesAfterNoon } from './sun-check.js';
import type { Clock, WeatherSeries } from './weather-series.js';

/** Our assumption: cloudy mornings or afternoons move the middle of the day's sunshine by less than this. */
const CLOCK_TOLERANCE_MINUTES = 40;

const ZONE_KEY = '`weatherTimeZone` (--weather-time-zone)';

export function clockName(clock: Clock): string {
  if (typeof clock === 'number') return FixedOffsetZone.instance(clock).name;
  return clock === 'solar' ? 'true solar time' : 'local time';
}

/** Settles what the file leaves open about its clock, and checks the outcome against the sun. */
export async function settleClock(read: WeatherSeries, options: WeatherOptions): Promise<WeatherSeries> {
  const series = withEdgeBySun(await withZone(read, options));
  const late = minutesAfterNoon(series);
  if (late !== undefined && Math.abs(late) > CLOCK_TOLERANCE_MINUTES) {
    const shift = `${Math.abs(late)} minutes ${late > 0 ? 'after' : 'before'} solar noon`;
    series.warnings.push(
      `The irradiance centres ${shift}, so the clock looks shifted. Check the longitude, or give the rows' zone as ${ZONE_KEY}.`,
    );
  } else if (series.longitude === undefined) {
    series.warnings.push(
      'The file does not say where it was recorded, so its clock is not checked against the sun. Set `latitude` and `longitude` (--latitude, --longitude).',
    );
  }
  return series;
}

async function withZone(series: WeatherSeries, { timeZone, weatherTimeZone }: WeatherOptions): Promise<WeatherSeries> {
  const { clock, latitude, longitude, startMs, assumptions, warnings } = series;
  const offsetOf = (zone: string): number => standardOffsetMinutes(zone, new Date(startMs).getUTCFullYear());
  if (weatherTimeZone !== undefined) {
    const wanted = offsetOf(weatherTimeZone);
    const overruled = clock !== wanted && clock !== 'local';
    (overruled ? warnings : assumptions).push(
      `The stamps are read in ${clockName(wanted)}, as ${ZONE_KEY} asks${overruled ? `, not in the file's ${clockName(clock)}` : ''}.`,
    );
    return { ...series, clock: wanted };
  }
  if (clock !== 'local' && clock !== 'meridian') return series;
  let offset: number;
  if (clock === 'meridian' && longitude !== undefined) offset = 60 * Math.round(longitude / 15);
  else if (timeZone !== undefined) offset = offsetOf(timeZone);
  else if (latitude !== undefined && longitude !== undefined) offset = offsetOf(await timeZoneAt(latitude, longitude));
  else return series;
  const [local, utc] = [offset, 0].map((minutes) => Math.abs(minutesAfterNoon({ ...series, clock: minutes }) ?? 0));
  // One hour off may as well come from stamps at the end of the hour.
  if (timeZone === undefined && local > 90 && utc <= CLOCK_TOLERANCE_MINUTES) {
    warnings.push(
      `In local time the clock would look shifted against the sun by ${local} minutes, so the stamps are taken as UTC. If they are not, set ${ZONE_KEY}.`,
    );
    return { ...series, clock: 0 };
  }
  const zone = clockName(offset);
  if (clock === 'meridian') assumptions.push(`The stamps are local solar time in whole hours, ${zone}.`);
  else if (timeZone !== undefined) assumptions.push(`The stamps are the standard time of ${timeZone}, ${zone}.`);
  else warnings.push(`The stamps name no zone and are taken as local time, ${zone}. If they are not, set ${ZONE_KEY}.`);
  return { ...series, clock: offset };
}

/** Only a step of half an hour or more shows against the sun what its stamps mark. */
function withEdgeBySun(series: WeatherSeries): WeatherSeries {
  if (!series.edgeAssumed) return series;
  const stepMinutes = series.stepMs / MS_PER_MINUTE;
  const late = minutesAfterNoon(series) ?? 0;
  const halfSteps = stepMinutes >= 30 && late > 20 ? Math.round((2 * late) / stepMinutes) : 0;
  if (halfSteps !== 1 && halfSteps !== 2) {
    series.warnings.push(
      `Stamps are taken to mark the start of each interval. If they mark its end, set ${setting('stamps')} to end.`,
    );
    return series;
  }
  series.warnings.push(
    `With stamps at the start of each interval, the clock would look shifted by ${late} minutes against the sun, so they are taken as its ${halfSteps === 1 ? 'middle' : 'end'}. Set ${setting('stamps')} or ${ZONE_KEY} to overrule that.`,
  );
  return { ...series, middleMs: series.middleMs - (halfSteps * series.stepMs) / 2 };
}
