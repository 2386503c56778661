import { fuelCurveOfEfficiencies, willansLine } from '../../components/genset.js';
import { purchasePrice } from '../../economics/price-curve.js';
import type { Genset } from '../../scenario/components/genset.js';
import { meanOf } from '../sums.js';
import type { Assembly, Behaviour } from './part.js';

export function addGenset(
  { kw, minLoad, minRunMinutes, fuel, cost, lifetimeHours }: Genset,
  assembly: Assembly,
): Behaviour {
  const wearPerHour = (cost.replacementShare * purchasePrice(cost, kw)) / lifetimeHours;
  const index = assembly.gensets.length;
  assembly.gensets.push({
    ratedKw: kw,
    minLoad,
    minRunMinutes,
    fuelCurve: fuel.efficiency
      ? fuelCurveOfEfficiencies(fuel.efficiency, fuel.kwhPerLitre)
      : willansLine(fuel.idleLitresPerKwHour, fuel.litresPerKwh),
    startLitres: fuel.startLitres,
    costPerLitre: fuel.pricePerLitre,
    costPerHour: (cost.omPerUnitHour ?? 0) * kw + wearPerHour,
  });
  return {
    fuel: {
      unit: 'litre',
      price: fuel.pricePerLitre,

      escalation: fuel.escalation,
      co2Kg: fuel.co2KgPerLitre,
      primaryKwh: fuel.primaryKwhPerLitre,
    },
    useIn({ gensets }) {
      const { outputKwh, runHours, fuelLitres } = gensets[index];
      return { outputKwh, runHours, fuelAmount: fuelLitres };
    },
    describe: (years) => ({ starts: meanOf(years, ({ gensets }) => gensets[index].starts) }),
    columns: ({ gensets }) => gensets[index],
  };
}
