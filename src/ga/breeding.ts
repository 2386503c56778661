import type { Random } from '../random.js';
import { drawIndex, drawItem } from './sampling.js';
import { tournament, type Individual } from './selection.js';
import type { Gene, Genome } from './space.js';
import { crossover, differentialStep, mutate } from './variation.js';

// Our assumptions, tried on sizing problems and on ZDT.
/** Members of the front count as close up to this many places apart. */
const FRONT_REACH = 5;
/** The share of steps as long as the whole front, which leap over its gaps and past its ends. */
const LEAP_SHARE = 0.15;
/** The more genes there are, the more distant members of the front can learn from each other. */
const CROSSOVER_SHARE_PER_GENE = 0.015;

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

/** A child that fills or extends the front, which is sorted. */
export function breedFront(
  genes: readonly Gene[],
  front: readonly Individual[],
  population: readonly Individual[],
  random: Random,
): Genome {
  // The population is evenly spread, so starting from it keeps the effort away from crowded stretches.
  const found = front.indexOf(drawItem(population, random));
  const at = found >= 0 ? found : drawIndex(front.length, random);
  const guides = random() < LEAP_SHARE ? front : front.slice(Math.max(0, at - FRONT_REACH), at + FRONT_REACH + 1);
  const child =
    random() < Math.min(0.5, genes.length * CROSSOVER_SHARE_PER_GENE)
      ? crossover(genes, front[at].genome, drawItem(front, random).genome, random)
      : differentialStep(
          genes,
          front[at].genome,
          drawItem(guides, random).genome,
          drawItem(guides, random).genome,
          random,
        );
  return mutate(genes, child, 0.5, random);
}
