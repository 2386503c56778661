// What result.json says of optimal dispatch. Stored results must keep opening: add to it, and change nothing.

/** Of the first project year. */
export interface RunningFigures {
  /** The grid's bill, fuel and upkeep, less feed-in and premiums. */
  readonly runningCost: number;
  /** From the grid and from fuel. */
  readonly runningCo2Kg: number;
  readonly importKwh: number;
  readonly exportKwh: number;
  /** Of a step: the plan's own, or the simulation's. */
  readonly peakImportKw: number;
}

export interface DispatchResult {
  readonly forecast: 'perfect' | 'persistence';
  /** The project years that were planned and simulated, from 1. The others are estimated. */
  readonly solvedYears: readonly number[];
  /** In all those years, and how many of them met the time limit. */
  readonly windows: number;
  readonly windowsCutShort: number;
  /** Null if a window got no plan in time. */
  readonly planned: RunningFigures | null;
  readonly achieved: RunningFigures;
  /** The same design under load following. */
  readonly byRules: RunningFigures;
  /** The root mean square of achieved less planned power, over the plan's steps. */
  readonly trackingErrorKw: { readonly grid: number; readonly thermal: number };
  /** How much warmer the air was than under the thermostat: the mean of the days with space heat, and the most. */
  readonly building?: { readonly heatLossWK: number; readonly meanRiseK: number; readonly maxRiseK: number };
}
