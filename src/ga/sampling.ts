import type { Random } from '../random.js';
import type { Gene, Genome } from './space.js';

export function drawIndex(count: number, random: Random): number {
  return Math.floor(random() * count);
}

export function drawItem<T>(items: readonly T[], random: Random): T {
  return items[drawIndex(items.length, random)];
}

function shuffledIndices(count: number, random: Random): number[] {
  const indices = Array.from({ length: count }, (_, at) => at);
  for (let at = count - 1; at > 0; at--) {
    const other = drawIndex(at + 1, random);
    [indices[at], indices[other]] = [indices[other], indices[at]];
  }
  return indices;
}

export function randomGenome(genes: readonly Gene[], random: Random): Genome {
  return genes.map((gene) => drawIndex(gene.count, random));
}

/** Random genomes that cover each gene's range evenly. */
export function latinHypercube(genes: readonly Gene[], size: number, random: Random): Genome[] {
  const columns = genes.map(({ count }) =>
    shuffledIndices(size, random).map((stratum) =>
      Math.min(count - 1, Math.floor(((stratum + random()) / size) * count)),
    ),
  );
  return Array.from({ length: size }, (_, row) => columns.map((column) => column[row]));
}

/**
 * The corners that uniform sampling misses: nothing, everything, each ordered gene alone, and all but each.
 * They matter because index 0 often means "absent", where the objectives jump. Choices are drawn at random.
 */
export function cornerGenomes(genes: readonly Gene[], random: Random): Genome[] {
  const corner = (isPresent: (at: number) => boolean, share: number): Genome =>
    genes.map(({ kind, count }, at) => {
      if (kind === 'choice') return drawIndex(count, random);
      return isPresent(at) ? Math.ceil(share * (count - 1)) : 0;
    });
  const ordered = [...genes.keys()].filter((at) => genes[at].kind === 'ordered');
  return [
    corner(() => false, 1),
    corner(() => true, 1),
    ...ordered.flatMap((one) => [corner((at) => at === one, 1), corner((at) => at !== one, 1)]),
    ...ordered.map((one) => corner((at) => at === one, 0.5)),
  ];
}
