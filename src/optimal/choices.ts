// Either-or conditions. Most hold by themselves in the relaxed optimum, so only those that do not are worked on.
import type { Choice, Program, Range } from './program.js';
import { solve, withSolver, type Highs, type Solution, type Solver } from './solver.js';

const TOLERANCE = 1e-6;

function distance(side: readonly Range[], values: Float64Array): number {
  return side.reduce(
    (sum, [column, lower, upper]) => sum + Math.max(0, lower - values[column], values[column] - upper),
    0,
  );
}

export function brokenChoices({ choices }: Program, { values }: Solution): Choice[] {
  return choices.filter(([one, other]) => distance(one, values) > TOLERANCE && distance(other, values) > TOLERANCE);
}

/** Both sides of a choice, the one to be tried first in front. */
type Ordered = readonly (readonly Range[])[];

/** Picks the broken choices to settle in one round, and orders their sides. */
export type Rounding = (broken: readonly Choice[], values: Float64Array) => Ordered[];

const nearerFirst = (choice: Choice, values: Float64Array): Ordered =>
  choice.toSorted((a, b) => distance(a, values) - distance(b, values));

/** Broken choices this near in the list are settled in different rounds, so that one can make up for the other. */
const ROUNDS_APART = 4;

const toNearer: Rounding = (broken, values) =>
  broken.filter((_, index) => index % ROUNDS_APART === 0).map((choice) => nearerFirst(choice, values));

/** Whether it is between off and a minimum load. */
export const isMinimum = ([, [[, least]]]: Choice): boolean => least > 0;

/** Runs a unit at its minimum early, and leaves it off while what it made too much lasts. That suits a unit with a store. */
export const runningAhead: Rounding = (broken, values) => {
  const minimums = broken.filter(isMinimum);
  let ahead = 0;
  const ordered = minimums.map(([off, on]): Ordered => {
    const runs = ahead < distance(off, values);
    ahead += runs ? distance(on, values) : -distance(off, values);
    return runs ? [on, off] : [off, on];
  });
  return minimums.length > 0 ? ordered : toNearer(broken, values);
};

export interface Diving {
  readonly rounding?: Rounding;
  /** The solver's present bounds, where they are not the programme's. */
  readonly upper?: ArrayLike<number>;
  /** It gives up once so many attempts have failed or left demand unmet. */
  readonly maxSetbacks?: number;
}

/**
 * Settles broken choices by a rounding and solves again, until none is left. Where that leaves demand
 * unmet, it finds the choice at fault and takes its better side.
 */
export function dive(
  highs: Highs,
  solver: Solver,
  program: Program,
  relaxed: Solution,
  { rounding = toNearer, upper = program.upper, maxSetbacks = Infinity }: Diving = {},
): Solution | undefined {
  const slackOf = ({ values }: Solution): number => program.slacks.reduce((sum, column) => sum + values[column], 0);
  const settled = new Map<number, Range>();
  const present = (column: number): Range => settled.get(column) ?? [column, program.lower[column], upper[column]];
  const narrowed = ([column, lower, most]: Range): Range => [
    column,
    Math.max(lower, present(column)[1]),
    Math.min(most, present(column)[2]),
  ];
  const attempt = (ranges: readonly Range[]): Solution | undefined => {
    for (const range of ranges) solver.changeColBounds(...narrowed(range));
    const solution = solve(highs, solver);
    for (const [column] of ranges) solver.changeColBounds(...present(column));
    return solution;
  };
  const keep = (ranges: readonly Range[]): void => {
    for (const range of ranges.map(narrowed)) {
      settled.set(range[0], range);
      solver.changeColBounds(...range);
    }
  };
  let setbacks = 0;
  const settle = (ordered: readonly Ordered[], from: Solution): Solution | undefined => {
    const preferred = ordered.flatMap(([side]) => side);
    const first = attempt(preferred);
    const harmless = first !== undefined && slackOf(first) <= slackOf(from) + TOLERANCE;
    if (!harmless && ++setbacks > maxSetbacks) return undefined;
    if (!harmless && ordered.length > 1) {
      const half = ordered.length >> 1;
      const between = settle(ordered.slice(0, half), from);
      return between && settle(ordered.slice(half), between);
    }
    const second = harmless ? undefined : attempt(ordered[0][1]);
    const swaps = second !== undefined && second.objective < (first?.objective ?? Infinity);
    keep(swaps ? ordered[0][1] : preferred);
    return swaps ? second : first;
  };

  let solution: Solution | undefined = relaxed;
  while (solution) {
    const broken = brokenChoices(program, solution);
    if (broken.length === 0) break;
    solution = settle(rounding(broken, solution.values), solution);
  }
  for (const column of settled.keys()) solver.changeColBounds(column, program.lower[column], upper[column]);
  return solution;
}

export interface Branching {
  readonly gap: number;
  /** A limit on work rather than on time, so that the same window always gives the same plan. */
  readonly maxNodes: number;
}

/** Gives each broken choice a binary and lets the solver branch, until its optimum breaks none. It adds to the programme. */
export function branch(
  highs: Highs,
  program: Program,
  relaxed: Solution,
  { gap, maxNodes }: Branching,
): (Solution & { bound: number }) | undefined {
  const done = new Set<Choice>();
  let solution: (Solution & { bound: number }) | undefined = { ...relaxed, bound: relaxed.objective };
  while (solution) {
    const broken = brokenChoices(program, solution).filter((choice) => !done.has(choice));
    if (broken.length === 0) break;
    for (const choice of broken) {
      done.add(choice);
      addBinary(program, choice);
    }
    solution = withSolver(highs, program, (solver) => {
      solver.options.set({ mip_rel_gap: gap, mip_max_nodes: maxNodes, mip_feasibility_tolerance: 1e-8 });
      const found = solve(highs, solver);
      return found && { ...found, bound: Number(solver.info.get('mip_dual_bound')) };
    });
  }
  return solution;
}

function addBinary(program: Program, choice: Choice): void {
  const takesSecond = program.integer({ upper: 1 });
  choice.forEach((side, index) => {
    // Each range widens to the column's own bounds as the binary moves to the other side.
    const [away, toward] = index === 0 ? [0, 1] : [1, -1];
    for (const [column, lower, upper] of side) {
      const [below, above] = [lower - program.lower[column], program.upper[column] - upper];
      if (below > 0)
        program.row(lower - away * below, Infinity, [
          [column, 1],
          [takesSecond, toward * below],
        ]);
      if (above > 0)
        program.row(-Infinity, upper + away * above, [
          [column, 1],
          [takesSecond, -toward * above],
        ]);
    }
  });
}
