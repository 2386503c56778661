import type { Result } from '../../study/result.js';
import { detailsOf } from '../answer.js';
import { html, scriptJson } from '../html.js';
import { page } from '../shell.js';
import { choiceDetails, downloadButton } from './choice-view.js';
import { choicesOf } from './choices.js';
import { designInputs, metricsSection } from './closing-sections.js';
import { frontSection } from './front-section.js';
import { opening } from './opening.js';
import { operationSection } from './operation-section.js';
import { trustSection } from './trust-section.js';

/** The report of `simulate` and `optimize`. */
export function renderDesignReport(result: Result): string {
  const details = detailsOf(result);
  const choices = choicesOf(result, details);
  const [chosen] = choices.designs;
  const subject = chosen.title.toLowerCase();
  const body = html`${opening(result, details)} ${result.command === 'optimize' && frontSection(result, choices)}
    <div id="picked">${choiceDetails(choices, chosen)}</div>
    ${result.command === 'simulate' && downloadButton(choices)}
    <div>
      <div id="notice" role="status"></div>
      ${operationSection(details, subject)} ${trustSection(result, details, subject)}
      ${metricsSection(result, details, subject)}
    </div>
    ${designInputs(result, chosen.design)}
    <script type="application/json" id="choices">
      ${scriptJson(choices)}
    </script>`;
  return page(result.name, body);
}
