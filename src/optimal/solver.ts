// The way into HiGHS.
import type { Highs, Model, ModelData } from 'highs';
import type { Program } from './program.js';

export type { Highs };
export type Solver = Model;

let loading: Promise<Highs> | undefined;

/** Compiles the solver, once in each thread. */
export function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build; its ES module exports the loader itself.
  return (loading ??= import('highs').then((module) => (module.default as unknown as () => Promise<Highs>)()));
}

/** The caller disposes of it. */
export function solverOf(highs: Highs, program: Program): Solver {
  const { rows, integers } = program;
  const [numCols, numRows] = [program.lower.length, rows.lower.length];
  const integrality = new Int32Array(numCols);
  for (const column of integers) integrality[column] = highs.constants.variableType.integer;
  const data: ModelData = {
    numCols,
    numRows,
    colCost: Float64Array.from(program.cost, (cost, column) => cost + program.steering[column]),
    colLower: Float64Array.from(program.lower),
    colUpper: Float64Array.from(program.upper),
    rowLower: Float64Array.from(rows.lower),
    rowUpper: Float64Array.from(rows.upper),
    matrix: {
      format: 'csr',
      numRows,
      numCols,
      starts: Int32Array.from(rows.starts),
      indices: Int32Array.from(rows.columns),
      values: Float64Array.from(rows.factors),
    },
    ...(integers.length > 0 && { integrality }),
  };
  const solver = highs.createModel();
  solver.options.set('output_flag', false);
  solver.passModel(data);
  return solver;
}

export function withSolver<Result>(highs: Highs, program: Program, use: (solver: Solver) => Result): Result {
  const solver = solverOf(highs, program);
  try {
    return use(solver);
  } finally {
    solver.dispose();
  }
}

export interface Solution {
  readonly values: Float64Array;
  readonly objective: number;
}

/** Undefined if the solver ends without a point that meets all rows. */
export function solve(highs: Highs, solver: Solver): Solution | undefined {
  const { modelStatus, solutionStatus } = highs.constants;
  const status = solver.run().modelStatus;
  if (status === modelStatus.empty) return { values: new Float64Array(0), objective: 0 };
  if (status !== modelStatus.optimal && solver.info.get('primal_solution_status') !== solutionStatus.feasible)
    return undefined;
  return { values: solver.getSolution().colValue, objective: solver.getObjectiveValue() };
}
