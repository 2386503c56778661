// What closes the page: every metric, and the grounds on which they stand.
import { stringify } from 'yaml';
import { METRIC_NAMES, METRICS, type MetricName } from '../../scenario/metrics.js';
import type { Details, Result } from '../../study/result.js';
import { referenceTitle } from '../answer.js';
import { list } from '../blocks.js';
import { formatMetric, formatMetricValue, formatNumber, metricName, metricTitle } from '../format.js';
import { type Html, html, table } from '../html.js';

const ORIGINS = {
  synthetic: 'Synthetic weather, drawn from monthly means',
  downscaled: "A file's weather, refined to minutes",
  measured: 'Measured weather',
};

export function metricsSection(result: Result, { metrics, impacts = {} }: Details, subject: string): Html {
  const { reference, currency } = result;
  const columns = [metrics, ...(reference ? [reference.metrics] : [])];
  const applies: Partial<Record<MetricName, boolean>> = {
    unmetKwh: true,
    heatSecurity: metrics.heatKwh > 0,
    coldSecurity: metrics.coldKwh > 0,
    electricityAnnuity: metrics.heatKwh + metrics.coldKwh > 0,
  };
  const rows = METRIC_NAMES.filter((name) => applies[name] ?? columns.some((column) => column[name])).map((name) => [
    metricTitle(name, currency),
    ...columns.map((column) => formatMetricValue(name, column[name])),
  ]);
  for (const [indicator, value] of Object.entries(impacts)) {
    const amounts = [value, ...(reference ? [reference.impacts?.[indicator]] : [])];
    rows.push([
      `${indicator} (per year)`,
      ...amounts.map((amount) => (amount === undefined ? '–' : String(Number(amount.toPrecision(4))))),
    ]);
  }
  const head = ['', 'Design', ...(reference ? [referenceTitle(result)] : [])];
  const half = Math.ceil(rows.length / 2);
  return html`<h2>All figures of ${subject}</h2>
    <p class="quiet">
      Yearly amounts (/a) are means over the project; supply security is that of the worst year. The annuity is the
      whole cost, spread evenly over the years in today's money.
    </p>
    <div class="columns">${table(head, rows.slice(0, half))}${table(head, rows.slice(half))}</div>`;
}

function givenFacts(result: Result): string[] {
  const { loads, weather, currency } = result;
  const constraints = result.command === 'optimize' ? result.constraints : {};
  const limits = METRIC_NAMES.flatMap((name) =>
    (['min', 'max'] as const).flatMap((bound) => {
      const limit = constraints[name]?.[bound];
      if (limit === undefined) return [];
      return `${METRICS[name].label} must be at ${bound === 'min' ? 'least' : 'most'} ${formatMetric(name, limit, currency)}.`;
    }),
  );
  return [
    ...Object.entries(loads).map(
      ([name, { carrier, energyKwh, peakKw }]) =>
        `Load “${name}”: ${formatNumber(energyKwh)} kWh of ${carrier} in the first year, with a peak of ${formatNumber(peakKw)} kW.`,
    ),
    ...(weather
      ? [
          `${ORIGINS[weather.origin]}: ${formatNumber(weather.ghiKwhM2)} kWh/m² a year on the horizontal, at a mean of ${weather.meanTemperatureC.toFixed(1)} °C.`,
        ]
      : []),
    ...(result.command === 'optimize' ? [`Objectives: ${result.objectives.map(metricName).join(', ')}.`] : []),
    ...limits,
  ];
}

/** Under the key of the scenario, and so the input file, that each is about. */
function assumptionList(assumptions: readonly string[]): Html {
  const byKey = new Map<string, string[]>();
  for (const assumption of assumptions) {
    const [, key = 'General', sentence = assumption] = /^([a-z]\w*(?:\..*?)?): (.*)$/s.exec(assumption) ?? [];
    byKey.set(key, [...(byKey.get(key) ?? []), sentence]);
  }
  return html`<dl class="notes">
    ${[...byKey].map(
      ([key, sentences]) =>
        html`<dt>${key}</dt>
          <dd>${sentences.join(' ')}</dd>`,
    )}
  </dl>`;
}

export function inputsSection(result: Result): Html {
  const { assumptions, inputs, scenario, productVersion, version, seed, stepMinutes } = result;
  return html`<h2>Inputs and assumptions</h2>
    ${list(givenFacts(result))}
    ${
      assumptions.length > 0 &&
      html`<h3>What was assumed</h3>
        ${assumptionList(assumptions)}`
    }
    ${
      inputs.length > 0 &&
      html`<h3>Files read</h3>
        ${list(
          inputs.map(({ path, sha256 }) => `${path}: SHA-256 ${sha256}`),
          'quiet',
        )}`
    }
    <details>
      <summary>The scenario, with every default written out</summary>
      <pre>${stringify(scenario, { aliasDuplicateObjects: false })}</pre>
    </details>
    <p class="quiet">
      Eigenstrom ${productVersion}, result format ${version}, seed ${seed}, ${stepMinutes}-minute steps.
    </p>`;
}
