// The look that every figure shares.
import { plotText } from './html.js';

export interface Figure {
  readonly data: readonly object[];
  readonly layout: object;
}

/** The colour-blind safe palette of Okabe and Ito. */
export const COLOURS = {
  blue: '#0072b2',
  sky: '#56b4e9',
  green: '#009e73',
  orange: '#e69f00',
  red: '#d55e00',
  pink: '#cc79a7',
  grey: '#6b7280',
  ink: '#1f2933',
};

/** A technology or flow has the same colour in every chart. */
const ROLE_COLOURS: Readonly<Partial<Record<string, string>>> = {
  pv: COLOURS.orange,
  'solar-thermal': COLOURS.orange,
  wind: COLOURS.sky,
  chp: COLOURS.pink,
  genset: COLOURS.grey,
  boiler: COLOURS.grey,
  battery: COLOURS.green,
  stored: COLOURS.green,
  import: COLOURS.blue,
  export: '#8fbfdc',
  unmet: COLOURS.red,
  'heat-pump': '#332288',
  chiller: '#332288',
  heater: '#ddcc77',
  curtailed: '#c9ced6',
  losses: '#c9ced6',
  standby: '#c9ced6',
};

export const colourOf = (role: string): string => ROLE_COLOURS[role] ?? COLOURS.ink;

export const axis = (title: string, more: object = {}): object => ({
  title: { text: plotText(title), standoff: 10, font: { size: 13 } },
  automargin: true,
  gridcolor: '#e5e7eb',
  zerolinecolor: '#9aa5b1',
  exponentformat: 'none',
  separatethousands: true,
  ...more,
});

export const layout = (more: object): object => ({
  font: { family: 'system-ui, sans-serif', size: 12, color: COLOURS.ink },
  modebar: { orientation: 'v' },
  hoverlabel: { align: 'left', namelength: -1 },
  margin: { l: 60, r: 20, t: 10, b: 50 },
  legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', traceorder: 'normal' },
  ...more,
});
