// How far the answer can be relied on: the search, the time step and the weather.
import type { MetricName, Metrics } from '../../scenario/metrics.js';
import type { Details, OptimizeResult, Result } from '../../study/result.js';
import { milpSentence, searchSentence } from '../answer.js';
import { figure, list, panel } from '../blocks.js';
import { dispatchNotes, dispatchRows } from '../dispatch.js';
import { formatMetricValue, inShownUnit, metricTitle } from '../format.js';
import { type Html, html, table } from '../html.js';
import { milpTable } from '../milp.js';
import { axis, COLOURS, layout } from '../plot-style.js';

const COMPARED: readonly MetricName[] = [
  'annuity',
  'co2Kg',
  'fuelLitres',
  'gensetStarts',
  'chpStarts',
  'importKwh',
  'unmetKwh',
  'unmetHeatKwh',
  'unmetColdKwh',
  'supplySecurity',
  'selfSufficiency',
];

function comparison(head: readonly string[], columns: readonly Metrics[], currency: string): Html {
  const rows = COMPARED.filter((name) =>
    columns.some((metrics) => metrics[name === 'selfSufficiency' ? 'importKwh' : name]),
  ).map((name) => [metricTitle(name, currency), ...columns.map((metrics) => formatMetricValue(name, metrics[name]))]);
  return table(['', ...head], rows);
}

function convergence({ search: { history = [] }, objectives: [first, second], currency }: OptimizeResult): Html[] {
  if (history.length < 2) return [];
  const chart = (title: string, y: readonly (number | null)[]): Html[] => {
    if (y.every((value) => value === null)) return [];
    const x = history.map(({ evaluations }) => evaluations);
    // A flat line would get an axis that magnifies nothing.
    const known = y.filter((value) => value !== null);
    const flat = known.every((value) => value === known[0]) && known[0] !== 0;
    const range = flat ? { range: [0.9 * known[0], 1.1 * known[0]].sort((a, b) => a - b) } : {};
    const line = { x, y, mode: 'lines+markers', marker: { size: 4 }, line: { color: COLOURS.blue, shape: 'hv' } };
    return [
      figure({
        data: [line],
        layout: layout({ height: 230, xaxis: axis('Designs simulated'), yaxis: axis(title, range) }),
      }),
    ];
  };
  const bests = history.map(({ best }) => (best === null ? null : inShownUnit(first, best)));
  const volumes = history.map(({ hypervolume }) => (hypervolume === null ? null : 100 * hypervolume));
  return [
    ...chart(metricTitle(first, currency), bests).map((content) =>
      panel(
        'The best value so far',
        'The search ranks by estimates, so the reported figure may differ. A long flat end means that more search gained nothing.',
        content,
      ),
    ),
    ...chart('Hypervolume (% of final)', (second as MetricName | undefined) ? volumes : []).map((content) =>
      panel(
        'The front so far',
        'After each generation. The hypervolume measures how much the whole front achieves.',
        content,
      ),
    ),
  ];
}

function milpPart(result: OptimizeResult): Html | undefined {
  const { milp } = result;
  return (
    milp &&
    html`<h3>The optimum with perfect foresight, on a simplified model</h3>
      <p>${milpSentence(result)}</p>
      ${milpTable(result, milp)} ${list([...milp.shortfalls, ...milp.simplified], 'quiet')}`
  );
}

function dispatchPart(result: Result): Html | false {
  const [head, ...rows] = dispatchRows(result);
  return rows.length > 0 && panel('Planned and achieved', dispatchNotes(result).join(' '), table(head, rows));
}

export function trustSection(result: Result, { metrics, hourly, robust }: Details, subject: string): Html | false {
  const { currency, stepMinutes } = result;
  const searched = result.command === 'optimize';
  const planned = dispatchPart(result);
  if (!searched && !hourly && !robust && !planned) return false;
  return html`<h2>How sure is this?</h2>
    ${
      searched &&
      html`<p>${searchSentence(result)}</p>
        <div class="columns">${convergence(result)}</div>
        ${milpPart(result)}`
    }
    <div class="columns">
      ${planned}
      ${
        hourly &&
        panel(
          'What hourly steps would have claimed',
          `For ${subject}. Hourly means hide short peaks and passing clouds.`,
          comparison([`${stepMinutes}-minute steps`, 'Hourly steps'], [metrics, hourly], currency),
        )
      }
      ${
        robust &&
        panel(
          'In other weather and load years',
          `Of ${robust.years.length} years (${robust.years.join(', ')}), half are as good as P50 or better, and nine in ten as P90.`,
          comparison(['As reported', 'P50', 'P90'], [metrics, robust.p50, robust.p90], currency),
        )
      }
    </div>`;
}
