// What the report and a merge rely on in a stored result. Anything else in a file is kept, unchecked.
import * as z from 'zod';
import { METRIC_NAMES } from '../../scenario/metrics.js';
import type { StudyResult } from '../../study/sweep/result.js';

export const isStudyResult = (result: { readonly command: string }): result is StudyResult =>
  result.command === 'sweep' || result.command === 'sensitivity';

const block = z.record(z.string(), z.unknown());
const sentences = z.array(z.string());
const metrics = z.record(z.string(), z.number().nullable());
const metricNames = z.array(z.enum(METRIC_NAMES)).min(1);
const rated = z.looseObject({ design: block, metrics });
const components = z.record(z.string(), z.looseObject({ type: z.string(), size: z.number(), sizeUnit: z.string() }));
const place = z.int().min(1);

const header = z.looseObject({
  name: z.string(),
  currency: z.string(),
  scenario: block,
  inputs: z.array(z.looseObject({ path: z.string(), sha256: z.string() })),
  warnings: sentences,
});

const anyCase = z.looseObject({ number: place, values: block, front: z.array(rated) });

export const storedSweep = header.extend({
  command: z.literal('sweep'),
  objectives: metricNames,
  axes: z.array(z.looseObject({ path: z.string(), values: z.array(z.unknown()).min(1) })).min(1),
  checksum: z.string(),
  shard: z.looseObject({ index: place, count: place }).optional(),
  cases: z.array(
    z.discriminatedUnion('status', [
      anyCase.extend({ status: z.literal('failed'), best: z.null(), error: z.looseObject({ message: z.string() }) }),
      anyCase.extend({
        status: z.enum(['feasible', 'infeasible']),
        best: rated,
        architecture: sentences,
        components,
        currency: z.string(),
        scenario: block,
        warnings: sentences,
      }),
    ]),
  ),
});

const variation = z.looseObject({ value: z.unknown(), metrics, feasible: z.boolean() });

export const storedSensitivity = header.extend({
  command: z.literal('sensitivity'),
  design: block,
  components,
  metrics,
  charted: metricNames,
  variations: z.array(z.looseObject({ path: z.string(), base: z.unknown(), low: variation, high: variation })).min(1),
});
