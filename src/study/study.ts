import type { UnitImpacts } from '../lca/matrix-method.js';
import type { Metrics } from '../scenario/metrics.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';
import { simulateProject } from '../sim/project.js';
import { productVersion } from '../version.js';
import type { WeatherYear } from '../weather/weather-year.js';
import { accountsOf } from './accounts.js';
import { assess, comparedWith, type Assessment } from './assess.js';
import { chartsOf } from './charts.js';
import { designWarnings } from './design-warnings.js';
import { Evaluator } from './evaluator.js';
import { recordFirstYear, seriesOf } from './first-year.js';
import { goalOf, missesOf } from './goal.js';
import { hourlySeries } from './hourly.js';
import { impactResults, impactsOfReference } from './impacts.js';
import { operationMetrics } from './operation-metrics.js';
import type { Dispatcher } from './optimal-dispatch/dispatcher.js';
import { runsByPlans } from './optimal-dispatch/search-cost.js';
import { outlineOf, sizeResult } from './part-results.js';
import { prepare, type Prepared } from './prepare.js';
import type { Progress } from './progress.js';
import { findReference, type Reference } from './reference.js';
import {
  RESULT_VERSION,
  type Details,
  type ReferenceResult,
  type ResultHeader,
  type Series,
  type Spread,
  type WeatherSummary,
} from './result.js';
import { spreadOf, withOtherYear } from './robust.js';

const NO_REFERENCE =
  'There is no reference, so savings and abatement cost are null: it needs a genset, gas boiler or chiller that the scenario has not, and the default prices are in euros. Set economics.unitsPerEuro, or add a reference block.';

/** A prepared scenario: what `simulate`, `optimize` and `inspect` have in common. */
export class Study {
  readonly evaluator: Evaluator;
  private ofDispatch: readonly string[] = [];
  private found?: { readonly reference: Reference | undefined };

  private constructor(
    readonly scenario: Scenario,
    private readonly prepared: Prepared,
    dispatcher: Dispatcher | undefined,
  ) {
    this.evaluator = new Evaluator(
      {
        data: scenario.source.data,
        openFields: scenario.openFields,
        series: prepared.series,
        otherYears: prepared.otherYears,
      },
      dispatcher,
    );
  }

  static async of(scenario: Scenario, onProgress?: (progress: Progress) => void): Promise<Study> {
    const dispatcher = runsByPlans(scenario)
      ? await (await import('./optimal-dispatch/dispatcher.js')).Dispatcher.load(onProgress)
      : undefined;
    return new Study(scenario, await prepare(scenario), dispatcher);
  }

  /** Computed on first use. */
  get reference(): Reference | undefined {
    return (this.found ??= { reference: findReference(this.scenario, this.evaluator) }).reference;
  }

  get goal(): ReturnType<typeof goalOf> {
    return goalOf(this.scenario.settings.optimize, this.reference?.assessment);
  }

  header(warnings: readonly string[] = []): ResultHeader {
    const { scenario, prepared } = this;
    const { name, economics, seed, stepMinutes } = scenario.settings;
    const { inputs, assumptions } = prepared.provenance;
    const lacksReference = this.found !== undefined && this.found.reference === undefined;
    return {
      version: RESULT_VERSION,
      productVersion: productVersion(),
      name,
      currency: economics.currency,
      seed,
      stepMinutes,
      scenario: scenario.resolved,
      inputs,
      weather: prepared.weather ? weatherSummary(prepared.weather) : null,
      loads: prepared.loads,
      assumptions: [...assumptions, ...(this.found ? this.goal.assumptions : []), ...this.ofDispatch],
      warnings: [
        ...scenario.warnings,
        ...prepared.provenance.warnings,
        ...(lacksReference ? [NO_REFERENCE] : []),
        ...warnings,
      ],
    };
  }

  referenceResult(): ReferenceResult | null {
    const { reference } = this;
    if (!reference) return null;
    const sizes = Object.entries(reference.plant.components).map(([name, part]) => [name, sizeResult(part)] as const);
    return {
      kind: reference.kind,
      components: Object.fromEntries(sizes.filter(([, { size }]) => size > 0)),
      metrics: comparedWith(reference.assessment, reference.assessment),
      ...(this.prepared.impacts && { impacts: this.referenceImpacts(reference, this.prepared.impacts) }),
    };
  }

