import { InputError } from '../input-error.js';
import { tariffInspectionSummary, tariffSummary } from '../report/tariff-impact/summary.js';
import { checkFolder, writeResult } from '../report/write.js';
import { threadCount } from '../study/pool.js';
import { inspectTariffImpact, tariffImpact } from '../tariff-impact.js';
import { print, warn } from './commands.js';
import { EXIT } from './exit-codes.js';
import { FILE_FLAGS } from './flags.js';
import { scenarioOptions, type ScenarioFlags } from './scenario-flags.js';

type TariffFlags = ScenarioFlags & { file: string };

export async function runTariffImpact(flags: TariffFlags & { out: string; threads?: number }): Promise<number> {
  // The study takes one thread, which is within any valid limit.
  threadCount(flags.threads);
  await checkFolder(flags.out);
  const result = await tariffImpact(flags.file, scenarioOptions(flags));
  const report = (await writeResult(result, flags.out)).find((path) => path.endsWith('report.html')) ?? flags.out;
  warn(result.warnings);
  print(
    result,
    () => `${tariffSummary(result)}\n\nReport: ${report}\nTables and result.json are beside it.`,
    flags.json,
  );
  return EXIT.done;
}

export async function runInspectTariffImpact(flags: TariffFlags): Promise<number> {
  const flag = Object.keys(FILE_FLAGS).find((name) => name in flags);
  if (flag)
    throw new InputError(
      `${flags.file}: this is a tariff-impact file, to which --${flag} does not apply. Leave it out.`,
    );
  const inspection = await inspectTariffImpact(flags.file, scenarioOptions(flags));
  warn(inspection.warnings);
  print(inspection, () => tariffInspectionSummary(inspection), flags.json);
  return EXIT.done;
}
