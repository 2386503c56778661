// Runs in the report: draws each figure from the JSON inside its element.
import Plotly from 'plotly.js-dist';

for (const element of document.querySelectorAll<HTMLElement>('.figure')) {
  const { data, layout } = JSON.parse(element.querySelector('script')?.textContent ?? '{}') as {
    data: object[];
    layout: object;
  };
  void Plotly.newPlot(element, data, layout, { responsive: true, displaylogo: false, showSendToCloud: false });
}