  /** Simulates one design through every year, and its first year step by step. */
  detail(settings: Settings): { details: Details; series: () => Series; warnings: string[] } {
    const { impacts, series, otherYears } = this.prepared;
    const { goal } = this;
    const build = this.evaluator.build(settings);
    const planned = this.evaluator.byPlans(build);
    const operation = planned?.operation ?? simulateProject(build.system);
    const { years } = operation;
    const accounts = accountsOf(build, operation);
    const assessment = assess(build, years, accounts);
    const metrics = comparedWith(this.reference?.assessment, assessment);
    const others = otherYears.map((_, index) => this.evaluator.evaluateIn(index + 1, settings, 'full'));
    const { yearRanges } = others.reduce((own, other) => withOtherYear(own, other, goal.constraints), assessment);
    const firstYear = recordFirstYear(build, planned?.recording);
    this.ofDispatch = planned?.assumptions ?? [];
    const details: Details = {
      metrics,
      misses: missesOf(metrics, yearRanges, goal.constraints),
      years: years.map((_, number) => ({ year: number + 1, ...operationMetrics(build, years, accounts, [number]) })),
      ...outlineOf(build, operation, accounts),
      ...(impacts && { impacts: impactResults(impacts, build, years, accounts) }),
      ...chartsOf(firstYear, build, series.calendar),
      ...(planned && { dispatch: planned.result }),
      ...(!planned && settings.stepMinutes < 60 && { hourly: this.hourlyMetrics(settings) }),
      ...(others.length > 0 && { robust: this.spread(metrics, others) }),
    };
    return {
      details,
      series: () => seriesOf(firstYear, build, this.prepared),
      warnings: [...designWarnings(build), ...(planned?.warnings ?? [])],
    };
  }

  private hourlyMetrics(settings: Settings): Metrics {
    const { problem } = this.evaluator;
    const evaluator = new Evaluator({
      ...problem,
      series: hourlySeries(problem.series, settings.stepMinutes),
      otherYears: [],
    });
    return this.compared(evaluator, 0, evaluator.evaluate({ ...settings, stepMinutes: 60 }, 'full'), 60);
  }

  private spread(own: Metrics, others: readonly Assessment[]): Spread {
    const { stepMinutes } = this.scenario.settings;
    return spreadOf(this.prepared.draws, [
      own,
      ...others.map((other, index) => this.compared(this.evaluator, index + 1, other, stepMinutes)),
    ]);
  }

  /** Against the same reference plant, on the same series. */
  private compared(
    evaluator: Evaluator,
    year: number,
    assessment: Assessment,
    stepMinutes: Settings['stepMinutes'],
  ): Metrics {
    const plant = this.reference?.plant;
    return comparedWith(
      plant && evaluator.evaluateIn(year, { ...this.scenario.settings, ...plant, stepMinutes }, 'full'),
      assessment,
    );
  }

  private referenceImpacts({ plant }: Reference, impacts: UnitImpacts): Record<string, number> {
    const { settings } = this.scenario;
    const own = impactsOfReference(impacts, settings, plant);
    const build = this.evaluator.build({ ...settings, ...plant });
    const operation = simulateProject(build.system);
    return impactResults(own, build, operation.years, accountsOf(build, operation));
  }
}

function weatherSummary({ origin, place, ghiWm2, temperatureC }: WeatherYear): WeatherSummary {
  let [ghiSum, temperatureSum] = [0, 0];
  for (let minute = 0; minute < ghiWm2.length; minute++) {
    ghiSum += ghiWm2[minute];
    temperatureSum += temperatureC[minute];
  }
  const { latitude, longitude, timeZone } = place;
  return {
    origin,
    latitude,
    longitude,
    timeZone,
    ghiKwhM2: ghiSum / 60_000,
    meanTemperatureC: temperatureSum / ghiWm2.length,
  };
}
