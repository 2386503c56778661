// The cost of the best operation, as a function of the open sizes.
import { brokenChoices, dive } from './choices.js';
import type { Program } from './program.js';
import { solve, solverOf, type Highs, type Solution, type Solver } from './solver.js';

/** A plane that touches the operating cost at one design and lies below it at all others. */
export interface Cut {
  readonly constant: number;
  readonly slopes: Float64Array;
}

export const heightOf = ({ constant, slopes }: Cut, figures: Float64Array): number =>
  slopes.reduce((sum, slope, open) => sum + slope * figures[open], constant);

/** At a size of 0 the worth of the first kW is not defined, so the plane is taken at this share of the largest. */
const TRACE_SHARE = 1e-5;

/** Sizes move only bounds, so each solution starts from the last one and takes a fraction of the first's time. */
export class OperatingCost {
  private readonly solver: Solver;
  private readonly bounded: Int32Array;
  private readonly upper: Float64Array;

  constructor(
    private readonly highs: Highs,
    private readonly program: Program,
    private readonly largest: Float64Array,
  ) {
    this.solver = solverOf(highs, program);
    this.solver.options.set({ solver: 'simplex', simplex_dual_edge_weight_strategy: 1 });
    this.bounded = Int32Array.from(new Set(program.scaled.columns));
    this.upper = Float64Array.from(program.upper);
  }

  /** `cost` is the money in it, without penalties. */
  cutAt(figures: Float64Array): Cut & { cost: number } {
    const near = figures.map((value, open) => value || TRACE_SHARE * this.largest[open]);
    const { objective, values } = this.solveAt(near);
    const { colDual } = this.solver.getSolution();
    const { columns, opens, factors } = this.program.scaled;
    const slopes = new Float64Array(figures.length);
    let counted = -1;
    columns.forEach((column, index) => {
      // Of the limits on one column, only the tightest gains from growing.
      if (column === counted || factors[index] * near[opens[index]] > this.upper[column]) return;
      counted = column;
      slopes[opens[index]] += Math.min(0, colDual[column]) * factors[index];
    });
    const cost = this.program.cost.reduce((sum, perUnit, column) => sum + perUnit * values[column], 0);
    return { cost, slopes, constant: objective - heightOf({ constant: 0, slopes }, near) };
  }

  /** The operation with every either-or condition kept, and whether the relaxed one broke any. Call it last. */
  settleAt(figures: Float64Array): Solution & { wasTempted: boolean } {
    const relaxed = this.solveAt(figures);
    const settled = dive(this.highs, this.solver, this.program, relaxed, { upper: this.upper });
    if (!settled) throw new Error('No operation was found that keeps opposite flows apart');
    return { ...settled, wasTempted: brokenChoices(this.program, relaxed).length > 0 };
  }

  dispose(): void {
    this.solver.dispose();
  }

  private solveAt(figures: Float64Array): Solution {
    const { program, bounded, upper, solver } = this;
    const { columns, opens, factors } = program.scaled;
    upper.set(program.upper);
    columns.forEach(
      (column, index) => (upper[column] = Math.min(upper[column], factors[index] * figures[opens[index]])),
    );
    if (bounded.length > 0)
      solver.changeColsBounds(
        { kind: 'set', indices: bounded },
        new Float64Array(bounded.length),
        Float64Array.from(bounded, (column) => upper[column]),
      );
    const solution = solve(this.highs, solver);
    if (!solution) throw new Error(`The linear model has no solution (solver status ${solver.getModelStatus()})`);
    return solution;
  }
}
