export interface Progress {
  /** `verifying` simulates the designs worth reporting through every year. */
  readonly phase: 'searching' | 'solving' | 'planning' | 'verifying';
  /** While the linear model is solving: its gap so far, once it has one. */
  readonly gap?: number;
  /** Simulations finished in this phase; while `planning`, the windows of one design's optimal dispatch. */
  readonly done: number;
  /** The most that this phase may take, where that is known. A search usually converges earlier. */
  readonly atMost: number | undefined;
}
