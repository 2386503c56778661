import { fileURLToPath } from 'node:url';
import type { SimulateResult } from '../src/index.js';
import { shown, withinAmount, type Row } from './check.js';

export function example(name: string): string {
  return fileURLToPath(new URL(`../examples/${name}.yaml`, import.meta.url));
}

/** First-year self-consumption and self-sufficiency in per cent. Without `points` of tolerance they are only shown. */
export function sharesOf(
  name: string,
  { years: [first] }: SimulateResult,
  consumed: number,
  sufficient: number,
  points?: number,
): Row[] {
  const row = (what: string, share: number | null, study: number): Row =>
    points === undefined
      ? shown(`${name}: ${what}, %`, 100 * (share ?? NaN), study)
      : withinAmount(`${name}: ${what}, %`, 100 * (share ?? NaN), study, points);
  return [
    row('self-consumption', first.selfConsumption, consumed),
    row('self-sufficiency', first.selfSufficiency, sufficient),
  ];
}
