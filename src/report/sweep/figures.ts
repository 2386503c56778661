// The fronts overlaid, and the cases side by side.
import { METRICS, type MetricName, type Metrics } from '../../scenario/metrics.js';
import type { Block } from '../../scenario/paths.js';
import type { RatedDesign } from '../../study/result.js';
import type { SweepResult } from '../../study/sweep/result.js';
import { formatDesignValue, formatMetric, formatNumber, formatSizes, inShownUnit, metricTitle } from '../format.js';
import { plotText } from '../html.js';
import { axis, COLOURS, layout, type Figure } from '../plot-style.js';
import {
  feasibleCases,
  isSiteAxis,
  shortPath,
  sizeIn,
  sizeTitles,
  valuesText,
  valueText,
  type Axis,
  type Finished,
} from './words.js';

const PALETTE = [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.red, COLOURS.sky, COLOURS.pink, COLOURS.ink];
const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up', 'cross', 'x', 'triangle-down'];
/** More would crowd the legend. */
const MAX_NAMED_SERIES = 12;
const MAX_LABELLED_BARS = 15;

/** Beyond the palette, hues follow the golden angle, which keeps neighbours apart. */
export const colourOf = (index: number): string =>
  PALETTE.at(index) ?? `hsl(${Math.round(index * 137.5) % 360},55%,50%)`;

/** In the unit that the metric's title gives. */
export function shown(name: MetricName, metrics: Metrics): number | null {
  return metrics[name] === null ? null : inShownUnit(name, metrics[name]);
}

export const hoverText = (lines: readonly string[]): string => lines.map(plotText).join('<br>');

export const positionOn = ({ path, values }: Axis, one: { values: Block }): number =>
  values.findIndex((value) => JSON.stringify(value) === JSON.stringify(one.values[path]));

/** In lines that leave room for the chart on a phone. */
const tickText = (value: unknown): string =>
  (valueText(value).match(/.{1,16}$|.{6,15}[-_., ]|.{1,16}/gsu) ?? []).map(plotText).join('<br>');

const legendText = (text: string): string =>
  (text.length > 40 ? text.split(/(?<=,) /) : [text]).map(plotText).join('<br>');

/** By position, since two values may read alike. */
export const axisOfValues = ({ path, values }: Axis): object =>
  axis(shortPath(path), {
    tickvals: values.map((_, at) => at),
    ticktext: values.map(tickText),
    range: [-0.5, values.length - 0.5],
    showgrid: false,
    zeroline: false,
    ticklabelstandoff: 6,
    ticklabeloverflow: 'allow',
  });

/** The sites or, without several, the first axis that has several values. */
export function leadingAxis({ axes }: SweepResult): Axis {
  const varied = axes.filter(({ values }) => values.length > 1);
  return varied.find(({ path }) => isSiteAxis(path)) ?? varied.at(0) ?? axes[0];
}

/** The cases that agree in all but the given axes, by the words for what they agree in. */
export function groupsOf<Case extends { values: Block }>(
  cases: readonly Case[],
  across: readonly Axis[],
): [string, Case[]][] {
  const groups = new Map<string, Case[]>();
  for (const one of cases) {
    const others = Object.entries(one.values).filter(([path]) => !across.some((free) => free.path === path));
    const name = valuesText(Object.fromEntries(others));
    groups.set(name, [...(groups.get(name) ?? []), one]);
  }
  return [...groups];
}

function metricsShown({ objectives }: SweepResult): [MetricName, MetricName] {
  return [objectives[0], objectives.at(1) ?? (objectives[0] === 'co2Kg' ? 'annuity' : 'co2Kg')];
}

export function frontsFigure(result: SweepResult): Figure {
  const [yMetric, xMetric] = metricsShown(result);
  const lead = leadingAxis(result);
  const cases = feasibleCases(result);
  const groups = groupsOf(cases, [lead]);
  const hover = (one: Finished, { design, metrics }: RatedDesign): string =>
    hoverText([
      valuesText(one.values),
      ...Object.entries(design).map(([path, value]) => `${shortPath(path)}: ${formatDesignValue(value)}`),
      ...[...new Set([yMetric, xMetric, ...result.objectives])].map(
        (name) => `${METRICS[name].label}: ${formatMetric(name, metrics[name], one.currency)}`,
      ),
    ]);
  const eachNamed = cases.length <= MAX_NAMED_SERIES;
  const data = cases.map((one) => {
    const position = positionOn(lead, one);
    const color = colourOf(position);
    const symbol = SYMBOLS[groups.findIndex(([, members]) => members.includes(one)) % SYMBOLS.length];
    return {
      name: legendText(valuesText(eachNamed ? one.values : { [lead.path]: one.values[lead.path] })),
      legendgroup: String(eachNamed ? one.number : position),
      showlegend: eachNamed || cases.find((other) => positionOn(lead, other) === position) === one,
      mode: result.objectives.length === 2 ? 'lines+markers' : 'markers',
      x: one.front.map(({ metrics }) => shown(xMetric, metrics)),
      y: one.front.map(({ metrics }) => shown(yMetric, metrics)),
      text: one.front.map((rated) => hover(one, rated)),
      hoverinfo: 'text',
      line: { width: 1, color },
      marker: { color, symbol, size: one.front.map((_, at) => (at === 0 ? 13 : 6)), line: { width: 0 } },
    };
  });
  const [xaxis, yaxis] = [xMetric, yMetric].map((name) => axis(metricTitle(name, result.currency)));
  return {
    data,
    layout: layout({
      height: 440 + 20 * data.filter(({ showlegend }) => showlegend).length,
      hovermode: 'closest',
      xaxis,
      yaxis,
    }),
  };
}

interface Panel {
  readonly title: string;
  readonly valueOf: (one: Finished) => number | null;
}

/** One panel for each of two metrics, and one for the size of each component. */
function panelsOf(result: SweepResult): Panel[] {
  return [
    ...metricsShown(result).map((name) => ({
      title: metricTitle(name, result.currency),
      valueOf: ({ best }: Finished) => shown(name, best.metrics),
    })),
    ...sizeTitles(feasibleCases(result)).map(([name, title]) => ({
      title,
      valueOf: (one: Finished) => sizeIn(one, name),
    })),
  ];
}

export function sideBySideFigures(result: SweepResult): Figure[] {
  const lead = leadingAxis(result);
  const groups = groupsOf(feasibleCases(result), [lead]);
  const asBars = groups.length <= MAX_NAMED_SERIES;
  const labelled = asBars && groups.length * lead.values.length <= MAX_LABELLED_BARS;
  const showlegend = asBars && groups.length > 1;
  return panelsOf(result).map(({ title, valueOf }) => ({
    data: groups.map(([name, cases], at) => ({
      ...(asBars ? { type: 'bar' } : { mode: 'markers' }),
      name: plotText(name),
      x: cases.map((one) => positionOn(lead, one)),
      y: cases.map(valueOf),
      hovertext: cases.map((one) => hoverText([valuesText(one.values), formatSizes(one.components)])),
      hoverinfo: 'y+text',
      ...(labelled && { text: cases.map(valueOf).map((value) => (value === null ? '' : formatNumber(value))) }),
      marker: { color: colourOf(asBars ? at : 0) },
    })),
    layout: layout({
      ...{ height: 280 + (showlegend ? 20 * groups.length : 0), showlegend, hovermode: 'closest', bargap: 0.35 },
      xaxis: axisOfValues(lead),
      yaxis: axis(title, { rangemode: 'tozero' }),
    }),
  }));
}
