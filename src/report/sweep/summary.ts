// What the terminal shows.
import type { StudyResult } from '../../study/sweep/result.js';
import { columns, paragraphs } from '../text-layout.js';
import { withShortNames } from './short-names.js';
import { sensitivityAnswer, tornadoTable, unmovedNote } from './tornado.js';
import { caseTable, sweepAnswer } from './words.js';

const MAX_CASES_SHOWN = 30;

export function studySummary(result: StudyResult): string {
  if (result.command === 'sensitivity') {
    const tables = result.charted.map((metric) => [
      ...columns(tornadoTable(result, metric), 'right'),
      ...unmovedNote(result, metric).map((note) => `  ${note}`),
    ]);
    return paragraphs([result.name], sensitivityAnswer(result), ...tables);
  }
  const more = result.cases.length - MAX_CASES_SHOWN;
  const named = withShortNames(result);
  return paragraphs([result.name], sweepAnswer(named), [
    ...columns(caseTable(named).slice(0, MAX_CASES_SHOWN + 1)),
    ...(more > 0 ? [`  … and ${more} more in summary.csv.`] : []),
  ]);
}
