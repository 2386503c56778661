// What all units that make heat or cold have in common.
import type { HeatingFuel } from '../../scenario/components/heating-fuel.js';
import type { Times } from '../../scenario/schema-times.js';
import type { ConverterSpec } from '../../sim/system.js';
import type { ConverterTotals, YearTotals } from '../../sim/totals.js';
import type { ThermalCarrier } from '../prepare-thermal.js';
import { meanOf } from '../sums.js';
import { blockedSchedule } from './blocked.js';
import type { Assembly, Behaviour, FuelTerms } from './part.js';

export const ALWAYS_FULL = Float32Array.of(1);

export function circuitIndex({ circuits }: Assembly, carrier: ThermalCarrier): number {
  return circuits.findIndex((circuit) => circuit.carrier === carrier);
}

type Written = Pick<ConverterSpec, 'ratedKw' | 'electricShares' | 'isBase'> &
  Partial<Omit<ConverterSpec, 'blocked'>> & { blocked?: readonly Times[] };

export interface Converter extends Behaviour {
  totalsIn(year: YearTotals): ConverterTotals;
}

export function addConverter(assembly: Assembly, carrier: ThermalCarrier, { blocked, ...spec }: Written): Converter {
  const circuit = circuitIndex(assembly, carrier);
  const plain = {
    capacityShares: ALWAYS_FULL,
    minLoad: 0,
    minRunMinutes: 0,
    powerLed: false,
    dumps: false,
    usesSurplus: false,
  };
  const index =
    assembly.circuits[circuit].units.push({ ...plain, ...spec, blocked: blockedSchedule(blocked, assembly) }) - 1;
  const totalsIn = (year: YearTotals): ConverterTotals => year.circuits[circuit].units[index];
  return {
    totalsIn,
    thermalShare: 1,
    useIn: (year) => ({ outputKwh: totalsIn(year).outputKwh }),
    describe(years) {
      const [outputKwh, electricityKwh] = [
        meanOf(years, (year) => totalsIn(year).outputKwh),
        meanOf(years, (year) => totalsIn(year).electricKwh),
      ];
      return electricityKwh > 0 ? { electricityKwh, seasonalFactor: outputKwh / electricityKwh } : {};
    },
    columns({ circuits }) {
      const { outputKw, electricKw } = circuits[circuit].units?.[index] ?? { outputKw: new Float32Array(0) };
      return { [`${carrier}Kw`]: outputKw, ...(electricKw && { electricityKw: electricKw }) };
    },
  };
}

export function fuelTermsOf({
  kind,
  pricePerKwh,
  feePerYear,
  escalation,
  co2KgPerKwh,
  primaryKwhPerKwh,
}: HeatingFuel): FuelTerms {
  return {
    unit: 'kWh',
    price: pricePerKwh,
    connection: { kind, feePerYear },
    escalation,
    co2Kg: co2KgPerKwh,
    primaryKwh: primaryKwhPerKwh,
  };
}
