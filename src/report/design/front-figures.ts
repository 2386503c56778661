// The charts in which a design is picked. A point's `customdata` is its design's place among the choices.
import { METRICS, type MetricName, type Metrics } from '../../scenario/metrics.js';
import type { OptimizeResult } from '../../study/result.js';
import { referenceTitle } from '../answer.js';
import { formatMetric, formatMetricValue, formatSizes, inShownUnit, metricTitle, metricUnit } from '../format.js';
import { plotText } from '../html.js';
import { axis, COLOURS, layout, type Figure } from '../plot-style.js';
import type { Choice, Choices } from './choices.js';

type Range = readonly [low: number, high: number];

/** The reference is drawn in place only if that leaves the front this share of each axis. */
const LEAST_FRONT_SHARE = 0.4;
const PADDING = 0.08;

const shown = (name: MetricName, value: number | null | undefined): number | null =>
  value === null || value === undefined ? null : inShownUnit(name, value);

function rangeOf(values: readonly (number | null)[]): Range {
  const known = values.filter((value) => value !== null);
  if (known.length === 0) return [0, 1];
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const slack = high > low ? 0 : Math.abs(low) / 10 || 1;
  return [low - slack, high + slack];
}

const widthOf = ([low, high]: Range): number => high - low;
const shareIn = (range: Range, value: number): number => (value - range[0]) / widthOf(range);
const padded = (range: Range): Range => [range[0] - PADDING * widthOf(range), range[1] + PADDING * widthOf(range)];

function hoverOf(lines: readonly string[], metrics: Partial<Metrics>, names: MetricName[], currency: string): string {
  const figures = names.map((name) => `${METRICS[name].label}: ${formatMetric(name, metrics[name] ?? null, currency)}`);
  return [...lines, ...figures].map(plotText).join('<br>');
}

/** Empty until the browser puts the picked design's points into it. */
const picked = (style: object): object => ({
  ...{ meta: 'picked', x: [], y: [], hoverinfo: 'skip', showlegend: false },
  ...style,
});

/** Says where a reference lies that is beyond the axes, at the edge nearest to it. */
function signpost(text: string, x: number, y: number): object {
  const side = (share: number): number => (share < 0 ? 0 : share > 1 ? 2 : 1);
  const third = (share: number): number => side(3 * share - 1);
  const arrow = ['↙↓↘', '←·→', '↖↑↗'][side(y)][side(x)];
  return {
    ...{ text: `${arrow} ${text}`, xref: 'paper', yref: 'paper', showarrow: false, align: 'left' },
    ...{ x: Math.min(1, Math.max(0, x)), xanchor: ['left', 'center', 'right'][third(x)] },
    ...{ y: Math.min(1, Math.max(0, y)), yanchor: ['bottom', 'middle', 'top'][third(y)] },
    ...{ bgcolor: '#ffffffe0', bordercolor: COLOURS.grey, borderpad: 4 },
  };
}

export function frontFigure(result: OptimizeResult, { designs, shownMetrics }: Choices): Figure {
  const { objectives, currency, reference, dominated = [] } = result;
  // The objectives come first among the shown metrics. Without a feasible design, what counts is how near they come.
  const [yMetric, second] = shownMetrics;
  const xMetric = result.bestDetails.misses.find(({ metric }) => metric !== yMetric)?.metric ?? second;
  const named = [...new Set([yMetric, xMetric, ...objectives])];
  const place = (all: readonly Partial<Metrics>[]): { x: (number | null)[]; y: (number | null)[] } => ({
    x: all.map((metrics) => shown(xMetric, metrics[xMetric])),
    y: all.map((metrics) => shown(yMetric, metrics[yMetric])),
  });
  const points = (name: string, some: readonly Choice[], marker: object): object[] => {
    const text = some.map(({ title, sizes, metrics }) =>
      hoverOf([title, formatSizes(sizes)], metrics, named, currency),
    );
    const customdata = some.map((choice) => designs.indexOf(choice));
    const trace = { name, text, customdata, marker, mode: 'markers', hoverinfo: 'text' };
    return some.length > 0 ? [{ ...trace, ...place(some.map(({ metrics }) => metrics)) }] : [];
  };
  const front = designs.filter(({ number }) => number !== undefined);
  // One that misses a constraint would seem to beat the front.
  const rivals = designs.slice(1).filter(({ number, mark }) => !number && !(result.feasible && mark === 'infeasible'));
  const outline = { color: '#fff', width: 1 };
  const data = [
    ...(objectives.at(1) === xMetric && dominated.length > 0
      ? [
          {
            ...{ name: 'Beaten', mode: 'markers', hoverinfo: 'skip', marker: { size: 5, color: '#c9ced6' } },
            ...place(dominated.map(([y, x]) => ({ [yMetric]: y, [xMetric]: x }))),
          },
        ]
      : []),
    ...points('Architectures', rivals, { size: 9, symbol: 'square-open', color: COLOURS.ink }),
    ...points('Pareto front', front.length > 1 ? front : [], { size: 9, color: COLOURS.blue, line: outline }),
    ...points(
      'Knee',
      front.filter(({ number }) => number === (result.knee ?? NaN) + 1),
      { size: 14, symbol: 'triangle-up', color: COLOURS.green, line: outline },
    ),
    ...points(result.feasible ? 'Best' : 'Nearest', [designs[0]], {
      size: 16,
      symbol: 'star',
      color: COLOURS.red,
      line: outline,
    }),
    ...(reference
      ? [
          {
            ...{ name: referenceTitle(result), mode: 'markers', hoverinfo: 'text', ...place([reference.metrics]) },
            text: [hoverOf([referenceTitle(result)], reference.metrics, named, currency)],
            marker: { size: 11, symbol: 'diamond', color: COLOURS.grey },
          },
        ]
      : []),
    picked({ mode: 'markers', marker: { size: 24, symbol: 'circle-open', color: COLOURS.ink, line: { width: 2 } } }),
  ];
  const { x, y } = place((front.length > 1 ? front : [designs[0], ...rivals]).map(({ metrics }) => metrics));
  const { xRange, yRange, annotations } = frame(result, [xMetric, yMetric], [x, y], front.length > 1);
  return {
    data,
    layout: layout({
      ...{ height: 440, hovermode: 'closest', annotations },
      xaxis: axis(metricTitle(xMetric, currency), { range: xRange, zeroline: false }),
      yaxis: axis(metricTitle(yMetric, currency), { range: yRange, zeroline: false }),
    }),
  };
}

