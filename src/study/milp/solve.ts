// A scenario's exact sizing from start to end, in the calling thread.
import type { Genome } from '../../ga/space.js';
import type { Selection } from '../../optimal/sizes.js';
import type { Highs } from '../../optimal/solver.js';
import { pathText } from '../../scenario/paths.js';
import { simulateProject } from '../../sim/project.js';
import { accountsOf } from '../accounts.js';
import { Evaluator, type Problem } from '../evaluator.js';
import { Workshop } from '../workshop.js';
import { candidatesOf, genomeOf, MAX_VALUES, type Candidates } from './candidates.js';
import type { MilpResult } from './result.js';
import { isLinearSize, simplificationsOf } from './scope.js';
import { sizeYear, type Near } from './size-year.js';

export interface Solved {
  readonly outcome: Omit<MilpResult, 'design' | 'metrics' | 'feasible'>;
  readonly genome: Genome;
}

/** Told of each design that is tried, with the gap once the final run has one. True asks for the best so far. */
export type OnDesign = (gap: number | undefined) => boolean;

// Our assumptions. A first run in long steps finds a design near the optimum at a small part of the cost.
const DEFAULT_GAP = 0.001;
const DEFAULT_TIME_LIMIT_SECONDS = 600;
const FIRST_RUN = { stepHours: 4, gap: 0.002 };

/** Open fields that are no sizes keep their values in `held`. */
export function solveScenario(highs: Highs, problem: Problem, held: Genome, onDesign: OnDesign = () => false): Solved {
  const evaluator = new Evaluator(problem);
  const candidates = candidatesOf(evaluator, held);
  const { settings } = candidates.build;
  const {
    gap = DEFAULT_GAP,
    timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS,
    stepHours = 1,
    peakCover = false,
  } = settings.optimize.milp ?? {};
  const deadline = performance.now() + 1000 * timeLimitSeconds;
  let ending: MilpResult['stopReason'] | undefined;
  const stops = (reached: number | undefined): boolean => {
    if (onDesign(reached)) ending = 'interrupted';
    else if (performance.now() > deadline) ending ??= 'time';
    return ending !== undefined;
  };

  const common = { candidates, peakCover, workshop: new Workshop(problem.series) };
  const modest = candidates.list.map(({ values }) => Math.ceil((values.length - 1) / 3));
  const first = sizeYear(highs, {
    ...common,
    stepHours: Math.max(stepHours, FIRST_RUN.stepHours),
    gap: Math.max(gap, FIRST_RUN.gap),
    near: { accounts: simulated(evaluator, candidates, modest), running: new Map() },
    onDesign: () => stops(undefined),
  });
  const withAll = first.selection.map((place, at) => (candidates.list[at].values[place].size > 0 ? place : modest[at]));
  const near = { accounts: simulated(evaluator, candidates, withAll), running: first.running };
  const last = sizeYear(highs, { ...common, stepHours, gap, near, start: first.selection, onDesign: stops });
  const outcome: Solved['outcome'] = {
    annuity: last.annuity,
    gap: last.gap,
    stopReason: last.wasStopped && ending ? ending : 'converged',
    stepHours,
    importKwh: last.importKwh,
    exportKwh: last.exportKwh,
    shortfalls: last.shortfalls,
    simplified: [
      ...simplificationsOf(settings, stepHours),
      ...notesOnFields(problem),
      ...(last.wasTempted ? [TEMPTED] : []),
    ],
  };
  return { genome: genomeOf(candidates, last.selection), outcome };
}

const TEMPTED =
  'At times it would pay to import and export, or to charge and discharge, at once. The sizes were chosen as if that were allowed; the annuity does without it, and the gap includes the difference.';

function simulated(evaluator: Evaluator, candidates: Candidates, selection: Selection): Near['accounts'] {
  const settings = evaluator.settingsOf(genomeOf(candidates, selection));
  // Only lives and shares are wanted, for which the quickest rule will do.
  const strategy = settings.dispatch.strategy === 'cycle-charging' ? 'cycle-charging' : 'load-following';
  const build = evaluator.build({ ...settings, dispatch: { ...settings.dispatch, strategy } });
  return accountsOf(build, simulateProject(build.system)).parts;
}

function notesOnFields({ openFields, data }: Problem): string[] {
  return openFields.flatMap((field) => {
    if (!isLinearSize(field, data))
      return [`${pathText(field.path)}: It is held at its value in the search's best design.`];
    return field.count > MAX_VALUES
      ? [`${pathText(field.path)}: At most ${MAX_VALUES} evenly spread values are tried.`]
      : [];
  });
}
