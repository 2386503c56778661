import { createHash } from 'node:crypto';
import { access, constants, mkdir, open, readFile, rm } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { fileFault } from '../file-fault.js';
import { InputError } from '../input-error.js';
import type { StockResult } from '../stock/result.js';
import type { Result } from '../study/result.js';
import type { StudyResult } from '../study/sweep/result.js';
import type { TariffImpactResult } from '../tariffimpact/result.js';
import { renderReport } from './page.js';
import { resultJson } from './result-file.js';
import { stockTables } from './stock/tables.js';
import { isStudyResult } from './sweep/stored.js';
import { studyTables } from './sweep/tables.js';
import { seriesCsv, tablesOf } from './tables.js';
import { TARIFF_TABLE_MARKS, tariffTables } from './tariff-impact/tables.js';

/** Fails before a long run, not after it, if the folder cannot be written to. It creates nothing. */
export async function checkFolder(folder: string): Promise<void> {
  try {
    await access(`${folder}${sep}.`, constants.W_OK);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    if (missing && dirname(folder) !== folder) return checkFolder(dirname(folder));
    throw fileFault(folder, error);
  }
}

/** Each file appears whole or not at all. */
export async function writeFiles(folder: string, files: Readonly<Record<string, string | Buffer>>): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileFault(folder, error);
  });
  const paths: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    await writeFileAtomic(path, content).catch((error: unknown) => {
      throw fileFault(path, error);
    });
    paths.push(path);
  }
  return paths;
}

/** Writes result.json, report.html and the CSV tables into a folder, and returns their paths. */
export async function writeResult(
  result: Result | StudyResult | StockResult | TariffImpactResult,
  folder: string,
): Promise<string[]> {
  const series = result.command === 'simulate' ? result.series : undefined;
  const files = {
    'result.json': resultJson(result),
    'report.html': renderReport(result),
    ...(result.command === 'stock'
      ? stockTables(result)
      : result.command === 'tariff-impact'
        ? tariffTables(result)
        : isStudyResult(result)
          ? studyTables(result)
          : tablesOf(result)),
    ...(series && { 'series.csv': seriesCsv(series) }),
  };
  for (const { path, sha256 } of result.inputs) {
    if (Object.hasOwn(files, basename(path))) await refuseToOverwrite(join(folder, basename(path)), sha256);
  }
  const paths = await writeFiles(folder, files);
  const others = [...Object.keys(files), ...result.inputs.map(({ path }) => basename(path))];
  for (const [name, mark] of Object.entries(OPTIONAL_TABLES))
    if (!others.includes(name)) await removeIfOurs(join(folder, name), mark);
  return paths;
}

/** Every table that some run writes, and what their header holds. One from an earlier run would pass for this one's. */
const OPTIONAL_TABLES = {
  ...TARIFF_TABLE_MARKS,
  'series.csv': 'windMs,loadKw,unmetKw,curtailedKw',
  'years.csv': 'year,co2Kg,primaryEnergyKwh',
  'cash-flow.csv': 'year,investment,replacement,om',
  'components.csv': 'name,type,size,sizeUnit,outputKwh',
  'summary.csv': ',status,architecture,',
  'fronts.csv': 'annuity,annuityNominal,npc',
  'sensitivity.csv': 'input,level,value,status',
  'front.csv': 'annuity,annuityNominal,npc',
  'architectures.csv': 'architecture,feasible,',
  'variants.csv': 'variant,primaryEnergyTwh,co2Mt',
  'balances.csv': 'variant,carrier,side,item,twh',
  'systems.csv': 'variant,system,share,solarTwh',
  'duration-curves.csv': 'variant,hours,backupGw',
};

async function removeIfOurs(path: string, mark: string): Promise<void> {
  const file = await open(path).catch(() => undefined);
  const start = await file?.read().catch(() => undefined);
  await file?.close();
  if (start?.buffer.includes(mark)) await rm(path, { force: true });
}

async function refuseToOverwrite(path: string, inputSha256: string): Promise<void> {
  const content = await readFile(path).catch(() => undefined);
  if (content && createHash('sha256').update(content).digest('hex') === inputSha256) {
    throw new InputError(
      `${path}: this is an input of the scenario, and the result would overwrite it. Choose another --out.`,
    );
  }
}
