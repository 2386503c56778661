import type { Random } from '../random.js';
import { Batch, type Candidate } from './batch.js';
import { breedFront, breedLeaders, breedPopulation } from './breeding.js';
import { paretoFront, type Fitness } from './dominance.js';
import { hasProgressed } from './progress.js';
import { cornerGenomes, latinHypercube, randomGenome } from './sampling.js';
import { architectureOf, leadersOf, survivors, type Individual } from './selection.js';
import { adjacentGenomes, allGenomes, combinationCount, type Genome, type Space } from './space.js';

interface SearchOptions {
  random: Random;
  /** Also the number of genomes asked for at a time; the first generation may be three times as large. */
  populationSize?: number;
  maxEvaluations?: number;
  /** The number of generations without progress after which the search has converged. */
  patience?: number;
}

type StopReason = 'converged' | 'exhausted' | 'budget';

// All of these are our assumptions, tried on sizing problems against their full enumeration.
const DEFAULT_POPULATION_SIZE = 40;
const DEFAULT_MAX_EVALUATIONS = 5000;
/** With more genes, a lucky move takes longer to come. */
const defaultPatience = (geneCount: number): number => Math.max(10, Math.ceil(geneCount ** 2 / 5));
/** A space of at most this many populations is enumerated. */
const ENUMERATED_POPULATIONS = 5;
/** Up to this many combinations, the last unseen genomes are found by walking through all. */
const MAX_SCANNED_COMBINATIONS = 1e6;
/** Shares of a generation. The population breeds the rest. */
const SHARES = { neighbours: 0.2, leaders: 0.35, front: 0.25 };
/** The same while the best design has no untried neighbour, when a front has more to gain. */
const SETTLED_SHARES = { neighbours: 0, leaders: 0.2, front: 0.6 };

function positiveInteger(name: string, value: number): number {
  if (Number.isInteger(value) && value > 0) return value;
  throw new RangeError(`${name} is ${value}, but must be a whole number of at least 1.`);
}

/**
 * An elitist genetic algorithm for one objective and NSGA-II for two or three, with extra effort on the best design
 * in the first objective. Call `ask` and `tell` in turn until `ask` returns nothing.
 */
export class GeneticSearch {
  private readonly random: Random;
  private readonly populationSize: number;
  private readonly budget: number;
  private readonly patience: number;
  private readonly scan: Iterator<Genome>;
  private readonly seenKeys = new Set<string>();
  private pending: Candidate[] = [];
  private population: Individual[] = [];
  private leaders: Individual[] = [];
  /** The front of everything told so far. */
  private front: Individual[] = [];
  private lastProgress = { generation: 0, front: this.front };
  /** The best design's neighbours that are still to be tried; undefined once none is left. */
  private untriedNeighbours: Iterator<Genome> | undefined;
  private generationsTold = 0;
  private reason: StopReason | undefined;

  constructor(
    private readonly space: Space,
    options: SearchOptions,
  ) {
    for (const gene of space.genes) positiveInteger("A gene's count", gene.count);
    this.random = options.random;
    this.populationSize = positiveInteger('populationSize', options.populationSize ?? DEFAULT_POPULATION_SIZE);
    this.budget = positiveInteger('maxEvaluations', options.maxEvaluations ?? DEFAULT_MAX_EVALUATIONS);
    this.patience = positiveInteger('patience', options.patience ?? defaultPatience(space.genes.length));
    this.scan = allGenomes(space);
  }

  /** The number of generations told. */
  get generation(): number {
    return this.generationsTold;
  }

  /** Set once `ask` has returned nothing. */
  get stopReason(): StopReason | undefined {
    return this.reason;
  }

  /** The most genomes that will be asked for: the budget, or the size of the space if that is less. */
  get maxEvaluations(): number {
    return Math.min(this.budget, combinationCount(this.space));
  }

  /** The next canonical genomes to evaluate, none of them asked for before. Empty when the search is over. */
  ask(): Genome[] {
    if (this.pending.length > 0) throw new Error('ask() was called again before tell().');
    this.reason ??= this.reasonToStop();
    if (this.reason) return [];
    this.pending = this.nextCandidates();
    if (this.pending.length === 0) this.reason = this.isScannable() ? 'exhausted' : 'converged';
    return this.pending.map((candidate) => candidate.canonical);
  }

