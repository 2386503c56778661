// The figures of a stock report, as plain data.
import { ELECTRICITY_SUPPLY, HEAT_SUPPLY, type StockResult, type VariantResult } from '../../stock/result.js';
import { plotText } from '../html.js';
import { axis, colourOf, COLOURS, layout, type Figure } from '../plot-style.js';
import { Scale } from './words.js';

type Look = readonly [name: string, colour: string];
type Week = VariantResult['weeks'][number];

export const ELECTRICITY_LOOKS: Readonly<Record<(typeof ELECTRICITY_SUPPLY)[number], Look>> = {
  wind: ['Wind', COLOURS.sky],
  pv: ['PV', COLOURS.orange],
  battery: ['From battery', COLOURS.green],
  stations: ['Stations', COLOURS.grey],
  chp: ['CHP', COLOURS.pink],
  backup: ['Backup', COLOURS.red],
  unmet: ['Unmet', COLOURS.ink],
};

export const HEAT_LOOKS: Readonly<Record<(typeof HEAT_SUPPLY)[number], Look>> = {
  solar: ['Collectors', COLOURS.orange],
  heatPump: ['Heat pumps', colourOf('heat-pump')],
  chp: ['CHP', COLOURS.pink],
  rod: ['Rods', colourOf('heater')],
  boiler: ['Boilers', COLOURS.grey],
  unmet: ['Unmet', COLOURS.ink],
};

const LINE_COLOURS = Object.values(COLOURS);

/** A stacked bar for each variant. */
export function supplyFigure<Source extends string>(
  result: StockResult,
  looks: Readonly<Record<Source, Look>>,
  supplyOf: (variant: VariantResult) => Readonly<Record<Source, number>>,
): Figure {
  const scale = new Scale(result);
  const y = Object.keys(result.variants).map(plotText);
  const data = (Object.keys(looks) as Source[])
    .map((source) => ({
      type: 'bar',
      orientation: 'h',
      name: looks[source][0],
      y,
      x: Object.values(result.variants).map((variant) => supplyOf(variant)[source] * scale.factor),
      marker: { color: looks[source][1] },
    }))
    .filter(({ x }) => x.some((value) => value > 0));
  return {
    data,
    layout: layout({
      height: 130 + 26 * y.length,
      barmode: 'stack',
      showlegend: true,
      xaxis: axis(`${scale.unit('TWh')} a year`, { hoverformat: ',.4~r' }),
      yaxis: axis('', { type: 'category', autorange: 'reversed', ticksuffix: ' ' }),
    }),
  };
}

export function durationFigure(result: StockResult, curve: 'backupGw' | 'loadGw' | 'surplusGw', title: string): Figure {
  const scale = new Scale(result);
  const data = Object.entries(result.variants).map(([name, { durationCurves }], at) => ({
    name: plotText(name),
    mode: 'lines',
    x: durationCurves.hours,
    y: durationCurves[curve].map((gw) => gw * scale.factor),
    line: {
      color: LINE_COLOURS[at % LINE_COLOURS.length],
      dash: ['solid', 'dash', 'dot'][Math.floor(at / LINE_COLOURS.length) % 3],
    },
  }));
  const yaxis = axis(`${title} (${scale.unit('GW')})`, { rangemode: 'tozero' });
  return { data, layout: layout({ height: 380, xaxis: axis('Hours a year'), yaxis }) };
}

/** Electricity above heat, on axes that hold still while a menu switches between the variants. */
export function stockWeekFigure(result: StockResult, index: number): Figure {
  const scale = new Scale(result);
  const variants = Object.entries(result.variants);
  const weeks = variants.map(([, { weeks }]) => weeks[index]);
  const traces = weeks.map((week) => weekTraces(week, scale.factor));
  const range = (stackOf: (week: Week) => number[][]): number[] => [
    0,
    1.04 * scale.factor * Math.max(...weeks.flatMap((week) => summed(stackOf(week)))),
  ];
  const buttons = variants.map(([name], shown) => ({
    label: plotText(name),
    method: 'restyle',
    args: [{ visible: traces.flatMap((own, at) => own.map(() => at === shown)) }],
  }));
  const unit = scale.unit('GW');
  const legend = { orientation: 'h', x: 0, yanchor: 'bottom', traceorder: 'normal' };
  return {
    data: traces.flatMap((own, at) => own.map((trace) => ({ ...trace, visible: at === 0 }))),
    layout: layout({
      height: 660,
      margin: { l: 60, r: 20, t: 110, b: 50 },
      hovermode: 'x unified',
      legend: { ...legend, y: 1 },
      legend2: { ...legend, y: 0.44 },
      updatemenus: variants.length > 1 ? [{ buttons, x: 0, xanchor: 'left', y: 1.22, yanchor: 'top' }] : [],
      xaxis: axis('', { type: 'date', tickformat: '%a %-d %b', hoverformat: '%a %H:%M', anchor: 'y2' }),
      yaxis: axis(`Electricity (${unit})`, {
        domain: [0.56, 1],
        range: range(({ supplyGw }) => Object.values(supplyGw)),
      }),
      yaxis2: axis(`Heat (${unit})`, {
        domain: [0, 0.44],
        range: range(({ heatGw }) => [
          summed(HEAT_SUPPLY.map((source) => heatGw[source])).map((gw, hour) => Math.max(gw, heatGw.demand[hour])),
        ]),
      }),
    }),
  };
}

const summed = (series: readonly number[][]): number[] =>
  series[0].map((_, hour) => series.reduce((sum, values) => sum + values[hour], 0));

function weekTraces({ start, supplyGw, useGw, heatGw }: Week, factor: number): object[] {
  const trace = (name: string, gw: readonly number[], more: object): object[] => {
    const y = gw.map((value) => Number((value * factor).toPrecision(4)));
    return y.some((value) => value > 0)
      ? [{ name, mode: 'lines', x0: start.slice(0, 19), dx: 3_600_000, y, ...more }]
      : [];
  };
  const area = (colour: string, stackgroup: string): object => ({
    stackgroup,
    fillcolor: colour,
    line: { width: 0, color: colour },
  });
  const line = (dash: string): object => ({ line: { color: COLOURS.ink, width: 1.5, dash } });
  const below = { yaxis: 'y2', legend: 'legend2' };
  return [
    ...ELECTRICITY_SUPPLY.flatMap((source) =>
      trace(ELECTRICITY_LOOKS[source][0], supplyGw[source], area(ELECTRICITY_LOOKS[source][1], 'electricity')),
    ),
    ...trace('Households', useGw.households, line('dot')),
    ...trace('With heating', summed([useGw.households, useGw.heatPumps, useGw.rods]), line('solid')),
    ...HEAT_SUPPLY.flatMap((source) =>
      trace(HEAT_LOOKS[source][0], heatGw[source], { ...area(HEAT_LOOKS[source][1], 'heat'), ...below }),
    ),
    ...trace('Demand', heatGw.demand, { ...line('solid'), ...below }),
  ];
}
