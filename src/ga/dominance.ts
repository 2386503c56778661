import { Staircase } from './staircase.js';

export interface Fitness {
  /** One to three values, all minimised. Infinity ranks last. */
  objectives: readonly number[];
  /** How far the constraints are missed; 0 when feasible. */
  violation: number;
}

interface Rated {
  fitness: Fitness;
}

// Subtraction would turn two infinities into NaN.
const compareNumbers = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : 0);

/** Orders by violation, then by each objective in turn. Negative when `a` is better. */
export function compareFitness(a: Fitness, b: Fitness): number {
  let order = compareNumbers(a.violation, b.violation);
  for (let axis = 0; order === 0 && axis < a.objectives.length; axis++) {
    order = compareNumbers(a.objectives[axis], b.objectives[axis]);
  }
  return order;
}

export function byFitness(a: Rated, b: Rated): number {
  return compareFitness(a.fitness, b.fitness);
}

/**
 * The items that no other beats, best in the first objective first. A smaller violation always wins, so without
 * a feasible item this is the front of the least violating. Of equal fitnesses the first is kept.
 */
export function paretoFront<T extends Rated>(items: readonly T[]): T[] {
  const least = items.reduce((low, item) => Math.min(low, item.fitness.violation), Infinity);
  // After sorting, only an earlier item can dominate, and only the second and third objectives remain to be tested.
  const earlier = new Staircase();
  return items
    .filter((item) => item.fitness.violation === least)
    .sort(byFitness)
    .filter(({ fitness: { objectives } }) => {
      if (objectives.length > 3)
        throw new RangeError(`A front has at most three objectives, not ${objectives.length}.`);
      return earlier.add(objectives.at(1) ?? 0, objectives.at(2) ?? 0);
    });
}

/** Each item's objectives, scaled so that the finite values span 0 to 1. Infinities land on the nearer end. */
export function scaledObjectives(items: readonly Rated[]): number[][] {
  const points = items.map((item) => [...item.fitness.objectives]);
  for (const axis of points.at(0)?.keys() ?? []) {
    let low = Infinity;
    let high = -Infinity;
    for (const point of points) {
      if (!Number.isFinite(point[axis])) continue;
      low = Math.min(low, point[axis]);
      high = Math.max(high, point[axis]);
    }
    for (const point of points) {
      if (!Number.isFinite(point[axis])) point[axis] = point[axis] > 0 ? 1 : 0;
      else point[axis] = high > low ? (point[axis] - low) / (high - low) : 0;
    }
  }
  return points;
}

function indexOfBest(items: readonly Rated[], axis: number): number {
  const value = (at: number): number => items[at].fitness.objectives[axis];
  return items.reduce((best, _, at) => (value(at) < value(best) ? at : best), 0);
}

/**
 * At most `size` items, in their given order: each objective's best (the earlier objectives' if there is no room
 * for all), then again and again the item farthest from those taken.
 */
export function spreadSubset<T extends Rated>(front: readonly T[], size: number): T[] {
  if (front.length <= size) return [...front];
  const points = scaledObjectives(front);
  const extremes = [...new Set(points[0].map((_, axis) => indexOfBest(front, axis)))];
  const TAKEN = -1;
  const squaredGaps = points.map(() => Infinity);
  let farthest = 0;
  for (let count = 0; count < size; count++) {
    const taken = extremes.at(count) ?? farthest;
    squaredGaps[taken] = TAKEN;
    for (let at = 0; at < points.length; at++) {
      let squaredGap = 0;
      for (let axis = 0; axis < points[at].length; axis++) squaredGap += (points[at][axis] - points[taken][axis]) ** 2;
      squaredGaps[at] = Math.min(squaredGaps[at], squaredGap);
      if (at === 0 || squaredGaps[at] > squaredGaps[farthest]) farthest = at;
    }
  }
  return front.filter((_, at) => squaredGaps[at] === TAKEN);
}
