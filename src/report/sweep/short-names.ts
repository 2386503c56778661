import type { SweepResult } from '../../study/sweep/result.js';
import { valueText } from './words.js';

const fileName = (path: string): string => path.replace(/^.*[\\/](?=[^\\/]+\.\w+$)/, '');

/** For reading: swept files go by their names alone, if those tell them apart. The tables keep the paths. */
export function withShortNames(result: SweepResult): SweepResult {
  const shortened = new Set(
    result.axes
      .filter(({ values }) => new Set(values.map((value) => fileName(valueText(value)))).size === values.length)
      .map(({ path }) => path),
  );
  const short = (path: string, value: unknown): unknown => {
    const text = valueText(value);
    return shortened.has(path) && !/^[[{]/.test(text) && fileName(text) !== text ? fileName(text) : value;
  };
  return {
    ...result,
    axes: result.axes.map(({ path, values }) => ({ path, values: values.map((value) => short(path, value)) })),
    cases: result.cases.map((one) => ({
      ...one,
      values: Object.fromEntries(Object.entries(one.values).map(([path, value]) => [path, short(path, value)])),
    })),
  };
}
