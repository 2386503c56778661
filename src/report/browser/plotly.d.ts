declare module 'plotly.js-dist' {
  export interface Trace {
    readonly type?: string;
    readonly meta?: string;
    readonly x?: readonly unknown[];
    readonly y?: readonly unknown[];
    readonly customdata?: readonly (number | null)[];
  }

  export interface Plot extends HTMLElement {
    readonly data: readonly Trace[];
    readonly layout: { readonly width: number };
    on(event: 'plotly_click', listener: (click: { points: { customdata?: unknown }[] }) => void): void;
  }

  const Plotly: {
    newPlot(element: HTMLElement, data: readonly object[], layout: object, config: object): Promise<Plot>;
    restyle(plot: Plot, update: object, trace: number): Promise<unknown>;
    relayout(plot: Plot, update: object): Promise<unknown>;
    purge(element: HTMLElement): void;
  };
  export default Plotly;
}
