// Makes docs/report.png, the top of the off-grid example's report: npx tsx scripts/report-picture.ts [RESULT]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { optimize, readResult, writeResult } from '../dist/index.js';
import { launch, openReport } from '../test/report/browser.js';

const stored = process.argv.at(2);
const result = stored ? await readResult(stored) : await optimize('examples/off-grid-house.yaml');
const folder = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
const browser = await launch();
try {
  await writeResult(result, folder);
  const { page } = await openReport(browser, join(folder, 'report.html'), { width: 1100, height: 1400 });
  const box = await page.locator('.explorer').boundingBox();
  if (!box) throw new Error('The report has no front.');
  const { y, height } = box;
  await page.screenshot({ path: 'docs/report.png', clip: { x: 0, y: 0, width: 1100, height: y + height + 8 } });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
