// What the terminal shows.
import type { MetricName } from '../scenario/metrics.js';
import type { Catalogue } from '../study/init.js';
import type { OptimizeResult, Result } from '../study/result.js';
import { answerOf, detailsOf, referenceTitle } from './answer.js';
import { formatDesignValue, formatMetricValue, formatNumber, metricTitle } from './format.js';
import { columns, paragraphs } from './text-layout.js';

const HEADLINE_METRICS: readonly MetricName[] = [
  'annuity',
  'lcoe',
  'investment',
  'co2Kg',
  'fuelLitres',
  'renewableFraction',
  'supplySecurity',
];

const GRID_METRICS: readonly MetricName[] = [
  'annuity',
  'lcoe',
  'investment',
  'paybackYears',
  'co2Kg',
  'abatementCost',
  'selfConsumption',
  'selfSufficiency',
];

export function resultSummary(result: Result): string {
  const { currency, reference, weather } = result;
  const shown = [detailsOf(result).metrics, ...(reference ? [reference.metrics] : [])];
  const names = new Set([
    ...(shown[0].importKwh + shown[0].exportKwh > 0 ? GRID_METRICS : HEADLINE_METRICS),
    ...(result.command === 'optimize' ? result.objectives : []),
  ]);
  const table = [
    ['', 'This design', ...(reference ? [referenceTitle(result)] : [])],
    ...[...names].map((name) => [
      metricTitle(name, currency),
      ...shown.map((metrics) => formatMetricValue(name, metrics[name])),
    ]),
  ];
  const design = result.command === 'optimize' ? Object.entries(result.best.design) : [];
  return paragraphs(
    [result.name],
    answerOf(result),
    columns(design.map(([path, value]) => [path, formatDesignValue(value)])),
    columns(table, 'right'),
    [
      ...(result.command === 'optimize' ? [searchLine(result)] : []),
      ...(weather?.origin === 'synthetic' ? ['The weather is synthetic, drawn from monthly means.'] : []),
    ],
  );
}

function searchLine({ evaluations, front, search, stepMinutes }: OptimizeResult): string {
  const ending = {
    converged: `converged after ${search.generations} generations`,
    exhausted: 'tried every design',
    budget: 'reached its limit',
    interrupted: 'was stopped',
  };
  return `The search ${ending[search.stopReason]}: ${formatNumber(evaluations)} simulated at ${stepMinutes}-minute steps, ${front.length} on the Pareto front.`;
}

export function catalogueSummary({ examples, sites }: Catalogue): string {
  return paragraphs(
    [
      'Examples, for: eigenstrom init EXAMPLE [DIR]',
      ...columns(examples.map(({ name, description }) => [name, description])),
    ],
    [
      'Bundled sites, for: site: NAME',
      ...(sites.join(', ').match(/\S.{0,96}(?=\s|$)/g) ?? []).map((line) => `  ${line}`),
    ],
  );
}
