// The linear model's optimum beside the best design.
import type { MilpResult } from '../study/milp/result.js';
import type { OptimizeResult } from '../study/result.js';
import { formatDesignValue, formatMetricValue, metricTitle } from './format.js';
import { type Html, table } from './html.js';
import { columns } from './text-layout.js';

/** The first row is the head. */
function milpRows({ best, currency, feasible }: OptimizeResult, milp: MilpResult): string[][] {
  const figures = (['annuity', 'importKwh', 'exportKwh'] as const).filter((name) => milp[name] || best.metrics[name]);
  const yesOrNo = (is: boolean): string => (is ? 'yes' : 'no');
  return [
    ['', 'Linear model', 'Its design, simulated', 'Best design'],
    ...Object.entries(milp.design).map(([path, value]) => [
      path,
      ...[value, value, best.design[path]].map(formatDesignValue),
    ]),
    ...figures.map((name) => [
      metricTitle(name, currency),
      ...[milp, milp.metrics, best.metrics].map((source) => formatMetricValue(name, source[name])),
    ]),
    ['Meets the constraints', ...[milp.shortfalls.length === 0, milp.feasible, feasible].map(yesOrNo)],
  ];
}

export function milpLines(result: OptimizeResult): string[] {
  const { milp } = result;
  if (!milp) return [];
  return ['The optimum with perfect foresight, on a simplified model:', ...columns(milpRows(result, milp), 'right')];
}

export function milpTable(result: OptimizeResult, milp: MilpResult): Html {
  const [head, ...rows] = milpRows(result, milp);
  return table(head, rows);
}
