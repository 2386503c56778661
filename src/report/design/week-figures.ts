import { unpack } from '../../study/packed.js';
import type { ThermalWeek, Week, WeekFlow } from '../../study/result.js';
import { plotText } from '../html.js';
import { axis, colourOf, COLOURS, layout, type Figure } from '../plot-style.js';

type Values = readonly number[] | undefined;

/** Without the year, which is only that of the calendar. */
const TICKS = [
  { dtickrange: [null, 86_399_999], value: '%H:%M\n%-d %b' },
  { dtickrange: [86_400_000, null], value: '%a\n%-d %b' },
];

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
      { ...trace, y: demandKw, name: demandName, line: line(COLOURS.ink, 0.7) },
      ...(percent
        ? [
            {
              ...trace,
              y: percent,
              name: 'State of charge',
              yaxis: 'y2',
              showlegend: false,
              line: line(colourOf('battery'), 1.5),
            },
          ]
        : []),
    ],
    layout: layout({
      height: soc ? 400 : 340,
      hovermode: 'x unified',
      xaxis: axis('Local standard time', {
        type: 'date',
        anchor: soc ? 'y2' : 'y',
        tickformatstops: TICKS,
        hoverformat: '%a %-d %b, %H:%M',
      }),
      yaxis: axis('Power (kW)', { domain: [soc ? 0.28 : 0, 1], fixedrange: true }),
      yaxis2: axis('Charge (%)', { domain: [0, 0.22], range: [0, 100], fixedrange: true }),
    }),
  };
}

export function weekFigure(week: Week): Figure {
  const kw = (flow: WeekFlow): Values => week.flows[flow] && unpack(week.flows[flow]);
  const [battery, grid] = [kw('battery'), kw('grid')];
  const areas = [
    ['PV', kw('pv'), colourOf('pv')],
    ['Wind', kw('wind'), colourOf('wind')],
    ['CHP', kw('chp'), colourOf('chp')],
    ['Genset', kw('genset'), colourOf('genset')],
    ['Discharging', above(battery), colourOf('battery')],
    ['Import', above(grid), colourOf('import')],
    ['Unmet', kw('unmet'), colourOf('unmet')],
    ['Charging', below(battery), `${colourOf('battery')}80`, 'surplus'],
    ['Export', below(grid), colourOf('export'), 'surplus'],
    ['Curtailed', kw('curtailed')?.map((value) => -value), colourOf('curtailed'), 'surplus'],
  ] as const;
  return stackedWeek(week, areas, ['Load', kw('load')], kw('soc'));
}

export function thermalWeekFigure(week: ThermalWeek): Figure {
  const supplies = week.supplies.map(({ name, type, kw }) => [plotText(name), kw, colourOf(type)] as const);
  return stackedWeek(
    week,
    [...supplies, ['Unmet', week.unmetKw, colourOf('unmet')]],
    ['Demand', week.demandKw],
    week.soc,
  );
}
