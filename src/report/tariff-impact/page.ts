import type { Choice, PolicyResult, TariffImpactResult as Result } from '../../tariffimpact/result.js';
import { formatNumber } from '../format.js';
import { type Html, html, table } from '../html.js';
import { figure, list } from '../blocks.js';
import { inputsSection } from '../inputs-section.js';
import { page } from '../shell.js';
import { partsFigure, policiesFigure, priceFigure, sharesFigure, surchargeFigure, type Measure } from './figures.js';
import { centUnit, householdRows, lastOf, partRows, policyRows, tariffAnswer, yearRows, type Rows } from './words.js';

const tableOf = ([head, ...rows]: Rows): Html => table(head, rows);

export function renderTariffReport(result: Result): string {
  const has = (key: 'parts' | 'household' | 'policies'): boolean => Object.keys(result[key]).length > 0;
  const body = html`<h1>${result.name}</h1>
    <div class="answer">${tariffAnswer(result).map((sentence) => html`<p>${sentence}</p>`)}</div>
    ${list(result.warnings, 'warnings')} ${has('parts') && partsSection(result)}
    ${has('policies') ? policiesSection(result) : result.years.length > 0 && chainSection(result)}
    ${has('household') && householdSection(result)} ${inputsSection(result)}`;
  return page(result.name, body);
}

const partsSection = (result: Result): Html =>
  html`<h2>The price and its parts</h2>
    <p class="quiet">
      An avoided part's cost goes with the sale. A recovered part's cost stays, and is spread over what is still sold.
    </p>
    ${figure(partsFigure(result))} ${tableOf(partRows(result))}`;

const householdSection = (result: Result): Html =>
  html`<h2>Who loses what to one household</h2>
    <p class="quiet">
      Each case is compared with the same plant feeding in all that it generates. The net cost is what the recovered
      parts lose, less the feed-in payments saved; below 0, other customers gain.
    </p>
    ${tableOf(householdRows(result, true))}`;

const chainSection = ({ years, currency }: Result): Html =>
  html`<h2>Households with PV</h2>
    ${figure(sharesFigure(years))}
    <h2>The surcharge, before tax</h2>
    ${figure(surchargeFigure(years, currency))}
    <h2>The price and its parts, year by year</h2>
    ${figure(priceFigure(years, currency))} ${tableOf(yearRows(years, currency))}`;

function policiesSection(result: Result): Html {
  const { currency, draws, evaluations, policies } = result;
  const compared = (measure: Measure): Html => figure(policiesFigure(result, measure));
  const ofKey = (key: 'billWithoutPv' | 'pricePerKwh', title: string, factor: number): Html =>
    compared({ title, of: (one) => one[key], bandOf: (one) => one[key], shown: (value) => factor * value });
  const ofShare = (state: 'none' | 'offGrid', shown: Measure['shown']): Html =>
    compared({ title: 'Households (%)', of: (one) => one.shares[state], bandOf: (one) => one.shares[state], shown });
  const someLeave = Object.values(policies).some(
    ({ years, bands }) => lastOf(years).shares.offGrid > 0 || Boolean(bands.at(-1)?.shares.offGrid.high),
  );
  return html`<h2>The policies side by side</h2>
    <p class="quiet">
      All recover the same revenue. Charges include tax. Households choose among ${formatNumber(evaluations)} simulated
      designs.
    </p>
    ${tableOf(policyRows(result))}
    <h2>What a household without PV pays</h2>
    <p class="quiet">
      Lines use the likely adoption parameters.
      ${draws > 0 && `Bands hold 8 in 10 of ${formatNumber(draws)} draws over them, and no other uncertainty.`}
    </p>
    ${ofKey('billWithoutPv', `Bill (${currency}/a)`, 1)}
    <h2>The price per kWh</h2>
    ${ofKey('pricePerKwh', `Price (${centUnit(currency)})`, 100)}
    <h2>Households with PV</h2>
    ${ofShare('none', (share) => 100 * (1 - share))}
    <h2>Households off the grid</h2>
    ${someLeave ? ofShare('offGrid', (share) => 100 * share) : html`<p>None leave under any policy.</p>`}
    ${Object.entries(policies).map(([name, policy]) => policyDetails(name, policy, currency))}`;
}

function choiceText({ state, pvKwp, batteryKwh, savingPerYear }: Choice): string {
  if (state === 'none') return 'nothing';
  const words = [`${formatNumber(pvKwp)} kWp`, batteryKwh > 0 && `${formatNumber(batteryKwh)} kWh`];
  return `${[...words, state === 'offGrid' && 'off the grid'].filter(Boolean).join(', ')} (${formatNumber(savingPerYear)})`;
}

function policyDetails(name: string, { years, choices }: PolicyResult, currency: string): Html {
  const inYear = (wanted: number): Choice[] => choices.filter(({ year }) => year === wanted);
  const head = ['Year', ...inYear(years[0].year).map(({ type }) => type)];
  const rows = years.map(({ year }) => [String(year), ...inYear(year).map(choiceText)]);
  return html`<h2>Under ${name}</h2>
    ${figure(sharesFigure(years))} ${figure(priceFigure(years, currency))}
    <details>
      <summary>The cheapest design for each type, and what it saves (${currency}/a)</summary>
      ${table(head, rows)}
    </details>
    <details>
      <summary>Year by year</summary>
      ${tableOf(yearRows(years, currency))}
    </details>`;
}
