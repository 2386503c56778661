import * as z from 'zod';
import { amount, block, efficiency, numberIn } from '../fields.js';
import { azimuthDeg, componentType, filled, partKeys, priced, tiltDeg, type ResolvedOf } from './component-type.js';

export const solarThermal = componentType({
  schema: block({
    type: z.literal('solar-thermal'),
    areaM2: amount,
    tiltDeg,
    azimuthDeg,
    opticalEfficiency: efficiency.optional(),
    lossWm2K: numberIn(0, 50).optional(),
    lossWm2K2: numberIn(0, 1).optional(),
    fluidTemperatureC: numberIn(10, 120).optional(),
    ...partKeys,
  }),
  sizeKey: 'areaM2',
  sizeUnit: 'm²',
  // The flat-plate collector of the building-stock study. All else is our assumption.
  withDefaults: (written, fromEuros) => ({
    ...filled(written, {
      opticalEfficiency: 0.8,
      lossWm2K: 3.7,
      lossWm2K2: 0.01,
      fluidTemperatureC: 50,
      lifetimeYears: 20,
    }),
    ...priced(written, { fixed: 2000, perUnit: 450, omPerUnitYear: 5 }, 100, fromEuros),
  }),
  needs: () => ['heat', 'weather'],
});

export type SolarThermal = ResolvedOf<typeof solarThermal>;
