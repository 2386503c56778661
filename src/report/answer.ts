import { describeMiss } from '../study/goal.js';
import type { Details, Result } from '../study/result.js';
import { formatMetric, formatNumber, formatSizes, partsOf } from './format.js';

export function detailsOf(result: Result): Details {
  return result.command === 'optimize' ? result.bestDetails : result;
}

/** The result in a few plain sentences. */
export function answerOf(result: Result): string[] {
  const { currency } = result;
  const { metrics, components, misses, years } = detailsOf(result);
  const sizes = formatSizes(Object.fromEntries(partsOf(components)));
  const money = (amount: number): string => `${formatNumber(amount)} ${currency}`;
  const perKwh = metrics.lcoe === null ? '' : `, or ${formatMetric('lcoe', metrics.lcoe, currency)}`;
  const opening =
    result.command === 'simulate'
      ? `The design has ${sizes}.`
      : result.feasible
        ? `The best design has ${sizes}.`
        : `No design meets the constraints. The nearest has ${sizes}; its ${misses.map(describeMiss).join(', and its ')}.`;
  const span = years.length === 1 ? 'one year' : `${years.length} years`;
  return [
    opening,
    `It takes ${money(metrics.investment)} to build, and costs ${money(metrics.annuity)} a year over ${span}${perKwh}.`,
    `In its worst year it serves ${formatMetric('supplySecurity', metrics.supplySecurity, currency)} of the demand.`,
    ...comparison(result),
  ];
}

function comparison(result: Result): string[] {
  const { reference, currency } = result;
  if (!reference) return [];
  const { metrics } = detailsOf(result);
  const savedMoney = reference.metrics.annuity - metrics.annuity;
  const savedKg = metrics.co2AvoidedKg ?? 0;
  const name = reference.kind === 'diesel-only' ? 'diesel alone' : 'the reference';
  const money = `${formatNumber(Math.abs(savedMoney))} ${currency} a year ${savedMoney >= 0 ? 'less' : 'more'}`;
  const co2 = `${formatNumber(Math.abs(savedKg))} kg of CO2 a year ${savedKg >= 0 ? 'less' : 'more'}`;
  return [`Against ${name} (${formatSizes(reference.components)}) it costs ${money}, and emits ${co2}.`];
}

export function referenceTitle({ reference }: Result): string {
  return reference?.kind === 'given' ? 'Reference' : 'Diesel only';
}
