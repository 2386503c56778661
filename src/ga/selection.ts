import type { Random } from '../random.js';
import { byFitness, paretoFront, spreadSubset, type Fitness } from './dominance.js';
import { drawIndex } from './sampling.js';
import type { Gene, Genome } from './space.js';

export interface Individual {
  /** As bred, not canonical: a gene that has no effect here keeps its value for the children. */
  genome: Genome;
  fitness: Fitness;
  architecture: string;
}

/** The choices made and the ordered genes at 0. Between architectures the objectives jump. */
export function architectureOf(genes: readonly Gene[], canonical: Genome): string {
  return canonical.map((value, at) => (genes[at].kind === 'choice' ? value : Math.min(value, 1))).join();
}

/** NSGA-II's survival: front by front, the last one thinned out evenly. Better fronts come first. */
export function survivors(candidates: readonly Individual[], size: number): Individual[] {
  const kept: Individual[] = [];
  let rest = candidates.toSorted(byFitness);
  while (kept.length < size && rest.length > 0) {
    const front = new Set(paretoFront(rest));
    kept.push(...spreadSubset([...front], size - kept.length));
    rest = rest.filter((individual) => !front.has(individual));
  }
  return kept;
}

/** The best in the first objective, best first, with a quota per architecture so that its rivals stay alive. */
export function leadersOf(candidates: readonly Individual[], size: number, quota: number): Individual[] {
  const counts = new Map<string, number>();
  return candidates
    .toSorted(byFitness)
    .filter(({ architecture }) => {
      const count = (counts.get(architecture) ?? 0) + 1;
      counts.set(architecture, count);
      return count <= quota;
    })
    .slice(0, size);
}

/** A binary tournament in a list that is sorted best first. */
export function tournament(ranked: readonly Individual[], random: Random): Individual {
  return ranked[Math.min(drawIndex(ranked.length, random), drawIndex(ranked.length, random))];
}
