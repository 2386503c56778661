// The part of result.json that outlines one design. Stored results must keep opening: add to it, and change nothing.
import type { CostsByKind } from '../economics/payments.js';

export interface Size {
  readonly type: string;
  readonly size: number;
  readonly sizeUnit: string;
}

/** Money and emissions of one part. */
export interface PartResult extends Size {
  readonly annuity: number;
  readonly npc: number;
  /** Present values. */
  readonly costs: CostsByKind;
  readonly co2Kg: number;
  readonly replacedAtYears: readonly number[];
  readonly remainingLifeShare: number;
}

/** Yearly amounts are means over the project. What else is given depends on the type. */
export interface ComponentResult extends PartResult {
  /** A generator's electricity before curtailment, a store's discharge, a thermal unit's heat or cold. */
  readonly outputKwh: number;
  readonly poaKwhM2?: number;
  readonly tiltDeg?: number;
  readonly azimuthDeg?: number;
  readonly chargedKwh?: number;
  readonly cycles?: number;
  readonly capacityShareByYear?: readonly number[];
  /** Priced apart: the battery's own figures leave it out. */
  readonly inverter?: PartResult;
  readonly fuelLitres?: number;
  readonly runHours?: number;
  readonly starts?: number;
  readonly exportKwh?: number;
  readonly hubWindMs?: number;
  /** What a car's trips lacked. */
  readonly missingKwh?: number;
  /** What a load shifter moves, and what that takes on top. */
  readonly shiftedKwh?: number;
  readonly extraKwh?: number;
  readonly fuelKwh?: number;
  /** Of a CHP unit. */
  readonly heatKwh?: number;
  /** What a thermal unit draws, and its output over that. */
  readonly electricityKwh?: number;
  readonly seasonalFactor?: number;
  readonly lossKwh?: number;
}

/** What is paid at the start (year 0) and in each year, in the money of its day. */
export interface CashFlowRow extends CostsByKind {
  readonly year: number;
}

/** The electricity of one month of the first project year, in kWh. */
export interface MonthResult {
  readonly load: number;
  readonly pv: number;
  readonly wind: number;
  readonly chp: number;
  readonly genset: number;
  readonly import: number;
  readonly export: number;
  readonly unmet: number;
  readonly curtailed: number;
}

/** What a design is made of, what it costs and when, and how its year goes. */
export interface Outline {
  readonly components: Readonly<Record<string, ComponentResult>>;
  /** Present values of what belongs to no component: fixed costs, and the grid's bill. */
  readonly projectCosts: CostsByKind;
  readonly cashFlow: readonly CashFlowRow[];
  readonly months: readonly MonthResult[];
}
