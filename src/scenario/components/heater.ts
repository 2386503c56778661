import * as z from 'zod';
import { amount, block, efficiency, flag } from '../fields.js';
import { timesList } from '../schema-times.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';

/** A heating rod: the last resort for heat and, on request, a use for surplus electricity. */
export const heater = componentType({
  schema: block({
    type: z.literal('heater'),
    kw: amount,
    efficiency: efficiency.optional(),
    useSurplus: flag.optional(),
    blocked: timesList.optional(),
    ...partKeys,
  }),
  sizeKey: 'kw',
  sizeUnit: 'kW',
  // Price, upkeep and efficiency are the commercial study's, of 2018. Life and CO2 are our assumptions.
  withDefaults: (written, fromEuros) => ({
    ...filled(written, { efficiency: 0.99, useSurplus: false, lifetimeYears: 20 }),
    ...priced(written, { perUnit: 100, omPerUnitYear: 3 }, 5, fromEuros),
  }),
  needs: () => ['heat'],
});

export type Heater = ResolvedOf<typeof heater>;
