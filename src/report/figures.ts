// Plotly figures as plain data.
import { COST_KINDS, type CostKind } from '../economics/payments.js';
import { METRICS, type MetricName, type Metrics } from '../scenario/metrics.js';
import type { Details, OptimizeResult, RatedDesign, Week, WeekFlow } from '../study/result.js';
import { referenceTitle } from './answer.js';
import { formatDesignValue, formatMetric, metricTitle, partsOf } from './format.js';
import { plotText } from './html.js';
import { axis, COLOURS, layout, type Figure } from './plot-style.js';

const COSTS: Readonly<Record<CostKind, { name: string; colour: string }>> = {
  investment: { name: 'Investment', colour: COLOURS.blue },
  replacement: { name: 'Replacements', colour: COLOURS.sky },
  om: { name: 'Upkeep', colour: COLOURS.orange },
  fuel: { name: 'Fuel', colour: COLOURS.grey },
  residual: { name: 'Residual value', colour: COLOURS.green },
};

export function frontFigure(result: OptimizeResult): Figure {
  const { objectives, currency, reference } = result;
  const yMetric = objectives[0];
  const xMetric = objectives.at(1) ?? (yMetric === 'co2Kg' ? 'annuity' : 'co2Kg');
  const colourMetric = objectives.at(2);
  const shown = (name: MetricName, metrics: Metrics): number | null =>
    metrics[name] === null ? null : metrics[name] * (METRICS[name].unit === 'share' ? 100 : 1);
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
    rows.push({ name: 'Fixed project costs', costs: projectCosts });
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

export function weekFigure({ start, stepMinutes, flows }: Week): Figure {
  const time = { x0: start.slice(0, 19), dx: stepMinutes * 60_000 };
  const area = (name: string, y: readonly number[] | undefined, stackgroup: string, fillcolor: string): object[] =>
    y?.some((kw) => kw !== 0)
      ? [{ ...time, y, name, stackgroup, fillcolor, mode: 'lines', line: { width: 0, shape: 'hv', color: fillcolor } }]
      : [];
  const line = (name: string, flow: WeekFlow, color: string, more: object): object[] =>
    flows[flow]
      ? [{ ...time, y: flows[flow], name, mode: 'lines', line: { width: 1, shape: 'hv', color }, ...more }]
      : [];
  return {
    data: [
      ...area('PV', flows.pv, 'supply', COLOURS.orange),
      ...area('Genset', flows.genset, 'supply', COLOURS.grey),
      ...area(
        'Battery discharging',
        flows.battery?.map((kw) => Math.max(0, kw)),
        'supply',
        COLOURS.green,
      ),
      ...area('Unmet', flows.unmet, 'supply', COLOURS.red),
      ...area(
        'Battery charging',
        flows.battery?.map((kw) => Math.min(0, kw)),
        'surplus',
        COLOURS.sky,
      ),
      ...area(
        'Curtailed',
        flows.curtailed?.map((kw) => -kw),
        'surplus',
        COLOURS.pink,
      ),
      ...line('Load', 'load', COLOURS.ink, {}),
      ...line('State of charge', 'soc', COLOURS.blue, {
        y: flows.soc?.map((soc) => Math.round(soc * 1000) / 10),
        yaxis: 'y2',
      }),
    ],
    layout: layout({
      height: 520,
      hovermode: 'x unified',
      xaxis: axis('Local standard time', { type: 'date', anchor: flows.soc ? 'y2' : 'y' }),
      yaxis: axis('Power (kW)', { domain: [flows.soc ? 0.28 : 0, 1] }),
      yaxis2: axis('Charge (%)', { domain: [0, 0.22], range: [0, 100] }),
    }),
  };
}
