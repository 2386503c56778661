// Runs in the report.
import type { Choices } from '../design/choices.js';
import { explore } from './explorer.js';
import { drawFigures, fitFigures } from './plots.js';

// A printed page is laid out without a resize event, so the charts are given the paper's width beforehand.
addEventListener('beforeprint', () => {
  document.body.classList.add('paper');
  fitFigures();
});
addEventListener('afterprint', () => {
  document.body.classList.remove('paper');
  fitFigures();
});
new ResizeObserver(fitFigures).observe(document.body);

const choices = document.getElementById('choices')?.textContent;
const enlist = choices ? explore(JSON.parse(choices) as Choices) : undefined;
void drawFigures(document, enlist).then(() => document.body.classList.add('ready'));
