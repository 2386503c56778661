// What every report page shares: its head, style and script, and the way that it holds a figure.
import { readFileSync } from 'node:fs';
import { type Html, html, scriptJson } from './html.js';
import type { Figure } from './plot-style.js';

/** Made by the build from src/report/browser. Found by way of dist, so also when the source is run. */
const built = (file: string): string =>
  readFileSync(new URL(`../../dist/report/browser/${file}`, import.meta.url), 'utf8');

export const figure = (content: Figure): Html =>
  html`<div class="figure">
    <script type="application/json">
      ${scriptJson(content)}
    </script>
  </div>`;

export const list = (items: readonly string[], kind = ''): Html | false =>
  items.length > 0 &&
  html`<ul class="${kind}">
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** One HTML page that needs no network. */
export function page(title: string, body: Html): string {
  const head = html`<title>${title} · Eigenstrom</title>`;
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">${head.markup}<style>${built('style.css')}</style></head>
<body>${body.markup}<script>${built('main.js')}</script></body>
</html>
`;
}
