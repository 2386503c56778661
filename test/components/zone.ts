// The plain use of a zone step, against which the loops that unroll it are checked.
import type { ZoneInputs, ZoneStep, ZoneWeights } from '../../src/components/building.js';

export function zoneTemperatureC(weights: ZoneWeights, inputs: ZoneInputs): number {
  return (
    weights.massC * inputs.massC +
    weights.outsideC * inputs.outsideC +
    weights.heatingW * inputs.heatingW +
    weights.internalW * inputs.internalW +
    weights.solarW * inputs.solarW
  );
}

/** The heating that brings the air to the set point, whatever `inputs.heatingW` is. Never negative. */
export function heatingNeedW({ airC }: ZoneStep, inputs: ZoneInputs, setPointC: number): number {
  return Math.max(0, inputs.heatingW + (setPointC - zoneTemperatureC(airC, inputs)) / airC.heatingW);
}
