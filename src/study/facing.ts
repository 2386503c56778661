// PVGIS and HOMER count the azimuth from the south, and we from the north.
import type { Scenario } from '../scenario/scenario.js';
import type { Provenance } from './provenance.js';

// Our assumptions: nearer to the equator, or on a flatter plane, the direction matters little.
const LEAST_LATITUDE_DEG = 10;
const LEAST_TILT_DEG = 10;
const MOST_FROM_POLE_DEG = 45;

/** Warns of each plane that faces the pole in every design. */
export function checkFacing({ settings, variants }: Scenario, latitude: number, provenance: Provenance): void {
  if (Math.abs(latitude) < LEAST_LATITUDE_DEG) return;
  const [pole, equatorDeg] = latitude > 0 ? ['north', 180] : ['south', 0];
  for (const name of Object.keys(settings.components)) {
    const facesPole = variants.every(({ components: { [name]: part } }) => {
      if (part.type !== 'pv' && part.type !== 'solar-thermal') return false;
      const { azimuthDeg = equatorDeg, tiltDeg = LEAST_TILT_DEG } = part;
      return tiltDeg >= LEAST_TILT_DEG && Math.abs(Math.abs(azimuthDeg - equatorDeg) - 180) <= MOST_FROM_POLE_DEG;
    });
    const warning = `It faces ${pole}, away from the sun. The azimuth counts clockwise from north: ${equatorDeg} faces the equator here.`;
    if (facesPole) provenance.note(['components', name, 'azimuthDeg'], { warnings: [warning] });
  }
}
