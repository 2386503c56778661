// What every report page shares: its head, style and script.
import { readFileSync } from 'node:fs';
import { type Html, html } from './html.js';

/** Made by the build from src/report/browser. Found by way of dist, so also when the source is run. */
const built = (file: string): string =>
  readFileSync(new URL(`../../dist/report/browser/${file}`, import.meta.url), 'utf8');

/** One HTML page that needs no network. */
export function page(title: string, body: Html): string {
  const head = html`<title>${title} · Eigenstrom</title>`;
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">${head.markup}<style>${built('style.css')}</style></head>
<body><header>Eigenstrom</header><main>${body.markup}</main><script>${built('main.js')}</script></body>
</html>
`;
}
