// The designs that a reader can pick, with all that the browser needs to show and download them.
import { isAbsolute } from 'node:path';
import { SIZE_KEYS, type Component } from '../../scenario/components/index.js';
import { designOf, fieldsThatMatter, type Design } from '../../scenario/design-space.js';
import type { MetricName, Metrics } from '../../scenario/metrics.js';
import { findOpenFields, type OpenField } from '../../scenario/open-fields.js';
import { pathText, type Block, type Path } from '../../scenario/paths.js';
import { missesOf } from '../../study/goal.js';
import { sizeResult } from '../../study/part-results.js';
import type {
  Architecture,
  Details,
  EnergyLink,
  OptimizeResult,
  Outline,
  RatedDesign,
  Result,
  Size,
} from '../../study/result.js';
import { architectureName, servedShare } from '../format.js';
import { designScenario } from './design-scenario.js';
import { meanFlows } from './mean-flows.js';

export interface Field {
  /** As a design names it. */
  readonly key: string;
  readonly path: Path;
  readonly title: string;
  readonly isSize: boolean;
}

export interface Choice {
  readonly title: string;
  /** Its row in front.csv, from 1. Absent for a design that is not on the front. */
  readonly number?: number;
  readonly mark?: 'best' | 'knee' | 'infeasible';
  readonly design: Design;
  readonly sizes: Readonly<Record<string, Size>>;
  readonly metrics: Partial<Metrics>;
  /** The keys of the open fields that change nothing in it. */
  readonly idle: readonly string[];
  readonly outline?: Outline;
  /** Absent for the chosen design, whose flows are known step by step. */
  readonly flows?: readonly EnergyLink[];
}

export interface Choices {
  readonly currency: string;
  readonly scenario: Block;
  readonly relativeFiles: readonly string[];
  readonly fields: readonly Field[];
  readonly shownMetrics: readonly MetricName[];
  /** The chosen design is the first. */
  readonly designs: readonly Choice[];
}

/** A longer front is thinned evenly, which keeps the page within 10 MB. */
const MAX_FRONT = 600;

type KeyedField = OpenField & { readonly key: string };

function fieldsOf({ scenario }: Result): KeyedField[] {
  return findOpenFields(scenario).fields.map((field) => ({ ...field, key: pathText(field.path) }));
}

export function componentsOf(result: Result, design: Design, fields = fieldsOf(result)): Record<string, Component> {
  return (designScenario(result.scenario, fields, design).components ?? {}) as Record<string, Component>;
}

export function sizesOf(result: Result, design: Design, fields = fieldsOf(result)): Record<string, Size> {
  const entries = Object.entries(componentsOf(result, design, fields));
  return Object.fromEntries(entries.map(([name, component]) => [name, sizeResult(component)]));
}

export function idleKeysOf(result: Result, design: Design, fields = fieldsOf(result)): string[] {
  const matters = fieldsThatMatter(designScenario(result.scenario, fields, design));
  return fields.filter((field) => !matters(field)).map(({ key }) => key);
}

/** Without those that miss a constraint and serve under half as much as the first, such as a battery alone. */
export function rivalArchitectures({ architectures = [], best }: OptimizeResult): Architecture[] {
  return architectures.filter(
    ({ feasible, metrics }) => feasible || servedShare(metrics) >= servedShare(best.metrics) / 2,
  );
}

export const isSameDesign = (a: Design, b: Design): boolean => JSON.stringify(a) === JSON.stringify(b);

function shownMetricsOf(result: Result, { metrics, misses }: Details): MetricName[] {
  const onGrid = 'grid' in result.scenario;
  const missedByRivals =
    result.command === 'optimize'
      ? rivalArchitectures(result).flatMap((rival) => missesOf(rival.metrics, {}, result.constraints))
      : [];
  return [
    ...new Set<MetricName>([
      ...(result.command === 'optimize' ? result.objectives : []),
      ...misses.map(({ metric }) => metric),
      ...(['annuity', 'co2Kg', 'investment', 'lcoe'] as const),
      ...(metrics.heatKwh + metrics.coldKwh > 0 ? (['thermalCostPerKwh'] as const) : []),
      ...(onGrid ? (['selfSufficiency'] as const) : (['fuelLitres', 'supplySecurity'] as const)),
      ...missedByRivals.map(({ metric }) => metric),
    ]),
  ];
}

type Candidate = RatedDesign & Pick<Choice, 'title' | 'number' | 'mark' | 'outline'>;

function candidatesOf(result: OptimizeResult, outline: Outline): Candidate[] {
  const { front, frontOutlines, knee, best, architectures = [], architectureOutlines } = result;
  const stride = Math.ceil(front.length / MAX_FRONT);
  const first: Candidate = result.feasible
    ? { ...best, outline, title: 'The best design', number: 1, mark: 'best' }
    : { ...best, outline, title: 'The nearest design' };
  const others = front.flatMap((rated, index): Candidate[] => {
    const own = frontOutlines?.[index] ?? undefined;
    if (index === 0 || (index % stride > 0 && index !== knee && index < front.length - 1 && !own)) return [];
    const title = `Design ${index + 1}${index === knee ? ', the knee' : ''}`;
    return [{ ...rated, outline: own, title, number: index + 1, ...(index === knee && { mark: 'knee' }) }];
  });
  const onFront = [first, ...others];
  const rivals = rivalArchitectures(result)
    .filter(({ design }) => !onFront.some((known) => isSameDesign(known.design, design)))
    .map((rival): Candidate => ({
      ...{ design: rival.design, metrics: rival.metrics },
      outline: architectureOutlines?.[architectures.indexOf(rival)] ?? undefined,
      ...(!rival.feasible && { mark: 'infeasible' }),
      title: `${architectureName(rival.types, 'grid' in result.scenario)}${rival.feasible ? '' : ' (misses a constraint)'}`,
    }));
  return [...onFront, ...rivals];
}

export function choicesOf(result: Result, details: Details): Choices {
  const { components, projectCosts, cashFlow, months } = details;
  const outline = { components, projectCosts, cashFlow, months };
  const open = fieldsOf(result);
  // `simulate` takes an open field that has only one value.
  const only = designOf(
    open,
    open.map(() => 0),
  );
  const candidates: Candidate[] =
    result.command === 'optimize'
      ? candidatesOf(result, outline)
      : [{ title: 'The design', design: only, metrics: details.metrics, outline }];
  const shownMetrics = shownMetricsOf(result, details);
  const fields = open.map(({ key, path }): Field => {
    const isSize = path[0] === 'components' && path.length === 3 && SIZE_KEYS.includes(String(path[2]));
    const title = isSize ? `${path[1]} (${components[path[1]].sizeUnit})` : pathText(path.slice(1)) || key;
    return { key, path, title, isSize };
  });
  return {
    ...{ currency: result.currency, scenario: result.scenario, fields, shownMetrics },
    relativeFiles: result.inputs.map(({ path }) => path).filter((path) => !isAbsolute(path)),
    designs: candidates.map(({ metrics, ...candidate }, index) => ({
      ...candidate,
      sizes: sizesOf(result, candidate.design, open),
      idle: idleKeysOf(result, candidate.design, open),
      ...(index > 0 && candidate.outline && { flows: meanFlows(candidate.outline, metrics) }),
      metrics: Object.fromEntries(shownMetrics.map((name) => [name, metrics[name]])),
    })),
  };
}
