// Plotly figures as plain data.
import { COST_KINDS, type CostKind } from '../economics/payments.js';
import { METRICS, type MetricName, type Metrics } from '../scenario/metrics.js';
import type { Details, OptimizeResult, RatedDesign } from '../study/result.js';
import { referenceTitle } from './answer.js';
import { formatDesignValue, formatMetric, inShownUnit, metricTitle, partsOf } from './format.js';
import { plotText } from './html.js';
import { axis, COLOURS, layout, type Figure } from './plot-style.js';

const COSTS: Readonly<Record<CostKind, { name: string; colour: string }>> = {
  investment: { name: 'Investment', colour: COLOURS.blue },
  replacement: { name: 'Replacements', colour: COLOURS.sky },
  om: { name: 'Upkeep', colour: COLOURS.orange },
  fuel: { name: 'Fuel', colour: COLOURS.grey },
  grid: { name: 'Grid and levies', colour: COLOURS.red },
  income: { name: 'Feed-in and premiums', colour: COLOURS.pink },
  grant: { name: 'Grants', colour: COLOURS.ink },
  residual: { name: 'Residual value', colour: COLOURS.green },
};

export function frontFigure(result: OptimizeResult): Figure {
  const { objectives, currency, reference } = result;
  const yMetric = objectives[0];
  const xMetric = objectives.at(1) ?? (yMetric === 'co2Kg' ? 'annuity' : 'co2Kg');
  const colourMetric = objectives.at(2);
  const shown = (name: MetricName, metrics: Metrics): number | null =>
    metrics[name] === null ? null : inShownUnit(name, metrics[name]);
  const hover = ({ design, metrics }: RatedDesign): string =>
    [
      ...Object.entries(design).map(
        ([path, value]) => `${path.replace(/^components\./, '')}: ${formatDesignValue(value)}`,
      ),
      ...[...new Set<MetricName>([yMetric, xMetric, ...objectives, 'lcoe', 'supplySecurity'])].map(
        (name) => `${METRICS[name].label}: ${formatMetric(name, metrics[name], currency)}`,
      ),
    ]
      .map(plotText)
      .join('<br>');
  const points = (name: string, designs: readonly RatedDesign[], marker: object): object => ({
    name,
    mode: 'markers',
    x: designs.map(({ metrics }) => shown(xMetric, metrics)),
    y: designs.map(({ metrics }) => shown(yMetric, metrics)),
    text: designs.map(hover),
    hoverinfo: 'text',
    marker,
  });
  const byThird = colourMetric && {
    color: result.front.map(({ metrics }) => shown(colourMetric, metrics)),
    colorscale: 'Viridis',
    colorbar: { title: { text: plotText(metricTitle(colourMetric, currency)), side: 'right' } },
  };
  const data = [
    points('Pareto front', result.front, { size: 8, color: COLOURS.blue, ...byThird }),
    points(result.feasible ? 'Best design' : 'Nearest design', [result.best], {
      size: 17,
      symbol: 'star',
      color: COLOURS.red,
    }),
    ...(reference
      ? [
          points(referenceTitle(result), [{ design: {}, metrics: reference.metrics }], {
            size: 12,
            symbol: 'diamond',
            color: COLOURS.grey,
          }),
        ]
      : []),
  ];
  return {
    data,
    layout: layout({
      hovermode: 'closest',
      xaxis: axis(metricTitle(xMetric, currency)),
      yaxis: axis(metricTitle(yMetric, currency)),
    }),
  };
}

function costBars(amountsOf: (kind: CostKind) => number[], place: (amounts: number[]) => object): object[] {
  return COST_KINDS.filter((kind) => amountsOf(kind).some((amount) => Math.abs(amount) > 1e-6)).map((kind) => ({
    type: 'bar',
    name: COSTS[kind].name,
    marker: { color: COSTS[kind].colour },
    ...place(amountsOf(kind)),
  }));
}

export function costSplitFigure({ components, projectCosts }: Details, currency: string): Figure {
  const rows = partsOf(components).map(([name, { costs }]) => ({ name, costs }));
  if (COST_KINDS.some((kind) => projectCosts[kind] !== 0))
    rows.push({ name: projectCosts.grid === 0 ? 'Fixed costs' : 'Grid and fixed costs', costs: projectCosts });
  const names = rows.map(({ name }) => plotText(name));
  return {
    data: costBars(
      (kind) => rows.map(({ costs }) => costs[kind]),
      (x) => ({ x, y: names, orientation: 'h', xhoverformat: ',.0f' }),
    ),
    layout: layout({
      barmode: 'relative',
      height: 160 + 40 * rows.length,
      xaxis: axis(`Present value (${currency})`),
      yaxis: { type: 'category', automargin: true, autorange: 'reversed', ticklabelstandoff: 8 },
    }),
  };
}

export function cashFlowFigure({ cashFlow }: Details, currency: string): Figure {
  const x = cashFlow.map(({ year }) => year);
  return {
    data: costBars(
      (kind) => cashFlow.map((row) => row[kind]),
      (y) => ({ x, y, yhoverformat: ',.0f' }),
    ),
    layout: layout({
      barmode: 'relative',
      height: 340,
      xaxis: axis('Project year'),
      yaxis: axis(`Paid (${currency})`),
    }),
  };
}
