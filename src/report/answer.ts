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
        : `No design meets the constraints. The nearest has ${sizes}; its ${misses.map(describeMiss).join(', and its ')}.`;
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
