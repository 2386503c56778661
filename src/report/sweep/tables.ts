// Tidy tables: one head line, one row per observation, and an empty cell for what is missing.
import { METRIC_NAMES } from '../../scenario/metrics.js';
import type { RatedDesign } from '../../study/result.js';
import type { SensitivityResult, StudyResult, SweepCase, SweepResult } from '../../study/sweep/result.js';
import { csv } from '../tables.js';
import { valueText } from './words.js';

const valuesCsv = (rows: readonly (readonly unknown[])[]): string => csv(rows, valueText);

/** By file name. */
export function studyTables(result: StudyResult): Record<string, string> {
  return result.command === 'sweep' ? sweepTables(result) : { 'sensitivity.csv': sensitivityCsv(result) };
}

function sweepTables({ axes, cases }: SweepResult): Record<string, string> {
  const swept = axes.map(({ path }) => path);
  const open = [...new Set(cases.flatMap(({ best }) => Object.keys(best?.design ?? {})))];
  // A path is both swept and open where the swept values are ranges.
  const designHead = [...open.map((path) => (swept.includes(path) ? `design.${path}` : path)), ...METRIC_NAMES];
  const caseCells = ({ number, values }: SweepCase): unknown[] => [number, ...swept.map((path) => values[path])];
  const designCells = (rated: RatedDesign | null): unknown[] => [
    ...open.map((path) => rated?.design[path]),
    ...METRIC_NAMES.map((name) => rated?.metrics[name]),
  ];
  const summaryRow = (one: SweepCase): unknown[] => [
    ...caseCells(one),
    one.status,
    ...(one.status === 'failed'
      ? [null, ...designCells(null), null, one.error.message.replace(/\s*\n\s*/g, ' ')]
      : [one.architecture.join('+') || 'nothing', ...designCells(one.best), one.currency, null]),
  ];
  return {
    'summary.csv': valuesCsv([
      ['case', ...swept, 'status', 'architecture', ...designHead, 'currency', 'error'],
      ...cases.map(summaryRow),
    ]),
    'fronts.csv': valuesCsv([
      ['case', ...swept, ...designHead],
      ...cases.flatMap((one) => one.front.map((rated) => [...caseCells(one), ...designCells(rated)])),
    ]),
  };
}

function sensitivityCsv(result: SensitivityResult): string {
  const rows = result.variations.flatMap(({ path, base, low, high }) =>
    Object.entries({ low, base: { ...result, value: base }, high }).map(([level, { value, feasible, metrics }]) => [
      path,
      level,
      value,
      feasible ? 'feasible' : 'infeasible',
      ...METRIC_NAMES.map((name) => metrics[name]),
    ]),
  );
  return valuesCsv([['input', 'level', 'value', 'status', ...METRIC_NAMES], ...rows]);
}
