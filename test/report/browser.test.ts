import { copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { optimize, simulate, writeResult } from '../../src/index.js';
import { battery, dailyFile, genset, pv, scenarioOf } from '../support/scenarios.js';
import { chromiumPath, launch, openReport } from './browser.js';

const skipped = !chromiumPath && !process.env.EIGENSTROM_REQUIRE_CHROMIUM;
if (skipped) process.stderr.write('The browser tests are skipped: put chromium on PATH, or set EIGENSTROM_CHROMIUM.\n');

// Markup that Plotly or the page would draw, and the dots that a path is split at.
const NAME = '<a href="x">v1.2</a>';

describe.skipIf(skipped)('the report in Chromium', () => {
  const folder = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
  let browser, page, faults, result;
  const card = () => page.textContent('#card');
  const row = (place) => page.locator('table.pick').first().locator('tbody tr').nth(place);
  const plotted = (selector) =>
    page.$eval(selector, (plot) => plot.data.map(({ name, meta, x, y }) => ({ name, meta, x, y })));

  beforeAll(async () => {
    expect(chromiumPath, 'Chromium is required, but is neither on PATH nor in EIGENSTROM_CHROMIUM').toBeDefined();
    copyFileSync(
      dailyFile(() => 1),
      join(folder, 'meter.csv'),
    );
    const plant = {
      [NAME]: pv({ oneOf: [0, 1, 2] }),
      store: battery({ oneOf: [0, 5, 10, 15] }, { cost: { perUnit: 3000 } }),
      diesel: genset({ oneOf: [1, 2] }),
    };
    const scenario = scenarioOf(plant, {
      loads: { house: { file: 'meter.csv', unit: 'kW' } },
      optimize: { objectives: ['annuity', 'co2Kg', 'renewableFraction'] },
    });
    writeFileSync(join(folder, 'scenario.json'), JSON.stringify(scenario));
    result = await optimize(join(folder, 'scenario.json'), { threads: 1 });
    await writeResult(result, join(folder, 'results'));
    browser = await launch();
    ({ page, faults } = await openReport(browser, join(folder, 'results', 'report.html')));
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  test('every chart is drawn, and every axis is titled', async () => {
    expect(await page.locator('.figure:not(:has(.main-svg))').count()).toBe(0);
    const titles = await page.locator('.ytitle, .y2title, .xtitle').allTextContents();
    expect(titles).toContain('Power (kW)');
    expect(titles.filter((title) => !/\(.+\)$|year$|^Month$|time$|^Designs/.test(title))).toEqual([]);
    expect(statSync(join(folder, 'results', 'report.html')).size).toBeLessThan(10e6);
  });

  test('a click on the knee shows that design', async () => {
    const { metrics } = result.front[result.knee];
    const front = page.locator('.explorer .figure');
    await front.scrollIntoViewIfNeeded();
    const place = (await plotted('.explorer .figure')).findIndex(({ name }) => name === 'Knee');
    const { x, y, width, height } = await front
      .locator('.scatterlayer .trace')
      .nth(place)
      .locator('.point')
      .boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.waitForSelector('.hovertext');
    await page.mouse.click(x + width / 2, y + height / 2);
    await expect.poll(card).toContain(`Design ${result.knee + 1}, the knee`);
    expect(await row(result.knee).getAttribute('aria-current')).toBe('true');
    expect((await plotted('.explorer .figure')).at(-1)).toMatchObject({ x: [metrics.co2Kg], y: [metrics.annuity] });
  });

  test('the keyboard sorts the table and picks from it', async () => {
    await page.getByRole('button', { name: 'Annuity (EUR/a)' }).first().focus();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await row(1).locator('button').focus();
    await page.keyboard.press('ArrowUp');
    expect(await card()).toContain(`Design ${result.front.length}`);
    await page.waitForFunction(() => !document.querySelector('#picked .figure:not(:has(.main-svg))'));
    // The dearest has 2 kWp, which give 24 kWh on each of January's 31 days.
    const months = await plotted('#picked .panel:nth-child(3) .figure');
    expect(months.find(({ name }) => name === 'PV').y[0]).toBeCloseTo(744, 0);
  });

  test('a notice says whose weeks are shown, and leads back to the best design', async () => {
    expect(await page.locator('#picked .sankey').count()).toBe(1);
    expect(await page.textContent('#notice')).toContain('This part shows the best design');
    await page.click('#notice .back');
    expect(await card()).toContain('The best design');
    expect(await page.textContent('#notice')).toBe('');
  });

  test('a design downloads as a scenario that gives the same numbers', async () => {
    await row(0).click();
    const number = Number.parseInt(await row(0).locator('button').textContent());
    expect(await card()).toContain('meter.csv');
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('.download')]);
    expect(download.suggestedFilename()).toBe(`design-${number}.yaml`);
    await download.saveAs(join(folder, 'design.yaml'));
    expect((await simulate(join(folder, 'design.yaml'))).metrics).toEqual(result.front[number - 1].metrics);
  });

  test("users' text stays text, in charts too", async () => {
    expect(await page.locator('#picked .ytick').allTextContents()).toContain(NAME);
    expect(await card()).toContain(NAME);
    expect(await page.locator('main a').count()).toBe(0);
  });

  test('it fits a phone, and paper', async () => {
    const widest = () =>
      Math.max(...[...document.querySelectorAll('.main-svg')].map((svg) => svg.getBoundingClientRect().right));
    await page.setViewportSize({ width: 360, height: 800 });
    await expect.poll(() => page.evaluate(widest), { timeout: 60_000 }).toBeLessThanOrEqual(360);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    // In the same turn, since the browser prints at once.
    const sankeyEnd = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      return Math.max(
        ...[...document.querySelectorAll('.node-rect')].map((node) => node.getBoundingClientRect().right),
      );
    });
    expect(sankeyEnd).toBeCloseTo(695.4, -1);
    // 184 mm at 96 pixels an inch.
    expect(await page.evaluate(widest)).toBeCloseTo(695.4, -0.5);
  });

  test('it raises no error, and asks for nothing from the network', () => expect(faults).toEqual([]));
});
