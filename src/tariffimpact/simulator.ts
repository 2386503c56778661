// What this study needs of the simulator, which lies beside it and is handed in from above.
import type { Payment } from '../economics/payments.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';

export interface SimulatedYear {
  readonly loadKwh: number;
  readonly generatedKwh: number;
  readonly importKwh: number;
  readonly exportKwh: number;
  readonly curtailedKwh: number;
  /** The highest import of a quarter of an hour. */
  readonly peakKw: number;
}

export interface Simulated {
  readonly years: readonly SimulatedYear[];
  readonly supplySecurity: number;
  readonly parts: readonly { readonly type: string; readonly size: number; readonly payments: readonly Payment[] }[];
  /** Those that belong to no part. */
  readonly projectPayments: readonly Payment[];
}

export interface Notes {
  readonly inputs: readonly { readonly path: string; readonly sha256: string }[];
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

/** Reads a scenario's files and makes its series, once for all of its designs. */
export type Simulator = (scenario: Scenario) => Promise<Notes & { simulate(settings: Settings): Simulated }>;
