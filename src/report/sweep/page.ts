import { METRICS } from '../../scenario/metrics.js';
import type { SensitivityResult, StudyResult, SweepResult } from '../../study/sweep/result.js';
import { formatDesignValue, listed, metricName, metricTitle } from '../format.js';
import { html, table, type Html } from '../html.js';
import { figure, list } from '../blocks.js';
import { inputsSection } from '../inputs-section.js';
import { page } from '../shell.js';
import { architectureMaps } from './architecture-map.js';
import { frontsFigure, leadingAxis, sideBySideFigures } from './figures.js';
import { withShortNames } from './short-names.js';
import { sensitivityAnswer, tornadoFigure, tornadoTable, unmovedNote } from './tornado.js';
import { caseTable, failureLines, feasibleCases, isSiteAxis, sweepAnswer, sweepWarnings, valueText } from './words.js';

/** More make the page slow to open. */
const MAX_MAPS = 25;

export function renderStudyReport(stored: StudyResult): string {
  const result = stored.command === 'sweep' ? withShortNames(stored) : stored;
  const isSweep = result.command === 'sweep';
  const answer = isSweep ? sweepAnswer(result) : sensitivityAnswer(result);
  const body = html`<h1>${result.name}</h1>
    <div class="answer">${answer.map((sentence) => html`<p>${sentence}</p>`)}</div>
    ${isSweep ? sweepSections(result) : sensitivitySections(result)}
    ${inputsSection({ ...result, assumptions: variedFacts(stored) }, 'The scenario')}`;
  return page(result.name, body);
}

function variedFacts(result: StudyResult): string[] {
  const rest = 'All else is as in the scenario.';
  if (result.command === 'sensitivity') return [`Each input is varied alone, and the design stays as it is. ${rest}`];
  return [
    `The best design is the best in ${metricName(result.objectives[0])}.`,
    ...result.axes.map(({ path, values }) => `The cases have ${path} at ${listed(values.map(valueText))}.`),
    rest,
  ];
}

/** A long path in the head may break after its dots. */
const tableOf = ([head, ...rows]: string[][]): Html =>
  table(
    head.map((title) => title.replaceAll('.', '.\u200b')),
    rows,
  );

function sweepSections(result: SweepResult): Html {
  const warnings = sweepWarnings(result);
  return html`${list(failureLines(result), 'warnings')}
    ${
      warnings.length > 5
        ? html`<details>
            <summary>${warnings.length} warnings</summary>
            ${list(warnings, 'warnings')}
          </details>`
        : list(warnings, 'warnings')
    }
    ${feasibleCases(result).length > 0 && comparisons(result)} ${mapSection(result)}
    <h2>All cases</h2>
    <p class="quiet">summary.csv has every metric of these designs, and fronts.csv every design of the fronts.</p>
    ${tableOf(caseTable(result))}`;
}

function comparisons(result: SweepResult): Html {
  return html`<h2>The Pareto fronts</h2>
    <p class="quiet">
      The large point of each case is its best design.
      <span class="screen">Point at a design to see it; click the legend to hide a front.</span>
    </p>
    ${figure(frontsFigure(result))}
    <h2>${isSiteAxis(leadingAxis(result).path) ? 'Sites' : 'Cases'} side by side</h2>
    <p class="quiet">The best design of each case that has a feasible one.</p>
    <div class="columns">${sideBySideFigures(result).map(figure)}</div>`;
}

function mapSection(result: SweepResult): Html | false {
  const maps = architectureMaps(result);
  return (
    maps.length > 0 &&
    html`<h2>The winning architecture</h2>
      <p class="quiet">
        Colours show the types of component in the best design. Figures:
        ${metricTitle(result.objectives[0], result.currency)}.
        ${maps.length > MAX_MAPS && `These are the first ${MAX_MAPS} of ${maps.length} maps; summary.csv has every case.`}
      </p>
      ${maps.slice(0, MAX_MAPS).map(({ title, map }) => html`${title && html`<h3>${title}</h3>`}${figure(map)}`)}`
  );
}

function sensitivitySections(result: SensitivityResult): Html {
  const choices = Object.entries(result.design).map(([path, value]) => [path, formatDesignValue(value)]);
  return html`${list(result.warnings, 'warnings')}
    <p class="quiet">
      The line marks the result at the base values, which are in brackets. A hatched bar, or a *, misses a constraint.
    </p>
    ${result.charted.map((metric) => {
      const rows = tornadoTable(result, metric);
      return html`<h2>${METRICS[metric].label}</h2>
        ${rows.length > 0 && result.metrics[metric] !== null && figure(tornadoFigure(result, metric))}
        ${rows.length > 0 && tableOf(rows)}
        ${unmovedNote(result, metric).map((note) => html`<p class="quiet">${note}</p>`)}`;
    })}
    ${
      choices.length > 0 &&
      html`<h2>The design</h2>
        ${table(['Open field', 'Chosen'], choices)}`
    }`;
}
