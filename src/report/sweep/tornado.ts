import { METRICS, type MetricName } from '../../scenario/metrics.js';
import type { SensitivityResult, Variation } from '../../study/sweep/result.js';
import { formatMetric, formatMetricValue, formatSizes, metricTitle } from '../format.js';
import { plotText } from '../html.js';
import { axis, COLOURS, layout, type Figure } from '../plot-style.js';
import { hoverText, shown } from './figures.js';
import { shortPath, valueText } from './words.js';

type Varied = SensitivityResult['variations'][number];

const moves = ({ metrics }: SensitivityResult, metric: MetricName, { low, high }: Varied): boolean =>
  [low, high].some((variation) => variation.metrics[metric] !== metrics[metric]);

/** Names the inputs that chart and table leave out. */
export function unmovedNote(result: SensitivityResult, metric: MetricName): string[] {
  const paths = result.variations.filter((row) => !moves(result, metric, row)).map(({ path }) => shortPath(path));
  return paths.length > 0 ? [`${METRICS[metric].label} does not change with ${paths.join(', ')}.`] : [];
}

/** The inputs that move the metric, the strongest first. */
function bySwing(result: SensitivityResult, metric: MetricName): Varied[] {
  const { variations, metrics } = result;
  const swing = ({ low, high }: Varied): number => {
    const values = [low.metrics[metric], metrics[metric], high.metrics[metric]].filter((value) => value !== null);
    return values.length > 0 ? Math.max(...values) - Math.min(...values) : 0;
  };
  return variations.filter((row) => moves(result, metric, row)).sort((a, b) => swing(b) - swing(a));
}

export function tornadoFigure(result: SensitivityResult, metric: MetricName): Figure {
  const rows = bySwing(result, metric);
  const base = shown(metric, result.metrics) ?? 0;
  const change = ({ metrics }: Variation): number => (shown(metric, metrics) ?? base) - base;
  const bars = (side: 'low' | 'high', name: string, color: string): object => {
    // Two bars on one side would hide each other, so they share the row.
    const shares = rows.map(({ low, high }) => change(low) * change(high) > 0 || change(low) === change(high));
    return {
      type: 'bar',
      orientation: 'h',
      name,
      showlegend: false,
      base,
      x: rows.map((row) => change(row[side])),
      y: rows.map((_, at) => at),
      width: shares.map((shared) => (shared ? 0.25 : 0.5)),
      offset: shares.map((shared) => (shared && side === 'high' ? 0.25 : 0)),
      text: rows.map((row) => (change(row[side]) === 0 ? '' : plotText(valueText(row[side].value)))),
      textposition: 'outside',
      constraintext: 'none',
      cliponaxis: false,
      hovertext: rows.map(({ path, [side]: { value, metrics, feasible } }) =>
        hoverText([
          `${shortPath(path)}: ${valueText(value)}`,
          formatMetric(metric, metrics[metric], result.currency),
          ...(feasible ? [] : ['Misses a constraint']),
        ]),
      ),
      hoverinfo: 'text',
      marker: { color, pattern: { shape: rows.map((row) => (row[side].feasible ? '' : '/')) } },
    };
  };
  const reach = 1.45 * Math.max(...rows.flatMap(({ low, high }) => [change(low), change(high)].map(Math.abs)));
  const sides = [
    ['low', 'Low value', COLOURS.sky],
    ['high', 'High value', COLOURS.orange],
  ] as const;
  // The bars' own entries in the legend would take the first row's hatching.
  const legend = sides.map(([, name, color]) => ({
    type: 'bar',
    orientation: 'h',
    name,
    x: [null],
    y: [null],
    marker: { color },
  }));
  // Above its bars, a name leaves them the whole width of a phone.
  const names = rows.map(({ path, base: value }, y) => ({
    ...{ text: plotText(`${shortPath(path)} (${valueText(value)})`), showarrow: false, bgcolor: '#fff' },
    ...{ x: base, y, yanchor: 'bottom' },
  }));
  return {
    data: [...sides.map(([side, name, color]) => bars(side, name, color)), ...legend],
    layout: layout({
      height: 110 + 52 * rows.length,
      margin: { l: 10, r: 10, t: 10, b: 50 },
      annotations: names,
      barmode: 'overlay',
      hovermode: 'closest',
      shapes: [
        { type: 'line', x0: base, x1: base, yref: 'paper', y0: 0, y1: 1, line: { width: 1, color: COLOURS.ink } },
      ],
      xaxis: axis(metricTitle(metric, result.currency), reach > 0 ? { range: [base - reach, base + reach] } : {}),
      yaxis: { visible: false, fixedrange: true, range: [rows.length - 0.35, -0.5] },
    }),
  };
}

/** A head, and a row for each input that moves the metric. Empty if none does. */
export function tornadoTable(result: SensitivityResult, metric: MetricName): string[][] {
  const outcome = ({ metrics, feasible }: Variation): string =>
    `${formatMetricValue(metric, metrics[metric])}${feasible ? '' : '\u00a0*'}`;
  const title = metricTitle(metric, result.currency);
  const rows = bySwing(result, metric);
  if (rows.length === 0) return [];
  return [
    ['Input', 'Low', 'Base', 'High', `${title} at low`, 'at high'],
    ...rows.map(({ path, base, low, high }) => [
      shortPath(path),
      ...[low.value, base, high.value].map(valueText),
      outcome(low),
      outcome(high),
    ]),
  ];
}

export function sensitivityAnswer(result: SensitivityResult): string[] {
  const [metric] = result.charted;
  const first = bySwing(result, metric).at(0);
  const amount = ({ metrics }: Pick<Variation, 'metrics'>): string =>
    formatMetric(metric, metrics[metric], result.currency);
  const misses = result.variations.flatMap((row) =>
    [row.low, row.high]
      .filter(({ feasible }) => !feasible)
      .map(({ value }) => `${shortPath(row.path)} at ${valueText(value)}`),
  );
  return [
    first
      ? `${METRICS[metric].label} depends most on ${shortPath(first.path)}: ${amount(first.low)} at ${valueText(first.low.value)}, and ${amount(first.high)} at ${valueText(first.high.value)}.`
      : `${METRICS[metric].label} depends on none of these inputs.`,
    `The design is ${formatSizes(result.components)}, at ${amount(result)} with no input varied.`,
    ...(misses.length > 0 ? [`It misses a constraint (*) with ${misses.join('; ')}.`] : []),
  ];
}
