import * as z from 'zod';
import { amount, block, numberIn } from '../fields.js';
import { timesList } from '../schema-times.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';
import { heatingFuel, heatingFuelWithDefaults } from './heating-fuel.js';

// The efficiencies are the building-stock study's for condensing, low-temperature and wood boilers. Prices are our assumptions.
const BOILERS = {
  gas: { efficiency: 0.95, euros: { fixed: 3500, perUnit: 100, omPerYear: 150 } },
  oil: { efficiency: 0.9, euros: { fixed: 6000, perUnit: 120, omPerYear: 200 } },
  pellets: { efficiency: 0.85, euros: { fixed: 14_000, perUnit: 250, omPerYear: 350 } },
};

export const boiler = componentType({
  schema: block({
    type: z.literal('boiler'),
    kw: amount,
    efficiency: numberIn(0.01, 1.11, 'a fraction of the lower heating value, from 0.01 to 1.11').optional(),
    fuel: heatingFuel,
    blocked: timesList.optional(),
    ...partKeys,
  }),
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: (written, fromEuros) => {
    const fuel = heatingFuelWithDefaults(written.fuel, fromEuros);
    const { efficiency, euros } = BOILERS[fuel.kind];
    return { ...filled(written, { efficiency, lifetimeYears: 20 }), ...priced(written, euros, 30, fromEuros), fuel };
  },
  needs: () => ['heat'],
});

export type Boiler = ResolvedOf<typeof boiler>;
