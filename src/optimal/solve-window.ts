import { branch, brokenChoices, dive, isMinimum, runningAhead, type Branching } from './choices.js';
import { buildModel, planOf } from './model.js';
import { solve, withSolver, type Highs } from './solver.js';
import type { Plan, Window } from './window.js';

/** Up to so many either-or conditions, the solver's own branching is quick. */
const FEW_CHOICES = 100;
const MAX_SETBACKS = 30;

/**
 * The best operation of a window whose sizes are all constant. Minimum loads and the bans on opposite flows always
 * hold. A short window is solved to the optimum; in a long one they are settled by rounding and solving again,
 * unless `branching` asks for more. The plan's `bound` tells how much that can have cost.
 */
export function solveWindow(highs: Highs, window: Window, branching?: Branching): Plan {
  const model = buildModel(window);
  const { program } = model;
  if (program.scaled.columns.length > 0) throw new Error('A window with open sizes was to be solved for its operation');
  const { relaxed, rounded } = withSolver(highs, program, (solver) => {
    const relaxed = solve(highs, solver);
    if (!relaxed) throw new Error(`The linear model has no solution (solver status ${solver.getModelStatus()})`);
    const nearer = dive(highs, solver, program, relaxed);
    // Neither rounding is the better one throughout, and the second is quick where it suits.
    const ahead = brokenChoices(program, relaxed).some(isMinimum)
      ? dive(highs, solver, program, relaxed, { rounding: runningAhead, maxSetbacks: MAX_SETBACKS })
      : undefined;
    return { relaxed, rounded: ahead && ahead.objective < (nearer?.objective ?? Infinity) ? ahead : nearer };
  });
  const effort = branching ?? (program.choices.length <= FEW_CHOICES ? { gap: 0, maxNodes: 10_000 } : undefined);
  if (rounded && (!effort || rounded.objective - relaxed.objective <= effort.gap * Math.abs(rounded.objective) + 1e-9))
    return planOf(model, rounded.values, relaxed.objective);

  const columnCount = program.lower.length;
  const branched = branch(highs, program, relaxed, effort ?? { gap: 0.01, maxNodes: 1000 });
  const best = branched && branched.objective < (rounded?.objective ?? Infinity) ? branched : rounded;
  if (!best) throw new Error('No plan was found that keeps the minimum loads');
  const values = new Float64Array(program.lower.length);
  values.set(best.values.subarray(0, columnCount));
  return planOf(model, values, branched?.bound ?? relaxed.objective);
}
