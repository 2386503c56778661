import type { Health, Stress } from '../components/battery-health.js';
import { ageThroughProject, blend } from './estimate.js';
import { openingLevels } from './opening-levels.js';
import type { Operation } from './project.js';
import type { Source, System } from './system.js';
import { YearSimulator, type YearOutcome } from './year.js';

/** The mean over a battery's life of the share of its fade: a square root's for LFP, a straight line's for lead-acid. */
const MEAN_FADE = { lfp: 2 / 3, 'lead-acid': 1 / 2, none: 0 };

const heldAt = (capacityShare: number): Health => ({ capacityShare, age: () => undefined });

/** Where demand is steady, years differ only by some fade, and one year in the mean state stands for all. */
export function canScreen({ loads, circuits }: System): boolean {
  return [...loads, ...circuits.flatMap(({ demands }) => demands)].every(({ scaleByYear }) =>
    scaleByYear.every((scale) => scale === scaleByYear[0]),
  );
}

/**
 * Estimates a project from that one year. `withHardestYear` simulates a second, in which the batteries and renewables
 * are weakest, for the constraints; it leaves the means as they are.
 */
export function screenProject(system: System): { operation: Operation; withHardestYear: () => Operation } {
  const { batteries, renewables, years } = system;
  const simulate = (scaleOf: (source: Source) => number, capacityShares: readonly number[]): YearOutcome => {
    const simulator = new YearSimulator({
      ...system,
      renewables: renewables.map((source) => ({ ...source, scaleByYear: [scaleOf(source)] })),
    });
    const healths = capacityShares.map(heldAt);
    return simulator.simulate(0, healths, openingLevels(simulator, 0, healths));
  };
  const meanShares = batteries.map(({ ageing }) =>
    ageing.model === 'none' ? 1 : 1 - MEAN_FADE[ageing.model] * (1 - ageing.endOfLifeCapacity),
  );
  const mean = simulate(({ scaleByYear }) => scaleByYear.reduce((sum, scale) => sum + scale) / years, meanShares);
  const { healthsByYear, capacitiesKwh } = ageThroughProject(system, (): readonly Stress[] => mean.stresses);
  const operation: Operation = {
    years: capacitiesKwh.map(() => mean.totals),
    firstMonths: mean.months,
    batteryLives: healthsByYear[years].map((health) => health.life),
  };

  const withHardestYear = (): Operation => {
    const ratedKwh = batteries.reduce((sum, battery) => sum + battery.ratedKwh, 0);
    const strengths = capacitiesKwh.map((kwh, year) =>
      renewables.reduce((product, { scaleByYear }) => (product * scaleByYear[year]) / scaleByYear[0], kwh || 1),
    );
    const year = strengths.lastIndexOf(Math.min(...strengths));
    if (strengths.every((strength) => strength === strengths[year])) return operation;
    const hardest = simulate(
      ({ scaleByYear }) => scaleByYear[year],
      batteries.map(() => capacitiesKwh[year] / ratedKwh),
    );
    const mirrored = blend([mean.totals, hardest.totals], [2, -1]);
    return { ...operation, years: operation.years.with(-2, mirrored).with(-1, hardest.totals) };
  };
  return { operation, withHardestYear };
}
