import { compareFitness } from '../../ga/dominance.js';
import { SIZE_KEYS } from '../../scenario/components/index.js';
import { valueOfField, withChoices, type OpenField } from '../../scenario/open-fields.js';
import { pathText, withValueAt } from '../../scenario/paths.js';
import { resolveSettings } from '../../scenario/resolve.js';
import { comparedWith } from '../assess.js';
import { fitnessOf } from '../goal.js';
import type { SearchSummary } from '../result.js';
import type { Study } from '../study.js';
import type { Scored } from './archive.js';

const ENDINGS: Partial<Record<SearchSummary['stopReason'], string>> = {
  budget: 'The search used up its evaluations before it converged. Raise optimize.maxEvaluations.',
  interrupted: 'The search was stopped early, so better designs may exist. Go on with --resume.',
};

export function searchWarnings(study: Study, best: Scored, { method, stopReason }: SearchSummary): string[] {
  const { openFields } = study.scenario;
  if (openFields.length === 0)
    return ['No field is left open, so there is one design. Write a size as { min, max, step } to search it.'];
  const onBounds = openFields.flatMap((field, at) => {
    const value = valueOfField(field, best.genome[at]);
    const end = best.genome[at] === 0 ? 'min' : best.genome[at] === field.count - 1 ? 'max' : undefined;
    if (!end || field.count < 2 || 'oneOf' in field.choices || value === 0) return [];
    const isSize = SIZE_KEYS.includes(String(field.path.at(-1)));
    if (!isSize && !isBetterAt(study, best, field, end === 'min' ? -1 : field.count)) return [];
    return [
      `${pathText(field.path)} is ${String(value)} in the ${best.fitness.violation > 0 ? 'nearest' : 'best'} design, on the bound (${end}) of its range. A wider range may hold a better one.`,
    ];
  });
  return method === 'milp' ? onBounds : [...onBounds, ...[ENDINGS[stopReason] ?? []].flat()];
}

/** A threshold or an angle often has a natural end, so one step beyond its range is tried before there is a warning. */
function isBetterAt(study: Study, best: Scored, field: OpenField, index: number): boolean {
  const { source, openFields } = study.scenario;
  const { settings } = resolveSettings(
    withValueAt(withChoices(source.data, openFields, best.genome), field.path, valueOfField(field, index)),
  );
  if (!settings) return false;
  const assessment = study.evaluator.evaluate(settings, 'full');
  return (
    compareFitness(
      fitnessOf(comparedWith(study.reference?.assessment, assessment), assessment.yearRanges, study.goal),
      best.fitness,
    ) < 0
  );
}
