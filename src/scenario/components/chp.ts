import * as z from 'zod';
import { amount, block, choice, efficiency, flag } from '../fields.js';
import { timesList } from '../schema-times.js';
import { componentType, filled, priced, type ResolvedOf } from './component-type.js';
import { engineKeys } from './genset.js';
import { heatingFuel, heatingFuelWithDefaults } from './heating-fuel.js';

// Our assumptions, for units of about 1 kW with a condensing heat exchanger.
const ENGINES = {
  otto: { electricEfficiency: 0.26, thermalEfficiency: 0.66, minLoad: 1, minRunMinutes: 30, lifetimeHours: 60_000 },
  stirling: {
    electricEfficiency: 0.14,
    thermalEfficiency: 0.82,
    minLoad: 0.3,
    minRunMinutes: 15,
    lifetimeHours: 60_000,
  },
};

export const chp = componentType({
  schema: block({
    type: z.literal('chp'),
    kw: amount,
    engine: choice(['otto', 'stirling']).optional(),
    control: choice(['heat-led', 'power-led']).optional(),
    electricEfficiency: efficiency.optional(),
    thermalEfficiency: efficiency.optional(),
    dumpsHeat: flag.optional(),
    fuel: heatingFuel,
    blocked: timesList.optional(),
    ...engineKeys,
  }),
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: (written, fromEuros) => {
    const engine = written.engine ?? 'otto';
    return {
      ...filled(written, { engine, control: 'heat-led', dumpsHeat: false, lifetimeYears: 20, ...ENGINES[engine] }),
      // Our assumptions.
      ...priced(written, { fixed: 8000, perUnit: 4000, omPerKwh: 0.04 }, 800, fromEuros),
      fuel: heatingFuelWithDefaults(written.fuel, fromEuros),
    };
  },
  needs: () => ['heat'],
  conflicts: ({ electricEfficiency, thermalEfficiency }) =>
    // Condensing the flue gas gains up to 11 % on the lower heating value.
    electricEfficiency + thermalEfficiency > 1.11
      ? [
          {
            path: ['thermalEfficiency'],
            sentence: 'and electricEfficiency add up to more than any fuel holds. Lower one.',
          },
        ]
      : [],
});

export type Chp = ResolvedOf<typeof chp>;
