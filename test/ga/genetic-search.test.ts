import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareFitness, paretoFront } from '../../src/ga/dominance.js';
import { GeneticSearch } from '../../src/ga/genetic-search.js';
import { hypervolume } from '../../src/ga/hypervolume.js';
import { allGenomes, genomeKey, neighbours } from '../../src/ga/space.js';
import { seededRandom } from '../../src/random.js';

const ordered = (count) => ({ kind: 'ordered' as const, count });
const plain = (...counts) => ({ genes: counts.map(ordered), canonical: (genome) => genome });
const feasible = (...objectives) => ({ objectives, violation: 0 });
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function run(space, evaluate, { seed = 1, ...options } = {}) {
  const search = new GeneticSearch(space, { random: seededRandom(seed), ...options });
  const told = [];
  for (let genomes = search.ask(); genomes.length > 0; genomes = search.ask()) {
    const rated = genomes.map((genome) => ({ genome, fitness: evaluate(genome) }));
    search.tell(rated.map((one) => one.fitness));
    told.push(...rated);
  }
  return { search, told, front: paretoFront(told) };
}

// PV, battery, genset, a strategy, and a level that only strategy 1 reads: 24,600 designs.
const sizing = {
  genes: [ordered(50), ordered(41), ordered(3), { kind: 'choice' as const, count: 2 }, ordered(3)],
  canonical: (genome) => (genome[3] === 0 ? genome.with(4, 0) : genome),
};

function costAndCo2([pv, battery, genset, strategy, level]) {
  const residual = Math.exp(-Math.min(pv / 10, 0.4 + battery / 8 + pv / 80));
  const fuel = genset ? residual * (strategy ? 0.9 + 0.1 * (level - 1) ** 2 : 1) : 0;
  const price = (size, perUnit) => (size ? 40 + size * perUnit : 0);
  const noise = 1 + 0.001 * Math.sin(pv * 12.9 + battery * 78.2);
  const cost = (price(pv, 12) + price(battery, 15) + price(genset, 150) + 1500 * fuel) * noise;
  return {
    objectives: [cost, 3000 * fuel + 3 * pv + 2 * battery],
    violation: Math.max(0, residual * 0.1 ** genset - 0.01),
  };
}

test.each([1, 2])('nine seeds in ten match the enumeration at a twelfth of its effort, with %i objectives', (count) => {
  const evaluate = (genome) => {
    const { objectives, violation } = costAndCo2(genome);
    return { objectives: objectives.slice(0, count), violation };
  };
  const all = [...allGenomes(sizing)].map((genome) => ({ fitness: evaluate(genome) }));
  const points = (front) => front.map((one) => one.fitness.objectives);
  const truth = points(paretoFront(all));
  const reference = truth[0].map((_, axis) => 1.1 * Math.max(...truth.map((point) => point[axis])));
  const good = SEEDS.map((seed) => run(sizing, evaluate, { seed })).filter(
    ({ search, told, front }) =>
      search.stopReason === 'converged' &&
      told.length <= 0.08 * all.length &&
      front[0].fitness.violation === 0 &&
      front[0].fitness.objectives[0] <= 1.002 * truth[0][0] &&
      hypervolume(points(front), reference) >= 0.99 * hypervolume(truth, reference),
  );
  expect(good.length).toBeGreaterThanOrEqual(9);
});

test('the best design has no better neighbour', () => {
  for (const seed of SEEDS) {
    const [best] = run(sizing, costAndCo2, { seed }).front;
    const better = neighbours(sizing, best.genome).filter((one) => compareFitness(costAndCo2(one), best.fitness) < 0);
    expect(better).toEqual([]);
  }
});

test('follows a constraint on a very fine grid', () => {
  // The least x + 4y with xy >= 0.04 is 0.8, at x = 0.4 and y = 0.1.
  const evaluate = ([i, j]) => ({ objectives: [(i + 4 * j) / 1e9], violation: Math.max(0, 0.04 - (i * j) / 1e18) });
  const { search, front } = run(plain(1e9, 1e9), evaluate);
  expect(front[0].fitness.objectives[0]).toBeCloseTo(0.8, 2);
  expect(search.stopReason).toBe('converged');
});

