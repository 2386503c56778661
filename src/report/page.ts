import { stringify } from 'yaml';
import { METRIC_NAMES, type MetricName } from '../scenario/metrics.js';
import type { StockResult } from '../stock/result.js';
import type { ComponentResult, OptimizeResult, PartResult, Result } from '../study/result.js';
import type { StudyResult } from '../study/sweep/result.js';
import type { TariffImpactResult } from '../tariffimpact/result.js';
import { answerOf, detailsOf, referenceTitle } from './answer.js';
import { cashFlowFigure, costSplitFigure, frontFigure } from './figures.js';
import { formatDesignValue, formatMetricValue, formatNumber, formatSize, metricTitle, partsOf } from './format.js';
import { type Html, html, table } from './html.js';
import { figure, list, page } from './shell.js';
import { thermalWeekFigure, weekFigure } from './week-figures.js';
import { renderStockReport } from './stock/page.js';
import { renderStudyReport } from './sweep/page.js';
import { isStudyResult } from './sweep/stored.js';
import { renderTariffReport } from './tariff-impact/page.js';

/** The report of a result, as one HTML page that needs no network. */
export function renderReport(result: Result | StudyResult | StockResult | TariffImpactResult): string {
  if (result.command === 'tariff-impact') return renderTariffReport(result);
  if (result.command === 'stock') return renderStockReport(result);
  if (isStudyResult(result)) return renderStudyReport(result);
  const details = detailsOf(result);
  const { currency } = result;
  const body = html` <h1>${result.name}</h1>
    <div class="answer">${answerOf(result).map((sentence) => html`<p>${sentence}</p>`)}</div>
    ${list(result.warnings, 'warnings')} ${result.command === 'optimize' && frontSection(result)}
    <h2>The design</h2>
    ${designTables(result)}
    <h2>Where the money goes</h2>
    <p class="quiet">Present values add up to the net present cost. Life left in a part at the end is credited.</p>
    ${figure(costSplitFigure(details, currency))}
    <p class="quiet">The same costs as they fall due, with inflation and without discounting.</p>
    ${figure(cashFlowFigure(details, currency))}
    ${details.weeks.map(
      (week) =>
        html`<h2>${week.title}</h2>
          <p class="quiet">Supply is above the line, charging and curtailment below. Drag to zoom.</p>
          ${figure(weekFigure(week))}`,
    )}
    ${details.thermalWeeks.map(
      (week) =>
        html`<h2>The week that needs most ${week.carrier}</h2>
          <p class="quiet">What is made beyond the demand goes into the store.</p>
          ${figure(thermalWeekFigure(week))}`,
    )}
    <h2>All figures</h2>
    <p class="quiet">Yearly amounts are means over the project; supply security is that of the worst year.</p>
    ${metricsTable(result)}
    <h2>Inputs and assumptions</h2>
    ${inputsSection(result)}`;
  return page(result.name, body);
}

function frontSection(result: OptimizeResult): Html {
  const { objectives, front, best, evaluations, currency } = result;
  const paths = Object.keys(best.design);
  const metrics = [...new Set([...objectives, 'lcoe', 'supplySecurity'] as const)];
  const head = [
    'No.',
    ...paths.map((path) => path.replace(/^components\./, '')),
    ...metrics.map((name) => metricTitle(name, currency)),
  ];
  const rows = front.map((rated, index) => [
    String(index + 1),
    ...paths.map((path) => formatDesignValue(rated.design[path])),
    ...metrics.map((name) => formatMetricValue(name, rated.metrics[name])),
  ]);
  return html`<h2>The Pareto front</h2>
    <p class="quiet">
      Of ${formatNumber(evaluations)} designs, these meet the constraints and are beaten by no other in every objective.
      Each was simulated through all years of the project. Point at one to see it.
    </p>
    ${figure(frontFigure(result))}
    <details>
      <summary>The front as a table</summary>
      ${table(head, rows)}
    </details>`;
}

