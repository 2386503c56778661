import { RADIANS_PER_DEGREE } from '../sun-position.js';
import type { Place } from './format.js';

// EPSG:3034, the Lambert conformal conic projection for Europe, on the GRS 80 ellipsoid.
const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY = 0.0818191910428;
const STANDARD_PARALLELS = [35, 65].map((degrees) => degrees * RADIANS_PER_DEGREE);
const ORIGIN = { latitude: 52, longitude: 10, eastingM: 4_000_000, northingM: 2_800_000 };

function flattening(latitudeRad: number): number {
  const sine = ECCENTRICITY * Math.sin(latitudeRad);
  return ((1 - sine) / (1 + sine)) ** (ECCENTRICITY / 2);
}

const polarDistance = (latitudeRad: number): number =>
  Math.tan(Math.PI / 4 - latitudeRad / 2) / flattening(latitudeRad);
const parallelRadius = (latitudeRad: number): number =>
  Math.cos(latitudeRad) / Math.sqrt(1 - (ECCENTRICITY * Math.sin(latitudeRad)) ** 2);

/** Latitude and longitude of a point given in EPSG:3034 metres. */
export function placeOfLambert(eastingM: number, northingM: number): Place {
  const [south, north] = STANDARD_PARALLELS;
  const cone =
    Math.log(parallelRadius(south) / parallelRadius(north)) / Math.log(polarDistance(south) / polarDistance(north));
  const scaleM = (EQUATOR_RADIUS_M * parallelRadius(south)) / (cone * polarDistance(south) ** cone);
  const eastM = eastingM - ORIGIN.eastingM;
  const belowApexM =
    scaleM * polarDistance(ORIGIN.latitude * RADIANS_PER_DEGREE) ** cone - (northingM - ORIGIN.northingM);
  const distance = (Math.hypot(eastM, belowApexM) / scaleM) ** (1 / cone);
  let latitudeRad = 0;
  for (let round = 0; round < 6; round++) latitudeRad = Math.PI / 2 - 2 * Math.atan(distance * flattening(latitudeRad));
  return {
    latitude: latitudeRad / RADIANS_PER_DEGREE,
    longitude: ORIGIN.longitude + Math.atan2(eastM, belowApexM) / cone / RADIANS_PER_DEGREE,
  };
}
