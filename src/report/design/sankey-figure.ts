import type { EnergyLink } from '../../study/result.js';
import { sumOf } from '../../study/sums.js';
import { capitalised, formatNumber, typeName } from '../format.js';
import { plotText } from '../html.js';
import { colourOf, layout, type Figure } from '../plot-style.js';

const NODE_NAMES: Readonly<Partial<Record<string, string>>> = { loads: 'Other loads', stored: 'Initial charge' };

export function sankeyFigure(links: readonly EnergyLink[]): Figure {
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
