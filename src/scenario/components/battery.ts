import * as z from 'zod';
import { AGEING_MODELS } from '../../components/battery-health.js';
import { amount, block, choice, efficiency, fraction, numberIn, refuseBeside } from '../fields.js';
import { componentType, filled, partKeys, priced, type ResolvedOf } from './component-type.js';

const cRate = numberIn(0.001, 1e6, 'a number of kW per kWh, 0.001 or more').optional();
const { cost, lifetimeYears, co2KgPerUnit, primaryKwhPerUnit } = partKeys;

const schema = block({
  type: z.literal('battery'),
  kwh: amount,
  cRate,
  chargeCRate: cRate,
  dischargeCRate: cRate,
  chargeEfficiency: efficiency.optional(),
  dischargeEfficiency: efficiency.optional(),
  minSoc: fraction.optional(),
  maxSoc: fraction.optional(),
  initialSoc: fraction.optional(),
  ageing: choice(AGEING_MODELS).optional(),
  temperatureC: z.union([numberIn(-40, 70), z.literal('ambient')], 'a number of °C, or ambient').optional(),
  endOfLifeCapacity: numberIn(0.3, 0.99, 'a fraction from 0.3 to 0.99').optional(),
  lifetimeCycles: numberIn(1, 1e12, 'a number of full cycles, 1 or more').optional(),
  inverter: block({
    kw: amount,
    efficiency: efficiency.optional(),
    standbyW: amount.optional(),
    cost,
    lifetimeYears,
    co2KgPerUnit,
    primaryKwhPerUnit,
  }).optional(),
  ...partKeys,
}).superRefine((value, context) => {
  const both = value.chargeCRate !== undefined && value.dischargeCRate !== undefined;
  if (both) refuseBeside(context, value, ['cRate'], 'chargeCRate and dischargeCRate');
});

// Lithium's limits and efficiency, and the end of life at 80 %, are the household study's. All else is our assumption.
const LITHIUM = {
  cRate: 1,
  minSoc: 0.1,
  maxSoc: 0.9,
  efficiency: 0.95,
  bareEfficiency: 0.98,
  euros: 450,
  bareEuros: 300,
  co2Kg: 100,
};
const LEAD_ACID = {
  cRate: 0.25,
  minSoc: 0.4,
  maxSoc: 1,
  efficiency: 0.89,
  bareEfficiency: 0.92,
  euros: 250,
  bareEuros: 180,
  co2Kg: 60,
};

function ageingDefaults(ageing: (typeof AGEING_MODELS)[number], lifetimeCycles: number | undefined): object {
  if (ageing === 'lfp') return { temperatureC: 25, endOfLifeCapacity: 0.8 };
  if (ageing === 'lead-acid') return { endOfLifeCapacity: 0.8, lifetimeYears: 10, lifetimeCycles: 1000 };
  return lifetimeCycles === undefined ? { lifetimeYears: 15 } : {};
}

export const battery = componentType({
  schema,
  sizeKey: 'kwh',
  sizeUnit: 'kWh',
  withDefaults: ({ cRate, inverter, ...written }, fromEuros) => {
    const ageing = written.ageing ?? 'lfp';
    const typical = ageing === 'lead-acid' ? LEAD_ACID : LITHIUM;
    const efficiency = inverter ? typical.bareEfficiency : typical.efficiency;
    const limits = {
      chargeCRate: cRate ?? typical.cRate,
      dischargeCRate: cRate ?? typical.cRate,
      minSoc: typical.minSoc,
      maxSoc: typical.maxSoc,
    };
    const aged = filled(written, ageingDefaults(ageing, written.lifetimeCycles));
    return {
      ...filled(aged, { ageing, ...limits, chargeEfficiency: efficiency, dischargeEfficiency: efficiency }),
      ...priced(
        written,
        { perUnit: inverter ? typical.bareEuros : typical.euros, omPerUnitYear: 5 },
        typical.co2Kg,
        fromEuros,
      ),
      inverter: inverter && {
        ...filled(inverter, { efficiency: 0.97, standbyW: 0, lifetimeYears: 15 }),
        ...priced(inverter, { perUnit: 300 }, 40, fromEuros, ['inverter', 'cost']),
      },
    };
  },
  needs: ({ temperatureC }) => (temperatureC === 'ambient' ? ['weather'] : []),
  conflicts: ({ minSoc, maxSoc, initialSoc }) => {
    if (minSoc >= maxSoc)
      return [{ path: ['minSoc'], sentence: `is ${minSoc}, but must be below maxSoc (${maxSoc}).` }];
    if (initialSoc === undefined || (initialSoc >= minSoc && initialSoc <= maxSoc)) return [];
    return [
      {
        path: ['initialSoc'],
        sentence: `is ${initialSoc}, but must lie from minSoc (${minSoc}) to maxSoc (${maxSoc}).`,
      },
    ];
  },
});

export type Battery = ResolvedOf<typeof battery>;
