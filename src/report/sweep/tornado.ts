import { METRICS, type MetricName } from '../../scenario/metrics.js';
import type { SensitivityResult, Variation } from '../../study/sweep/result.js';
import { formatMetric, formatMetricValue, formatSizes, metricTitle } from '../format.js';
import { plotText } from '../html.js';
import { axis, COLOURS, layout, type Figure } from '../plot-style.js';
import { hoverText, shown } from './figures.js';
import { shortPath, valueText } from './words.js';

type Varied = SensitivityResult['variations'][number];

/** The input that moves the metric most comes first. */
function bySwing({ variations, metrics }: SensitivityResult, metric: MetricName): Varied[] {
  const swing = ({ low, high }: Varied): number => {
    const values = [low.metrics[metric], metrics[metric], high.metrics[metric]].filter((value) => value !== null);
    return values.length > 0 ? Math.max(...values) - Math.min(...values) : 0;
  };
  return variations.toSorted((a, b) => swing(b) - swing(a));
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
      base,
      x: rows.map((row) => change(row[side])),
      y: rows.map((_, at) => at),
      width: shares.map((shared) => (shared ? 0.35 : 0.7)),
      offset: shares.map((shared) => (shared && side === 'high' ? 0 : -0.35)),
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
  const reach = 1.2 * Math.max(...rows.flatMap(({ low, high }) => [change(low), change(high)].map(Math.abs)));
  return {
    data: [bars('low', 'Low value', COLOURS.sky), bars('high', 'High value', COLOURS.orange)],
    layout: layout({
      height: 130 + 44 * rows.length,
      barmode: 'overlay',
      hovermode: 'closest',
      shapes: [
        { type: 'line', x0: base, x1: base, yref: 'paper', y0: 0, y1: 1, line: { width: 1, color: COLOURS.ink } },
      ],
      xaxis: axis(metricTitle(metric, result.currency), reach > 0 ? { range: [base - reach, base + reach] } : {}),
      yaxis: axis('', {
        tickvals: rows.map((_, at) => at),
        ticktext: rows.map(({ path, base: value }) => plotText(`${shortPath(path)} (${valueText(value)})`)),
        range: [rows.length - 0.5, -0.5],
        showgrid: false,
        zeroline: false,
      }),
    }),
  };
}

/** A head, and a row for each input. */
export function tornadoTable(result: SensitivityResult, metric: MetricName): string[][] {
  const outcome = ({ metrics, feasible }: Variation): string =>
    `${formatMetricValue(metric, metrics[metric])}${feasible ? '' : ' *'}`;
  const title = metricTitle(metric, result.currency);
  return [
    ['Input', 'Low', 'Base', 'High', `${title} at low`, 'at high'],
    ...bySwing(result, metric).map(({ path, base, low, high }) => [
      shortPath(path),
      ...[low.value, base, high.value].map(valueText),
      outcome(low),
      outcome(high),
    ]),
  ];
}

export function sensitivityAnswer(result: SensitivityResult): string[] {
  const [metric] = result.charted;
  const [{ path, low, high }] = bySwing(result, metric);
  const amount = ({ metrics }: Pick<Variation, 'metrics'>): string =>
    formatMetric(metric, metrics[metric], result.currency);
  const moved = [low, high].some(({ metrics }) => metrics[metric] !== result.metrics[metric]);
  const misses = result.variations.flatMap((row) =>
    [row.low, row.high]
      .filter(({ feasible }) => !feasible)
      .map(({ value }) => `${shortPath(row.path)} ${valueText(value)}`),
  );
  return [
    moved
      ? `${METRICS[metric].label} depends most on ${shortPath(path)}: ${amount(low)} at ${valueText(low.value)}, and ${amount(high)} at ${valueText(high.value)}.`
      : `${METRICS[metric].label} depends on none of these inputs.`,
    `The design is ${formatSizes(result.components)}, at ${amount(result)} with no input varied.`,
    ...(misses.length > 0 ? [`It misses a constraint (*) with ${misses.join('; ')}.`] : []),
  ];
}
