// What the terminal shows.
import type { MetricName } from '../scenario/metrics.js';
import type { Catalogue } from '../study/init.js';
import type { OptimizeResult, Result } from '../study/result.js';
import { answerOf, detailsOf, kneeSentence, milpSentence, referenceTitle, searchSentence } from './answer.js';
import { idleKeysOf, rivalArchitectures, sizesOf } from './design/choices.js';
import { dispatchNotes, dispatchRows } from './dispatch.js';
import { architectureName, formatDesignValue, formatMetricValue, formatSizes, metricTitle } from './format.js';
import { milpLines } from './milp.js';
import { columns, paragraphs, wrapped } from './text-layout.js';

const MAX_ARCHITECTURES = 6;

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
  const idle = result.command === 'optimize' ? idleKeysOf(result, result.best.design) : [];
  const knee = result.command === 'optimize' && kneeSentence(result);
  return paragraphs(
    [result.name],
    answerOf(result),
    columns(
      design.map(([path, value]) => [
        path,
        `${formatDesignValue(value)}${idle.includes(path) ? ' (no effect here)' : ''}`,
      ]),
    ),
    columns(table, 'right'),
    columns(dispatchRows(result), 'right'),
    dispatchNotes(result),
    knee ? [knee] : [],
    result.command === 'optimize' ? milpLines(result) : [],
    result.command === 'optimize' ? architectureLines(result) : [],
    [
      ...(result.command === 'optimize' ? [searchSentence(result), milpSentence(result) ?? []].flat() : []),
      ...(weather?.origin === 'synthetic' ? ['The weather is synthetic, drawn from monthly means.'] : []),
    ],
  );
}

function architectureLines(result: OptimizeResult): string[] {
  const { architectures = [], objectives, currency, scenario } = result;
  const shown = rivalArchitectures(result).slice(0, MAX_ARCHITECTURES);
  if (shown.length < 2) return [];
  const figures = columns(
    [
      ['', ...objectives.map((name) => metricTitle(name, currency))],
      ...shown.map(({ metrics }) => ['', ...objectives.map((name) => formatMetricValue(name, metrics[name]))]),
    ],
    'right',
  );
  // The sizes come last, since they may be longer than a line.
  const sizes = shown.map(
    ({ design, feasible }) =>
      `${formatSizes(sizesOf(result, design)).replace(/^nothing$/, architectureName([], 'grid' in scenario))}${feasible ? '' : ' *'}`,
  );
  const more = architectures.length - shown.length;
  return [
    'The best of each architecture:',
    ...figures.map((line, at) => `${line.slice(3)}   ${['Design', ...sizes][at]}`),
    ...(shown.every(({ feasible }) => feasible) ? [] : ['  * misses a constraint']),
    ...(more > 0 ? [`  architectures.csv has ${more} more.`] : []),
  ];
}

export function catalogueSummary({ examples, sites }: Catalogue): string {
  return paragraphs(
    [
      'Examples, for: eigenstrom init EXAMPLE [DIR]',
      ...columns(examples.map(({ name, description }) => [name, description])),
    ],
    ['Bundled sites, for: site: NAME', ...wrapped(sites.join(', ')).map((line) => `  ${line}`)],
  );
}
