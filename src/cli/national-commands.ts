import { InputError } from '../input-error.js';
import { stockInspectionSummary, stockSummary } from '../report/stock/summary.js';
import { tariffInspectionSummary, tariffSummary } from '../report/tariff-impact/summary.js';
import { checkFolder } from '../report/write.js';
import type { NationalCommand } from '../scenario/national-files.js';
import { inspectStock, stock } from '../stock/stock.js';
import { threadCount } from '../study/pool.js';
import { inspectTariffImpact, tariffImpact } from '../tariff-impact.js';
import { EXIT } from './exit-codes.js';
import { FILE_FLAGS } from './flags.js';
import { deliver, print, warn, type OutputFlags } from './output.js';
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

export async function runInspectNational(command: NationalCommand, flags: FileFlags): Promise<number> {
  const flag = Object.keys(FILE_FLAGS).find((name) => name in flags);
  if (flag)
    throw new InputError(`${flags.file}: this is a ${command} file, to which --${flag} does not apply. Leave it out.`);
  if (command === 'stock') {
    const inspection = await inspectStock(flags.file, scenarioOptions(flags));
    warn(inspection.warnings);
    print(inspection, () => stockInspectionSummary(inspection), flags.json);
  } else {
    const inspection = await inspectTariffImpact(flags.file, scenarioOptions(flags));
    warn(inspection.warnings);
    print(inspection, () => tariffInspectionSummary(inspection), flags.json);
  }
  return EXIT.done;
}