function useOf(part: PartResult & Partial<ComponentResult>): string {
  const { tiltDeg, azimuthDeg, cycles, fuelLitres, runHours = 0, starts = 0 } = part;
  const { hubWindMs, seasonalFactor, heatKwh, fuelKwh, shiftedKwh, chargedKwh } = part;
  if (hubWindMs !== undefined) return `${formatNumber(hubWindMs)} m/s at the hub`;
  if (seasonalFactor !== undefined) return `seasonal factor ${formatNumber(seasonalFactor)}`;
  if (heatKwh !== undefined) return `${formatNumber(heatKwh)} kWh of heat, ${formatNumber(starts)} starts a year`;
  if (fuelKwh !== undefined) return `${formatNumber(fuelKwh)} kWh of fuel a year`;
  if (shiftedKwh !== undefined) return `moves ${formatNumber(shiftedKwh)} kWh a year`;
  if (part.type === 'ev') return `charges ${formatNumber(chargedKwh ?? 0)} kWh a year`;
  if (tiltDeg !== undefined) return `tilt ${tiltDeg}°, azimuth ${azimuthDeg ?? 0}°`;
  if (cycles !== undefined) return `${formatNumber(cycles)} cycles a year`;
  return fuelLitres === undefined ? '' : `${formatNumber(runHours)} h and ${formatNumber(starts)} starts a year`;
}

function designTables(result: Result): Html {
  const rows = partsOf(detailsOf(result).components).map(([name, part]) => [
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
    `Annuity (${result.currency}/a)`,
    'CO2 (kg/a)',
    'Replaced after (years)',
    'Notes',
  ];
  const chosen = result.command === 'optimize' ? Object.entries(result.best.design) : [];
  const choices = chosen.map(([path, value]) => [path, formatDesignValue(value)]);
  return html`${table(head, rows)}${choices.length > 0 && table(['Open field', 'Chosen'], choices)}`;
}

function metricsTable(result: Result): Html {
  const columns = [detailsOf(result).metrics, ...(result.reference ? [result.reference.metrics] : [])];
  const { heatKwh, coldKwh } = columns[0];
  const applies: Partial<Record<MetricName, boolean>> = {
    unmetKwh: true,
    heatSecurity: heatKwh > 0,
    coldSecurity: coldKwh > 0,
    electricityAnnuity: heatKwh + coldKwh > 0,
  };
  const names = METRIC_NAMES.filter((name) => applies[name] ?? columns.some((metrics) => metrics[name]));
  const rows = names.map((name) => [
    metricTitle(name, result.currency),
    ...columns.map((metrics) => formatMetricValue(name, metrics[name])),
  ]);
  for (const [indicator, value] of Object.entries(detailsOf(result).impacts ?? {})) {
    const ofReference = result.reference ? [result.reference.impacts?.[indicator] ?? NaN] : [];
    rows.push([
      `${indicator} (per year)`,
      ...[value, ...ofReference].map((amount) => String(Number(amount.toPrecision(4)))),
    ]);
  }
  return table(['', 'This design', ...(result.reference ? [referenceTitle(result)] : [])], rows);
}

function inputsSection({
  loads,
  weather,
  assumptions,
  inputs,
  scenario,
  productVersion,
  seed,
  stepMinutes,
}: Result): Html {
  const facts = Object.entries(loads).map(
    ([name, { energyKwh, peakKw }]) =>
      `loads.${name}: ${formatNumber(energyKwh)} kWh in the first year, with a peak of ${formatNumber(peakKw)} kW.`,
  );
  if (weather)
    facts.push(
      `site: ${formatNumber(weather.ghiKwhM2)} kWh/m² a year on the horizontal, at a mean of ${weather.meanTemperatureC.toFixed(1)} °C.`,
    );
  return html`${list([...facts, ...assumptions])}
    ${list(
      inputs.map(({ path, sha256 }) => `${path}: SHA-256 ${sha256}`),
      'quiet',
    )}
    <details>
      <summary>The scenario, with every default written out</summary>
      <pre>${stringify(scenario, { aliasDuplicateObjects: false })}</pre>
    </details>
    <p class="quiet">Eigenstrom ${productVersion}, seed ${seed}, ${stepMinutes}-minute steps.</p>`;
}