/** Axes that hold the points, and the reference too unless it would squeeze a front into a corner. */
function frame(
  result: OptimizeResult,
  names: readonly MetricName[],
  values: readonly (number | null)[][],
  isFront: boolean,
): { xRange: Range; yRange: Range; annotations: object[] } {
  const { reference, currency } = result;
  const at = names.map((name) => shown(name, reference?.metrics[name]));
  const tight = values.map((own) => rangeOf(own));
  const wide = values.map((own, index) => rangeOf([...own, at[index]]));
  const fits = !isFront || tight.every((range, index) => widthOf(range) >= LEAST_FRONT_SHARE * widthOf(wide[index]));
  const [xRange, yRange] = (fits ? wide : tight).map(padded);
  if (!reference || at[0] === null || at[1] === null) return { xRange, yRange, annotations: [] };
  const [x, y] = [shareIn(xRange, at[0]), shareIn(yRange, at[1])];
  const isInside = Math.min(x, y) >= 0 && Math.max(x, y) <= 1;
  const figures = names.toReversed().map((name) => formatMetric(name, reference.metrics[name], currency));
  const text = `${referenceTitle(result)}, off the chart<br>${plotText(figures.join(', '))}`;
  return { xRange, yRange, annotations: isInside ? [] : [signpost(text, x, y)] };
}

/** Drawn as plain lines, since Plotly's own kind needs WebGL and takes no clicks. */
export function parallelFigure({ objectives, currency }: OptimizeResult, { designs }: Choices): Figure {
  const front = designs.filter(({ number }) => number !== undefined);
  // Each from its worst value to its best.
  const ranges = objectives.map((name): Range => {
    const known = front.flatMap(({ metrics }) => metrics[name] ?? []);
    const [low, high] = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 0];
    return METRICS[name].maximised ? [low, high] : [high, low];
  });
  const heightOf = (value: number | null | undefined, range: Range): number | null =>
    value === null || value === undefined ? null : widthOf(range) === 0 ? 0.5 : shareIn(range, value);
  // A null ends one design's line.
  const along = <Value>(valueOf: (choice: Choice, at: number) => Value): (Value | null)[] =>
    front.flatMap((choice) => [...objectives.map((_, at) => valueOf(choice, at)), null]);
  const lines = {
    ...{ mode: 'lines+markers', hoverinfo: 'text', line: { color: `${COLOURS.blue}55`, width: 1 } },
    marker: { size: 6, color: COLOURS.blue },
    x: along((_, at) => at),
    y: along(({ metrics }, at) => heightOf(metrics[objectives[at]], ranges[at])),
    customdata: along((choice) => designs.indexOf(choice)),
    text: along(({ title, metrics }) => hoverOf([title], metrics, [...objectives], currency)),
  };
  const annotations = objectives.flatMap((name, x) =>
    ranges[x].map((value, y) => ({
      ...{ x, y, showarrow: false, yshift: y === 0 ? -16 : 16 },
      text: plotText(`${formatMetricValue(name, value)} ${metricUnit(name, currency)}`),
    })),
  );
  return {
    data: [lines, picked({ mode: 'lines+markers', line: { color: COLOURS.ink, width: 3 }, marker: { size: 9 } })],
    layout: layout({
      ...{ height: 320, showlegend: false, hovermode: 'closest', annotations, margin: { l: 10, r: 10, t: 40, b: 10 } },
      xaxis: {
        ...{ side: 'top', range: [-0.4, objectives.length - 0.6], fixedrange: true, zeroline: false, tickangle: 0 },
        tickvals: objectives.map((_, at) => at),
        ticktext: objectives.map((name) => METRICS[name].label.replace(/(.{10,}?) /, '$1<br>')),
      },
      yaxis: { visible: false, range: [-0.14, 1.14], fixedrange: true },
    }),
  };
}
