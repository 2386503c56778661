import { cashFlow, presentValuesByKind } from '../economics/payments.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';
import { simulateProject } from '../sim/project.js';
import { productVersion } from '../version.js';
import type { WeatherYear } from '../weather/weather-year.js';
import { accountsOf, allPayments } from './accounts.js';
import { assess, co2KgByYear, comparedWith, operationMetrics } from './assess.js';
import { componentResults, sizeOf } from './component-results.js';
import { Evaluator } from './evaluator.js';
import { recordFirstYear, seriesOf } from './first-year.js';
import { missesOf } from './goal.js';
import { prepare, type Prepared } from './prepare.js';
import { findReference, type Reference } from './reference.js';
import {
  RESULT_VERSION,
  type Details,
  type ReferenceResult,
  type ResultHeader,
  type Series,
  type WeatherSummary,
} from './result.js';
import { hardestWeek } from './weeks.js';

const NO_REFERENCE =
  'There is no reference, so co2AvoidedKg and abatementCost are null: the scenario has no genset, and the default prices are in euros. Set economics.unitsPerEuro, or add a reference block.';

/** A prepared scenario: what `simulate`, `optimize` and `inspect` have in common. */
export class Study {
  readonly evaluator: Evaluator;
  private found?: { readonly reference: Reference | undefined };

  private constructor(
    readonly scenario: Scenario,
    private readonly prepared: Prepared,
  ) {
    this.evaluator = new Evaluator({
      data: scenario.source.data,
      openFields: scenario.openFields,
      series: prepared.series,
    });
  }

  static async of(scenario: Scenario): Promise<Study> {
    return new Study(scenario, await prepare(scenario));
  }

  /** Computed on first use. */
  get reference(): Reference | undefined {
    return (this.found ??= { reference: findReference(this.scenario, this.evaluator) }).reference;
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
      assumptions,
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
    const sizes = Object.entries(reference.plant.components).map(([name, part]) => [name, sizeOf(part)] as const);
    return {
      kind: reference.kind,
      components: Object.fromEntries(sizes.filter(([, { size }]) => size > 0)),
      metrics: comparedWith(reference.metrics, reference.metrics),
    };
  }

  /** Simulates one design through every year, and its first year step by step. */
  detail(settings: Settings): { details: Details; series: () => Series } {
    const { economics } = settings;
    const referenceMetrics = this.reference?.metrics;
    const build = this.evaluator.build(settings);
    const operation = simulateProject(build.system);
    const { years } = operation;
    const accounts = accountsOf(build, operation);
    const metrics = comparedWith(referenceMetrics, assess(years, accounts, economics));
    const co2Kg = co2KgByYear(accounts, economics.years);
    const recording = recordFirstYear(build);
    const details: Details = {
      metrics,
      misses: missesOf(metrics, settings.optimize.constraints),
      years: years.map((totals, index) => ({ year: index + 1, ...operationMetrics([totals], co2Kg[index]) })),
      components: componentResults(build, years, accounts),
      projectCosts: presentValuesByKind(accounts.project, economics),
      cashFlow: cashFlow(allPayments(accounts), economics).map((costs, year) => ({ year, ...costs })),
      weeks: [hardestWeek(recording, build, this.prepared.calendar)],
    };
    return { details, series: () => seriesOf(recording, build, this.prepared) };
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
