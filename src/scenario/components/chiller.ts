import * as z from 'zod';
import { block, numberIn, refuseBeside } from '../fields.js';
import { componentType, filled, priced, type ResolvedOf } from './component-type.js';
import { compressorKeys } from './heat-pump.js';

const schema = block({
  type: z.literal('chiller'),
  ratedCop: compressorKeys.cop,
  flowTemperatureC: numberIn(-10, 20, 'a number of °C from -10 to 20').optional(),
  ...compressorKeys,
}).superRefine((value, context) => {
  if (value.cop !== undefined) refuseBeside(context, value, ['ratedCop', 'flowTemperatureC'], 'a constant cop');
});

export const chiller = componentType({
  schema,
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: ({ cop, ...written }, fromEuros) => {
    // Price, upkeep and COP are the commercial study's, of 2018. All else is our assumption.
    const bought = {
      ...filled(written, { minLoad: 0, minRunMinutes: 0, useSurplus: false, lifetimeYears: 20 }),
      ...priced(written, { perUnit: 440, omPerUnitYear: 15 }, 100, fromEuros),
    };
    return cop === undefined ? { ...filled(bought, { ratedCop: 2.7, flowTemperatureC: 7 }), cop } : { ...bought, cop };
  },
  needs: ({ cop }) => (cop === undefined ? ['cold', 'weather'] : ['cold']),
});

export type Chiller = ResolvedOf<typeof chiller>;
