import type { Random } from '../random.js';
import { drawIndex, drawItem } from './sampling.js';
import { tournament, type Individual } from './selection.js';
import type { Gene, Genome } from './space.js';
import { crossover, differentialStep, mutate } from './variation.js';

/** NSGA-II's child: two tournaments, crossover and mutation. */
export function breedPopulation(genes: readonly Gene[], population: readonly Individual[], random: Random): Genome {
  const [first, second] = [tournament(population, random), tournament(population, random)];
  return mutate(genes, crossover(genes, first.genome, second.genome, random), 1, random);
}

/** A child of the best in the first objective, moved by the difference between two of its own architecture. */
export function breedLeaders(genes: readonly Gene[], leaders: readonly Individual[], random: Random): Genome {
  const base = tournament(leaders, random);
  const kin = leaders.filter((leader) => leader.architecture === base.architecture);
  const child = differentialStep(
    genes,
    base.genome,
    drawItem(kin, random).genome,
    tournament(kin, random).genome,
    random,
  );
  return mutate(genes, child, 0.5, random);
}

/** A child that fills or extends the front, from members that lie close together on it. */
export function breedFront(genes: readonly Gene[], front: readonly Individual[], random: Random): Genome {
  const at = drawIndex(front.length, random);
  const nearby = front.slice(Math.max(0, at - 5), at + 6);
  const child = differentialStep(
    genes,
    front[at].genome,
    drawItem(nearby, random).genome,
    drawItem(nearby, random).genome,
    random,
  );
  return mutate(genes, child, 0.5, random);
}
