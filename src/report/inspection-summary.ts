import { stringify } from 'yaml';
import type { Inspection, ScenarioInspection } from '../study/inspect.js';
import { formatNumber } from './format.js';
import { columns, paragraphs } from './text-layout.js';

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
