// What the terminal shows.
import { stringify } from 'yaml';
import type { MetricName } from '../scenario/metrics.js';
import type { Catalogue } from '../study/init.js';
import type { Inspection, ScenarioInspection } from '../study/inspect.js';
import type { OptimizeResult, Result } from '../study/result.js';
import { answerOf, detailsOf, referenceTitle } from './answer.js';
import { formatDesignValue, formatMetricValue, formatNumber, metricTitle } from './format.js';

const HEADLINE_METRICS: readonly MetricName[] = [
  'annuity',
  'lcoe',
  'investment',
  'co2Kg',
  'fuelLitres',
  'renewableFraction',
  'supplySecurity',
];

function columns(rows: readonly (readonly string[])[], align: 'left' | 'right' = 'left'): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const pad = (cell: string, column: number): string =>
    column > 0 && align === 'right' ? cell.padStart(width(column)) : cell.padEnd(width(column));
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

const paragraphs = (...blocks: readonly (readonly string[])[]): string =>
  blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');

export function resultSummary(result: Result): string {
  const { currency, reference, weather } = result;
  const shown = [detailsOf(result).metrics, ...(reference ? [reference.metrics] : [])];
  const names = new Set([...HEADLINE_METRICS, ...(result.command === 'optimize' ? result.objectives : [])]);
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
  };
  return `The search ${ending[search.stopReason]}: ${formatNumber(evaluations)} simulated at ${stepMinutes}-minute steps, ${front.length} on the Pareto front.`;
}

export function inspectionSummary(inspection: Inspection): string {
  const assumptions = inspection.assumptions.map((sentence) => `  - ${sentence}`);
  return paragraphs(columns(factsOf(inspection)), assumptions.length > 0 ? ['Assumed:', ...assumptions] : []);
}

function factsOf(inspection: Inspection): string[][] {
  const step = ['Step', `${formatNumber(inspection.stepMinutes)} min`];
  const known = (value: number | null, unit: string): string =>
    value === null ? 'not in the file' : `${formatNumber(value)} ${unit}`;
  switch (inspection.kind) {
    case 'scenario':
      return [['Scenario', inspection.name], step, ...scenarioFacts(inspection)];
    case 'weather':
      return [
        ['Weather file', inspection.format],
        [
          'Place',
          inspection.latitude === null
            ? 'not in the file'
            : `latitude ${inspection.latitude}, longitude ${inspection.longitude ?? '?'}`,
        ],
        step,
        ['Irradiation', known(inspection.ghiKwhM2, 'kWh/m²')],
        ['Mean temperature', known(inspection.meanTemperatureC, '°C')],
        ['Mean wind', known(inspection.meanWindMs, 'm/s')],
      ];
    case 'load':
      return [
        ['Load file', `column ${inspection.column}, in ${inspection.unit}`],
        ['Period', `${inspection.period.from} to ${inspection.period.to}`],
        step,
        ['Energy', known(inspection.energyKwh, 'kWh')],
        ['Peak', known(inspection.peakKw, 'kW')],
      ];
  }
}

function scenarioFacts({ weather, loads, openFields, combinations, scenario }: ScenarioInspection): string[][] {
  const site =
    weather &&
    `${weather.latitude}, ${weather.longitude} (${weather.timeZone}): ${formatNumber(weather.ghiKwhM2)} kWh/m² a year, ${weather.origin}`;
  const settings = (block: string): string[][] =>
    Object.entries(scenario[block] ?? {}).map(([name, values]) => [`${block}.${name}`, inline(values)]);
  return [
    ['Weather', site ?? 'none'],
    ...Object.entries(loads).map(([name, load]) => [
      `loads.${name}`,
      `${formatNumber(load.energyKwh)} kWh a year, peak ${formatNumber(load.peakKw)} kW`,
    ]),
    ...settings('components'),
    ...['dispatch', 'economics', 'optimize'].map((block) => [block, inline(scenario[block])]),
    ['Open fields', Object.keys(openFields).join(', ') || 'none'],
    ['Designs', `at most ${formatNumber(combinations)}`],
  ];
}

function inline(value: unknown): string {
  return stringify(value, { collectionStyle: 'flow', lineWidth: 0, aliasDuplicateObjects: false }).trim();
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
