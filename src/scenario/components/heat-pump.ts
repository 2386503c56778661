import * as z from 'zod';
import { HEAT_SOURCES, WHEN2HEAT_FIELD_FACTOR } from '../../components/heat-pump.js';
import { amount, block, choice, conflict, curve, flag, fraction, numberIn, refuseBeside } from '../fields.js';
import { timesList } from '../schema-times.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';

/** The keys of all that make heat or cold with a compressor. */
export const compressorKeys = {
  kw: amount,
  cop: numberIn(0.5, 20).optional(),
  minLoad: fraction.optional(),
  minRunMinutes: numberIn(0, 10_080).optional(),
  useSurplus: flag.optional(),
  blocked: timesList.optional(),
  ...partKeys,
};

const flowC = numberIn(15, 90, 'a number of °C from 15 to 90');
const MODEL_KEYS = ['source', 'flowTemperatureC', 'hotWaterTemperatureC', 'copFactor', 'depthM', 'soil'] as const;

const schema = block({
  type: z.literal('heat-pump'),
  source: choice(HEAT_SOURCES).optional(),
  flowTemperatureC: z
    .union([flowC, curve(numberIn(-60, 50), flowC, '[outside °C, flow °C]', 2)], 'a number of °C, or a heating curve')
    .optional(),
  hotWaterTemperatureC: flowC.optional(),
  copFactor: numberIn(0.3, 2).optional(),
  depthM: numberIn(0.5, 400).optional(),
  soil: block({
    meanC: numberIn(-20, 40).optional(),
    amplitudeK: numberIn(0, 40).optional(),
    peakDay: numberIn(0, 365).optional(),
  }).optional(),
  ...compressorKeys,
}).superRefine((value, context) => {
  if (value.cop !== undefined) refuseBeside(context, value, MODEL_KEYS, 'a constant cop');
  else if ((value.source ?? 'air') === 'air') {
    for (const key of ['depthM', 'soil'] as const)
      if (value[key] !== undefined) conflict(context, [key], 'needs a source in the ground. Set source, or remove it.');
  }
});

// Our assumptions. The price includes the source.
const SOURCES = {
  air: { depthM: undefined, euros: { fixed: 9000, perUnit: 700 } },
  collector: { depthM: 1.5, euros: { fixed: 10_000, perUnit: 1200 } },
  borehole: { depthM: 100, euros: { fixed: 11_000, perUnit: 1700 } },
  groundwater: { depthM: 15, euros: { fixed: 17_000, perUnit: 700 } },
};

export const heatPump = componentType({
  schema,
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: ({ cop, ...written }, fromEuros) => {
    const source = written.source ?? 'air';
    const { depthM, euros } = SOURCES[source];
    const bought = {
      ...filled(written, { minLoad: 0, minRunMinutes: 0, useSurplus: false, lifetimeYears: 20 }),
      ...priced(written, { ...euros, omPerYear: 150 }, 150, fromEuros),
    };
    if (cop !== undefined) return { ...bought, cop };
    // The two temperatures are the household study's.
    const model = { source, flowTemperatureC: 35, hotWaterTemperatureC: 50, copFactor: WHEN2HEAT_FIELD_FACTOR };
    return { ...filled(bought, model), depthM: written.depthM ?? depthM, cop };
  },
  needs: ({ cop }) => (cop === undefined ? ['heat', 'weather'] : ['heat']),
});

export type HeatPump = ResolvedOf<typeof heatPump>;
export type ModelledHeatPump = Extract<HeatPump, { cop: undefined }>;
