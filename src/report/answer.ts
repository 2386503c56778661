import { describeMiss, type Miss } from '../study/goal.js';
import type { Details, OptimizeResult, Result } from '../study/result.js';
import { sizesOf } from './design/choices.js';
import { formatMetric, formatMetricValue, formatNumber, formatSizes, metricName, partsOf } from './format.js';

export function detailsOf(result: Result): Details {
  return result.command === 'optimize' ? result.bestDetails : result;
}

/** The result in a few plain sentences. */
export function answerOf(result: Result, wordsOf: (miss: Miss) => string = describeMiss): string[] {
  const { currency } = result;
  const { metrics, components, misses, years } = detailsOf(result);
  const sizes = formatSizes(Object.fromEntries(partsOf(components)));
  const money = (amount: number): string => `${formatNumber(amount)} ${currency}`;
  const [electric, thermal] = (['lcoe', 'thermalCostPerKwh'] as const).map((name) =>
    formatMetric(name, metrics[name], currency),
  );
  const carriers = [metrics.heatKwh > 0 && 'heat', metrics.coldKwh > 0 && 'cold'].filter(Boolean).join(' and ');
  const perKwh = carriers
    ? `: ${electric} for electricity, and ${thermal} for ${carriers}`
    : metrics.lcoe === null
      ? ''
      : `, or ${electric}`;
  const opening =
    result.command === 'simulate'
      ? `The design has ${sizes}.`
      : result.feasible
        ? `The best design has ${sizes}.`
        : `No design meets the constraints. The nearest has ${sizes}; its ${misses.map(wordsOf).join(', and its ')}.`;
  const span = years.length === 1 ? 'one year' : `${years.length} years`;
  return [
    opening,
    `It takes ${money(metrics.investment)} to build, and costs ${money(metrics.annuity)} a year over ${span}${perKwh}.`,
    `In its worst year it serves ${formatMetric('supplySecurity', metrics.supplySecurity, currency)} of the demand${carriers && ` for electricity, and ${formatMetric('heatSecurity', Math.min(metrics.heatSecurity, metrics.coldSecurity), currency)} of that for ${carriers}`}.`,
    ...comparison(result),
  ];
}

function comparison(result: Result): string[] {
  const { reference, currency } = result;
  if (!reference) return [];
  const { metrics } = detailsOf(result);
  const savedMoney = reference.metrics.annuity - metrics.annuity;
  const savedKg = metrics.co2AvoidedKg ?? 0;
  const sizes = Object.keys(reference.components).length > 0 ? ` (${formatSizes(reference.components)})` : '';
  const name = {
    'diesel-only': 'diesel alone',
    grid: sizes ? 'the grid and conventional equipment' : 'the grid alone',
    given: 'the reference',
  }[reference.kind];
  const money = `${formatNumber(Math.abs(savedMoney))} ${currency} a year ${savedMoney >= 0 ? 'less' : 'more'}`;
  const co2 = `${formatNumber(Math.abs(savedKg))} kg of CO2 a year ${savedKg >= 0 ? 'less' : 'more'}`;
  return [`Against ${name}${sizes} it costs ${money}, and emits ${co2}.`];
}

export function referenceTitle({ reference }: Result): string {
  return reference?.kind === 'diesel-only' ? 'Diesel only' : 'Reference';
}

/** For readers who do not know the scenario's keys. */
export function missInWords(miss: Miss, currency: string): string {
  const { metric, value, bound, limit } = miss;
  const [is, must] = [value, limit].map((amount) => formatMetric(metric, amount, currency));
  if (value === null || is === must) return describeMiss(miss);
  return `${metricName(metric)} is ${is}, but must be at ${bound === 'min' ? 'least' : 'most'} ${must}`;
}

/** What the knee gains and gives up against the best design. */
export function kneeSentence(result: OptimizeResult): string | undefined {
  const { front, knee, objectives, best, currency } = result;
  const rated = knee === undefined ? undefined : front.at(knee);
  if (!rated) return undefined;
  if (knee === 0) return 'The best design is also the best compromise, the knee of the front.';
  const trades = objectives.map(
    (name) =>
      `${metricName(name)} ${formatMetric(name, rated.metrics[name], currency)} instead of ${formatMetricValue(name, best.metrics[name])}`,
  );
  return `The best compromise, the knee of the front, has ${formatSizes(sizesOf(result, rated.design))}: ${trades.join('; ')}.`;
}

/** What the linear model found, and what that design costs when it is simulated. */
export function milpSentence(result: OptimizeResult): string | undefined {
  const { milp, currency } = result;
  if (!milp) return undefined;
  const [linear, simulated] = [milp.annuity, milp.metrics.annuity].map((amount) =>
    formatMetric('annuity', amount, currency),
  );
  const proof = milp.stopReason === 'converged' ? '' : ' when it was stopped';
  const gap = Number.isFinite(milp.gap) ? `, within ${formatNumber(100 * milp.gap)} % of its optimum` : '';
  return `The linear model, with perfect foresight, chose ${formatSizes(sizesOf(result, milp.design))} at ${linear}${gap}${proof}. Simulated in full, that design costs ${simulated}${milp.feasible ? '' : ' and misses a constraint'}.`;
}

export function searchSentence({ evaluations, front, search, stepMinutes }: OptimizeResult): string {
  if (search.method === 'milp')
    return `The sizes come from a linear model, and were checked by ${formatNumber(evaluations)} ${evaluations === 1 ? 'simulation' : 'simulations'} at ${stepMinutes}-minute steps.`;
  const ending = {
    converged: `converged after ${search.generations} generations`,
    exhausted: 'tried every design',
    budget: 'reached its limit',
    interrupted: 'was stopped',
  };
  return `The search ${ending[search.stopReason]}: ${formatNumber(evaluations)} simulated at ${stepMinutes}-minute steps, ${front.length} on the Pareto front.`;
}
