import type { Random } from '../random.js';
import { drawIndex } from './sampling.js';
import type { Gene, Genome } from './space.js';

// Our assumptions, tried on sizing problems and on ZDT. A higher index keeps a child closer to its parent.
const CROSSOVER_INDEX = 10;
const MUTATION_INDEX = 15;
/** The share of an ordered gene's mutations that switch it off (index 0), or on again at any value. */
const SWITCH_SHARE = 0.1;
/** The share that jump to any value, which finds the detached parts of a front. */
const JUMP_SHARE = 0.1;
/** A gene with more values than this also needs small moves, so its mutations shrink by up to MAX_SHRINK. */
const FINE_COUNT = 100;
const MAX_SHRINK = 30;

/** Rounds up or down by chance, so that moves of less than half a step are not lost. */
function toIndex(value: number, gene: Gene, random: Random): number {
  return Math.min(gene.count - 1, Math.max(0, Math.floor(value + random())));
}

/** Takes half of the genes from the first parent; for the rest, simulated binary crossover or the second's choice. */
export function crossover(genes: readonly Gene[], first: Genome, second: Genome, random: Random): Genome {
  return genes.map((gene, at) => {
    if (random() < 0.5) return first[at];
    if (gene.kind === 'choice') return second[at];
    const draw = random();
    const spread = (draw < 0.5 ? 2 * draw : 1 / (2 - 2 * draw)) ** (1 / (CROSSOVER_INDEX + 1));
    const halfGap = (first[at] - second[at]) / 2;
    return toIndex(second[at] + halfGap + (random() < 0.5 ? spread : -spread) * halfGap, gene, random);
  });
}

/** Moves `base` along the line from one genome to another, and so along the valley or constraint that they share. */
export function differentialStep(
  genes: readonly Gene[],
  base: Genome,
  from: Genome,
  to: Genome,
  random: Random,
): Genome {
  const scale = 0.3 + 0.7 * random();
  return genes.map((gene, at) =>
    gene.kind === 'choice' ? base[at] : toIndex(base[at] + scale * (to[at] - from[at]), gene, random),
  );
}

function mutateGene(gene: Gene, value: number, random: Random): number {
  if (gene.kind === 'choice') return (value + 1 + drawIndex(gene.count - 1, random)) % gene.count;
  const draw = random();
  if (draw < SWITCH_SHARE && value > 0) return 0;
  if (draw < SWITCH_SHARE + JUMP_SHARE) return drawIndex(gene.count, random);
  // Polynomial mutation, but by at least one step.
  const range = gene.count / Math.min(MAX_SHRINK, Math.max(1, gene.count / FINE_COUNT)) ** random();
  const distance = Math.max(1, (1 - random() ** (1 / (MUTATION_INDEX + 1))) * range);
  return toIndex(value + (random() < 0.5 ? distance : -distance), gene, random);
}

/** Changes `meanChanges` genes on average. */
export function mutate(genes: readonly Gene[], genome: Genome, meanChanges: number, random: Random): Genome {
  return genes.map((gene, at) =>
    random() * genes.length < meanChanges ? mutateGene(gene, genome[at], random) : genome[at],
  );
}
