import { counted } from '../series/messages.js';
import { describeMisses } from '../study/goal.js';
import type { Details, OptimizeResult, ReferenceResult, Result } from '../study/result.js';
import { sizesOf } from './design/choices.js';
import {
  formatMetric,
  formatMetricValue,
  formatNumber,
  formatSizes,
  listed,
  metricName,
  partsOf,
  servedShare,
} from './format.js';

/** A reference that serves this much more or less of the demand is not like for like. */
const NOTABLE_SHARE = 0.01;

export function detailsOf(result: Result): Details {
  return result.command === 'optimize' ? result.bestDetails : result;
}

/** The result in a few plain sentences. */
export function answerOf(result: Result): string[] {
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
        : `No design meets the constraints. The nearest has ${sizes}; ${describeMisses({ misses, metrics }, currency)}.`;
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
  const { metrics, misses } = detailsOf(result);
  const savedMoney = reference.metrics.annuity - metrics.annuity;
  const savedKg = metrics.co2AvoidedKg ?? 0;
  const money = `${formatNumber(Math.abs(savedMoney))} ${currency} a year ${savedMoney >= 0 ? 'less' : 'more'}`;
  const co2 = `${formatNumber(Math.abs(savedKg))} kg of CO2 a year ${savedKg >= 0 ? 'less' : 'more'}`;
  const [theirs, ours] = [reference.metrics, metrics].map(servedShare);
  const differs = Math.abs(theirs - ours) > NOTABLE_SHARE || (misses.length > 0 && theirs > ours);
  const serves = differs ? `, which serves ${formatMetric('supplySecurity', theirs, currency)} of the demand,` : '';
  const against = `Against ${referenceName(reference)}${serves} it costs ${money}, and emits ${co2}.`;
  // Payback is not discounted, so a design that costs more may have one too.
  const { paybackYears } = metrics;
  if (misses.length > 0 || savedMoney <= 0 || !paybackYears || paybackYears < 0.05) return [against];
  return [against, `The extra outlay is paid back after ${paybackYears.toFixed(1)} years.`];
}

/** Its sizes are rounded, unless they are the user's own. */
function referenceName({ kind, components }: ReferenceResult): string {
  if (kind === 'given')
    return `the reference${Object.keys(components).length > 0 ? ` (${formatSizes(components)})` : ''}`;
  const rounded = (size: number): string => formatNumber(size < 100 ? Number(size.toPrecision(2)) : size);
  const ratings = (type: string): string[] =>
    Object.values(components).flatMap((part) => (part.type === type ? rounded(part.size) : []));
  const gensets = ratings('genset');
  const units = [
    ...(gensets.length > 0 ? [`${gensets.length > 1 ? 'gensets' : 'a genset'} of ${gensets.join(' and ')} kW`] : []),
    ...ratings('boiler').map((kw) => `a gas boiler of ${kw} kW`),
    ...ratings('chiller').map((kw) => `a chiller of ${kw} kW`),
  ];
  if (kind === 'grid') return units.length > 0 ? listed(['the grid', ...units]) : 'the grid alone';
  return `diesel alone${units.length > 0 ? ` (${units.join(', ')})` : ''}`;
}

export function referenceTitle({ reference }: Result): string {
  return reference?.kind === 'diesel-only' ? 'Diesel only' : 'Reference';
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
  const nearness = milp.gap < 1e-6 ? ', its optimum' : `, within ${formatNumber(100 * milp.gap)} % of its optimum`;
  const gap = Number.isFinite(milp.gap) ? nearness : '';
  return `The linear model, with perfect foresight, chose ${formatSizes(sizesOf(result, milp.design))} at ${linear}${gap}${proof}. Simulated in full, that design costs ${simulated}${milp.feasible ? '' : ' and misses a constraint'}.`;
}

export function searchSentence({ evaluations, front, search, stepMinutes }: OptimizeResult): string {
  if (search.method === 'milp')
    return `The sizes come from a linear model, and were checked by ${counted(evaluations, 'simulation')} at ${stepMinutes}-minute steps.`;
  const ending = {
    converged: `converged after ${search.generations} generations`,
    exhausted: 'tried every design',
    budget: 'reached its limit',
    interrupted: 'was stopped',
  };
  return `The search ${ending[search.stopReason]}: ${counted(evaluations, 'design')} simulated at ${stepMinutes}-minute steps${front.length > 1 ? `, ${formatNumber(front.length)} on the Pareto front` : ''}.`;
}
