import * as z from 'zod';
import { block, text } from './fields.js';

const table = block({ file: text });

/** The user's own life-cycle tables, and the process that stands for each thing that is bought. */
export const lca = block({
  processes: table,
  factors: table,
  uses: z.record(z.string(), text, 'a block such as { roof: pv-plant, diesel.fuel: diesel, grid: electricity }'),
});
