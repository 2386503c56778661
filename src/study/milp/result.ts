// The `milp` block of result.json.
import type { Design } from '../../scenario/design-space.js';
import type { Metrics } from '../../scenario/metrics.js';

/** The cheapest design with perfect foresight on a simplified model. */
export interface MilpResult {
  readonly design: Design;
  /** As the linear model has it. */
  readonly annuity: number;
  /** No design of the linear model is better by more than this share. */
  readonly gap: number;
  readonly stopReason: 'converged' | 'time' | 'interrupted';
  readonly stepHours: number;
  /** The linear model's year. */
  readonly importKwh: number;
  readonly exportKwh: number;
  /** The same design under the scenario's own dispatch and step, through every year. */
  readonly metrics: Metrics;
  /** Whether it meets the constraints there. */
  readonly feasible: boolean;
  /** What even the linear model cannot meet, one sentence each. */
  readonly shortfalls: readonly string[];
  /** Where the linear model departs from the scenario, one sentence each. */
  readonly simplified: readonly string[];
}
