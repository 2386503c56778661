// The chosen design's first year, hour by hour.
import { unpack } from '../../study/packed.js';
import type { Details, WeekFlow } from '../../study/result.js';
import { axis, colourOf, layout, type Figure } from '../plot-style.js';

const HOURS = 24;
const DAY_MS = 86_400_000;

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
