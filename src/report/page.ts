import type { StockResult } from '../stock/result.js';
import type { Result } from '../study/result.js';
import type { StudyResult } from '../study/sweep/result.js';
import type { TariffImpactResult } from '../tariffimpact/result.js';
import { renderDesignReport } from './design/page.js';
import { renderStockReport } from './stock/page.js';
import { renderStudyReport } from './sweep/page.js';
import { isStudyResult } from './sweep/stored.js';
import { renderTariffReport } from './tariff-impact/page.js';

/** The report of a result, as one HTML page that needs no network. */
export function renderReport(result: Result | StudyResult | StockResult | TariffImpactResult): string {
  if (result.command === 'tariff-impact') return renderTariffReport(result);
  if (result.command === 'stock') return renderStockReport(result);
  if (isStudyResult(result)) return renderStudyReport(result);
  return renderDesignReport(result);
}
