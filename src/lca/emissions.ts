import type { Life } from '../components/service-life.js';

/** The CO2 of making a part and its replacements, per project year. Life left at the end is not charged. */
export function manufactureCo2KgPerYear(co2KgPerPart: number, life: Life, projectYears: number): number {
  return (co2KgPerPart * (1 + life.replacedAtYears.length - life.remainingShare)) / projectYears;
}

/** Extra cost per tonne of CO2 saved; null unless some is. Both arguments are per year, against the reference. */
export function abatementCostPerTonne(extraCost: number, avoidedKg: number): number | null {
  return avoidedKg > 0 ? extraCost / (avoidedKg / 1000) : null;
}