  /** Takes the fitnesses of the genomes last asked for, in their order. */
  tell(fitnesses: readonly Fitness[]): void {
    this.checkFitnesses(fitnesses);
    if (fitnesses.length === 0) return;
    const { genes } = this.space;
    const children = this.pending.map(({ genome, canonical }, at) => ({
      genome,
      fitness: fitnesses[at],
      architecture: architectureOf(genes, canonical),
    }));
    const size = this.populationSize;
    this.population = survivors([...this.population, ...children], size);
    this.leaders = leadersOf([...this.leaders, ...children], size, Math.ceil(size / 4));
    this.front = paretoFront([...this.front, ...children]);
    const newBestAt = children.indexOf(this.front[0]);
    if (newBestAt >= 0) this.untriedNeighbours = adjacentGenomes(genes, this.pending[newBestAt].canonical);
    this.pending = [];
    this.generationsTold++;
    if (hasProgressed(this.lastProgress.front, this.front)) {
      this.lastProgress = { generation: this.generationsTold, front: this.front };
    }
  }

  private checkFitnesses(fitnesses: readonly Fitness[]): void {
    if (fitnesses.length !== this.pending.length) {
      throw new Error(`tell() got ${fitnesses.length} fitnesses for ${this.pending.length} genomes.`);
    }
    for (const { objectives, violation } of fitnesses) {
      const { length } = (this.front.at(0)?.fitness ?? fitnesses[0]).objectives;
      if (length < 1 || length > 3 || objectives.length !== length) {
        throw new RangeError('Every fitness needs the same number of objectives, from one to three.');
      }
      if (objectives.some(Number.isNaN) || !(violation >= 0)) {
        throw new RangeError(`Cannot rank the objectives ${objectives.join(', ')} with the violation ${violation}.`);
      }
    }
  }

  private isScannable(): boolean {
    return combinationCount(this.space) <= MAX_SCANNED_COMBINATIONS;
  }

  private isEnumerated(): boolean {
    return combinationCount(this.space) <= Math.min(this.budget, ENUMERATED_POPULATIONS * this.populationSize);
  }

  private reasonToStop(): StopReason | undefined {
    if (this.seenKeys.size === combinationCount(this.space)) return 'exhausted';
    if (this.seenKeys.size >= this.budget) return 'budget';
    if (this.isEnumerated()) return undefined;
    // Untried neighbours of the best buy more time, but not for ever: on a very fine grid they never run out.
    const patience = this.untriedNeighbours ? 2 * this.patience : this.patience;
    return this.generationsTold - this.lastProgress.generation >= patience ? 'converged' : undefined;
  }

  private nextCandidates(): Candidate[] {
    const isFirst = this.generationsTold === 0;
    const size = (isFirst ? 3 : 1) * this.populationSize;
    const batch = new Batch(this.space, this.seenKeys, Math.min(size, this.budget - this.seenKeys.size));
    if (!this.isEnumerated()) {
      if (isFirst) this.sample(batch);
      else this.breed(batch);
      batch.draw(() => randomGenome(this.space.genes, this.random));
    }
    if (this.isScannable() || this.isEnumerated()) batch.fill(this.scan);
    return batch.candidates;
  }

  private sample(batch: Batch): void {
    const { space, random, populationSize } = this;
    batch.take(cornerGenomes(space.genes, random).values(), populationSize);
    batch.take(latinHypercube(space.genes, 2 * populationSize, random).values());
  }

  private breed(batch: Batch): void {
    const { space, random } = this;
    const shares = this.untriedNeighbours || this.front.length === 1 ? SHARES : SETTLED_SHARES;
    const count = (share: number): number => Math.round(share * this.populationSize);
    if (this.untriedNeighbours && batch.take(this.untriedNeighbours, count(shares.neighbours))) {
      this.untriedNeighbours = undefined;
    }
    batch.draw(() => breedLeaders(space.genes, this.leaders, random), count(shares.leaders));
    if (this.front.length > 1) {
      batch.draw(() => breedFront(space.genes, this.front, this.population, random), count(shares.front));
    }
    batch.draw(() => breedPopulation(space.genes, this.population, random));
  }
}
