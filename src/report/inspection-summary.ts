import { stringify } from 'yaml';
import { durationText } from '../series/messages.js';
import type { StockInspection } from '../stock/stock.js';
import type { SeriesInspection, WeatherInspection } from '../study/inspect-file.js';
import type { InputInspection, ScenarioInspection } from '../study/inspect.js';
import type { TariffInspection } from '../tariffimpact/tariff-impact.js';
import { formatNumber } from './format.js';
import { stockInspectionSummary } from './stock/summary.js';
import { tariffInspectionSummary } from './tariff-impact/summary.js';
import { columns, paragraphs, wrapped } from './text-layout.js';

export function inspectionSummary(inspection: InputInspection | StockInspection | TariffInspection): string {
  if (inspection.kind === 'stock') return stockInspectionSummary(inspection);
  if (inspection.kind === 'tariff-impact') return tariffInspectionSummary(inspection);
  const assumptions = inspection.assumptions.flatMap((sentence) =>
    wrapped(sentence).map((line, at) => `  ${at === 0 ? '-' : ' '} ${line}`),
  );
  const facts = factsOf(inspection).flatMap(([title, text]) =>
    wrapped(text, 76).map((line, at) => [at === 0 ? title : '', line]),
  );
  return paragraphs(columns(facts), assumptions.length > 0 ? ['Assumed:', ...assumptions] : []);
}

function factsOf(inspection: InputInspection): string[][] {
  const step = ['Step', `${formatNumber(inspection.stepMinutes)} min`];
  if (inspection.kind === 'scenario') return [['Scenario', inspection.name], step, ...scenarioFacts(inspection)];
  const { period, zone, gaps } = inspection;
  const [title, ...totals] = inspection.kind === 'weather' ? weatherFacts(inspection) : seriesFacts(inspection);
  const some = (count: number, minutes: number, what: string): string[] =>
    count > 0 ? [`${formatNumber(count)} ${what} (${durationText(minutes * 60_000)})`] : [];
  const gapText = [
    ...some(gaps.filled, gaps.filledMinutes, 'filled'),
    ...some(gaps.open, gaps.openMinutes, 'left open'),
  ];
  return [
    title,
    ['Period', `${period.from} to ${period.to}`],
    step,
    ['Zone', zone],
    ...totals,
    ['Gaps', gapText.join(', ') || 'none'],
  ];
}

function known(value: number | null, unit: string): string {
  return value === null ? 'not in the file' : `${formatNumber(value)} ${unit}`;
}

function weatherFacts(weather: WeatherInspection): string[][] {
  const { latitude, longitude, typicalYear, completeYears } = weather;
  const filled = weather.filledGhiKwhM2 > 0 ? `; filled gaps add ${formatNumber(weather.filledGhiKwhM2)}` : '';
  const degrees = (value: number): number => Number(value.toFixed(4));
  return [
    ['Weather file', weather.format],
    [
      'Complete years',
      typicalYear ? 'a typical year, with nominal dates' : completeYears.join(', ') || 'no calendar year',
    ],
    [
      'Place',
      latitude === null || longitude === null
        ? 'not in the file'
        : `latitude ${degrees(latitude)}, longitude ${degrees(longitude)}`,
    ],
    ['Irradiation', known(weather.ghiKwhM2, `kWh/m² in this period${filled}`)],
    ['Peak', known(weather.peakGhiWm2, 'W/m²')],
    ['Mean temperature', known(weather.meanTemperatureC, '°C')],
    ['Mean wind', known(weather.meanWindMs, 'm/s')],
  ];
}

function seriesFacts(series: SeriesInspection): string[][] {
  const source = `column ${series.column}, in ${series.unit}`;
  const levels = (unit: string, ...values: number[]): string[][] =>
    ['Mean', 'Lowest', 'Highest'].map((name, at) => [name, `${Number(values[at].toPrecision(4))} ${unit}`]);
  if (series.kind === 'price') {
    const unit = series.currency === null ? 'per kWh' : `${series.currency}/kWh`;
    return [['Price file', source], ...levels(unit, series.meanPerKwh, series.minPerKwh, series.maxPerKwh)];
  }
  if (series.kind === 'intensity')
    return [['CO2 file', source], ...levels('kg/kWh', series.meanKgPerKwh, series.minKgPerKwh, series.maxKgPerKwh)];
  const [title, per] = series.kind === 'load' ? ['Load file', ''] : ['Output profile', '/kWp'];
  return [
    [title, source],
    ['Energy', known(series.energyKwh, `kWh${per}`)],
    ['Peak', known(series.peakKw, `kW${per}`)],
  ];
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
      `${formatNumber(load.energyKwh)} kWh of ${load.carrier} a year, peak ${formatNumber(load.peakKw)} kW`,
    ]),
    ...settings('components'),
    ...['grid', 'dispatch', 'economics', 'optimize']
      .filter((block) => block in scenario)
      .map((block) => [block, inline(scenario[block])]),
    ['Open fields', Object.keys(openFields).join(', ') || 'none'],
    ['Designs', `at most ${formatNumber(combinations)}`],
  ];
}

function inline(value: unknown): string {
  return stringify(value, { collectionStyle: 'flow', lineWidth: 0, aliasDuplicateObjects: false }).trim();
}
