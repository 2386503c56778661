// The building blocks of a page.
import { type Html, html, scriptJson } from './html.js';
import type { Figure } from './plot-style.js';

/** Its height is reserved, so that the page does not jump while it is drawn. */
export const figure = (content: Figure): Html =>
  html`<div class="figure" style="min-height: ${(content.layout as { height?: number }).height ?? 0}px">
    <script type="application/json">
      ${scriptJson(content)}
    </script>
  </div>`;

/** Messages set keys off with backticks, as a terminal shows them. */
export const withCode = (text: string): Html =>
  html`${text.split(/`([^`]+)`/).map((piece, at) => (at % 2 === 1 ? html`<code>${piece}</code>` : piece))}`;

export const list = (items: readonly string[], kind = ''): Html | false =>
  items.length > 0 &&
  html`<ul class="${kind}">
    ${items.map((item) => html`<li>${withCode(item)}</li>`)}
  </ul>`;

/** A chart or table under its heading. They stay together in print. */
export const panel = (title: string, note: string, content: Html): Html =>
  html`<section class="panel">
    <h3>${title}</h3>
    <p class="quiet">${note}</p>
    ${content}
  </section>`;
