// Which types of component win, over two parameters.
import type { SweepCase, SweepResult } from '../../study/sweep/result.js';
import { formatMetricValue, formatSizes } from '../format.js';
import { plotText } from '../html.js';
import { layout, type Figure } from '../plot-style.js';
import { axisOfValues, colourOf, groupsOf, hoverText, positionOn } from './figures.js';
import { architectureText, feasibleCases, valuesText, type Axis } from './words.js';

const NO_WINNER = { infeasible: 'no feasible design', failed: 'failed' };
const NO_WINNER_COLOURS = ['#9ca3af', '#e5e7eb'];
const OPACITY = 0.55;
/** Beyond this, figures no longer fit into the cells. */
const MAX_LABELLED_COLUMNS = 14;

const winnerOf = (one: SweepCase): string =>
  one.status === 'feasible' ? architectureText(one) : NO_WINNER[one.status];

/** One map for each combination of the remaining axes. None if fewer than two axes have several values. */
export function architectureMaps(result: SweepResult): { title: string; map: Figure }[] {
  const isNumeric = ({ values }: Axis): number => Number(values.every((value) => typeof value === 'number'));
  const plane = result.axes
    .filter(({ values }) => values.length > 1)
    .sort((a, b) => isNumeric(b) - isNumeric(a) || b.values.length - a.values.length)
    .slice(0, 2);
  if (plane.length < 2) return [];
  const winners = [...new Set(feasibleCases(result).map(architectureText))].sort();
  const colours = new Map([
    ...winners.map((name, at) => [name, colourOf(at)] as const),
    ...Object.values(NO_WINNER).map((name, at) => [name, NO_WINNER_COLOURS[at]] as const),
  ]);
  return groupsOf(result.cases, plane).map(([title, cases]) => ({ title, map: mapOf(result, cases, plane, colours) }));
}

function mapOf(
  { objectives: [metric] }: SweepResult,
  cases: readonly SweepCase[],
  [across, up]: readonly Axis[],
  colours: ReadonlyMap<string, string>,
): Figure {
  // Each cell is a bar of height 1, so that the legend names the architectures.
  const data = [...colours].flatMap(([name, color]) => {
    const won = cases.filter((one) => winnerOf(one) === name);
    const label = (one: SweepCase): string =>
      one.status === 'feasible' ? formatMetricValue(metric, one.best.metrics[metric]) : '';
    const trace = {
      type: 'bar',
      name: plotText(name),
      x: won.map((one) => positionOn(across, one)),
      base: won.map((one) => positionOn(up, one) - 0.5),
      y: won.map(() => 1),
      width: 1,
      text: across.values.length <= MAX_LABELLED_COLUMNS ? won.map(label) : [],
      textposition: 'inside',
      insidetextanchor: 'middle',
      textfont: { color: '#000' },
      hovertext: won.map((one) =>
        hoverText([valuesText(one.values), one.status === 'feasible' ? formatSizes(one.components) : name]),
      ),
      hoverinfo: 'text',
      marker: { color, opacity: OPACITY, line: { color: '#fff', width: 2 } },
    };
    return won.length > 0 ? [trace] : [];
  });
  return {
    data,
    layout: layout({
      height: Math.min(800, Math.max(300, 130 + 44 * up.values.length)),
      barmode: 'overlay',
      showlegend: true,
      hovermode: 'closest',
      xaxis: axisOfValues(across),
      yaxis: axisOfValues(up),
    }),
  };
}
