// The formats of a sweep's and a sensitivity's result.json. Add to them, and change nothing.
import type { Design } from '../../scenario/design-space.js';
import type { MetricName, Metrics } from '../../scenario/metrics.js';
import type { Block } from '../../scenario/paths.js';
import type { Size } from '../outline.js';
import type { InputFile } from '../provenance.js';
import type { RatedDesign, RESULT_VERSION } from '../result.js';

interface Header {
  readonly version: typeof RESULT_VERSION;
  readonly productVersion: string;
  readonly name: string;
  readonly currency: string;
  readonly seed: number;
  readonly scenario: Block;
  readonly inputs: readonly InputFile[];
  readonly warnings: readonly string[];
}

export interface FinishedCase {
  /** `infeasible`: no design meets the constraints. The front is then empty, and `best` is the nearest design. */
  readonly status: 'feasible' | 'infeasible';
  readonly best: RatedDesign;
  readonly front: readonly RatedDesign[];
  /** The types of component in the best design, in alphabetical order. */
  readonly architecture: readonly string[];
  /** The components that are present in the best design. */
  readonly components: Readonly<Record<string, Size>>;
  readonly evaluations: number;
  readonly currency: string;
  /** With its defaults written out. */
  readonly scenario: Block;
  readonly inputs: readonly InputFile[];
  readonly warnings: readonly string[];
}

export interface FailedCase {
  readonly status: 'failed';
  readonly best: null;
  readonly front: readonly never[];
  readonly error: { readonly kind: 'input' | 'internal'; readonly message: string };
}

export type Outcome = FinishedCase | FailedCase;

export type SweepCase = Outcome & {
  /** From 1, within the whole sweep. */
  readonly number: number;
  /** The swept values, by path. */
  readonly values: Block;
};

/** Every `count`-th case, from case number `index` on. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface SweepResult extends Header {
  readonly command: 'sweep';
  /** As written, with file patterns expanded. Each case holds its own, with the defaults. */
  readonly scenario: Block;
  readonly objectives: readonly MetricName[];
  readonly axes: readonly { readonly path: string; readonly values: readonly unknown[] }[];
  /** Of all that decides the numbers of all cases. Shards of one sweep share it. */
  readonly checksum: string;
  readonly shard?: Shard;
  readonly cases: readonly SweepCase[];
}

export interface Variation {
  readonly value: unknown;
  readonly metrics: Metrics;
  /** Whether the design meets the constraints at this value. */
  readonly feasible: boolean;
}

export interface SensitivityResult extends Header {
  readonly command: 'sensitivity';
  /** The values chosen for the open fields. */
  readonly design: Design;
  readonly components: Readonly<Record<string, Size>>;
  /** With no input varied. */
  readonly metrics: Metrics;
  readonly feasible: boolean;
  /** The metrics that get a tornado chart. */
  readonly charted: readonly MetricName[];
  readonly variations: readonly {
    readonly path: string;
    readonly base: unknown;
    readonly low: Variation;
    readonly high: Variation;
  }[];
}

export type StudyResult = SweepResult | SensitivityResult;
