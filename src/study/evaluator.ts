import { LRUCache } from 'lru-cache';
import type { Genome } from '../ga/space.js';
import { withChoices, type OpenField } from '../scenario/open-fields.js';
import { designResolver } from '../scenario/resolve.js';
import type { Settings } from '../scenario/settings.js';
import { estimateProject, MAX_YEARS_NOT_ESTIMATED } from '../sim/estimate.js';
import { simulateProject, type Operation } from '../sim/project.js';
import { canScreen, screenProject } from '../sim/screen.js';
import { accountsOf } from './accounts.js';
import { assess, comparedWith, type Assessment } from './assess.js';
import { buildSystem, type Build } from './build-system.js';
import { mayTurnInHardestYear, missesOf } from './goal.js';
import { operationMetrics } from './operation-metrics.js';
import type { Dispatcher, PlannedProject } from './optimal-dispatch/dispatcher.js';
import { outlineOf } from './part-results.js';
import type { SharedSeries } from './prepare.js';
import { withOtherYear } from './robust.js';
import { Workshop } from './workshop.js';

/** `estimate` simulates a few of the project's years, `full` all of them. */
export type Fidelity = 'estimate' | 'full';

/** All that a thread needs to evaluate any design of a scenario. */
export interface Problem {
  readonly data: unknown;
  readonly openFields: readonly OpenField[];
  readonly series: SharedSeries;
  /** Further years of weather and load, in which the constraints must hold too. */
  readonly otherYears: readonly SharedSeries[];
}

/** Keys that change what a part costs or emits, and not how it runs, unless gensets compete on cost. */
const ACCOUNTING_KEYS = new Set([
  'cost',
  'pricePerLitre',
  'pricePerKwh',
  'co2KgPerUnit',
  'co2KgPerKwh',
  'primaryKwhPerUnit',
]);
const REMEMBERED_OPERATIONS = 200;

export class Evaluator {
  /** For the scenario's own year, then for the others. */
  private readonly workshops: readonly Workshop[];
  private readonly resolve = designResolver();
  private readonly operations: LRUCache<string, Operation> | undefined;

  /** Only with a `dispatcher` can it evaluate the strategy `optimal`. */
  constructor(
    readonly problem: Problem,
    private readonly dispatcher?: Dispatcher,
  ) {
    const years = [problem.series, ...problem.otherYears];
    this.workshops = years.map((series) => new Workshop(series, years.length));
    const pricesAreOpen = problem.openFields.some(({ path }) => path.some((key) => ACCOUNTING_KEYS.has(String(key))));
    if (pricesAreOpen) this.operations = new LRUCache({ max: REMEMBERED_OPERATIONS });
  }

  settingsOf(genome: Genome): Settings {
    const settings = this.resolve(withChoices(this.problem.data, this.problem.openFields, genome));
    if (!settings) throw new Error(`The design ${genome.join()} is impossible`);
    return settings;
  }

  build(settings: Settings, year = 0): Build {
    return buildSystem(settings, this.workshops[year]);
  }

  /** Undefined where the rules decide. */
  byPlans(build: Build, year = 0): PlannedProject | undefined {
    if (build.settings.dispatch.strategy !== 'optimal') return undefined;
    if (!this.dispatcher) throw new Error('Optimal dispatch was asked of a thread without a solver');
    return this.dispatcher.run(build, this.workshops[year].series);
  }

  /** In the scenario's own year of weather and load, and against the constraints in all. */
  evaluate(settings: Settings, fidelity: Fidelity): Assessment {
    let assessment = this.evaluateIn(0, settings, fidelity);
    for (let year = 1; year < this.workshops.length; year++) {
      // For the search, one miss is enough to know.
      if (fidelity === 'estimate' && missesOwnConstraint(assessment, settings)) break;
      assessment = withOtherYear(assessment, this.evaluateIn(year, settings, fidelity), settings.optimize.constraints);
    }
    return assessment;
  }

  /** In one year of weather and load, by its place in the problem's. */
  evaluateIn(year: number, settings: Settings, fidelity: Fidelity): Assessment {
    const build = this.build(settings, year);
    const key = this.operations && operationKey(build, year, fidelity);
    const operation =
      this.byPlans(build, year)?.operation ??
      ((key && this.operations.get(key)) || (fidelity === 'full' ? simulateProject(build.system) : estimate(build)));
    if (key) this.operations.set(key, operation);
    const accounts = accountsOf(build, operation);
    const assessment = assess(build, operation.years, accounts);
    return fidelity === 'full' && year === 0
      ? { ...assessment, outline: outlineOf(build, operation, accounts) }
      : assessment;
  }
}

function estimate(build: Build): Operation {
  const { system, settings } = build;
  if (system.years <= MAX_YEARS_NOT_ESTIMATED || !canScreen(system)) return estimateProject(system);
  const { operation, withHardestYear } = screenProject(system);
  const oneYear = { ...operation, years: operation.years.slice(0, 1) };
  return mayTurnInHardestYear(
    operationMetrics(build, oneYear.years, accountsOf(build, oneYear), [0]),
    settings.optimize.constraints,
  )
    ? withHardestYear()
    : operation;
}

function missesOwnConstraint(assessment: Assessment, { optimize }: Settings): boolean {
  return missesOf(comparedWith(undefined, assessment), assessment.yearRanges, optimize.constraints).some(
    ({ metric }) => metric in assessment.metrics,
  );
}

function operationKey({ settings, system }: Build, year: number, fidelity: Fidelity): string {
  const plant = JSON.stringify([settings.components, settings.dispatch], (key, value: unknown) =>
    ACCOUNTING_KEYS.has(key) && !isComponent(value) ? undefined : value,
  );
  return JSON.stringify([
    year,
    fidelity,
    plant,
    system.gensets.length > 1 && system.gensets.map((set) => [set.costPerLitre, set.costPerHour]),
  ]);
}

const isComponent = (value: unknown): boolean => typeof value === 'object' && value !== null && 'type' in value;
