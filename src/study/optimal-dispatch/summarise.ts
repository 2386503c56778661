// Planned against achieved, and what is worth a warning.
import { steadyLossWK } from '../../components/building.js';
import type { PlanSettings } from '../../scenario/schema-plan.js';
import { isoStamp, type Calendar } from '../../series/calendar.js';
import type { Recording } from '../../sim/kernel-job.js';
import type { Operation } from '../../sim/project.js';
import type { YearTotals } from '../../sim/totals.js';
import { accountsOf, allAccounts, allPayments } from '../accounts.js';
import type { Build } from '../build-system.js';
import { resampled } from '../slots.js';
import { sumOf, sumOfSeries } from '../sums.js';
import type { HeatedRooms } from './heated-rooms.js';
import { PlannedYear } from './planned-totals.js';
import type { DispatchResult, RunningFigures } from './result.js';
import type { RollingPlanner } from './rolling-planner.js';

export interface SolvedYear {
  readonly year: number;
  readonly planner: RollingPlanner;
  readonly rooms: HeatedRooms | undefined;
}

const RUNNING_KINDS = ['om', 'fuel', 'grid', 'income'];

function figuresOf(build: Build, operation: Operation, totals: YearTotals): RunningFigures {
  const accounts = accountsOf(build, { ...operation, years: [totals] });
  return {
    runningCost: sumOf(allPayments(accounts), ({ kind, amount }) => (RUNNING_KINDS.includes(kind) ? amount : 0)),
    runningCo2Kg: sumOf(allAccounts(accounts), ({ runningByYear }) => runningByYear[0].co2Kg),
    importKwh: totals.importKwh,
    exportKwh: totals.exportKwh,
    peakImportKw: totals.peakImportKw,
  };
}

function rootMeanSquare(plannedKw: Float64Array, stepsKw: ArrayLike<number>): number {
  const achievedKw = resampled(stepsKw, plannedKw.length);
  return Math.sqrt(plannedKw.reduce((sum, kw, slot) => sum + (kw - achievedKw[slot]) ** 2, 0) / plannedKw.length);
}

function buildingOf({ zone, bandK }: HeatedRooms, risesK: Float32Array): DispatchResult['building'] {
  const heatedK = risesK.filter((_, step) => bandK[step] > 0);
  return {
    heatLossWK: steadyLossWK(zone),
    meanRiseK: heatedK.reduce((sum, kelvin) => sum + kelvin, 0) / (heatedK.length || 1),
    maxRiseK: risesK.reduce((a, b) => Math.max(a, b)),
  };
}

/** `recording` is of the first year. */
export function dispatchResult(
  build: Build,
  { forecast }: PlanSettings,
  solved: readonly SolvedYear[],
  { operation, byRules, recording }: { operation: Operation; byRules: Operation; recording: Recording },
): DispatchResult {
  const [{ planner, rooms }] = solved;
  const [achieved] = operation.years;
  const windows = solved.flatMap((year) => year.planner.windows);
  const planned = new PlannedYear(build.system, planner.model, planner.windows);
  const drawsKw = recording.circuits.flatMap(({ units = [] }) =>
    units.flatMap(({ electricKw }) => electricKw?.map((kw) => Math.max(0, kw)) ?? []),
  );
  return {
    forecast,
    solvedYears: solved.map(({ year }) => year + 1),
    windows: windows.length,
    windowsCutShort: windows.filter(({ cutShort }) => cutShort).length,
    planned: planner.windows.every(({ plan }) => plan) ? figuresOf(build, operation, planned.totals(achieved)) : null,
    achieved: figuresOf(build, operation, achieved),
    byRules: figuresOf(build, byRules, byRules.years[0]),
    trackingErrorKw: {
      grid: rootMeanSquare(
        planned.series(({ importKw, exportKw }, slot) => importKw[slot] - exportKw[slot]),
        recording.gridKw ?? [0],
      ),
      thermal: rootMeanSquare(planned.thermalKw(), sumOfSeries(recording.loadKw.length, drawsKw)),
    },
    ...(rooms && recording.roomRiseK && { building: buildingOf(rooms, recording.roomRiseK) }),
  };
}

const SHORTFALLS: Readonly<Partial<Record<string, string>>> = {
  electricity: 'the demand for electricity',
  heat: 'the demand for heat',
  cold: 'the demand for cold',
  trip: "a car's trip",
  'departure level': "a car's departureSoc",
};

/** What even a plan that knows the future cannot meet. */
function shortfallWarnings(
  { windows, model }: RollingPlanner,
  { stepMinutes }: PlanSettings,
  calendar: Calendar,
): string[] {
  const firsts = new Map<string, number>();
  // A plan may drop a trickle rather than start a genset for it. The simulator then starts one.
  const trickleKw = 0.01 * sumOf(model.gensets, ({ kw }) => Number(kw));
  for (const { plan, from, orders } of windows)
    for (const { what, firstStep, peakKw } of plan?.shortfalls ?? []) {
      const demand = SHORTFALLS[what];
      if (demand && peakKw > trickleKw && firstStep < orders.slots && !firsts.has(demand))
        firsts.set(demand, from + firstStep);
    }
  return [...firsts].map(
    ([demand, slot]) =>
      `No plan was found that meets ${demand}, first at ${isoStamp(calendar, slot * stepMinutes)}. Check sizes, minimum loads, grid limits and blocking periods.`,
  );
}

export function dispatchWarnings(
  { windows, windowsCutShort, achieved, byRules }: DispatchResult,
  settings: PlanSettings,
  [first]: readonly SolvedYear[],
  calendar: Calendar,
): string[] {
  const warnings = settings.forecast === 'perfect' ? shortfallWarnings(first.planner, settings, calendar) : [];
  if (windowsCutShort > 0)
    warnings.push(
      `${windowsCutShort} of ${windows} windows were not solved within ${settings.windowSeconds} s. They ran on a rougher plan or none, and another run may differ. Raise dispatch.plan.windowSeconds, or lower horizonDays.`,
    );
  if (
    settings.co2WeightPerKg === 0 &&
    achieved.runningCost > byRules.runningCost + 0.005 * Math.abs(byRules.runningCost)
  )
    warnings.push(
      'The plans cost more to run than the rules do. A plan sees only forecast means of its steps: compare what each leaves unmet, and try a shorter dispatch.plan.stepMinutes or keptDays.',
    );
  return warnings;
}

export function dispatchAssumptions({ forecast, solvedYears }: DispatchResult, years: number): string[] {
  const named = `year${solvedYears.length > 1 ? 's' : ''} ${solvedYears.join(', ')}`;
  return [
    forecast === 'perfect'
      ? 'dispatch: Each plan knows demand, weather, prices and outages in advance, so a real controller saves less.'
      : 'dispatch: Each plan expects demand, weather and outages to repeat the last 24 hours. Prices and trips are known.',
    ...(solvedYears.length < years
      ? [
          `dispatch: Of ${years} years, only ${named} ran by plans. The others ran by the rules, and got the difference that plans make in the nearest solved ones. dispatch.plan.solvedYears solves more.`,
        ]
      : []),
  ];
}
