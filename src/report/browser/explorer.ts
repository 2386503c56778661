// Picking a design, and downloading it.
import type { Plot } from 'plotly.js-dist';
import { stringify } from 'yaml';
import { choiceCard, choiceDetails, pickNotice } from '../design/choice-view.js';
import type { Choice, Choices } from '../design/choices.js';
import { designScenario } from '../design/design-scenario.js';
import type { Html } from '../html.js';
import { enableTable, markRow } from './pick-table.js';
import { drawFigures, markDesign, releaseFigures } from './plots.js';

function download({ scenario, fields, relativeFiles }: Choices, { design, number }: Choice): void {
  const name = number === undefined ? 'design.yaml' : `design-${number}.yaml`;
  const text = [
    `# Run it with: eigenstrom simulate ${name}`,
    ...(relativeFiles.length > 0 ? ['# Its file paths are relative: keep it beside the original scenario.'] : []),
    stringify(designScenario(scenario, fields, design), { aliasDuplicateObjects: false }),
  ].join('\n');
  const link = document.createElement('a');
  link.href = `data:application/yaml;charset=utf-8,${encodeURIComponent(text)}`;
  link.download = name;
  link.click();
}

function replace(id: string, content: Html): void {
  const element = document.getElementById(id);
  if (!element) return;
  releaseFigures(element);
  element.innerHTML = content.markup;
  void drawFigures(element);
}

/** Returns the function with which a plot joins in, once it is drawn. */
export function explore(choices: Choices): (plot: Plot) => void {
  const tables = [...document.querySelectorAll<HTMLTableElement>('table.pick')];
  const pickers: Plot[] = [];
  let picked = 0;
  const mark = (): void => {
    for (const plot of pickers) markDesign(plot, picked);
    for (const table of tables) markRow(table, picked);
  };
  const pick = (design: number): void => {
    if (design === picked) return;
    picked = design;
    replace('card', choiceCard(choices, choices.designs[picked]));
    replace('picked', choiceDetails(choices, choices.designs[picked]));
    replace('notice', pickNotice(choices, choices.designs[picked]));
    mark();
  };
  for (const table of tables) enableTable(table, pick);
  document.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element)) return;
    if (target.matches('.download')) download(choices, choices.designs[picked]);
    if (target.matches('.back')) pick(0);
  });
  mark();
  return (plot) => {
    if (!plot.data.some(({ meta }) => meta === 'picked')) return;
    pickers.push(plot);
    markDesign(plot, picked);
    plot.on('plotly_click', ({ points: [{ customdata }] }) => {
      if (typeof customdata === 'number') pick(customdata);
    });
  };
}
