import { z } from 'zod';
import { block, choice, positive, wholeNumberIn, yearlyRate } from './fields.js';
import { seriesFileKeys } from './schema-series.js';

const loadKeys = {
  annualKwh: positive.optional(),
  growthPerYear: yearlyRate.default(0),
  carrier: z.literal('electricity', 'electricity: this version simulates neither heat nor cold').default('electricity'),
};

export const load = z.union(
  [
    block({ archetype: choice(['household']), persons: wholeNumberIn(1, 5).optional(), ...loadKeys }),
    block({ ...seriesFileKeys, ...loadKeys }),
  ],
  'a block with an archetype or a file',
);

export type LoadSettings = z.output<typeof load>;
