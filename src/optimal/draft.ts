// What the parts of the model share while they add themselves to it.
import { at, NONE, Program, type Columns, type ColumnTerms, type Series } from './program.js';
import type { Levels, Window } from './window.js';

/** Columns, and what each kW of them gives to a balance; negative if they take. */
export type Flow = readonly [columns: Columns, factor: Series];

export interface Draft {
  readonly program: Program;
  readonly window: Window;
  /** All that meets at the electric bus. */
  readonly bus: Flow[];
  /** What converters draw, as positive flows. */
  readonly thermalDraws: Flow[];
  /** Each generator that may export: its electricity, and the columns of its export. */
  readonly exporters: { readonly output: Flow; readonly exportKw: Columns }[];
  /** Each column counts `kwhPerUnit` towards a shortfall. */
  readonly shortfalls: { readonly what: string; readonly columns: Columns; readonly kwhPerUnit: number }[];
}

/** Per kWh. It settles ties against needless flows, and is too small to outweigh a price. */
export const TIE_BREAK = 1e-5;

/** A level that is wished for gives way to demand. */
const LEVEL_PENALTY_SHARE = 0.1;

export function newDraft(window: Window): Draft {
  return { program: new Program(), window, bus: [], thermalDraws: [], exporters: [], shortfalls: [] };
}

export function mapSeries(series: Series, change: (value: number, step: number) => number): Series {
  return typeof series === 'number' ? change(series, 0) : Float64Array.from(series, change);
}

export const absent = ({ window }: Draft): Columns => new Int32Array(window.steps).fill(NONE);

/** A power in each step. Cost, steering and CO2 are given per kWh. */
export function addPower({ program, window }: Draft, terms: ColumnTerms): Columns {
  const { steps, stepHours, co2WeightPerKg = 0 } = window;
  const { cost = 0, steering = 0, co2Kg = 0 } = terms;
  const perKw = (perKwh: Series): Series => mapSeries(perKwh, (value) => value * stepHours);
  const weighted = Float64Array.from(
    { length: steps },
    (_, step) => at(steering, step) + co2WeightPerKg * at(co2Kg, step),
  );
  return program.columns(steps, { ...terms, cost: perKw(cost), steering: perKw(weighted), co2Kg: perKw(co2Kg) });
}

export function addUnmet(draft: Draft, what: string, demandKw: Series): Columns {
  const { stepHours, unmetPerKwh } = draft.window;
  const columns = addPower(draft, { upper: demandKw, steering: unmetPerKwh, isSlack: true });
  draft.shortfalls.push({ what, columns, kwhPerUnit: stepHours });
  return columns;
}

/** Energy that is lacking in each step, up to `mostKwh`. */
export function addLack(draft: Draft, what: string, mostKwh: Series, penaltyShare: number): Columns {
  const { steps, unmetPerKwh } = draft.window;
  const columns = draft.program.columns(steps, { upper: mostKwh, steering: penaltyShare * unmetPerKwh, isSlack: true });
  draft.shortfalls.push({ what, columns, kwhPerUnit: 1 });
  return columns;
}

/** A store's level at the end of each step, and at its start. */
export function addLevels(draft: Draft, levels: Levels, limits: ColumnTerms): { after: Columns; before: Columns } {
  const { program, window } = draft;
  const { openingKwh, finalKwh = 0 } = levels;
  const last = window.steps - 1;
  const after = program.columns(window.steps, limits);
  const before = new Int32Array(window.steps);
  before.set(after.subarray(0, last), 1);
  if (openingKwh === undefined) before[0] = after[last];
  else {
    // A level that was measured may lie a rounding error outside the limits.
    const kwh = Math.max(0, Math.min(openingKwh, program.upperOf(after[0])));
    before[0] = program.column({ lower: kwh, upper: kwh });
  }
  if (finalKwh > 0) keepAtLeast(draft, 'final level', after, new Float64Array(window.steps).fill(finalKwh, last));
  return { after, before };
}

export function keepAtLeast(draft: Draft, what: string, levels: Columns, leastKwh: Series): void {
  addLack(draft, what, leastKwh, LEVEL_PENALTY_SHARE).forEach((lack, step) => {
    if (lack !== NONE)
      draft.program.row(at(leastKwh, step), Infinity, [
        [levels[step], 1],
        [lack, 1],
      ]);
  });
}

export const termsAt = (flows: readonly Flow[], step: number): [number, number][] =>
  flows.map(([columns, factor]) => [columns[step], at(factor, step)]);

export function addBalance({ program, window }: Draft, flows: readonly Flow[], demandKw: Series): void {
  for (let step = 0; step < window.steps; step++)
    program.row(at(demandKw, step), at(demandKw, step), termsAt(flows, step));
}
