// A window's plan within a time limit.
import { buildModel, planOf } from './model.js';
import { at } from './program.js';
import { solveWindow } from './solve-window.js';
import { solve, withSolver, type Highs } from './solver.js';
import type { Plan, Window } from './window.js';

export interface Solved {
  /** Undefined if the time was too short for any. */
  readonly plan: Plan | undefined;
  /** Whether it may be worse than the solver could have made it. */
  readonly cutShort: boolean;
}

/** The share of the time that is kept for a second attempt. */
const FALLBACK_SHARE = 0.25;

/** Branching takes seconds even in a short window, and a year has hundreds. So any plan found by rounding will do. */
const NO_BRANCHING = { gap: 1e9, maxNodes: 1000 };

/** A solver whose models all stop at one time. */
function stoppingAt(highs: Highs, deadlineMs: number): Highs {
  const createModel: Highs['createModel'] = (source) => {
    const model = highs.createModel(source);
    model.options.set('time_limit', Math.max(1e-6, deadlineMs - performance.now()) / 1000);
    return model;
  };
  return Object.create(highs, { createModel: { value: createModel } }) as Highs;
}

/** Rounding keeps the larger of import and export. Where import is paid for, it may be better to curtail and import. */
function roundedPlan(highs: Highs, window: Window): Plan {
  const plan = solveWindow(highs, window, NO_BRANCHING);
  const { grid } = window;
  if (!grid || !plan.exportKw.some((kw, step) => kw > 0 && at(grid.pricePerKwh, step) < 0)) return plan;
  const exportLimitKw = plan.exportKw.map((_, step) =>
    at(grid.pricePerKwh, step) < 0 ? 0 : at(grid.exportLimitKw, step),
  );
  const other = solveWindow(highs, { ...window, grid: { ...grid, exportLimitKw } }, NO_BRANCHING);
  return other.objective < plan.objective ? { ...other, bound: plan.bound } : plan;
}

/** If minimum loads cannot be settled in time, the plan leaves them to the devices, which then run in bursts. */
export function solveInTime(highs: Highs, window: Window, seconds: number): Solved {
  const endMs = performance.now() + 1000 * seconds;
  const firstEndMs = endMs - 1000 * FALLBACK_SHARE * seconds;
  try {
    return {
      plan: roundedPlan(stoppingAt(highs, firstEndMs), window),
      cutShort: performance.now() >= firstEndMs,
    };
  } catch (error) {
    if (performance.now() < firstEndMs) throw error;
  }
  const model = buildModel(window);
  const relaxed = withSolver(stoppingAt(highs, endMs), model.program, (solver) => solve(highs, solver));
  return { plan: relaxed && planOf(model, relaxed.values, -Infinity), cutShort: true };
}
