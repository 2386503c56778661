// The test problems of Zitzler, Deb and Thiele (2000), quoted second-hand, whose true fronts are known.
import { paretoFront, type Fitness } from '../../src/ga/dominance.js';
import { GeneticSearch } from '../../src/ga/genetic-search.js';
import type { Genome, Space } from '../../src/ga/space.js';
import { seededRandom } from '../../src/random.js';
import { between, type Check, type Row } from '../check.js';

const VARIABLES = 30;
const GRID_STEPS = 1e6;
const EVALUATIONS = 25_000;
const SEEDS = [1, 2, 3];
const MAX_IGD = 0.01;

/** The second objective is g times this function of the first objective and g. On the true front, g is 1. */
type Shape = (f1: number, g: number) => number;

const SHAPES: Record<string, Shape> = {
  ZDT1: (f1, g) => 1 - Math.sqrt(f1 / g),
  ZDT2: (f1, g) => 1 - (f1 / g) ** 2,
  ZDT3: (f1, g) => 1 - Math.sqrt(f1 / g) - (f1 / g) * Math.sin(10 * Math.PI * f1),
};

const space: Space = {
  genes: Array.from({ length: VARIABLES }, () => ({ kind: 'ordered', count: GRID_STEPS + 1 })),
  canonical: (genome) => genome,
};

/** `optimum` is the best value of every variable but the first; the published problems have 0. */
function evaluate(shape: Shape, optimum: number, genome: Genome): Fitness {
  const [f1, ...rest] = genome.map((index) => index / GRID_STEPS);
  const g = 1 + (9 * rest.reduce((sum, x) => sum + Math.abs(x - optimum), 0)) / rest.length;
  return { objectives: [f1, g * shape(f1, g)], violation: 0 };
}

function frontOf(fitnesses: Fitness[]): (readonly number[])[] {
  return paretoFront(fitnesses.map((fitness) => ({ fitness }))).map((item) => item.fitness.objectives);
}

function searchedFront(shape: Shape, optimum: number, seed: number): (readonly number[])[] {
  const search = new GeneticSearch(space, { random: seededRandom('zdt', seed), maxEvaluations: EVALUATIONS });
  const told: Fitness[] = [];
  for (let genomes = search.ask(); genomes.length > 0; genomes = search.ask()) {
    const fitnesses = genomes.map((genome) => evaluate(shape, optimum, genome));
    search.tell(fitnesses);
    told.push(...fitnesses);
  }
  return frontOf(told);
}

/** Inverted generational distance: the mean distance from a point of the true front to the nearest one found. */
function igd(shape: Shape, found: (readonly number[])[]): number {
  const curve = Array.from({ length: 1001 }, (_, at) => [at / 1000, shape(at / 1000, 1)]);
  const truth = frontOf(curve.map((objectives) => ({ objectives, violation: 0 })));
  const distances = truth.map(([x, y]) => Math.min(...found.map(([f1, f2]) => Math.hypot(f1 - x, f2 - y))));
  return distances.reduce((sum, distance) => sum + distance) / distances.length;
}

function row(name: string, shape: Shape, optimum: number): Row {
  const worst = Math.max(...SEEDS.map((seed) => igd(shape, searchedFront(shape, optimum, seed))));
  return between(`${name}: IGD, worst of ${SEEDS.length} seeds`, worst, 0, MAX_IGD);
}

const check: Check = {
  title: 'Search: distance to the true ZDT fronts within 25,000 evaluations',
  needsSharedData: false,
  // The published optimum lies in a corner, which the search tries at once. Moving it inside removes that head start.
  rows: () =>
    Object.entries(SHAPES).flatMap(([name, shape]) => [
      row(name, shape, 0),
      row(`${name}, optimum at 0.35`, shape, 0.35),
    ]),
};

export default check;
