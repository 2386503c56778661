import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { METRIC_NAMES } from '../../src/scenario/metrics.js';
import { PAGES, textOf } from './manual.js';

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replace(/ /g, '-'),
  );

test.each(PAGES)('every link of %s leads somewhere', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});

test('every metric and every key of a scenario is explained', () => {
  expect(METRIC_NAMES.filter((name) => !textOf('docs/results.md').includes(`\`${name}\``))).toEqual([]);
  const written = PAGES.filter((page) => page !== 'docs/scenario-keys.md').map(textOf);
  const words = new Set(written.join().match(/[\w$]+/g));
  const keys = [...textOf('docs/scenario-keys.md').matchAll(/^\| `(?:.*?\.)?([\w$]+)` /gm)].map(([, key]) => key);
  expect(keys.length).toBeGreaterThan(300);
  expect([...new Set(keys)].filter((key) => !words.has(key))).toEqual([]);
});
