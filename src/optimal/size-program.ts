// The small integer programme over the sizes alone, in which planes stand in for the operating cost.
import type { Cut } from './operating-cost.js';
import { NONE, Program, type Term } from './program.js';
import type { Bands, Offer, Selection, Sizes } from './sizes.js';
import { solve, withSolver, type Highs } from './solver.js';

/** Evenly spaced offers whose costs lie on a line: a binary picks the run, and an integer the offer. */
interface Run {
  readonly first: number;
  readonly isOn: number;
  readonly steps: number;
}

interface SizeProgram {
  readonly program: Program;
  readonly runs: readonly (readonly Run[])[];
  /** The column of each open figure. */
  readonly figures: readonly number[];
  readonly totalCost: readonly Term[];
}

/** A price curve counts as straight where it is this near to a line. */
const STRAIGHT_SHARE = 1e-5;
/** A sum lies above a band's edge from this share of its largest value on. */
const EDGE_SHARE = 1e-5;

/** The best design under the planes, whose cost no design can get below. Undefined if none keeps the rules. */
export function lowestDesign(
  highs: Highs,
  sizes: Sizes,
  cuts: readonly Cut[],
): { selection: Selection; bound: number } | undefined {
  const written = sizeProgram(sizes, cuts);
  for (const [column, cost] of written.totalCost) if (column !== NONE) written.program.cost[column] += cost;
  return solved(highs, written, 1e-6);
}

/** The design nearest to `centre` that the planes allow to cost no more than `level`. */
export function nearestDesign(
  highs: Highs,
  sizes: Sizes,
  cuts: readonly Cut[],
  centre: Float64Array,
  level: number,
): Selection | undefined {
  const written = sizeProgram(sizes, cuts);
  const { program, figures } = written;
  program.row(-Infinity, level, written.totalCost);
  const farthest = program.column({ cost: 1 });
  for (const { size } of sizes.sizes) {
    const distance = program.column({ cost: 1 / sizes.sizes.length });
    for (const sign of [1, -1])
      program.row(-Infinity, sign * centre[size.open], [
        [figures[size.open], sign],
        [distance, -size.max],
      ]);
    program.row(0, Infinity, [
      [farthest, 1],
      [distance, -1],
    ]);
  }
  return solved(highs, written, 0.1)?.selection;
}

function solved(
  highs: Highs,
  { program, runs }: SizeProgram,
  gap: number,
): { selection: Selection; bound: number } | undefined {
  return withSolver(highs, program, (solver) => {
    solver.options.set({
      mip_rel_gap: gap,
      mip_feasibility_tolerance: 1e-7,
      mip_heuristic_run_feasibility_jump: false,
    });
    const solution = solve(highs, solver);
    if (!solution) return undefined;
    const whole = (column: number): number => (column === NONE ? 0 : Math.round(solution.values[column]));
    return {
      selection: runs.map((ofSize) =>
        ofSize.reduce((sum, run) => sum + whole(run.isOn) * run.first + whole(run.steps), 0),
      ),
      bound: program.integers.length > 0 ? Number(solver.info.get('mip_dual_bound')) : solution.objective,
    };
  });
}

function sizeProgram(sizes: Sizes, cuts: readonly Cut[]): SizeProgram {
  const program = new Program();
  const figures: number[] = [];
  const operating = program.column({ lower: -Infinity });
  const totalCost: Term[] = [[operating, 1]];
  const investment: Term[] = [];
  const runs = sizes.sizes.map(({ size, offers }) => {
    const ofSize = straightStretches(offers).map(([first, last]) => addRun(program, first, last));
    const termsOf = (key: keyof Offer): Term[] =>
      ofSize.flatMap(({ first, isOn, steps }): Term[] => [
        [isOn, offers[first][key]],
        [steps, steps === NONE ? 0 : offers[first + 1][key] - offers[first][key]],
      ]);
    figures[size.open] = program.column({ upper: size.max });
    program.row(0, 0, [...termsOf('size'), [figures[size.open], -1]]);
    program.row(
      1,
      1,
      ofSize.map(({ isOn }) => [isOn, 1]),
    );
    totalCost.push(...termsOf('cost'));
    investment.push(...termsOf('investment'));
    return ofSize;
  });
  for (const bands of sizes.bandSets) totalCost.push(...addBands(program, bands, figures));
  for (const { terms, least } of sizes.covers)
    program.row(
      least,
      Infinity,
      terms.map(([size, factor]) => [figures[size.open], factor]),
    );
  program.row(-Infinity, sizes.maxInvestment, investment);
  for (const { constant, slopes } of cuts)
    program.row(constant, Infinity, [[operating, 1], ...figures.map((column, open): Term => [column, -slopes[open]])]);
  return { program, runs, figures, totalCost };
}

function addRun(program: Program, first: number, last: number): Run {
  const [isOn, steps] = [program.integer({ upper: 1 }), program.integer({ upper: last - first })];
  program.row(-Infinity, 0, [
    [steps, 1],
    [isOn, first - last],
  ]);
  return { first, isOn, steps };
}

function straightStretches(offers: readonly Offer[]): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  for (let first = 0; first < offers.length;) {
    const onLine = (index: number, key: keyof Offer, share: number): boolean => {
      const expected = offers[first][key] + (index - first) * (offers[first + 1][key] - offers[first][key]);
      return Math.abs(offers[index][key] - expected) <= share * Math.abs(expected);
    };
    const fits = (index: number): boolean =>
      onLine(index, 'size', 1e-9) &&
      onLine(index, 'cost', STRAIGHT_SHARE) &&
      onLine(index, 'investment', STRAIGHT_SHARE);
    let last = first;
    // Absence stands alone, so that the solver branches on it.
    while (offers[first].size > 0 && last + 1 < offers.length && fits(last + 1)) last++;
    stretches.push([first, last]);
    first = last + 1;
  }
  return stretches;
}

/** Returns the terms of their cost. */
function addBands(program: Program, { of, bands }: Bands, figures: number[]): Term[] {
  const most = of.reduce((sum, { max }) => sum + max, 0);
  const sum = of.map(({ open }): Term => [figures[open], 1]);
  const columns = bands.map(({ isOn }) => (figures[isOn.open] = program.integer({ upper: 1 })));
  const weighted = (weightOf: (index: number) => number): Term[] =>
    columns.map((column, index) => [column, weightOf(index)]);
  program.row(
    1,
    1,
    weighted(() => 1),
  );
  program.row(-Infinity, 0, [...sum, ...weighted((index) => -Math.min(most, bands[index].upTo))]);
  program.row(0, Infinity, [
    ...sum,
    ...weighted((index) => (index > 0 ? -(bands[index - 1].upTo + EDGE_SHARE * most) : 0)),
  ]);
  return weighted((index) => bands[index].cost);
}
