import { stockSummary } from '../report/stock/summary.js';
import { tariffSummary } from '../report/tariff-impact/summary.js';
import { checkFolder } from '../report/write.js';
import type { NationalCommand } from '../scenario/file-kinds.js';
import { stock } from '../stock/stock.js';
import { threadCount } from '../study/pool.js';
import { tariffImpact } from '../tariffimpact/tariff-impact.js';
import { EXIT } from './exit-codes.js';
import { deliver, type OutputFlags } from './output.js';
import { scenarioOptions, type ScenarioFlags } from './scenario-flags.js';

type FileFlags = ScenarioFlags & { file: string };

export async function runNational(
  command: NationalCommand,
  flags: FileFlags & OutputFlags & { threads?: number },
): Promise<number> {
  // Each takes one thread, which is within any valid limit.
  threadCount(flags.threads);
  await checkFolder(flags.out);
  if (command === 'stock') {
    const result = await stock(flags.file, scenarioOptions(flags));
    await deliver(result, stockSummary, flags, result.warnings);
  } else {
    const result = await tariffImpact(flags.file, scenarioOptions(flags));
    await deliver(result, tariffSummary, flags, result.warnings);
  }
  return EXIT.done;
}
