// What closes every page.
import { stringify } from 'yaml';
import type { ResultHeader } from '../study/result.js';
import { list, withCode } from './blocks.js';
import { html, type Html } from './html.js';

interface Grounds extends Pick<ResultHeader, 'assumptions' | 'inputs' | 'version' | 'productVersion' | 'seed'> {
  readonly scenario: unknown;
  readonly stepMinutes?: number;
}

/** Under the key of the scenario, and so the input file, that each is about. */
function assumptionList(assumptions: readonly string[]): Html {
  const byKey = new Map<string, string[]>([['', []]]);
  for (const assumption of assumptions) {
    const [, key = '', sentence = assumption] =
      /^([a-z][\w-]*(?:\..*?)?(?:: [a-z]\w*\.\w+)?): (.*)$/s.exec(assumption) ?? [];
    byKey.set(key, [...(byKey.get(key) ?? []), sentence]);
  }
  const [[, general], ...keyed] = byKey;
  return html`${list(general, 'notes')}
    <dl class="notes">
      ${keyed.map(
        ([key, sentences]) =>
          html`<dt>${key}</dt>
            <dd>${withCode(sentences.join(' '))}</dd>`,
      )}
    </dl>`;
}

export function inputsSection(
  result: Grounds,
  fileTitle = 'The file, with its defaults written out',
  given?: Html,
): Html {
  const { assumptions, inputs, scenario, productVersion, version, seed, stepMinutes } = result;
  const files = list(
    inputs.map(({ path, sha256 }) => `${path}: SHA-256 ${sha256}`),
    'quiet',
  );
  return html`<h2>Inputs and assumptions</h2>
    ${given} ${assumptionList(assumptions)}
    ${
      files &&
      html`<h3>Files read</h3>
        ${files}`
    }
    <details>
      <summary>${fileTitle}</summary>
      <pre>${stringify(scenario, { aliasDuplicateObjects: false })}</pre>
    </details>
    <p class="quiet">
      Eigenstrom ${productVersion}, result format ${version}, seed
      ${seed}${stepMinutes && `, ${stepMinutes}-minute steps`}.
    </p>`;
}
