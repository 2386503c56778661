import { compareFitness } from '../../ga/dominance.js';
import type { Space } from '../../ga/space.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { MilpResult } from '../milp/result.js';
import type { Progress } from '../progress.js';
import type { SearchSummary } from '../result.js';
import type { Score, Scored } from './archive.js';
import type { Journal } from './journal.js';

/** What a method of search is given. */
export interface Search {
  readonly scenario: Scenario;
  readonly space: Space;
  readonly score: Score;
  readonly journal: Journal;
  beginPhase(phase: Progress['phase'], atMost?: number): void;
  /** Whether the user wants what has been found so far. */
  isStopped(): boolean;
}

/** What it gives back. All but the beaten designs are simulated in full. */
export interface Found {
  readonly front: readonly Scored[];
  /** The best of each architecture, best first. */
  readonly leaders: readonly Scored[];
  readonly beaten: readonly Scored[];
  readonly evaluations: number;
  readonly search: SearchSummary;
  readonly milp?: MilpResult;
}

export const searchSeed = ({ settings }: Scenario): number => settings.optimize.seed ?? settings.seed;

export function leadersOf(designs: readonly Scored[]): Scored[] {
  const leaders = new Map<string, Scored>();
  for (const design of designs) {
    const leader = leaders.get(design.architecture);
    if (!leader || compareFitness(design.fitness, leader.fitness) < 0) leaders.set(design.architecture, design);
  }
  return [...leaders.values()].sort((a, b) => compareFitness(a.fitness, b.fitness));
}

export const genomesOf = (designs: readonly Scored[]): Scored['genome'][] => designs.map(({ genome }) => genome);
