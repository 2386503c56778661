// The chosen design's first year as a whole.
import { unpack } from '../../study/packed.js';
import type { Details, EnergyFlows, WeekFlow } from '../../study/result.js';
import { sumOf } from '../../study/sums.js';
import { capitalised, formatNumber, typeName } from '../format.js';
import { plotText } from '../html.js';
import { axis, colourOf, layout, type Figure } from '../plot-style.js';

const HOURS = 24;
const DAY_MS = 86_400_000;
const NODE_NAMES: Readonly<Partial<Record<string, string>>> = { loads: 'Other loads', stored: 'Initial charge' };

export function sankeyFigure({ links }: EnergyFlows): Figure {
  const nodes = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const through = (node: string): number =>
    Math.max(...(['from', 'to'] as const).map((end) => sumOf(links, (link) => (link[end] === node ? link.kwh : 0))));
  const names = nodes.map((node) => plotText(NODE_NAMES[node] ?? capitalised(typeName(node))));
  // A node that only passes energy on goes without a label, which on a phone would run into its neighbour's.
  const isJunction = (node: string): boolean =>
    node !== 'battery' && links.some(({ from }) => from === node) && links.some(({ to }) => to === node);
  const label = nodes.map((node, at) =>
    isJunction(node) ? '' : `${names[at]}<br><b>${formatNumber(through(node))}</b>`,
  );
  const sankey = {
    ...{ type: 'sankey', arrangement: 'fixed', valueformat: ',.0f', valuesuffix: ' kWh' },
    textfont: { size: 12, shadow: 'none' },
    node: {
      ...{ label, customdata: names, hovertemplate: '%{customdata}' },
      ...{ color: nodes.map(colourOf), pad: 32, thickness: 14, line: { width: 0 } },
    },
    link: {
      hovertemplate: '%{source.customdata} → %{target.customdata}',
      source: links.map(({ from }) => nodes.indexOf(from)),
      target: links.map(({ to }) => nodes.indexOf(to)),
      value: links.map(({ kwh }) => kwh),
      color: links.map(({ from }) => `${colourOf(from)}${colourOf(from) === colourOf('demand') ? '22' : '55'}`),
    },
  };
  const height = Math.min(420, 120 + 34 * nodes.length);
  return { data: [sankey], layout: layout({ height, margin: { l: 2, r: 2, t: 18, b: 20 } }) };
}

const MAPS: readonly (readonly [flow: WeekFlow, title: string, role: string])[] = [
  ['soc', 'State of charge', 'battery'],
  ['genset', 'Genset output', 'genset'],
  ['chp', 'CHP output', 'chp'],
  ['grid', 'Import (+) and export (−)', 'import'],
  ['unmet', 'Unmet load', 'unmet'],
];

function scaleOf(flow: WeekFlow, role: string): object {
  const ramp = (...colours: string[]): object => colours.map((colour, at) => [at / (colours.length - 1), colour]);
  // What is exported is the sun's.
  if (flow === 'grid') return { zmid: 0, colorscale: ramp(colourOf('pv'), '#ffffff', colourOf(role)) };
  if (flow === 'soc') return { zmin: 0, zmax: 100, colorscale: ramp('#ffffff', colourOf(role), '#00432f') };
  return { colorscale: ramp('#ffffff', colourOf(role)) };
}

/** A column for each day, and a row for each hour. */
export function dayMaps({ start, flows }: Details['hours']): { title: string; map: Figure }[] {
  return MAPS.flatMap(([flow, title, role]) => {
    if (!flows[flow]) return [];
    const unit = flow === 'soc' ? '%' : 'kW';
    const values = unpack(flows[flow]).map((value) => (flow === 'soc' ? Math.round(value * 100) : value));
    if (values.every((value) => value === 0)) return [];
    const heatmap = {
      ...{ type: 'heatmap', x0: `${start.slice(0, 10)} 12:00`, dx: DAY_MS, y0: 0.5, dy: 1, ...scaleOf(flow, role) },
      z: Array.from({ length: HOURS }, (_, hour) => values.filter((_, at) => at % HOURS === hour)),
      hovertemplate: `%{x|%-d %b}, around %{y} h: %{z} ${unit}<extra></extra>`,
      colorbar: { title: { text: unit }, thickness: 10, outlinewidth: 0, xpad: 4 },
    };
    const frame = { showgrid: false, zeroline: false, showline: true, mirror: true, linecolor: '#c9ced6' };
    const map = layout({
      ...{ height: 220, margin: { l: 45, r: 10, t: 6, b: 40 } },
      xaxis: axis('Day of the year', {
        ...frame,
        type: 'date',
        tickformatstops: [{ dtickrange: ['M1', null], value: '%b' }],
        tickformat: '%-d %b',
      }),
      yaxis: axis('Time of day (h)', { ...frame, range: [0, HOURS], dtick: 6, fixedrange: true }),
    });
    return [{ title, map: { data: [heatmap], layout: map } }];
  });
}
