import { stringify } from 'yaml';
import type { ResultHeader } from '../study/result.js';
import { list } from './blocks.js';
import { html, type Html } from './html.js';

/** What closes the page of a national study. */
export function inputsSection(
  result: Pick<ResultHeader, 'assumptions' | 'inputs' | 'productVersion' | 'seed'> & { readonly scenario: unknown },
): Html {
  return html`<h2>Inputs and assumptions</h2>
    ${list(result.assumptions)}
    ${list(
      result.inputs.map(({ path, sha256 }) => `${path}: SHA-256 ${sha256}`),
      'quiet',
    )}
    <details>
      <summary>The file, with its defaults written out</summary>
      <pre>${stringify(result.scenario, { aliasDuplicateObjects: false })}</pre>
    </details>
    <p class="quiet">Eigenstrom ${result.productVersion}, seed ${result.seed}.</p>`;
}
