import * as z from 'zod';
import { InputError } from '../input-error.js';
import { TYPE_NAMES } from '../scenario/components/index.js';
import { METRIC_NAMES } from '../scenario/metrics.js';
import { pathText, valueAt, type Path } from '../scenario/paths.js';
import { readTextFile } from '../series/text-file.js';
import { stockResultSchema, type StockResult } from '../stock/result.js';
import { unpack } from '../study/packed.js';
import { RESULT_VERSION, type Result } from '../study/result.js';
import type { StudyResult } from '../study/sweep/result.js';
import { tariffImpactResultSchema, type TariffImpactResult } from '../tariffimpact/result.js';
import { storedSensitivity, storedSweep } from './sweep/stored.js';

/** Indented for reading, but with each list of numbers, and each outline of a design, on one line. */
export function resultJson(result: object): string {
  const json = JSON.stringify({ ...result, series: undefined }, undefined, 2);
  // A line break cannot stand inside a JSON string, so these never touch text.
  const compact = json
    .replace(/\[\n[\s\d.,eE+-]+\]/g, (numbers) => numbers.replace(/\s/g, ''))
    .replace(/\n {2}"(?:front|architecture)Outlines": \[\n.*?\n {2}\]/gs, (outlines) =>
      outlines.replace(/\n {6,}|\n {4}(?=\})/g, ''),
    );
  return `${compact}\n`;
}

// What the report relies on. Anything else in a file is kept, unchecked.
const amounts = z.record(z.string(), z.number());
const metrics = z.record(z.string(), z.number().nullable());
const sentences = z.array(z.string());
const size = z.looseObject({ type: z.string(), size: z.number(), sizeUnit: z.string() });
const part = size.extend({
  annuity: z.number(),
  co2Kg: z.number(),
  costs: amounts,
  replacedAtYears: z.array(z.number()),
});
const rated = z.looseObject({ design: z.record(z.string(), z.unknown()), metrics });

const packed = z.object({ resolution: z.number().positive(), deltas: z.string() }).refine((series) => {
  try {
    return unpack(series).length > 0;
  } catch {
    return false;
  }
});
const stretch = z.looseObject({ start: z.iso.datetime({ offset: true }), flows: z.record(z.string(), packed) });

const outline = z.looseObject({
  components: z.record(
    z.string(),
    part.extend({ inverter: part.optional(), capacityShareByYear: z.array(z.number()).optional() }),
  ),
  projectCosts: amounts,
  cashFlow: z.array(amounts).min(1),
  months: z.array(amounts),
});

const details = outline.extend({
  metrics,
  misses: z.array(z.looseObject({ metric: z.enum(METRIC_NAMES), value: z.number().nullable(), limit: z.number() })),
  years: z.array(metrics).min(1),
  hourly: metrics.optional(),
  robust: z.looseObject({ years: sentences, p50: metrics, p90: metrics }).optional(),
  energyFlows: z.array(
    z.looseObject({
      carrier: z.string(),
      links: z.array(z.looseObject({ from: z.string(), to: z.string(), kwh: z.number() })),
    }),
  ),
  hours: stretch,
  impacts: amounts.optional(),
  thermalWeeks: z.array(
    z.looseObject({
      start: z.string(),
      stepMinutes: z.number(),
      unmetKw: z.array(z.number()),
      supplies: z.array(z.looseObject({ name: z.string(), kw: z.array(z.number()) })),
      soc: z.array(z.number()).optional(),
    }),
  ),
  weeks: z.array(stretch.extend({ kind: z.enum(['typical', 'worst']), stepMinutes: z.number() })),
});

const typed = z.looseObject({ type: z.enum(TYPE_NAMES) });
const component = z.union([typed, z.looseObject({ oneOf: z.array(typed) })]);

const header = z.looseObject({
  name: z.string(),
  currency: z.string(),
  scenario: z.looseObject({ components: z.record(z.string(), component).optional() }),
  inputs: z.array(z.looseObject({ path: z.string(), sha256: z.string() })),
  weather: z.looseObject({ ghiKwhM2: z.number(), meanTemperatureC: z.number() }).nullable(),
  loads: z.record(z.string(), z.looseObject({ energyKwh: z.number(), peakKw: z.number() })),
  assumptions: sentences,
  warnings: sentences,
  reference: z.looseObject({ components: z.record(z.string(), size), metrics }).nullable(),
});

const stored = z.discriminatedUnion('command', [
  stockResultSchema,
  tariffImpactResultSchema,
  storedSweep,
  storedSensitivity,
  header.extend({ command: z.literal('simulate'), ...details.shape }),
  header.extend({
    command: z.literal('optimize'),
    objectives: z.array(z.enum(METRIC_NAMES)).min(1),
    constraints: z.record(z.string(), amounts),
    evaluations: z.number(),
    best: rated,
    front: z.array(rated),
    frontOutlines: z.array(outline.nullable()).optional(),
    architectureOutlines: z.array(outline.nullable()).optional(),
    knee: z.int().nonnegative().optional(),
    dominated: z.array(z.array(z.number().nullable())).optional(),
    architectures: z.array(rated.extend({ types: sentences, feasible: z.boolean() })).optional(),
    milp: rated
      .extend({
        annuity: z.number(),
        importKwh: z.number(),
        exportKwh: z.number(),
        shortfalls: sentences,
        simplified: sentences,
      })
      .optional(),
    search: z.looseObject({ history: z.array(metrics).optional() }),
    bestDetails: details,
  }),
]);

/** Opens a stored result.json. */
export async function readResult(path: string): Promise<Result | StudyResult | StockResult | TariffImpactResult> {
  const cure = 'Name a result.json as Eigenstrom wrote it.';
  const text = await readTextFile(path);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new InputError(`${path}: this is not JSON, or it is cut short. ${cure}`);
  }
  const version = valueAt(data, ['version']);
  if (typeof version === 'number' && version > RESULT_VERSION) {
    throw new InputError(
      `${path}: its format has version ${version}, and this Eigenstrom reads up to ${RESULT_VERSION}. Install a newer one.`,
    );
  }
  const fault = version === RESULT_VERSION ? stored.safeParse(data).error?.issues[0].path : ['version'];
  if (fault)
    throw new InputError(
      `${path}: this is not a whole result: ${pathText(fault as Path)} is missing or damaged. ${cure}`,
    );
  return data as Result | StudyResult | StockResult | TariffImpactResult;
}
