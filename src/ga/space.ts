/** Takes the indices 0 to count - 1. Those of an ordered gene lie on a scale; those of a choice are only labels. */
export interface Gene {
  kind: 'ordered' | 'choice';
  count: number;
}

export type Genome = readonly number[];

export interface Space {
  genes: readonly Gene[];
  /**
   * Maps all genomes that mean the same design to one of them, which must map to itself.
   * Undefined marks an impossible genome, which is never asked for.
   */
  canonical(genome: Genome): Genome | undefined;
}

export function genomeKey(genome: Genome): string {
  return genome.join(',');
}

/** Counts equivalent and impossible genomes too, so it is an upper bound on the number of designs. */
export function combinationCount(space: Space): number {
  return space.genes.reduce((product, gene) => product * gene.count, 1);
}

/** Each canonical genome once, the last gene changing fastest. */
export function* allGenomes(space: Space): Generator<Genome> {
  const digits = space.genes.map(() => 0);
  for (;;) {
    const genome = [...digits];
    if (space.canonical(genome)?.every((value, at) => value === genome[at])) yield genome;
    let at = digits.length - 1;
    while (at >= 0 && ++digits[at] === space.genes[at].count) digits[at--] = 0;
    if (at < 0) return;
  }
}

/** The raw moves behind `neighbours`, made on demand. They may be equivalent or impossible. */
export function* adjacentGenomes(genes: readonly Gene[], genome: Genome): Generator<Genome> {
  const steps = genes.flatMap(({ kind, count }, at) =>
    (kind === 'ordered' ? [genome[at] - 1, genome[at] + 1] : [])
      .filter((value) => value >= 0 && value < count)
      .map((value) => ({ at, value })),
  );
  for (const { at, value } of steps) yield genome.with(at, value);
  for (const [at, { kind, count }] of genes.entries()) {
    if (kind !== 'choice') continue;
    for (let value = 0; value < count; value++) if (value !== genome[at]) yield genome.with(at, value);
  }
  for (const first of steps) {
    for (const second of steps) {
      if (first.at < second.at) yield genome.with(first.at, first.value).with(second.at, second.value);
    }
  }
}

/**
 * The distinct canonical genomes one move away: a step in one ordered gene, another value of one choice,
 * or a step in each of two ordered genes, which lets a search slide along a constraint.
 */
export function neighbours(space: Space, genome: Genome): Genome[] {
  const found = new Map<string, Genome>();
  for (const adjacent of adjacentGenomes(space.genes, genome)) {
    const canonical = space.canonical(adjacent);
    if (canonical) found.set(genomeKey(canonical), canonical);
  }
  found.delete(genomeKey(space.canonical(genome) ?? genome));
  return [...found.values()];
}
