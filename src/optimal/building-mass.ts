// A building's mass as a store of heat. The zone is linear, so how much warmer it is than under its thermostat
// depends on the extra heating alone: weather and gains are all in the thermostat's demand.
import { zoneStep, type Zone } from '../components/building.js';
import { at, type Series } from './program.js';
import type { FlexibleDemand } from './window.js';

/** The rise of the mass after a step and of the air within it, per K of the mass before and per extra kW. */
export interface RiseWeights {
  readonly massPerMassK: number;
  readonly massKPerKw: number;
  readonly airPerMassK: number;
  readonly airKPerKw: number;
}

export function riseWeights(zone: Zone, stepHours: number): RiseWeights {
  const { nextMassC, airC } = zoneStep(zone, stepHours);
  return {
    massPerMassK: nextMassC.massC,
    massKPerKw: 1000 * nextMassC.heatingW,
    airPerMassK: airC.massC,
    airKPerKw: 1000 * airC.heatingW,
  };
}

export interface Rooms {
  readonly zone: Zone;
  /** The thermostat's heating, which is a part of the circuit's demand. */
  readonly needKw: Series;
  /** How far the air may rise. Where that is 0, the rooms get no extra heat and cool down by themselves. */
  readonly bandK: Series;
  readonly openingRiseK: number;
}

/** `drawKw` is the heating beyond the thermostat's, and `massRiseK` the mass's rise at each step's end. */
export function roomsDemand({ zone, needKw, bandK, openingRiseK }: Rooms): FlexibleDemand {
  return (program, { steps, stepHours }) => {
    const { massPerMassK, massKPerKw, airPerMassK, airKPerKw } = riseWeights(zone, stepHours);
    const byStep = (valueAt: (step: number) => number): Series =>
      Float64Array.from({ length: steps }, (_, step) => valueAt(step));
    const drawKw = program.columns(steps, {
      lower: byStep((step) => -at(needKw, step)),
      upper: byStep((step) => at(bandK, step) / airKPerKw),
    });
    const massRiseK = program.columns(steps, {});
    const openingK = Math.max(0, openingRiseK);
    let before = program.column({ lower: openingK, upper: openingK });
    for (let step = 0; step < steps; step++) {
      program.row(0, 0, [
        [before, massPerMassK],
        [drawKw[step], massKPerKw],
        [massRiseK[step], -1],
      ]);
      program.row(0, at(bandK, step) || Infinity, [
        [before, airPerMassK],
        [drawKw[step], airKPerKw],
      ]);
      before = massRiseK[step];
    }
    return { drawKw, massRiseK };
  };
}