test('tries each size on its own in the first generation', () => {
  const first = new GeneticSearch(plain(100, 100, 100), { random: seededRandom(1) }).ask().map(genomeKey);
  expect(first).toEqual(expect.arrayContaining(['0,0,0', '99,0,0', '0,99,0', '0,0,99', '99,99,0', '99,99,99']));
});

test('the result depends on the seed alone', () => {
  const asked = (seed) => run(sizing, costAndCo2, { seed }).told.map((one) => genomeKey(one.genome));
  expect(asked(1)).toEqual(asked(1));
  expect(asked(1)).not.toEqual(asked(2));
});

test('enumerates a small space, however flat', () => {
  const { search, told } = run(plain(14, 14), () => feasible(1), { patience: 1 });
  expect([told.length, search.maxEvaluations, search.stopReason]).toEqual([196, 196, 'exhausted']);
});

test('stops at the budget, or after the given patience', () => {
  const short = run(sizing, costAndCo2, { maxEvaluations: 131 });
  expect([short.told.length, short.search.stopReason]).toEqual([131, 'budget']);
  const { search } = run(plain(1000, 1000), () => feasible(1), { patience: 3 });
  expect([search.generation, search.stopReason]).toEqual([4, 'converged']);
});

test('finds the few possible designs among many, and ends when a huge space has no more', () => {
  const sparse = { ...plain(300, 300), canonical: (genome) => (genome[0] === 7 && genome[1] < 5 ? genome : undefined) };
  const { search, told } = run(sparse, ([, y]) => feasible(y));
  expect([told.length, search.stopReason]).toEqual([5, 'exhausted']);
  expect(run({ ...plain(1e9, 1e9), canonical: () => [0, 0] }, () => feasible(1)).told).toHaveLength(1);
});

test('returns the least violating design when none is feasible', () => {
  const { front } = run(plain(200, 200), ([x, y]) => ({ objectives: [x], violation: 1 + Math.hypot(x - 60, y - 130) }));
  expect(front.map((one) => one.genome)).toEqual([[60, 130]]);
});

test('asks only for new, canonical genomes in range, whatever the space and the fitness', () => {
  const gene = fc.record({ kind: fc.constantFrom('ordered', 'choice'), count: fc.constantFrom(1, 2, 5, 30, 1e9) });
  const options = fc.record({
    seed: fc.nat(),
    populationSize: fc.integer({ min: 1, max: 20 }),
    maxEvaluations: fc.integer({ min: 1, max: 300 }),
  });
  const canonical = (genome) => (genome[0] === 0 ? genome.map(() => 0) : genome[1] === 1 ? undefined : genome);
  fc.assert(
    fc.property(fc.array(gene, { maxLength: 5 }), options, fc.integer({ min: 1, max: 3 }), (genes, chosen, count) => {
      const random = seededRandom(chosen.seed, 'fitness');
      const draw = () => [0, 0, random(), Infinity][Math.floor(4 * random())];
      const evaluate = () => ({ objectives: Array.from({ length: count }, draw), violation: draw() });
      const { search, told } = run({ genes, canonical }, evaluate, chosen);
      const genomes = told.map((one) => one.genome);
      expect(new Set(genomes.map(genomeKey)).size).toBe(told.length);
      expect(told.length).toBeLessThanOrEqual(search.maxEvaluations);
      expect(genomes.map(canonical)).toEqual(genomes);
      const inRange = (value, at) => Number.isInteger(value) && value >= 0 && value < genes[at].count;
      expect(genomes.filter((genome) => !genome.every(inRange))).toEqual([]);
      if (search.stopReason === 'exhausted') expect(told).toHaveLength([...allGenomes({ genes, canonical })].length);
    }),
  );
});

test('refuses misuse', () => {
  const random = seededRandom(1);
  expect(() => new GeneticSearch(plain(0), { random })).toThrow(/count is 0/);
  expect(() => new GeneticSearch(plain(2), { random, populationSize: 0.5 })).toThrow(/populationSize/);
  const search = new GeneticSearch(plain(2), { random });
  search.ask();
  expect(() => search.ask()).toThrow(/before tell/);
  expect(() => search.tell([feasible(1)])).toThrow(/1 fitnesses for 2/);
  expect(() => search.tell([feasible(1), feasible(NaN)])).toThrow(/NaN/);
  expect(() => search.tell([feasible(1), feasible(1, 2)])).toThrow(/same number/);
});
