// Cases and their values in words, for the report and the terminal.
import { TYPE_NAMES } from '../../scenario/components/index.js';
import { METRICS, type MetricName } from '../../scenario/metrics.js';
import { isBlock, type Block } from '../../scenario/paths.js';
import { counted } from '../../series/messages.js';
import type { FinishedCase, SweepCase, SweepResult } from '../../study/sweep/result.js';
import { architectureName, formatDesignValue, formatMetric, formatMetricValue, metricTitle } from '../format.js';

export type Axis = SweepResult['axes'][number];
export type Finished = SweepCase & FinishedCase;

export const shortPath = (path: string): string => path.replace(/^components\./, '');

export const isSiteAxis = (path: string): boolean => path === 'site' || path === 'site.weather';

export function valueText(value: unknown): string {
  if (isBlock(value) && typeof value.weather === 'string' && Object.keys(value).length === 1) return value.weather;
  return value === null ? 'none' : formatDesignValue(value);
}

export function valuesText(values: Block): string {
  return Object.entries(values)
    .map(([path, value]) => (isSiteAxis(path) ? valueText(value) : `${shortPath(path)} ${valueText(value)}`))
    .join(', ');
}

export const architectureText = ({ architecture, scenario }: FinishedCase): string =>
  architectureName(
    TYPE_NAMES.filter((type) => architecture.includes(type)),
    'grid' in scenario,
  );

export const feasibleCases = ({ cases }: SweepResult): Finished[] =>
  cases.filter((one): one is Finished => one.status === 'feasible');

export function sweepAnswer(result: SweepResult): string[] {
  const { cases, shard } = result;
  const [metric] = result.objectives;
  const feasible = feasibleCases(result);
  const ranked = feasible
    .filter(({ best, currency }) => best.metrics[metric] !== null && currency === result.currency)
    .sort((a, b) => (a.best.metrics[metric] ?? 0) - (b.best.metrics[metric] ?? 0));
  const at = ({ best, values, currency }: Finished): string =>
    `${formatMetric(metric, best.metrics[metric], currency)} (${valuesText(values)})`;
  const [lowest, highest] = [ranked.at(0), ranked.at(-1)];
  const range = lowest && highest && (lowest === highest ? at(lowest) : `from ${at(lowest)} to ${at(highest)}`);
  const names = feasible.map(architectureText);
  const wins = [...new Set(names)]
    .map((name) => ({ name, count: names.filter((other) => other === name).length }))
    .sort((a, b) => b.count - a.count)
    .map(
      ({ name, count }, at) =>
        `${name}${at === 0 ? ' wins' : ''} in ${count > 1 && count === cases.length ? 'every case' : counted(count, 'case')}`,
    );
  const count = (status: SweepCase['status']): number => cases.filter((one) => one.status === status).length;
  return [
    range && `${METRICS[metric].label} of the best design: ${range}.`,
    wins.length > 0 && `${wins.join('; ')}.`,
    count('infeasible') > 0 &&
      `In ${counted(count('infeasible'), 'case')}, no design meets the constraints; the table has the nearest.`,
    count('failed') > 0 && `${counted(count('failed'), 'case')} of ${cases.length} failed.`,
    shard &&
      `This is shard ${shard.index} of ${shard.count}, with ${counted(cases.length, 'case')}. eigenstrom merge joins them.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** The components that any of the cases buys, each with the title of its size. */
export function sizeTitles(cases: readonly SweepCase[]): [name: string, title: string][] {
  const sizes = cases.flatMap((one) => (one.status === 'failed' ? [] : Object.entries(one.components)));
  return [...new Map(sizes.map(([name, { sizeUnit }]) => [name, `${name} (${sizeUnit})`]))];
}

export const sizeIn = ({ components }: FinishedCase, name: string): number =>
  Object.hasOwn(components, name) ? components[name].size : 0;

/** A head, and a row for each case. */
export function caseTable({ axes, cases, objectives, currency }: SweepResult): string[][] {
  const sizes = sizeTitles(cases);
  const withStatus = cases.some(({ status }) => status !== 'feasible');
  const fallsShort = cases.some((one) => one.status === 'infeasible' && one.best.metrics.supplySecurity < 1);
  const metrics = [...new Set<MetricName>([...objectives, 'lcoe', ...(fallsShort ? ['supplySecurity' as const] : [])])];
  return [
    [
      'No.',
      ...axes.map(({ path }) => shortPath(path)),
      ...(withStatus ? ['Status'] : []),
      ...metrics.map((name) => metricTitle(name, currency)),
      ...sizes.map(([, title]) => title),
    ],
    ...cases.map((one) => [
      String(one.number),
      ...axes.map(({ path }) => valueText(one.values[path])),
      ...(withStatus ? [one.status] : []),
      ...metrics.map((name) => formatMetricValue(name, one.best?.metrics[name] ?? null)),
      ...sizes.map(([name]) => (one.status === 'failed' ? '–' : String(sizeIn(one, name)))),
    ]),
  ];
}

/** Each warning once, with the cases that it concerns. */
export function sweepWarnings({ warnings, cases }: SweepResult): string[] {
  const numbers = new Map<string, number[]>();
  for (const one of cases) {
    for (const warning of one.status === 'failed' ? [] : one.warnings)
      numbers.set(warning, [...(numbers.get(warning) ?? []), one.number]);
  }
  const which = (some: number[]): string =>
    some.length === cases.length ? 'Every case' : `${some.length > 1 ? 'Cases' : 'Case'} ${some.join(', ')}`;
  return [...warnings, ...[...numbers].map(([warning, some]) => `${which(some)}: ${warning}`)];
}

export const failureLines = ({ cases }: SweepResult): string[] =>
  cases.flatMap((one) =>
    one.status === 'failed' ? [`Case ${one.number} (${valuesText(one.values)}) failed: ${one.error.message}`] : [],
  );
