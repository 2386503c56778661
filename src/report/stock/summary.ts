// What the terminal shows.
import type { StockResult } from '../../stock/result.js';
import type { StockInspection } from '../../stock/stock.js';
import { columns, paragraphs } from '../text-layout.js';
import { metricRows, OBJECTIVE_WORDS, stockAnswer } from './words.js';

export function stockSummary(result: StockResult): string {
  const rows = metricRows(result, ['primaryEnergyTwh', 'co2Mt', 'peakBackupGw', 'usedSurplusTwh']);
  return paragraphs([result.name], stockAnswer(result), columns(rows, 'right'));
}

export function stockInspectionSummary({ name, variants, assumptions }: StockInspection): string {
  const rows = Object.entries(variants).map(([variant, { combinations, objective, description = '' }]) => [
    variant,
    `${combinations} combination${combinations === 1 ? '' : 's'}`,
    `least ${OBJECTIVE_WORDS[objective]}`,
    description,
  ]);
  return paragraphs([`${name}: a building stock, for eigenstrom stock`], columns(rows), [
    'Assumed:',
    ...assumptions.map((sentence) => `  - ${sentence}`),
  ]);
}
