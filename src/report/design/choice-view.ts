// The design that the reader has picked. It is drawn here for the page as it opens, and in the browser after that.
import { METRICS } from '../../scenario/metrics.js';
import type { ComponentResult, Outline, PartResult } from '../../study/result.js';
import { figure, panel } from '../blocks.js';
import {
  capitalised,
  formatDesignValue,
  formatExact,
  formatMetric,
  formatNumber,
  formatSize,
  formatSizes,
  partsOf,
  typeName,
} from '../format.js';
import { type Html, html, table } from '../html.js';
import type { Choice, Choices } from './choices.js';
import { batteryHealthFigure, cashFlowFigure, costSplitFigure, monthsFigure } from './outline-figures.js';
import { sankeyFigure } from './sankey-figure.js';

const facts = (rows: readonly (readonly [string, string])[]): Html =>
  html`<dl>
    ${rows.map(
      ([term, value]) =>
        html`<div>
          <dt>${term}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

export function choiceCard(choices: Choices, choice: Choice): Html {
  const { currency, fields, shownMetrics } = choices;
  const sizes = Object.entries(choice.sizes).filter(([, { size }]) => size > 0);
  const settings = fields.filter(({ key, isSize }) => !isSize && !choice.idle.includes(key));
  return html`<h3>${choice.title}</h3>
    ${facts(sizes.map(([name, { type, size, sizeUnit }]) => [`${capitalised(typeName(type))}${name === type ? '' : ` (${name})`}`, `${formatExact(size)} ${sizeUnit}`]))}
    ${facts(shownMetrics.map((name) => [METRICS[name].label, formatMetric(name, choice.metrics[name] ?? null, currency)]))}
    ${settings.length > 0 && html`<p class="quiet">${settings.map(({ key, title }) => `${title}: ${formatDesignValue(choice.design[key])}`).join(' · ')}</p>`}
    ${downloadButton(choices)}`;
}

export function downloadButton({ relativeFiles }: Choices): Html {
  return html`<p class="screen"><button class="download">Download as a scenario</button></p>
    ${relativeFiles.length > 0 && html`<p class="quiet screen">Save it beside the original scenario, where it will find ${relativeFiles.join(', ')}.</p>`}`;
}

export function choiceDetails({ currency }: Choices, { title, sizes, outline, flows = [] }: Choice): Html {
  const heading = html`<h2>Parts and costs</h2>
    <p class="quiet">${title}: ${formatSizes(sizes)}.</p>`;
  if (!outline)
    return html`${heading}
      <p>
        The result holds no breakdown of this design. For its full report, download it and run
        <code>eigenstrom simulate</code> on the file.
      </p>`;
  const health = batteryHealthFigure(outline);
  const months = monthsFigure(outline);
  const hasIncome = outline.cashFlow.some(({ income }) => income !== 0);
  return html`${heading}${partsTable(outline, currency)}
    <div class="columns">
      ${panel('Where the money goes', 'Present values, which add up to the net present cost. Life left in a part at the end is credited.', figure(costSplitFigure(outline, currency)))}
      ${panel('Cash flow', `The same costs as they fall due, with inflation and without discounting.${hasIncome ? ' Feed-in pay and premiums are income.' : ''}`, figure(cashFlowFigure(outline, currency)))}
      ${months && panel('Electricity by month', 'The first year. Supply is above the line, surplus below.', figure(months))}
      ${health && panel('Battery health', 'The mean capacity of each year. It rises with a replacement.', figure(health))}
    </div>
    ${flows.length > 0 && panel('The flow of electricity', `${title}, in kWh a year, as a mean over the project.`, figure(sankeyFigure(flows)))}`;
}

/** Stays in view over the sections that do not follow the pick. */
export function pickNotice({ designs: [chosen] }: Choices, choice: Choice): Html {
  const subject = chosen.title.toLowerCase();
  if (choice === chosen) return html``;
  return html`<p>
    <b>This part shows ${subject}</b>, not your pick. To see these charts for your pick, download it and run
    <code>eigenstrom simulate</code>. <button class="back screen">Pick ${subject}</button>
  </p>`;
}

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

function useOf(part: PartResult & Partial<ComponentResult>): string {
  const { tiltDeg, azimuthDeg = 0, cycles, fuelLitres, runHours = 0, starts = 0 } = part;
  const { hubWindMs, seasonalFactor, heatKwh, fuelKwh, shiftedKwh, chargedKwh } = part;
  if (hubWindMs !== undefined) return `${formatNumber(hubWindMs)} m/s at the hub`;
  if (seasonalFactor !== undefined) return `seasonal factor ${formatNumber(seasonalFactor)}`;
  if (heatKwh !== undefined) return `${formatNumber(heatKwh)} kWh of heat, ${formatNumber(starts)} starts a year`;
  if (fuelKwh !== undefined) return `${formatNumber(fuelKwh)} kWh of fuel a year`;
  if (shiftedKwh !== undefined) return `moves ${formatNumber(shiftedKwh)} kWh a year`;
  if (part.type === 'ev') return `charges ${formatNumber(chargedKwh ?? 0)} kWh a year`;
  if (tiltDeg !== undefined)
    return `tilt ${tiltDeg}°, azimuth ${azimuthDeg}° (${COMPASS[Math.round(azimuthDeg / 45) % COMPASS.length]})`;
  if (cycles !== undefined) return `${formatNumber(cycles)} cycles a year`;
  return fuelLitres === undefined
    ? ''
    : `${formatNumber(fuelLitres)} l, ${formatNumber(runHours)} h and ${formatNumber(starts)} starts a year`;
}

function partsTable({ components }: Outline, currency: string): Html | false {
  const rows = partsOf(components).map(([name, part]) => [
    name,
    formatSize(part),
    part.outputKwh === undefined ? '' : formatNumber(part.outputKwh),
    formatNumber(part.annuity),
    formatNumber(part.co2Kg),
    part.replacedAtYears.length > 6
      ? `${part.replacedAtYears.length} times`
      : part.replacedAtYears.map((years) => years.toFixed(1)).join(', ') || 'never',
    useOf(part),
  ]);
  const head = [
    'Part',
    'Size',
    'Output (kWh/a)',
    `Annuity (${currency}/a)`,
    'CO2 (kg/a)',
    'Replaced after (years)',
    'Notes',
  ];
  return rows.length > 0 && table(head, rows);
}
