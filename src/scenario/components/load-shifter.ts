import * as z from 'zod';
import { block, wholeNumberIn } from '../fields.js';
import { componentType, filled, partKeys, priced } from './component-type.js';

/** The controller that moves wet and cold appliances into the surplus. */
export const loadShifter = componentType({
  schema: block({ type: z.literal('load-shifter'), count: wholeNumberIn(0, 1).default(1), ...partKeys }),
  sizeKey: 'count',
  sizeUnit: '×',
  // Our assumptions: a controller and a few switched sockets.
  withDefaults: (written, fromEuros) => ({
    ...filled(written, { lifetimeYears: 10 }),
    ...priced(written, { fixed: 400 }, 30, fromEuros),
  }),
});
