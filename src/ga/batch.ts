import { genomeKey, type Genome, type Space } from './space.js';

export interface Candidate {
  genome: Genome;
  canonical: Genome;
}

/** How often a source may miss, per genome wanted, before it is given up. */
const TRIES_PER_GENOME = 20;

/** Collects one generation's genomes: only possible ones, and none that was ever collected before. */
export class Batch {
  readonly candidates: Candidate[] = [];

  constructor(
    private readonly space: Space,
    private readonly seenKeys: Set<string>,
    private readonly capacity: number,
  ) {}

  /** Takes up to `count` new genomes and leaves the source open for later. True if the source ran dry. */
  take(source: Iterator<Genome>, count = this.capacity, maxTries = count * TRIES_PER_GENOME): boolean {
    const target = Math.min(this.capacity, this.candidates.length + count);
    for (let tries = 0; this.candidates.length < target && tries < maxTries; tries++) {
      const next = source.next();
      if (next.done) return true;
      this.offer(next.value);
    }
    return false;
  }

  /** Takes up to `count` new genomes from a random source, in a bounded number of tries. */
  draw(propose: () => Genome, count = this.capacity): void {
    const target = Math.min(this.capacity, this.candidates.length + count);
    let tries = (target - this.candidates.length) * TRIES_PER_GENOME;
    while (this.candidates.length < target && tries-- > 0) this.offer(propose());
  }

  /** Fills the batch from a source that is known to end soon, however often it misses. */
  fill(source: Iterator<Genome>): void {
    this.take(source, this.capacity, Infinity);
  }

  private offer(genome: Genome): void {
    const canonical = this.space.canonical(genome);
    if (!canonical) return;
    const key = genomeKey(canonical);
    if (this.seenKeys.has(key)) return;
    this.seenKeys.add(key);
    this.candidates.push({ genome, canonical });
  }
}
