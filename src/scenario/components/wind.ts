import * as z from 'zod';
import { amount, block, conflict, curve, fraction, numberIn, positive, refuseBeside, text } from '../fields.js';
import { seriesFileKeys } from '../schema-series.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';
import { turbineCost } from './cost.js';

/** Weather gives the wind at this height. */
export const WIND_HEIGHT_M = 10;

const speedMs = numberIn(0, 100, 'a number of m/s from 0 to 100');

const powerCurve = block({
  file: text.optional(),
  points: curve(speedMs, z.number('a number of kW'), '[m/s, kW]', 2).optional(),
  ratedKw: numberIn(1e-6, 1e9, 'the nameplate kW of the turbine that the curve is for'),
}).superRefine((value, context) => {
  if (value.points) refuseBeside(context, value, ['file'], 'points');
  else if (value.file === undefined) conflict(context, [], 'has no values. Give file or points.');
});

const PARAMETRIC_KEYS = ['cutInMs', 'ratedWindMs', 'rotorDiameterM', 'powerCoefficient'] as const;

const schema = block({
  type: z.literal('wind'),
  kw: amount,
  hubHeightM: numberIn(2, 300).optional(),
  roughnessM: numberIn(0.0001, 2).optional(),
  displacementM: numberIn(0, 8).optional(),
  airDensityKgM3: numberIn(0.5, 1.6).optional(),
  cutInMs: speedMs.optional(),
  ratedWindMs: numberIn(1, 50).optional(),
  cutOutMs: speedMs.optional(),
  rotorDiameterM: positive.optional(),
  powerCoefficient: numberIn(0.01, 0.593, "a fraction from 0.01 to Betz's limit of 0.593").optional(),
  losses: fraction.optional(),
  curve: powerCurve.optional(),
  profile: block(seriesFileKeys).optional(),
  ...partKeys,
  cost: turbineCost.optional(),
}).superRefine((value, context) => {
  const siteKeys = ['roughnessM', 'displacementM', 'airDensityKgM3', 'cutOutMs', 'losses', 'curve'] as const;
  if (value.profile)
    refuseBeside(
      context,
      value,
      [...PARAMETRIC_KEYS, ...siteKeys, 'hubHeightM'],
      'a profile, which is measured output',
    );
  else if (value.curve) refuseBeside(context, value, PARAMETRIC_KEYS, 'a curve');
  else if (value.rotorDiameterM !== undefined) refuseBeside(context, value, ['ratedWindMs'], 'rotorDiameterM');
  else if (value.powerCoefficient !== undefined)
    conflict(context, ['powerCoefficient'], 'needs rotorDiameterM. Add that, or give ratedWindMs instead.');
  if (value.profile && (value.cost?.perMetre ?? 0) > 0)
    conflict(context, ['cost', 'perMetre'], 'needs a hub height, which a profile has not. Put the tower into fixed.');
});

export const wind = componentType({
  schema,
  sizeKey: 'kw',
  sizeUnit: 'kW',
  withDefaults: ({ profile, ...written }, fromEuros) => {
    // The power coefficient is the household study's. All else is our assumption, for a small turbine on open farmland.
    const prices = { perUnit: 4500, omPerUnitYear: 100, perMetre: profile ? 0 : 300 };
    const bought = { ...filled(written, { lifetimeYears: 20 }), ...priced(written, prices, 1200, fromEuros) };
    if (profile) return { ...bought, profile };
    const rotor = written.rotorDiameterM === undefined ? { ratedWindMs: 11 } : { powerCoefficient: 0.35 };
    const shape: object = written.curve ? {} : { cutInMs: 3, ...rotor };
    const site = { hubHeightM: 18, roughnessM: 0.1, displacementM: 0, cutOutMs: 25, losses: 0 };
    return { ...filled(filled(bought, shape), site), profile };
  },
  needs: ({ profile }) => (profile ? [] : ['weather']),
  conflicts: (turbine) => {
    if (turbine.profile) return [];
    const { cutInMs = 0, cutOutMs } = turbine;
    if (cutOutMs <= cutInMs)
      return [
        { path: ['cutOutMs'], sentence: `is ${cutOutMs}, so the turbine never runs. Raise it above ${cutInMs}.` },
      ];
    if (Math.min(turbine.hubHeightM, WIND_HEIGHT_M) - turbine.displacementM > 2 * turbine.roughnessM) return [];
    return [
      {
        path: ['hubHeightM'],
        sentence: 'and 10 m must both lie well above displacementM and roughnessM. Raise the hub, or lower those.',
      },
    ];
  },
});

export type Wind = ResolvedOf<typeof wind>;
export type ModelledWind = Extract<Wind, { profile: undefined }>;
