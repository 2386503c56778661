import type { ThermalWeek, Week } from '../study/result.js';
import { plotText } from './html.js';
import { axis, COLOURS, layout, type Figure } from './plot-style.js';

type Values = readonly number[] | undefined;

const COLOUR_OF_TYPE: Readonly<Partial<Record<string, string>>> = {
  'solar-thermal': COLOURS.orange,
  chp: COLOURS.pink,
  'heat-pump': COLOURS.green,
  chiller: COLOURS.sky,
  boiler: COLOURS.grey,
  heater: COLOURS.blue,
};

const above = (values: Values): Values => values?.map((kw) => Math.max(0, kw));
const below = (values: Values): Values => values?.map((kw) => Math.min(0, kw));

/** Stacked areas and a line of demand, over a strip with a store's level. */
function stackedWeek(
  { start, stepMinutes }: Pick<Week, 'start' | 'stepMinutes'>,
  areas: readonly (readonly [name: string, kw: Values, colour: string, stack?: 'surplus'])[],
  [demandName, demandKw]: readonly [string, Values],
  soc: Values,
): Figure {
  const trace = { x0: start.slice(0, 19), dx: stepMinutes * 60_000, mode: 'lines' };
  const line = (color: string, width: number): object => ({ color, width, shape: 'hv' });
  const percent = soc?.map((share) => Math.round(share * 1000) / 10);
  return {
    data: [
      ...areas
        .filter(([, kw]) => kw?.some((value) => value !== 0))
        .map(([name, y, colour, stackgroup = 'supply']) => ({
          ...trace,
          y,
          name,
          stackgroup,
          fillcolor: colour,
          line: line(colour, 0),
        })),
      { ...trace, y: demandKw, name: demandName, line: line(COLOURS.ink, 1) },
      ...(percent ? [{ ...trace, y: percent, name: 'State of charge', yaxis: 'y2', line: line(COLOURS.blue, 1) }] : []),
    ],
    layout: layout({
      height: soc ? 520 : 420,
      hovermode: 'x unified',
      xaxis: axis('Local standard time', { type: 'date', anchor: soc ? 'y2' : 'y' }),
      yaxis: axis('Power (kW)', { domain: [soc ? 0.28 : 0, 1] }),
      yaxis2: axis('Charge (%)', { domain: [0, 0.22], range: [0, 100] }),
    }),
  };
}

export function weekFigure(week: Week): Figure {
  const { load, pv, wind, chp, genset, battery, grid, unmet, curtailed, soc } = week.flows;
  const areas = [
    ['PV', pv, COLOURS.orange],
    ['Wind', wind, COLOURS.sky],
    ['CHP', chp, COLOURS.pink],
    ['Genset', genset, COLOURS.grey],
    ['Battery discharging', above(battery), COLOURS.green],
    ['Import', above(grid), COLOURS.blue],
    ['Unmet', unmet, COLOURS.red],
    ['Battery charging', below(battery), `${COLOURS.green}80`, 'surplus'],
    ['Export', below(grid), `${COLOURS.blue}80`, 'surplus'],
    ['Curtailed', curtailed?.map((kw) => -kw), `${COLOURS.grey}60`, 'surplus'],
  ] as const;
  return stackedWeek(week, areas, ['Load', load], soc);
}

export function thermalWeekFigure(week: ThermalWeek): Figure {
  const supplies = week.supplies.map(
    ({ name, type, kw }) => [plotText(name), kw, COLOUR_OF_TYPE[type] ?? COLOURS.grey] as const,
  );
  return stackedWeek(week, [...supplies, ['Unmet', week.unmetKw, COLOURS.red]], ['Demand', week.demandKw], week.soc);
}
