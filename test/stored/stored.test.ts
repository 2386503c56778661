// The files in the folders beside this one were written by a release, and are never changed.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { gunzipSync } from 'node:zlib';
import { optimize, readResult, renderReport, simulate, writeResult } from '../../src/index.js';
import { workspace } from '../support/cli.js';

const FOLDER = 'test/stored/version-1';
const stored = (name) => JSON.parse(gunzipSync(readFileSync(`${FOLDER}/${name}`)).toString());
const results = readdirSync(FOLDER).filter((name) => name.endsWith('.json.gz'));

test.each(results)('%s opens whole, and is drawn and written again', async (name) => {
  const { path, read } = workspace(JSON.stringify(stored(name)));
  const result = await readResult(path('scenario.yaml'));
  expect(result).toMatchObject(stored(name));
  expect(renderReport(result)).toContain(result.name);
  await writeResult(result, path('again'));
  expect(JSON.parse(read('again/result.json'))).toMatchObject(stored(name));
});

// A corrected model may move these figures a little. A key that is misread moves them far.
test('a scenario with every type of component means what it meant, and so does the copy in its result', async () => {
  const { metrics, scenario } = stored('simulate.json.gz');
  for (const given of [`${FOLDER}/every-type.yaml`, scenario]) {
    const now = (await simulate(given)).metrics;
    for (const name of ['annuity', 'co2Kg', 'loadKwh', 'importKwh'])
      expect(now[name] / metrics[name]).toBeCloseTo(1, 1);
  }
});

test('a checkpoint is resumed', async () => {
  const checkpoint = workspace().path('checkpoint.jsonl');
  copyFileSync(`${FOLDER}/checkpoint.jsonl`, checkpoint);
  const { best } = await optimize(`${FOLDER}/open.yaml`, { checkpoint, resume: true, threads: 1 });
  expect(best.design).toEqual(stored('optimize.json.gz').best.design);
});

test("no table of another command's run stays beside a result", async () => {
  const out = workspace().path('out');
  for (const name of [...results, results[0]]) {
    const written = await writeResult(stored(name), out);
    expect(readdirSync(out).sort()).toEqual(written.map((path) => basename(path)).sort());
  }
});
