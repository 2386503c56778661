import { readFileSync } from 'node:fs';
import { pvDcYear } from '../../src/components/pv.js';
import { DEFAULT_YEAR, standardOffsetMinutes } from '../../src/series/calendar.js';
import { skyOf } from '../../src/weather/sky.js';
import { michalskySunCoordinates, RADIANS_PER_DEGREE, sunPosition } from '../../src/weather/sun-position.js';
import { timeZoneAt, weatherFromRecord } from '../../src/weather/weather-year.js';
import { between, sharedData, withinShare, type Check, type Row } from '../check.js';
import { readWeatherFile } from '../weather-file.js';

interface ReferenceSite {
  file: string;
  place: string;
  planes: { name: string; tilt: number; azimuth: number; poa: { perez: { annual: number } } }[];
}

interface ReferencePoint {
  latitude: number;
  longitude: number;
  utc: string;
  zenith: number;
  azimuth: number;
  equation_of_time_min: number;
}

async function planeRows(site: ReferenceSite): Promise<Row[]> {
  const record = await readWeatherFile(sharedData(`weather/${site.file}`), {});
  const { latitude, longitude, elevationM = 0 } = record;
  if (latitude === undefined || longitude === undefined) throw new Error(`No place was read from ${site.file}`);
  const timeZone = record.timeZone ?? (await timeZoneAt(latitude, longitude));
  const offset = standardOffsetMinutes(timeZone, DEFAULT_YEAR);
  const sky = skyOf(weatherFromRecord(record, { latitude, longitude, elevationM, timeZone }, offset, 1), offset);
  return site.planes.map(({ name, tilt, azimuth, poa }) => {
    const array = { technology: 'crystalline', tiltDeg: tilt, azimuthDeg: azimuth, albedo: 0.2, losses: 0 } as const;
    const tolerance = tilt === 90 ? 0.025 : 0.015;
    return withinShare(`${site.place}, ${name}, kWh/m²`, pvDcYear(sky, array).poaKwhM2, poa.perez.annual, tolerance);
  });
}

/** An angle on the sky, because azimuth alone means nothing near the zenith. */
function missDeg(point: ReferencePoint): number {
  const ours = sunPosition(Date.parse(point.utc), point.latitude, point.longitude);
  const azimuthMiss = ((ours.azimuthDeg - point.azimuth + 540) % 360) - 180;
  return Math.hypot(ours.zenithDeg - point.zenith, azimuthMiss * Math.sin(point.zenith * RADIANS_PER_DEGREE));
}

function sunRows(points: ReferencePoint[]): Row[] {
  const missesMinutes = points.map((point) =>
    Math.abs(michalskySunCoordinates(Date.parse(point.utc)).equationOfTimeMinutes - point.equation_of_time_min),
  );
  return [
    between(`Sun against NREL SPA, worst of ${points.length}, degrees`, Math.max(...points.map(missDeg)), 0, 0.02),
    between(`Equation of time, worst of ${points.length}, minutes`, Math.max(...missesMinutes), 0, 0.1),
  ];
}

export default {
  title: "Sun position, and yearly irradiation of tilted planes against pvlib's Perez model",
  needsSharedData: true,
  async rows() {
    const reference = JSON.parse(readFileSync(sharedData('weather/pv-reference.json'), 'utf8'));
    const rows = sunRows(reference.solar_position.points);
    for (const site of reference.sites) rows.push(...(await planeRows(site)));
    return rows;
  },
} satisfies Check;
