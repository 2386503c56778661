// Sizes and operation together, by Benders decomposition with level steps.
//
// The operating cost is convex in the sizes. Each solution of the operation yields a plane below it, and an integer
// programme over the sizes and those planes yields a bound and the next design to try.
import { planOf, type Model } from './model.js';
import { heightOf, OperatingCost, type Cut } from './operating-cost.js';
import { lowestDesign, nearestDesign } from './size-program.js';
import type { Selection, Sizes } from './sizes.js';
import type { Highs } from './solver.js';
import type { Plan } from './window.js';

export interface SizingOptions {
  /** It ends once the best design is within this share of the bound. */
  readonly gap: number;
  /** Costs that no choice changes. They count only towards the size of the gap. */
  readonly constantCost?: number;
  /** By default it begins near the largest design. */
  readonly start?: Selection;
  /** Asked after each design. True ends the search with the best so far. */
  readonly onDesign?: (gap: number) => boolean;
}

export interface Sizing {
  readonly selection: Selection;
  readonly plan: Plan;
  /** Of the sizes and the operation. */
  readonly cost: number;
  readonly gap: number;
  readonly wasStopped: boolean;
  /** Whether the bound rests on opposite flows at once, which the plan does without. */
  readonly wasTempted: boolean;
}

type GapOf = (design: { objective: number; cost: number }, bound: number) => number;

/** The next design must promise to close this share of the gap. Short steps keep each solution quick. */
const PROMISED_SHARE = 0.6;

/** Undefined if no design keeps the covers and the limit on the investment. */
export function chooseSizes(highs: Highs, model: Model, sizes: Sizes, options: SizingOptions): Sizing | undefined {
  const { constantCost = 0, start = sizes.sizes.map(({ offers }) => offers.length - 1) } = options;
  const first = nearestDesign(highs, sizes, [], sizes.figuresOf(start).figures, 0);
  if (!first) return undefined;
  const largest = new Float64Array(sizes.count).fill(1);
  for (const { size } of sizes.sizes) largest[size.open] = size.max;
  // Against money, since the penalty on demand that no design can meet would make any gap look small.
  const gapOf: GapOf = ({ objective, cost }, bound) =>
    Math.max(0, objective - bound) / Math.max(1e-9, Math.abs(cost + constantCost));

  const operation = new OperatingCost(highs, model.program, largest);
  try {
    const { selection, bound, wasStopped } = narrow(highs, sizes, operation, first, { ...options, gapOf });
    const { figures, cost } = sizes.figuresOf(selection);
    const { values, wasTempted } = operation.settleAt(figures);
    const plan = planOf(model, values, bound - cost);
    return {
      selection,
      plan,
      cost: constantCost + cost + plan.cost,
      gap: gapOf({ objective: cost + plan.objective, cost: cost + plan.cost }, bound),
      wasStopped,
      wasTempted,
    };
  } finally {
    operation.dispose();
  }
}

function narrow(
  highs: Highs,
  sizes: Sizes,
  operation: OperatingCost,
  first: Selection,
  { gap, gapOf, onDesign }: SizingOptions & { gapOf: GapOf },
): { selection: Selection; bound: number; wasStopped: boolean } {
  const cuts: Cut[] = [];
  const tried = new Set<string>();
  let best = { selection: first, objective: Infinity, cost: 0 };
  let bound = -Infinity;
  for (let next: Selection | undefined = first; next;) {
    tried.add(next.join());
    const { figures, cost } = sizes.figuresOf(next);
    const cut = operation.cutAt(figures);
    cuts.push(cut);
    const objective = cost + heightOf(cut, figures);
    if (objective < best.objective) best = { selection: next, objective, cost: cost + cut.cost };

    const lowest = lowestDesign(highs, sizes, cuts);
    if (!lowest) throw new Error('The programme over the sizes lost its solution');
    bound = Math.max(bound, lowest.bound);
    const reached = gapOf(best, bound);
    const stops = onDesign?.(reached) ?? false;
    if (reached <= gap) break;
    if (stops) return { selection: best.selection, bound, wasStopped: true };
    const level = best.objective - PROMISED_SHARE * (best.objective - bound);
    const nearest = nearestDesign(highs, sizes, cuts, sizes.figuresOf(best.selection).figures, level);
    // Only rounding can bring up a design again, and then no better one is left.
    next = [nearest, lowest.selection].find((selection) => selection && !tried.has(selection.join()));
  }
  return { selection: best.selection, bound, wasStopped: false };
}
