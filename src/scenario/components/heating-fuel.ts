import type { z } from 'zod';
import { amount, block, choice, yearlyRate } from '../fields.js';
import { filled, type FromEuros } from './component-type.js';

// Per kWh of lower heating value. CO2, burnt and upstream: the household study's for gas and pellets, and ours for diesel
// for oil. The primary energy of gas is the commercial study's. Prices and the other factors are our assumptions.
const FUELS = {
  gas: { euros: 0.11, co2KgPerKwh: 0.246, primaryKwhPerKwh: 1.1 },
  oil: { euros: 0.1, co2KgPerKwh: 0.299, primaryKwhPerKwh: 1.1 },
  pellets: { euros: 0.07, co2KgPerKwh: 0.035, primaryKwhPerKwh: 0.2 },
};

export const heatingFuel = block({
  kind: choice(['gas', 'oil', 'pellets']).optional(),
  pricePerKwh: amount.optional(),
  feePerYear: amount.optional(),
  escalation: yearlyRate.optional(),
  co2KgPerKwh: amount.optional(),
  primaryKwhPerKwh: amount.optional(),
}).optional();

type Written = NonNullable<z.output<typeof heatingFuel>>;
export type HeatingFuel = Required<Omit<Written, 'escalation'>> & Pick<Written, 'escalation'>;

export function heatingFuelWithDefaults(written: Written | undefined, fromEuros: FromEuros): HeatingFuel {
  const kind = written?.kind ?? 'gas';
  const { euros, ...footprint } = FUELS[kind];
  return filled(written ?? {}, {
    kind,
    pricePerKwh: written?.pricePerKwh ?? fromEuros(euros, ['fuel', 'pricePerKwh']),
    feePerYear: 0,
    ...footprint,
  });
}
