// Runs a design by optimal plans: a few years of the project in full, and the rest as their difference to the rules.
import type { BatteryHealth, Stress } from '../../components/battery-health.js';
import { solveInTime, type Solved } from '../../optimal/rolling-solve.js';
import { loadHighs, type Highs } from '../../optimal/solver.js';
import type { Window } from '../../optimal/window.js';
import { planWithDefaults, type PlanSettings } from '../../scenario/schema-plan.js';
import { DAYS_PER_YEAR } from '../../series/calendar.js';
import { ageThroughProject, blend } from '../../sim/estimate.js';
import type { Recording } from '../../sim/kernel-job.js';
import { openingLevels } from '../../sim/opening-levels.js';
import { simulateProject, type Operation } from '../../sim/project.js';
import type { System } from '../../sim/system.js';
import type { YearTotals } from '../../sim/totals.js';
import { YearSimulator, type YearOutcome } from '../../sim/year.js';
import type { Build } from '../build-system.js';
import type { SharedSeries } from '../prepare.js';
import type { Progress } from '../progress.js';
import { Slots } from '../slots.js';
import { heatedRooms } from './heated-rooms.js';
import { Prices } from './prices.js';
import type { DispatchResult } from './result.js';
import { RollingPlanner } from './rolling-planner.js';
import { dispatchAssumptions, dispatchResult, dispatchWarnings, type SolvedYear } from './summarise.js';

export interface PlannedProject {
  readonly operation: Operation;
  /** Of the first year. */
  readonly recording: Recording;
  readonly result: DispatchResult;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

type OnProgress = (progress: Progress) => void;

export class Dispatcher {
  /** The solved windows of each design, in each year of weather. Walking them again takes a moment; solving, minutes. */
  private readonly solved = new Map<SharedSeries, Map<string, Solved[]>>();

  private constructor(
    private readonly highs: Highs,
    private readonly onProgress: OnProgress | undefined,
  ) {}

  static async load(onProgress?: OnProgress): Promise<Dispatcher> {
    return new Dispatcher(await loadHighs(), onProgress);
  }

  run(build: Build, series: SharedSeries): PlannedProject {
    const { system, settings } = build;
    const plan = planWithDefaults(settings.dispatch.plan, settings.stepMinutes);
    const slots = new Slots(plan.stepMinutes, settings.stepMinutes);
    const years = yearsToSolve(plan.solvedYears, system.years);
    const solve = this.solverFor(build, series, plan, years.length * Math.ceil(DAYS_PER_YEAR / plan.keptDays));
    const byRules = simulateProject(system);
    const simulator = new YearSimulator(system);
    const solved: (SolvedYear & { outcome: YearOutcome })[] = [];
    const healthsByYear = (): BatteryHealth[][] =>
      ageThroughProject(system, (year) => stressesIn(year, solved, system)).healthsByYear;
    for (const year of years) {
      const rooms = plan.building && heatedRooms(plan.building, build, series, slots, year);
      const inputs = {
        build,
        year,
        slots,
        prices: new Prices(build, year, byRules.years),
        metering: series.grid?.metering,
      };
      const planner = new RollingPlanner(inputs, plan, rooms, solve);
      const healths = healthsByYear()[year];
      const outcome = simulator.simulate(year, healths, openingLevels(simulator, year, healths), year === 0, planner);
      solved.push({ year, planner, rooms, outcome });
    }

    const [{ recording, months }] = solved.map(({ outcome }) => outcome);
    if (!recording) throw new Error('The first year was not recorded');
    const healths = healthsByYear();
    const operation: Operation = {
      years: byRules.years.map(
        (_, year) =>
          solved.find((one) => one.year === year)?.outcome.totals ??
          estimated(year, solved, byRules.years, system, healths),
      ),
      batteryLives: healths[system.years].map(({ life }) => life),
      firstMonths: months,
    };
    const result = dispatchResult(build, plan, solved, { operation, byRules, recording });
    return {
      ...{ operation, recording, result },
      assumptions: dispatchAssumptions(result, system.years),
      warnings: dispatchWarnings(result, plan, solved, series.calendar),
    };
  }

  /** A design's windows come in the same order and from the same states in every run. */
  private solverFor(
    { settings }: Build,
    series: SharedSeries,
    plan: PlanSettings,
    count: number,
  ): (window: Window) => Solved {
    const key = JSON.stringify([settings.components, settings.dispatch]);
    const designs = this.solved.get(series) ?? new Map<string, Solved[]>();
    const known = designs.get(key) ?? [];
    this.solved.set(series, designs.set(key, known));
    let next = 0;
    return (window) => {
      if (next === known.length) {
        if (next === 0) this.onProgress?.({ phase: 'planning', done: 0, atMost: count });
        known.push(solveInTime(this.highs, window, plan.windowSeconds));
        this.onProgress?.({ phase: 'planning', done: known.length, atMost: count });
      }
      return known[next++];
    };
  }
}

/** From the first to the last, evenly. */
function yearsToSolve(wanted: number, years: number): number[] {
  const count = Math.min(wanted, years);
  return Array.from({ length: count }, (_, index) => Math.round((index * (years - 1)) / Math.max(1, count - 1)));
}

type Samples = readonly { readonly year: number; readonly outcome: YearOutcome }[];

/** Straight between the solved years, and level after the last. */
function weightsIn(year: number, samples: Samples): number[] {
  const before = samples.findLastIndex((sample) => sample.year <= year);
  const [from, to] = [samples[before].year, samples.at(before + 1)?.year ?? Infinity];
  const share = (year - from) / (to - from);
  return samples.map((_, index) => (index === before ? 1 - share : index === before + 1 ? share : 0));
}

function stressesIn(year: number, samples: Samples, { batteries }: System): readonly Stress[] {
  if (samples.length === 0) return batteries.map(() => [0, 0, 0]);
  return blend(
    samples.map(({ outcome }) => outcome.stresses),
    weightsIn(year, samples),
  );
}

/** The rules follow growing loads and fading PV through the project, and plans make the difference that they did. */
function estimated(
  year: number,
  samples: Samples,
  byRules: readonly YearTotals[],
  { grid }: System,
  healthsByYear: readonly (readonly BatteryHealth[])[],
): YearTotals {
  const weights = weightsIn(year, samples);
  const totals = blend(
    [byRules[year], ...samples.map(({ outcome }) => outcome.totals), ...samples.map((sample) => byRules[sample.year])],
    [1, ...weights, ...weights.map((weight) => -weight)],
  );
  return {
    ...totals,
    peakImportKw: Math.min(totals.peakImportKw, grid?.importLimitKw ?? 0),
    batteries: totals.batteries.map((battery, index) => ({
      ...battery,
      capacityShare: (healthsByYear[year][index].capacityShare + healthsByYear[year + 1][index].capacityShare) / 2,
    })),
  };
}
