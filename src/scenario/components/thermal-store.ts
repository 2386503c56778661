import * as z from 'zod';
import { amount, block, choice, fraction, numberIn } from '../fields.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';

export const thermalStore = componentType({
  schema: block({
    type: z.literal('thermal-store'),
    kwh: amount,
    carrier: choice(['heat', 'cold']).optional(),
    lossPerHour: numberIn(0, 0.5, 'a fraction of the content per hour, from 0 to 0.5').optional(),
    startSoc: fraction.optional(),
    stopSoc: fraction.optional(),
    ...partKeys,
  }),
  sizeKey: 'kwh',
  sizeUnit: 'kWh',
  // The price per kWh is the commercial study's, of 2018. All else is our assumption: a full 30 kWh tank loses 150 W.
  withDefaults: (written, fromEuros) => ({
    ...filled(written, { carrier: 'heat', lossPerHour: 0.005, startSoc: 0.3, stopSoc: 0.9, lifetimeYears: 25 }),
    ...priced(written, { fixed: 500, perUnit: 30 }, 15, fromEuros),
  }),
  needs: ({ carrier }) => [carrier],
  conflicts: ({ startSoc, stopSoc }) =>
    stopSoc < startSoc
      ? [{ path: ['stopSoc'], sentence: `is ${stopSoc}, below startSoc (${startSoc}). Raise it, or swap the two.` }]
      : [],
});

export type ThermalStore = ResolvedOf<typeof thermalStore>;
