// The charts that every design of the front has.
import { COST_KINDS, type CostKind } from '../../economics/payments.js';
import type { MonthResult, Outline } from '../../study/result.js';
import { partsOf } from '../format.js';
import { plotText } from '../html.js';
import { axis, colourOf, COLOURS, layout, type Figure } from '../plot-style.js';

const HEIGHT = 310;
/** On a phone or on paper, each entry of the legend takes a line. */
const heightWith = (entries: number): number => HEIGHT + 18 * Math.max(0, entries - 4);
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const DASHES = ['solid', 'dash', 'dot', 'dashdot'];

const COSTS: Readonly<Record<CostKind, { name: string; colour: string }>> = {
  investment: { name: 'Investment', colour: '#332288' },
  replacement: { name: 'Replacements', colour: '#a79fd9' },
  om: { name: 'Upkeep', colour: '#ddcc77' },
  fuel: { name: 'Fuel', colour: colourOf('genset') },
  grid: { name: 'Grid, levies', colour: colourOf('import') },
  income: { name: 'Income', colour: colourOf('export') },
  grant: { name: 'Grants', colour: '#882255' },
  residual: { name: 'Life left', colour: '#44aa99' },
};

const FLOWS: readonly (readonly [flow: keyof MonthResult, name: string, sign: number])[] = [
  ['pv', 'PV', 1],
  ['wind', 'Wind', 1],
  ['chp', 'CHP', 1],
  ['genset', 'Genset', 1],
  ['import', 'Import', 1],
  ['unmet', 'Unmet', 1],
  ['export', 'Export', -1],
  ['curtailed', 'Curtailed', -1],
];

const bars = (more: object): object => layout({ barmode: 'relative', height: HEIGHT, showlegend: true, ...more });

function costBars(amountsOf: (kind: CostKind) => number[], place: (amounts: number[]) => object): object[] {
  return COST_KINDS.filter((kind) => amountsOf(kind).some((amount) => Math.abs(amount) > 1e-6)).map((kind) => ({
    type: 'bar',
    name: COSTS[kind].name,
    marker: { color: COSTS[kind].colour },
    ...place(amountsOf(kind)),
  }));
}

function projectName({ grid, investment, om }: Outline['projectCosts']): string {
  if (grid === 0) return 'Fixed costs';
  return investment === 0 && om === 0 ? 'Grid bill' : 'Grid, fixed costs';
}

export function costSplitFigure({ components, projectCosts }: Outline, currency: string): Figure {
  const rows = partsOf(components).map(([name, { costs }]) => ({ name, costs }));
  if (COST_KINDS.some((kind) => projectCosts[kind] !== 0))
    rows.push({ name: projectName(projectCosts), costs: projectCosts });
  const names = rows.map(({ name }) => plotText(name));
  const data = costBars(
    (kind) => rows.map(({ costs }) => costs[kind]),
    (x) => ({ x, y: names, orientation: 'h', xhoverformat: ',.0f' }),
  );
  return {
    data,
    layout: bars({
      height: heightWith(data.length) + 26 * Math.max(0, rows.length - 7),
      bargap: 0.4,
      xaxis: axis(`Present value (${currency})`),
      yaxis: { type: 'category', automargin: true, autorange: 'reversed', ticklabelstandoff: 8 },
    }),
  };
}

export function cashFlowFigure({ cashFlow }: Outline, currency: string): Figure {
  const x = cashFlow.map(({ year }) => year);
  const data = costBars(
    (kind) => cashFlow.map((row) => row[kind]),
    (y) => ({ x, y, yhoverformat: ',.0f' }),
  );
  return {
    data,
    layout: bars({ height: heightWith(data.length), xaxis: yearAxis(x.length), yaxis: axis(`Paid (${currency})`) }),
  };
}

const yearAxis = (years: number): object => axis('Project year', { zeroline: false, ...(years < 8 && { dtick: 1 }) });

export function monthsFigure({ months }: Outline): Figure | undefined {
  const used = FLOWS.filter(([flow]) => months.some((month) => month[flow] > 1e-3));
  if (used.length === 0) return undefined;
  const trace = (flow: keyof MonthResult, name: string, sign: number): object => ({
    ...{ name, x: MONTHS, yhoverformat: ',.0f' },
    y: months.map((month) => sign * month[flow]),
  });
  return {
    data: [
      ...used.map((flow) => ({ ...trace(...flow), type: 'bar', marker: { color: colourOf(flow[0]) } })),
      { ...trace('load', 'Load', 1), mode: 'lines+markers', line: { color: COLOURS.ink, width: 1.5 } },
    ],
    layout: bars({ hovermode: 'x unified', xaxis: axis('Month'), yaxis: axis('Energy (kWh)') }),
  };
}

export function batteryHealthFigure({ components, cashFlow }: Outline): Figure | undefined {
  const batteries = partsOf(components).flatMap(([name, { capacityShareByYear: shares }]) =>
    shares ? [{ name, percent: shares.map((share) => 100 * share) }] : [],
  );
  if (batteries.length === 0) return undefined;
  const lowest = Math.min(75, ...batteries.flatMap(({ percent }) => percent));
  return {
    data: batteries.map(({ name, percent }, index) => ({
      ...{ name: plotText(name), x0: 1, y: percent, mode: 'lines+markers', yhoverformat: '.1f' },
      line: { color: colourOf('battery'), dash: DASHES[index % DASHES.length] },
    })),
    layout: layout({
      ...{ height: HEIGHT, showlegend: true, xaxis: yearAxis(cashFlow.length) },
      yaxis: axis('Capacity (% of rated)', { range: [lowest - 2, 102] }),
    }),
  };
}
