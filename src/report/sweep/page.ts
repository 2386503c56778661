import { stringify } from 'yaml';
import { METRICS } from '../../scenario/metrics.js';
import type { SensitivityResult, StudyResult, SweepResult } from '../../study/sweep/result.js';
import { formatDesignValue, metricTitle } from '../format.js';
import { html, table, type Html } from '../html.js';
import { figure, list } from '../blocks.js';
import { page } from '../shell.js';
import { architectureMaps } from './architecture-map.js';
import { frontsFigure, leadingAxis, sideBySideFigure } from './figures.js';
import { sensitivityAnswer, tornadoFigure, tornadoTable } from './tornado.js';
import { caseTable, failureLines, feasibleCases, isSiteAxis, sweepAnswer, sweepWarnings } from './words.js';

/** More make the page slow to open. */
const MAX_MAPS = 25;

export function renderStudyReport(result: StudyResult): string {
  const isSweep = result.command === 'sweep';
  const answer = isSweep ? sweepAnswer(result) : sensitivityAnswer(result);
  const body = html`<h1>${result.name}</h1>
    <div class="answer">${answer.map((sentence) => html`<p>${sentence}</p>`)}</div>
    ${isSweep ? sweepSections(result) : sensitivitySections(result)}
    <h2>Inputs</h2>
    ${list(
      result.inputs.map(({ path, sha256 }) => `${path}: SHA-256 ${sha256}`),
      'quiet',
    )}
    <details>
      <summary>The scenario</summary>
      <pre>${stringify(result.scenario, { aliasDuplicateObjects: false })}</pre>
    </details>
    <p class="quiet">Eigenstrom ${result.productVersion}, seed ${result.seed}.</p>`;
  return page(result.name, body);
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
      The large point of each case is its best design. Point at a design to see it; click the legend to hide a front.
    </p>
    ${figure(frontsFigure(result))}
    <h2>${isSiteAxis(leadingAxis(result).path) ? 'Sites' : 'Cases'} side by side</h2>
    <p class="quiet">The best design of each case that has a feasible one.</p>
    ${figure(sideBySideFigure(result))}`;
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
      Each input is varied alone, and the design stays as it is. The line marks the result at the base values, which are
      in brackets. A hatched bar, or a *, misses a constraint.
    </p>
    ${result.charted.map(
      (metric) =>
        html`<h2>${METRICS[metric].label}</h2>
          ${result.metrics[metric] !== null && figure(tornadoFigure(result, metric))}
          ${tableOf(tornadoTable(result, metric))}`,
    )}
    ${
      choices.length > 0 &&
      html`<h2>The design</h2>
        ${table(['Open field', 'Chosen'], choices)}`
    }`;
}
