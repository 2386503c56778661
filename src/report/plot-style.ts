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

export const axis = (title: string, more: object = {}): object => ({
  title: { text: plotText(title) },
  automargin: true,
  gridcolor: '#e5e7eb',
  exponentformat: 'none',
  separatethousands: true,
  ...more,
});

export const layout = (more: object): object => ({
  font: { family: 'system-ui, sans-serif', size: 13, color: COLOURS.ink },
  margin: { l: 60, r: 20, t: 10, b: 50 },
  legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', traceorder: 'normal' },
  ...more,
});
