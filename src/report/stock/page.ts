import { ELECTRICITY_SUPPLY, ELECTRICITY_USE, HEAT_SUPPLY, HEAT_USE } from '../../stock/result.js';
import type { StockResult, VariantResult } from '../../stock/result.js';
import { formatNumber } from '../format.js';
import { type Html, html, table } from '../html.js';
import { figure, list } from '../blocks.js';
import { inputsSection } from '../inputs-section.js';
import { page } from '../shell.js';
import { durationFigure, ELECTRICITY_LOOKS, HEAT_LOOKS, stockWeekFigure, supplyFigure } from './figures.js';
import { metricRows, OBJECTIVE_WORDS, Scale, stockAnswer } from './words.js';

const USES = {
  households: 'Households',
  heatPumps: 'Heat pumps',
  rods: 'Rods',
  battery: 'To battery',
  gridLoss: 'Grid loss',
  curtailed: 'Curtailed',
  useful: 'Rooms and taps',
  pipeLoss: 'Pipe loss',
  networkLoss: 'Network loss',
  storeLoss: 'Store loss',
  leftInStores: 'Left in stores',
};

export function renderStockReport(result: StockResult): string {
  const variants = Object.entries(result.variants);
  const byVariant = metricRows(result);
  const [head, ...rows] = byVariant[0].map((_, column) => byVariant.map((row) => row[column]));
  const body = html`<h1>${result.name}</h1>
    <div class="answer">${stockAnswer(result).map((sentence) => html`<p>${sentence}</p>`)}</div>
    ${list(result.warnings, 'warnings')}
    <h2>The variants</h2>
    ${list(variants.flatMap(([name, { description }]) => (description ? `${name}: ${description}` : [])))}
    <p class="quiet">
      Amounts are per year, and cost is in the money of the fuel prices. Backup is the stations without a limit. Surplus
      is what wind, PV and CHP that must run give beyond all demand. Starts are per unit.
    </p>
    ${table(head, rows)}
    <h2>Where the electricity comes from</h2>
    ${figure(supplyFigure(result, ELECTRICITY_LOOKS, ({ electricityTwh }) => electricityTwh.supply))}
    <h2>Where the heat comes from</h2>
    ${figure(supplyFigure(result, HEAT_LOOKS, ({ heatTwh }) => heatTwh.supply))}
    <h2>Annual balances</h2>
    ${balances(result)}
    <h2>Duration curves</h2>
    <p class="quiet">The hours of the year, from the highest to the lowest. The load includes surplus put into heat.</p>
    ${figure(durationFigure(result, 'backupGw', 'Backup power'))} ${figure(durationFigure(result, 'loadGw', 'Load'))}
    ${figure(durationFigure(result, 'surplusGw', 'Surplus'))}
    ${variants[0][1].weeks.map(
      ({ title }, index) =>
        html`<h2>A week in ${title}</h2>
          <p class="quiet">
            Electricity above the solid line is lost in the grid, stored or curtailed. Heat above the line goes into the
            stores, and a gap below it comes out of them.
          </p>
          ${figure(stockWeekFigure(result, index))}`,
    )}
    <h2 class="screen">Each variant's systems and stations</h2>
    ${variants.map(([name, variant]) => variantDetails(name, variant, new Scale(result)))} ${inputsSection(result)}`;
  return page(result.name, body);
}

function balances(result: StockResult): Html {
  const scale = new Scale(result);
  const variants = Object.values(result.variants);
  const row = (title: string, twhOf: (variant: VariantResult) => number | undefined): string[][] => {
    const values = variants.map((variant) => twhOf(variant) ?? 0);
    return values.some((twh) => twh > 0) ? [[title, ...values.map((twh) => scale.text(twh))]] : [];
  };
  const head = (title: string): string[] => [`${title} (${scale.unit('TWh')})`, ...Object.keys(result.variants)];
  const fuels = new Set(variants.flatMap(({ fuelsTwh }) => Object.keys(fuelsTwh)));
  return html`<p class="quiet">What is supplied (+) equals what is used (−).</p>
    ${table(head('Electricity'), [
      ...ELECTRICITY_SUPPLY.flatMap((key) =>
        row(`+ ${ELECTRICITY_LOOKS[key][0]}`, (one) => one.electricityTwh.supply[key]),
      ),
      ...ELECTRICITY_USE.flatMap((key) => row(`− ${USES[key]}`, (one) => one.electricityTwh.use[key])),
    ])}
    ${table(head('Heat'), [
      ...HEAT_SUPPLY.flatMap((key) => row(`+ ${HEAT_LOOKS[key][0]}`, (one) => one.heatTwh.supply[key])),
      ...HEAT_USE.flatMap((key) => row(`− ${USES[key]}`, (one) => one.heatTwh.use[key])),
    ])}
    ${table(
      head('Fuel'),
      [...fuels].flatMap((fuel) => row(fuel, (one) => one.fuelsTwh[fuel])),
    )}`;
}

function variantDetails(name: string, variant: VariantResult, scale: Scale): Html {
  const { combinations, objective, peakBackupAt } = variant;
  const [twh, gw] = [scale.unit('TWh'), scale.unit('GW')];
  const systems = Object.entries(variant.systems).map(([system, { share, heatTwh, chpStarts }]) => [
    system,
    formatNumber(100 * share),
    ...HEAT_SUPPLY.map((source) => scale.text(heatTwh[source])),
    chpStarts.length > 0 ? [Math.min(...chpStarts), Math.max(...chpStarts)].map(formatNumber).join(' to ') : '',
  ]);
  const stations = Object.entries(variant.stations).map(([station, { outputTwh, peakGw }]) => [
    station,
    scale.text(outputTwh),
    scale.text(peakGw),
  ]);
  return html`<details>
    <summary>${name}</summary>
    <p class="quiet">
      Combinations of building type, site and system: ${formatNumber(combinations)}. Each hour is run for the least
      ${OBJECTIVE_WORDS[objective]}.
      ${peakBackupAt && `The backup peaks on ${peakBackupAt.slice(0, 16).replace('T', ' at ')}.`}
    </p>
    ${table([`Heat (${twh})`, 'Area (%)', ...HEAT_SUPPLY.map((source) => HEAT_LOOKS[source][0]), 'CHP starts'], systems)}
    ${table(['Station', `Output (${twh})`, `Peak (${gw})`], stations)}
  </details>`;
}
