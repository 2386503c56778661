import * as z from 'zod';
import { PV_TECHNOLOGIES, type PvArray } from '../../components/pv.js';
import { amount, block, choice, efficiency, fraction, numberIn, refuseBeside } from '../fields.js';
import { seriesFileKeys } from '../schema-series.js';
import { azimuthDeg, componentType, filled, partKeys, priced, tiltDeg, type ResolvedOf } from './component-type.js';

const schema = block({
  type: z.literal('pv'),
  kwp: amount,
  technology: choice(PV_TECHNOLOGIES).optional(),
  tiltDeg,
  azimuthDeg,
  albedo: fraction.optional(),
  losses: fraction.optional(),
  acKw: amount.optional(),
  inverterEfficiency: efficiency.optional(),
  degradationPerYear: numberIn(0, 0.1, 'a fraction per year from 0 to 0.1 (0.005 is half a per cent)').optional(),
  profile: block(seriesFileKeys).optional(),
  ...partKeys,
}).superRefine((value, context) => {
  const modelKeys = ['technology', 'tiltDeg', 'azimuthDeg', 'albedo', 'losses', 'inverterEfficiency'] as const;
  if (value.profile) refuseBeside(context, value, modelKeys, 'a profile, which is measured AC output');
});

export const pv = componentType({
  schema,
  sizeKey: 'kwp',
  sizeUnit: 'kWp',
  withDefaults: ({ profile, ...written }, fromEuros) => {
    // Price, upkeep and life as in the Ouessant example of Microgrids.py 0.3.1. All else is our assumption.
    const bought = {
      ...filled(written, { lifetimeYears: 25 }),
      ...priced(written, { perUnit: 1200, omPerUnitYear: 20 }, 1000, fromEuros),
    };
    // A measured profile is used as it is, so it fades only on request.
    if (profile) return { ...filled(bought, { degradationPerYear: 0 }), profile };
    // The losses are soiling, mismatch and wiring; reflection and heat are modelled.
    const model = {
      technology: 'crystalline',
      albedo: 0.2,
      losses: 0.06,
      inverterEfficiency: 0.96,
      degradationPerYear: 0.005,
    };
    return { ...filled(bought, model), profile };
  },
  needs: ({ profile }) => (profile ? [] : ['weather']),
});

export type Pv = ResolvedOf<typeof pv>;
export type ModelledPv = Extract<Pv, { profile: undefined }>;

/** Our assumption: facing the equator, tilted by the latitude, but enough for rain to clean it and at most 40°. */
export function planeAt(
  latitude: number,
  given: { tiltDeg?: number; azimuthDeg?: number },
): Pick<PvArray, 'tiltDeg' | 'azimuthDeg'> {
  return {
    tiltDeg: given.tiltDeg ?? Math.min(40, Math.max(10, Math.round(Math.abs(latitude)))),
    azimuthDeg: given.azimuthDeg ?? (latitude >= 0 ? 180 : 0),
  };
}
