import { existsSync, linkSync, readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { optimize, readResult, renderReport, simulate, writeResult } from '../../src/index.js';
import { workspace } from '../support/cli.js';
import { expectNear, sum } from '../support/numbers.js';
import { battery, genset, pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const figuresOf = (page) =>
  [
    ...page
      .slice(0, page.indexOf('</main>'))
      .matchAll(/<div class="figure"[^>]*>\s*<script type="application\/json">(.*?)<\/script>/gs),
  ].map(([, json]) => JSON.parse(json));

describe("users' text", () => {
  const TAG = '</script><a href=x>mine</a>';
  const search = () => {
    const components = { [TAG]: pv({ oneOf: [1, 2] }), '=1+1,"x"': genset({ oneOf: [1, 2] }) };
    return optimize(scenarioOf(components, { name: TAG, economics: { currency: TAG, unitsPerEuro: 1 } }), {
      threads: 1,
    });
  };

  test('stays text in the page and in the labels of its figures', async () => {
    const page = renderReport(await search());
    expect(page.includes('<a href=x>')).toBe(false);
    expect(page.includes('<h1>&lt;/script&gt;&lt;a href=x&gt;mine&lt;/a&gt;</h1>')).toBe(true);
    const figures = JSON.stringify(figuresOf(page));
    expect(figures).toContain('&lt;a href=x&gt;mine');
    expect(figures).not.toContain('<a href');
  });

  test('is no formula in a table', async () => {
    const { path, table } = workspace();
    const result = await search();
    await writeResult(result, path('.'));
    await writeResult(await simulate(result.scenario, { set: result.best.design, series: true }), path('one'));
    expect(table('components.csv').map(({ name }) => name)).toEqual([TAG, `'=1+1,"x"`]);
    expect(Object.keys(table('one/series.csv')[0])).toContain(`'=1+1,"x".outputKw`);
  });
});

test('the report draws the best design, and loads nothing from elsewhere', async () => {
  const result = await optimize(scenarioOf({ roof: pv({ oneOf: [0, 1] }), diesel: genset(1) }), { threads: 1 });
  const page = renderReport(result);
  expect(figuresOf(page)[0].data.find(({ name }) => name === 'Best')).toMatchObject({
    x: [result.best.metrics.co2Kg],
    y: [result.best.metrics.annuity],
  });
  expect(/<(script|link|img)[^>]*(src|href)="(https?:)?\/\//.test(page)).toBe(false);
});

test('series.csv balances in every step, and adds up to the first year', async () => {
  const { path, read, table } = workspace();
  const plant = { roof: pv(2), store: battery(5), diesel: genset(0.75) };
  const result = await simulate(scenarioOf(plant), { series: true });
  await writeResult(result, path('.'));
  expect(read('series.csv').slice(0, 200)).toMatch(
    /^time,ghiWm2,temperatureC,windMs,loadKw,.*\n\d{4}-01-01T00:00:00\+00:00,/,
  );
  const rows = table('series.csv');
  const supply = (row) => row['roof.outputKw'] + row['diesel.outputKw'] + row['store.dischargeKw'] + row.unmetKw;
  const use = (row) => row.loadKw + row['store.chargeKw'] + row.curtailedKw;
  expect(rows).toHaveLength(8760);
  expect(rows.filter((row) => !(Math.abs(supply(row) - use(row)) < 1e-5))).toEqual([]);
  expectNear(sum(rows.map((row) => row.unmetKw)), result.years[0].unmetKwh);
  expectNear(result.years[0], { unmetKwh: 365 * 8 * 0.25, curtailedKwh: 365 * 8 });
});

describe('writing', () => {
  test('a file is swapped whole, never rewritten in place, and nothing temporary is left', async () => {
    const { path, read } = workspace();
    await writeResult(await run({ diesel: genset(1) }), path('out'));
    const before = read('out/result.json');
    linkSync(path('out/result.json'), path('held-open.json'));
    const written = await writeResult(await run({ diesel: genset(2) }), path('out'));
    expect(read('held-open.json')).toBe(before);
    expect(read('out/result.json')).not.toBe(before);
    expect(readdirSync(path('out'))).toHaveLength(written.length);
  });

  test('an input is never overwritten', async () => {
    const { path } = workspace();
    writeFileSync(path('series.csv'), `P\n${'1\n'.repeat(8760)}`);
    const loads = { house: { file: path('series.csv'), unit: 'kW' } };
    const result = await simulate(scenarioOf({}, { loads }), { series: true });
    expect(await refusalOf(writeResult(result, path('.')))).toContain('Choose another --out');
  });

  test("an earlier run's series.csv does not stay beside a new result", async () => {
    const { path } = workspace();
    await writeResult(await simulate(scenarioOf({ diesel: genset(1) }), { series: true }), path('.'));
    await writeResult(await run({ diesel: genset(0.5) }), path('.'));
    expect(existsSync(path('series.csv'))).toBe(false);
  });
});

test.each([
  ['cut short', (json) => json.slice(0, 500), 'cut short'],
  ['from a later version', (json) => json.replace('"version": 1', '"version": 99'), 'Install a newer one'],
  ['without a part', (json) => json.replace('"cashFlow"', '"other"'), 'cashFlow is missing'],
])('a stored result that is %s is refused', async (_, damage, expected) => {
  const { path, read } = workspace();
  await writeResult(await run({ diesel: genset(1) }), path('.'));
  writeFileSync(path('result.json'), damage(read('result.json')));
  expect(await refusalOf(readResult(path('result.json')))).toContain(expected);
});
