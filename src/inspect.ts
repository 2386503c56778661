// `inspect` takes the file of any command, so it lies above all three studies.
import { nationalCommandForFile } from './scenario/file-kinds.js';
import type { StockInspection } from './stock/stock.js';
import { inspectInput, refuseOptions, type InputInspection, type InspectOptions } from './study/inspect.js';
import type { TariffInspection } from './tariffimpact/tariff-impact.js';

export type Inspection = InputInspection | StockInspection | TariffInspection;

/** Says what is understood of a file, and what is assumed. */
export async function inspect(path: string, options: InspectOptions = {}): Promise<Inspection> {
  const command = await nationalCommandForFile(path);
  if (!command) return inspectInput(path, options);
  refuseOptions(path, `a ${command} file`, options);
  return command === 'stock'
    ? (await import('./stock/stock.js')).inspectStock(path, options)
    : (await import('./tariffimpact/tariff-impact.js')).inspectTariffImpact(path, options);
}
