import type { Life } from '../components/service-life.js';

/** How many of a part are used up per project year. Life left at the end is not charged. */
export function partsPerYear(life: Life, projectYears: number): number {
  return (1 + life.replacedAtYears.length - life.remainingShare) / projectYears;
}

/** Extra cost per tonne of CO2 saved; null unless some is. Both arguments are per year, against the reference. */
export function abatementCostPerTonne(extraCost: number, avoidedKg: number): number | null {
  return avoidedKg > 0 ? extraCost / (avoidedKg / 1000) : null;
}

/** Years until running a system has saved what building it took, beyond the reference; null if it saves nothing. */
export function footprintPaybackYears(extraToBuild: number, savedPerYear: number): number | null {
  return savedPerYear > 0 ? Math.max(0, extraToBuild) / savedPerYear : null;
}
