// What a reader sees first.
import type { Details, Result } from '../../study/result.js';
import { answerOf, kneeSentence } from '../answer.js';
import { list } from '../blocks.js';
import { formatMetricValue, formatNumber, servedShare } from '../format.js';
import { type Html, html } from '../html.js';

type Tile = readonly [label: string, value: string, unit: string];

function tilesOf({ currency, reference, scenario }: Result, { metrics, misses }: Details): Tile[] {
  const tiles: Tile[] = [
    ['To build', formatNumber(metrics.investment), currency],
    ['All-in cost', formatNumber(metrics.annuity), `${currency} a year`],
  ];
  // A design that misses a constraint saves by doing less than the reference.
  if (reference && misses.length === 0) {
    const [saved, extra] =
      reference.kind === 'diesel-only' ? ['Saved vs. diesel', 'Extra vs. diesel'] : ['Saving', 'Extra cost'];
    const [money, kg] = [reference.metrics.annuity - metrics.annuity, reference.metrics.co2Kg - metrics.co2Kg];
    tiles.push(
      [money >= 0 ? saved : extra, formatNumber(Math.abs(money)), `${currency} a year`],
      [kg >= 0 ? 'CO2 avoided' : 'CO2 added', formatNumber(Math.abs(kg)), 'kg a year'],
    );
  } else tiles.push(['CO2', formatNumber(metrics.co2Kg), 'kg a year']);
  // On a grid that never fails, full supply is no news.
  const served = servedShare(metrics);
  tiles.push(
    'grid' in scenario && metrics.supplySecurity === 1 && served >= 0.999
      ? ['Self-sufficiency', formatMetricValue('selfSufficiency', metrics.selfSufficiency), '% of electricity']
      : ['Demand served', formatMetricValue('supplySecurity', served), '% in the worst year'],
  );
  return tiles;
}

export function opening(result: Result, details: Details): Html {
  const [lead, ...sentences] = answerOf(result).map((sentence) => sentence.replaceAll(' %', '\u00a0%'));
  const knee = result.command === 'optimize' && kneeSentence(result);
  const tile = ([label, value, unit]: Tile): Html =>
    html`<div>
      <dt>${label}</dt>
      <dd><b>${value}</b> ${unit}</dd>
    </div>`;
  return html`<h1>${result.name}</h1>
    <div class="answer ${details.misses.length > 0 && 'missed'}">
      <p>${lead}</p>
      <dl class="tiles">${tilesOf(result, details).map(tile)}</dl>
      <p>${sentences.join(' ')}</p>
      ${knee && html`<p>${knee}</p>`}
    </div>
    ${list(result.warnings, 'warnings')}`;
}
