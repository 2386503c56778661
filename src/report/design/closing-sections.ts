// What closes the page: every metric, and the grounds on which they stand.
import type { Design } from '../../scenario/design-space.js';
import { METRIC_NAMES, METRICS, type MetricName } from '../../scenario/metrics.js';
import type { Settings } from '../../scenario/settings.js';
import { counted } from '../../series/messages.js';
import type { Details, Result } from '../../study/result.js';
import { referenceTitle } from '../answer.js';
import { list, panel } from '../blocks.js';
import { formatExact, formatMetric, formatMetricValue, formatNumber, metricName, metricTitle } from '../format.js';
import { type Html, html, table } from '../html.js';
import { inputsSection } from '../inputs-section.js';
import { componentsOf } from './choices.js';
import { priceTable } from './price-table.js';

const ORIGINS = {
  synthetic: 'Synthetic weather, drawn from monthly means',
  downscaled: "A file's weather, refined to minutes",
  measured: 'Measured weather',
};

const REFERENCES = {
  'diesel-only': 'The reference is the cheapest one or two gensets, of any size, that are as reliable as required.',
  grid: 'The reference meets the same demand from the grid, with a gas boiler for any heat and a chiller for any cold.',
  given: "The reference is the scenario's own.",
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
      ${metrics.exportKwh > 0 && (result.scenario as Partial<Settings>).grid?.exportCredit && 'Export is credited with the CO2 that it displaces in the grid, so the CO2 can fall below 0.'}
    </p>
    <div class="columns">${table(head, rows.slice(0, half))}${table(head, rows.slice(half))}</div>`;
}

function moneyFacts({ scenario, currency }: Result): string[] {
  const { economics, grid } = scenario as Partial<Settings>;
  if (!economics) return [];
  const { years, interestRate, inflationRate, fixedInvestment, fixedPerYear } = economics;
  const [interest, inflation] = [interestRate, inflationRate].map((rate) => `${formatExact(100 * rate)} %`);
  const money = (amount: number): string => `${formatExact(amount)} ${currency}`;
  const isFlat = grid && !grid.prices && !grid.timeOfUse;
  return [
    `${counted(years, 'year')} at ${interest} interest (nominal) and ${inflation} inflation.`,
    ...(fixedInvestment > 0 || fixedPerYear > 0
      ? [`Every design bears ${money(fixedInvestment)} at the start, and ${money(fixedPerYear)} a year.`]
      : []),
    ...(isFlat && grid.pricePerKwh !== undefined
      ? [`The grid's price is ${money(grid.pricePerKwh)} per kWh, and its fee ${money(grid.feePerYear)} a year.`]
      : []),
  ];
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
    ...moneyFacts(result),
    ...(result.reference ? [REFERENCES[result.reference.kind]] : []),
    ...(result.command === 'optimize' ? [`Objectives: ${result.objectives.map(metricName).join(', ')}.`] : []),
    ...limits,
  ];
}

export function designInputs(result: Result, design: Design): Html {
  const prices = priceTable(componentsOf(result, design), result.currency);
  const given = html`${list(givenFacts(result))} ${prices && panel('Prices', 'In the first year.', prices)}
  ${result.assumptions.length > 0 && html`<h3>What was assumed</h3>`}`;
  return inputsSection(result, 'The scenario, with every default written out', given);
}
