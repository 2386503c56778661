declare module 'plotly.js-dist' {
  const Plotly: {
    newPlot(element: HTMLElement, data: object[], layout: object, config: object): Promise<unknown>;
  };
  export default Plotly;
}
