// Opens reports in Chromium, with the network blocked.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser } from 'playwright-core';

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
);

export const chromiumPath = process.env.EIGENSTROM_CHROMIUM || onPath.find((path) => existsSync(path));

export const launch = () =>
  chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

/** `faults` collects the page's errors, and whatever else it tries to load. */
export async function openReport(browser: Browser, path: string, viewport = { width: 1100, height: 900 }) {
  const page = await browser.newPage({ viewport, offline: true });
  const url = pathToFileURL(path).href;
  const faults: string[] = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) => request.url() === url || /^(data|blob):/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(url);
  await page.waitForSelector('body.ready');
  return { page, faults };
}
