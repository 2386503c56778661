// A design that is just enough for a plan in whole hours often falls short under rules, minute by minute.
import type { Genome, Space } from '../../ga/space.js';
import type { Archive, Scored } from '../search/archive.js';

const MAX_ROUNDS = 30;
/** A step must gain at least this share of what the boldest gains, so that few rounds are needed. */
const LEAST_GAIN_SHARE = 0.5;

/** Enlarges one size at a time, where that mends the most for its money, until the constraints hold or nothing helps. */
export async function enlargeUntilFeasible(
  start: Scored,
  space: Space,
  archive: Archive,
  isStopped: () => boolean,
): Promise<void> {
  let present = start;
  for (let round = 0; round < MAX_ROUNDS && present.fitness.violation > 0 && !isStopped(); round++) {
    const [own, ...larger] = await archive.get([present.genome, ...enlargements(space, present.genome)], 'estimate');
    const gainOf = ({ fitness }: Scored): number => own.fitness.violation - fitness.violation;
    const priceOf = ({ metrics }: Scored): number => Math.max(1e-9, metrics.annuity - own.metrics.annuity);
    const mostGain = Math.max(0, ...larger.map(gainOf));
    // Where only the full simulation misses, the estimates cannot tell the steps apart.
    const judged = mostGain > 0 ? larger.filter((design) => gainOf(design) >= LEAST_GAIN_SHARE * mostGain) : larger;
    const ranked = judged.toSorted(
      (a, b) => gainOf(b) / priceOf(b) - gainOf(a) / priceOf(a) || priceOf(a) - priceOf(b),
    );
    const next = await firstBetter(ranked, present, archive, own.fitness.violation > 0 ? 3 : ranked.length);
    if (!next) return;
    present = next;
  }
}

async function firstBetter(
  ranked: readonly Scored[],
  present: Scored,
  archive: Archive,
  tries: number,
): Promise<Scored | undefined> {
  for (const { genome } of ranked.slice(0, tries)) {
    const [design] = await archive.get([genome], 'full');
    if (design.fitness.violation < present.fitness.violation) return design;
  }
  return undefined;
}

/** Each size larger by 1, 2, 4, … steps, and at its largest. */
function enlargements(space: Space, genome: Genome): Genome[] {
  return space.genes.flatMap(({ count }, at) => {
    const room = count - 1 - genome[at];
    const strides = Array.from({ length: room > 0 ? Math.ceil(Math.log2(room)) + 1 : 0 }, (_, power) =>
      Math.min(room, 2 ** power),
    );
    return strides
      .map((stride) => space.canonical(genome.with(at, genome[at] + stride)))
      .filter((moved) => moved !== undefined);
  });
}
