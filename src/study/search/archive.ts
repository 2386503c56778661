import type { Fitness } from '../../ga/dominance.js';
import { genomeKey, type Genome } from '../../ga/space.js';
import type { Metrics } from '../../scenario/metrics.js';
import type { Fidelity } from '../evaluator.js';
import type { Outline } from '../outline.js';

export interface Scored {
  readonly genome: Genome;
  readonly metrics: Metrics;
  readonly fitness: Fitness;
  /** The types of component that it has, joined by commas. */
  readonly architecture: string;
  readonly outline?: Outline;
}

/** Simulates designs in parallel, and answers in their order. */
export type Score = (genomes: readonly Genome[], fidelity: Fidelity) => Promise<Scored[]>;

/** Remembers every design that a search has scored, so that none is simulated twice in the same way. */
export class Archive {
  private readonly byFidelity = { estimate: new Map<string, Scored>(), full: new Map<string, Scored>() };
  /** By its full simulation where it has one, in the order in which they were first scored. */
  private readonly best = new Map<string, Scored>();

  /** Without `estimates`, every design is simulated in full from the start. */
  constructor(
    private readonly score: Score,
    readonly estimates: boolean,
  ) {}

  get designCount(): number {
    return this.best.size;
  }

  /** The designs simulated through every year. */
  verified(): Scored[] {
    return [...this.byFidelity.full.values()];
  }

  bestKnown(): Scored[] {
    return [...this.best.values()];
  }

  unverified(): Scored[] {
    return [...this.byFidelity.estimate].filter(([key]) => !this.byFidelity.full.has(key)).map(([, scored]) => scored);
  }

  /** Those of the genomes that are known, and as many new ones as keep the count of designs at `maxDesigns`. */
  within(maxDesigns: number, genomes: readonly Genome[]): Genome[] {
    let room = maxDesigns - this.designCount;
    return genomes.filter((genome) => this.best.has(genomeKey(genome)) || room-- > 0);
  }

  async get(genomes: readonly Genome[], wanted: Fidelity): Promise<Scored[]> {
    const fidelity = this.estimates ? wanted : 'full';
    const known = this.byFidelity[fidelity];
    const unknown = new Map(
      genomes.map((genome) => [genomeKey(genome), genome] as const).filter(([key]) => !known.has(key)),
    );
    for (const scored of await this.score([...unknown.values()], fidelity)) {
      const key = genomeKey(scored.genome);
      known.set(key, scored);
      this.best.set(key, this.byFidelity.full.get(key) ?? scored);
    }
    return genomes.flatMap((genome) => known.get(genomeKey(genome)) ?? []);
  }
}
