import type { Band, BandYear, TariffImpactResult as Result, TariffYear } from '../../tariffimpact/result.js';
import { plotText } from '../html.js';
import { axis, COLOURS, layout, type Figure } from '../plot-style.js';
import { centUnit, STATE_WORDS } from './words.js';

const { blue, orange, green, red, pink, sky, grey, ink } = COLOURS;
// A price may have more parts than the palette has colours.
const CYCLE = [blue, orange, green, red, pink, sky, grey, ink, '#c9ced6', '#f0e442', '#8c6d46', '#a6dbc8'];
const colourOf = (index: number): string => CYCLE[index % CYCLE.length];

const overYears = (title: string, yaxis: object = {}, more: object = {}): object =>
  layout({
    height: 380,
    hovermode: 'x unified',
    showlegend: true,
    xaxis: axis('Year', { tickformat: 'd', separatethousands: false }),
    yaxis: axis(title, { hoverformat: ',.2f', ...yaxis }),
    ...more,
  });

export function partsFigure({ parts, currency }: Result): Figure {
  const all = Object.values(parts);
  const bar = (name: string, color: string, perKwh: readonly number[]): object => ({
    ...{ type: 'bar', orientation: 'h', name, marker: { color } },
    y: Object.keys(parts).map(plotText),
    x: perKwh.map((price) => 100 * price),
  });
  const written = (wanted: string): number[] => all.map(({ kind, perKwh }) => (kind === wanted ? perKwh : 0));
  const surcharges = all.map(({ surchargePerKwh }) => surchargePerKwh);
  return {
    data: [
      bar('Avoided', sky, written('avoided')),
      bar('Recovered', blue, written('recovered')),
      bar('Tax', grey, written('tax')),
      bar('Surcharge', red, surcharges),
    ],
    layout: layout({
      height: 120 + 30 * all.length,
      barmode: 'stack',
      xaxis: axis(`Price (${centUnit(currency)})`, { hoverformat: '.2f' }),
      yaxis: axis('', { type: 'category', autorange: 'reversed', ticksuffix: ' ' }),
    }),
  };
}

export function sharesFigure(years: readonly TariffYear[]): Figure {
  const layers: [string, string, (year: TariffYear) => number][] = [
    ['PV, all fed in', grey, (one) => one.fullFeedInShare],
    [STATE_WORDS.pv, orange, (one) => one.shares.pv - one.fullFeedInShare],
    [STATE_WORDS.pvBattery, green, (one) => one.shares.pvBattery],
    [STATE_WORDS.offGrid, red, (one) => one.shares.offGrid],
  ];
  const x = years.map(({ year }) => year);
  return {
    data: layers
      .filter(([, , shareOf]) => years.some((one) => shareOf(one) > 0))
      .map(([name, color, shareOf]) => {
        return {
          name,
          x,
          y: years.map((one) => 100 * shareOf(one)),
          mode: 'lines',
          stackgroup: 'all',
          fillcolor: `${color}b3`,
          line: { color, width: 0 },
        };
      }),
    layout: overYears('Households (%)'),
  };
}

export function priceFigure(years: readonly TariffYear[], currency: string): Figure {
  const x = years.map(({ year }) => year);
  return {
    data: Object.keys(years[0].partsPerKwh).map((name, at) => ({
      ...{ type: 'bar', name: plotText(name), x },
      y: years.map(({ partsPerKwh }) => 100 * partsPerKwh[name]),
      marker: { color: colourOf(at) },
    })),
    layout: overYears(`Price (${centUnit(currency)})`, {}, { barmode: 'stack' }),
  };
}

export function surchargeFigure(years: readonly TariffYear[], currency: string): Figure {
  const [x, y] = [years.map(({ year }) => year), years.map(({ surchargePerKwh }) => 100 * surchargePerKwh)];
  return {
    data: [{ name: 'Surcharge', x, y, mode: 'lines', line: { color: red } }],
    layout: overYears(`Surcharge (${centUnit(currency)})`, { rangemode: 'tozero' }, { showlegend: false, height: 300 }),
  };
}

export interface Measure {
  readonly title: string;
  readonly of: (year: TariffYear) => number;
  readonly bandOf: (year: BandYear) => Band;
  /** From the result's unit to the title's. */
  readonly shown: (value: number) => number;
}

/** A line for each policy, in its band. A cross marks the last year before a price runs away. */
export function policiesFigure({ policies }: Result, { title, of, bandOf, shown }: Measure): Figure {
  const data = Object.entries(policies).flatMap(([policy, { years, bands, runAwayYear }], at) => {
    const [name, color] = [plotText(policy), colourOf(at)];
    const edge = (key: keyof Band): [number, number][] =>
      bands.flatMap((one): [number, number][] => {
        const band = bandOf(one);
        return band.high === null ? [] : [[one.year, shown(band[key] ?? band.high)]];
      });
    const outline = [...edge('high'), ...edge('low').reverse()];
    const [x, y] = [years.map(({ year }) => year), years.map((one) => shown(of(one)))];
    const aside = { legendgroup: name, showlegend: false, hoverinfo: 'skip' };
    const fill = { mode: 'none', fill: 'toself', fillcolor: `${color}26` };
    const cross = { mode: 'markers', marker: { color, symbol: 'x', size: 12 } };
    return [
      { ...aside, ...fill, x: outline.map(([year]) => year), y: outline.map(([, value]) => value) },
      { name, legendgroup: name, x, y, mode: 'lines', line: { color, width: 2.5 } },
      ...(runAwayYear === null ? [] : [{ ...aside, ...cross, x: x.slice(-1), y: y.slice(-1) }]),
    ];
  });
  return { data, layout: overYears(title) };
}
