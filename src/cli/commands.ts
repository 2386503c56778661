import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from '../inspect.js';
import { renderReport } from '../report/page.js';
import { readResult } from '../report/result-file.js';
import { inspectionSummary } from '../report/inspection-summary.js';
import { catalogueSummary, resultSummary } from '../report/summary.js';
import { checkFolder, writeFiles } from '../report/write.js';
import { nationalCommandForFile } from '../scenario/file-kinds.js';
import { findOpenFields } from '../scenario/open-fields.js';
import { valueAt } from '../scenario/paths.js';
import { readSource, type ReadySource } from '../scenario/source.js';
import { catalogue, init } from '../study/init.js';
import type { InspectOptions } from '../study/inspect.js';
import { optimize, type OptimizeOptions } from '../study/optimize.js';
import { threadCount } from '../study/pool.js';
import { simulate } from '../study/simulate.js';
import { EXIT } from './exit-codes.js';
import { untilInterrupted } from './interrupt.js';
import { deliver, print, resultFileAt, warn } from './output.js';
import { ProgressDisplay } from './progress.js';
import { scenarioOptions, type ScenarioFlags } from './scenario-flags.js';

interface RunFlags extends ScenarioFlags {
  scenario: ReadySource;
  out: string;
  threads?: number;
}

export async function runInit({
  example,
  dir,
  json,
}: {
  example?: string;
  dir: string;
  json?: boolean;
}): Promise<number> {
  if (example === undefined) {
    const listed = await catalogue();
    print(listed, () => catalogueSummary(listed), json);
  } else {
    const path = await init(example, dir);
    const command = await commandFor(path);
    print({ path }, () => `Wrote ${path}. Edit it, then run: eigenstrom ${command} ${path}`, json);
  }
  return EXIT.done;
}

/** The command that a file was written for. */
async function commandFor(path: string): Promise<string> {
  const national = await nationalCommandForFile(path);
  if (national) return national;
  const { data } = await readSource(path);
  if (valueAt(data, ['sweep'])) return 'sweep';
  return findOpenFields(data).fields.length > 0 ? 'optimize' : 'simulate';
}

type InspectFlags = ScenarioFlags & Omit<InspectOptions, 'set' | 'stamps'> & { file: string; stamps?: string };

export async function runInspect(flags: InspectFlags): Promise<number> {
  const stamps = flags.stamps as InspectOptions['stamps'];
  const inspection = await inspect(flags.file, { ...flags, set: scenarioOptions(flags).set, stamps });
  warn(inspection.warnings);
  print(inspection, () => inspectionSummary(inspection), flags.json);
  return EXIT.done;
}

export async function runSimulate(flags: RunFlags & { series?: boolean }): Promise<number> {
  // One design takes one thread, which is within any valid limit.
  threadCount(flags.threads);
  const display = new ProgressDisplay();
  await checkFolder(flags.out);
  const result = await simulate(flags.scenario, {
    ...scenarioOptions(flags),
    series: flags.series,
    onProgress: (progress) => display.show(progress),
  }).finally(() => display.stop());
  await deliver(result, resultSummary, flags, result.warnings);
  return EXIT.done;
}

export async function runOptimize(
  flags: RunFlags & { method: string; resume?: boolean; compareMilp?: boolean },
): Promise<number> {
  const display = new ProgressDisplay();
  const checkpoint = join(flags.out, 'checkpoint.jsonl');
  await checkFolder(flags.out);
  if (flags.resume && !existsSync(checkpoint))
    warn([`There is no ${checkpoint}, so the search starts from the beginning.`]);
  const result = await untilInterrupted((stop) =>
    optimize(flags.scenario, {
      ...scenarioOptions(flags),
      ...{ checkpoint, stop, resume: flags.resume, compareMilp: flags.compareMilp, threads: flags.threads },
      method: flags.method as OptimizeOptions['method'],
      onProgress: (progress) => display.show(progress),
    }),
  ).finally(() => display.stop());
  await deliver(result, resultSummary, flags, result.warnings);
  if (result.search.stopReason === 'interrupted') return EXIT.interrupted;
  return result.feasible ? EXIT.done : EXIT.infeasible;
}

export async function runReport({ result, out }: { result: string; out?: string }): Promise<number> {
  const file = resultFileAt(result);
  const [path] = await writeFiles(out ?? dirname(file), { 'report.html': renderReport(await readResult(file)) });
  console.log(`Report: ${path}`);
  return EXIT.done;
}
