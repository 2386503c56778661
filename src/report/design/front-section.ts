import type { OptimizeResult } from '../../study/result.js';
import { figure, panel } from '../blocks.js';
import {
  architectureName,
  formatDesignValue,
  formatMetricValue,
  formatNumber,
  metricName,
  metricTitle,
} from '../format.js';
import { type Html, html } from '../html.js';
import { choiceCard } from './choice-view.js';
import { isSameDesign, rivalArchitectures, type Choice, type Choices, type Field } from './choices.js';
import { frontFigure, parallelFigure } from './front-figures.js';

/** Of a longer table, an even spread is printed. */
const MAX_PRINTED_ROWS = 40;

interface Row {
  readonly name: string;
  readonly choice: Choice;
}

/** A path may break after its dots. */
const breakable = (title: string): Html[] =>
  title.split(/(?<=\.)/).map((piece, at) => html`${at > 0 && html`<wbr />`}${piece}`);

/** A table that sorts by any column, and whose rows pick a design. */
function pickTable(choices: Choices, objectiveCount: number, nameTitle: string, rows: readonly Row[]): Html {
  const { fields, shownMetrics, currency, designs } = choices;
  const printStride = Math.ceil(rows.length / MAX_PRINTED_ROWS);
  const ofField = ({ key, title }: Field): Column => ({
    title,
    cell: ({ design, idle }) => (idle.includes(key) ? ['–', undefined] : [formatDesignValue(design[key]), design[key]]),
  });
  const ofMetrics = shownMetrics.map((name): Column => ({
    title: metricTitle(name, currency),
    cell: ({ metrics }) => [formatMetricValue(name, metrics[name] ?? null), metrics[name]],
  }));
  const columns = [
    ...ofMetrics.slice(0, objectiveCount),
    ...fields.filter(({ isSize }) => isSize).map(ofField),
    ...ofMetrics.slice(objectiveCount),
    ...fields
      .filter(({ key, isSize }) => !isSize && rows.some(({ choice }) => !choice.idle.includes(key)))
      .map(ofField),
  ];
  const cell = ([text, value]: ReturnType<Column['cell']>): Html =>
    html`<td data-value="${typeof value === 'number' && value}">${text}</td>`;
  const row = ({ name, choice }: Row, index: number): Html =>
    html`<tr
      data-design="${designs.indexOf(choice)}"
      class="${choice.mark === 'infeasible' ? 'missed' : index % printStride > 0 && !choice.mark && 'screen'}"
    >
      <th scope="row" data-value="${index}"><button tabindex="${index === 0 ? 0 : -1}">${name}</button></th>
      ${columns.map((column) => cell(column.cell(choice)))}
    </tr>`;
  const head = [nameTitle, ...columns.map(({ title }) => title)];
  return html`<div class="scroll long">
    <table class="pick ${rows.some(({ name }) => name.length > 12) && 'named'}">
      <thead>
        <tr>
          ${head.map((title) => html`<th scope="col"><button>${breakable(title)}</button></th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`;
}

interface Column {
  readonly title: string;
  cell(choice: Choice): readonly [text: string, value: unknown];
}

function introduction({
  front,
  feasible,
  evaluations,
  objectives,
  search,
}: OptimizeResult): [title: string, note: string] {
  const tried = `Of ${formatNumber(evaluations)} designs tried,`;
  if (evaluations === 1)
    return [
      feasible ? 'The best design' : 'The nearest design',
      search.method === 'milp' ? 'The linear model chose it, and no other was simulated.' : 'No other was tried.',
    ];
  if (!feasible) return ['The nearest designs', `${tried} none meets the constraints.`];
  if (front.length > 1)
    return [
      'The Pareto front',
      `${tried} ${formatNumber(front.length)} meet the constraints and are beaten by no other: each is better than the next in one objective, and worse in another.`,
    ];
  const goal = objectives.map((name) => metricName(name)).join(' or ');
  return ['The best design and its rivals', `${tried} none that meets the constraints beats this one in ${goal}.`];
}

export function frontSection(result: OptimizeResult, choices: Choices): Html {
  const { objectives, architectures = [], scenario } = result;
  const [title, note] = introduction(result);
  const front = choices.designs.flatMap((choice) =>
    choice.number === undefined ? [] : [{ name: `${choice.number}${choice.mark ? ` · ${choice.mark}` : ''}`, choice }],
  );
  const shown = rivalArchitectures(result);
  const rivals = shown.flatMap(({ design, types, feasible }) => {
    const choice = choices.designs.find((known) => isSameDesign(known.design, design));
    return choice
      ? [{ name: `${architectureName(types, 'grid' in scenario)}${feasible ? '' : '\u00a0*'}`, choice }]
      : [];
  });
  const thinned = front.length < result.front.length ? ` These are ${front.length}; front.csv has all.` : '';
  const hopeless = architectures.length - shown.length;
  const rivalNotes = [
    'The best design found for each combination of technologies.',
    ...(shown.every(({ feasible }) => feasible)
      ? []
      : ['A * misses a constraint: the search found none of its kind that meets them.']),
    ...(hopeless > 0
      ? [`architectures.csv has ${hopeless} more that ${hopeless > 1 ? 'leave' : 'leaves'} most of the demand unmet.`]
      : []),
  ];
  return html`<h2>${title}</h2>
    <p class="quiet">
      ${note}
      ${choices.designs.length > 1 && html`<span class="screen">Pick a point or a row to see that design.</span>`}
    </p>
    <div class="explorer">
      ${figure(frontFigure(result, choices))}
      <div class="card" id="card" aria-live="polite">${choiceCard(choices, choices.designs[0])}</div>
    </div>
    ${objectives.length > 2 && front.length > 1 && panel('All objectives at once', 'Each line is a design of the front. Higher is better on every axis.', figure(parallelFigure(result, choices)))}
    ${
      front.length > 1 &&
      html`<h3>The designs of the front</h3>
        <p class="quiet">
          <span class="screen">A heading sorts the table; the arrow keys move through it.</span>${thinned}
        </p>
        ${pickTable(choices, objectives.length, 'No.', front)}`
    }
    ${rivals.length > 1 && panel('The best of each architecture', rivalNotes.join(' '), pickTable(choices, objectives.length, 'Architecture', rivals))}`;
}
