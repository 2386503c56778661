import { stockInspectionSummary, stockSummary } from '../report/stock/summary.js';
import { checkFolder, writeResult } from '../report/write.js';
import { InputError } from '../input-error.js';
import { inspectStock, stock } from '../stock/stock.js';
import { threadCount } from '../study/pool.js';
import { print, warn } from './commands.js';
import { EXIT } from './exit-codes.js';
import { FILE_FLAGS } from './flags.js';
import { scenarioOptions, type ScenarioFlags } from './scenario-flags.js';

type StockFlags = ScenarioFlags & { file: string };

export async function runStock(flags: StockFlags & { out: string; threads?: number }): Promise<number> {
  // A stock takes one thread, which is within any valid limit.
  threadCount(flags.threads);
  await checkFolder(flags.out);
  const result = await stock(flags.file, scenarioOptions(flags));
  const report = (await writeResult(result, flags.out)).find((path) => path.endsWith('report.html')) ?? flags.out;
  warn(result.warnings);
  print(
    result,
    () => `${stockSummary(result)}\n\nReport: ${report}\nTables and result.json are beside it.`,
    flags.json,
  );
  return EXIT.done;
}

export async function runInspectStock(flags: StockFlags): Promise<number> {
  const flag = Object.keys(FILE_FLAGS).find((name) => name in flags);
  if (flag)
    throw new InputError(`${flags.file}: this is a building stock, to which --${flag} does not apply. Leave it out.`);
  const inspection = await inspectStock(flags.file, scenarioOptions(flags));
  warn(inspection.warnings);
  print(inspection, () => stockInspectionSummary(inspection), flags.json);
  return EXIT.done;
}
