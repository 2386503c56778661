import Plotly, { type Plot } from 'plotly.js-dist';
import type { Figure } from '../plot-style.js';

const CONFIG = {
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  modeBarButtons: [['zoom2d', 'autoScale2d', 'resetScale2d', 'toImage']],
};

const drawn = new Set<Plot>();

/** Draws each figure from the JSON inside its element. It pauses between them, so that the page answers meanwhile. */
export async function drawFigures(root: ParentNode, onDrawn?: (plot: Plot) => void): Promise<void> {
  // A finger that lands on a chart should scroll the page. The toolbar turns zooming on.
  const touch = matchMedia('(pointer: coarse)').matches && { dragmode: false };
  for (const element of root.querySelectorAll<HTMLElement>('.figure')) {
    if (!element.isConnected) continue;
    const { data, layout } = JSON.parse(element.querySelector('script')?.textContent ?? '{}') as Figure;
    const plot = await Plotly.newPlot(element, data, { ...layout, ...touch, width: element.clientWidth }, CONFIG);
    drawn.add(plot);
    onDrawn?.(plot);
    await pause();
  }
}

/** Unlike a timer, a message is not held back in a tab that is hidden. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

export function fitFigures(): void {
  for (const plot of drawn) {
    const width = plot.clientWidth;
    if (width === 0 || width === plot.layout.width) continue;
    // A Sankey diagram would glide to its new width, and be printed on the way.
    if (plot.data[0]?.type === 'sankey') void Plotly.newPlot(plot, plot.data, { ...plot.layout, width }, CONFIG);
    else void Plotly.relayout(plot, { width });
  }
}

export function releaseFigures(root: Node): void {
  for (const plot of drawn) {
    if (!root.contains(plot)) continue;
    drawn.delete(plot);
    Plotly.purge(plot);
  }
}

/** Copies a design's points into the trace that highlights them, if the plot has one. */
export function markDesign(plot: Plot, design: number): void {
  const marker = plot.data.findIndex(({ meta }) => meta === 'picked');
  if (marker < 0) return;
  const trace = plot.data.find(({ customdata }) => customdata?.includes(design));
  const own = (values: readonly unknown[] = []): unknown[] =>
    values.filter((_, at) => trace?.customdata?.[at] === design);
  void Plotly.restyle(plot, { x: [own(trace?.x)], y: [own(trace?.y)] }, marker);
}
