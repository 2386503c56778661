import { scaledObjectives, type Fitness } from './dominance.js';
import { hypervolume } from './hypervolume.js';

type Front = readonly { fitness: Fitness }[];

// Relative gains below these do not count as progress. Our assumptions.
const BEST_TOLERANCE = 1e-4;
const HYPERVOLUME_TOLERANCE = 5e-3;
/** The reference point on each axis, where the fronts span 0 to 1. */
const REFERENCE = 1.1;

function isClearlyLower(value: number, before: number): boolean {
  return value < (Number.isFinite(before) ? before - BEST_TOLERANCE * Math.abs(before) : before);
}

/** Whether a front is clearly better than an earlier one: in violation, best first objective or hypervolume. */
export function hasProgressed(before: Front, now: Front): boolean {
  if (before.length === 0) return true;
  const [{ fitness: oldBest }, { fitness: best }] = [before[0], now[0]];
  if (oldBest.violation > 0) return isClearlyLower(best.violation, oldBest.violation);
  if (isClearlyLower(best.objectives[0], oldBest.objectives[0])) return true;
  if (best.objectives.length === 1) return false;
  const points = scaledObjectives([...before, ...now]);
  const reference = best.objectives.map(() => REFERENCE);
  const oldVolume = hypervolume(points.slice(0, before.length), reference);
  return hypervolume(points.slice(before.length), reference) > oldVolume * (1 + HYPERVOLUME_TOLERANCE);
}
