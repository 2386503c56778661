import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optimize } from '../../../src/study/optimize.js';
import { threadShares } from '../../../src/study/sweep/local.js';
import runCase from '../../../src/study/sweep/run-case.js';
import { sweep } from '../../../src/study/sweep/sweep.js';
import { folder } from '../../series/scratch.js';
import { dieselScenario, FUEL, loadFile } from './fixtures.js';

test('each case equals that scenario optimised alone', async () => {
  const scenario = dieselScenario(loadFile('steady.csv', 1));
  const set = { 'components.roof': { type: 'pv', kwp: { min: 0, max: 6, step: 2 } } };
  const swept = { ...scenario, sweep: { site: ['bochum', 'dire-dawa', 'hof'] } };
  const { cases } = await sweep(swept, { set, threads: 2 });
  expect(cases.map(({ values }) => values.site)).toEqual(['bochum', 'dire-dawa', 'hof']);
  // The first has two threads, and the second one.
  for (const { values, best, front } of cases.slice(0, 2)) {
    const alone = await optimize(scenario, { set: { ...set, ...values }, threads: 1 });
    expect({ best, front }).toEqual({ best: alone.best, front: alone.front });
  }
  expect(cases[1]).toMatchObject({ status: 'feasible', architecture: ['genset', 'pv'] });
});

test('a rerun repeats only the cases whose file changed or whose record is damaged', async () => {
  const store = join(folder, 'store');
  const files = [loadFile('a.csv', 1), loadFile('b.csv', 2)];
  const run = async (prices) => {
    const reused = {};
    const scenario = dieselScenario(files[0], { sweep: { 'loads.mill.file': files, [FUEL]: prices } });
    const onProgress = (progress) => (reused[progress.case.number] = progress.reused);
    const { cases } = await sweep(scenario, { store, threads: 1, onProgress });
    return {
      annuities: cases.map(({ best }) => Number(best.metrics.annuity.toFixed(1))),
      reused: Object.values(reused),
    };
  };
  expect(await run([1])).toEqual({ annuities: [3591.6, 5781.6], reused: [false, false] });
  loadFile('b.csv', 0.5);
  expect(await run([1, 2])).toEqual({
    annuities: [3591.6, 7183.2, 2496.6, 4993.2],
    reused: [true, false, false, false],
  });
  for (const name of readdirSync(store)) writeFileSync(join(store, name), '{"outcome":{}}');
  expect(await run([1])).toEqual({ annuities: [3591.6, 2496.6], reused: [false, false] });
});

test('a fault of every case is said once, and an abort rejects', async () => {
  const scenario = dieselScenario(loadFile('steady.csv', 1));
  await expect(sweep({ ...scenario, sweep: { 'economics.yeers': [1, 2] } })).rejects.toThrow(/Did you mean years/);
  const aborted = new AbortController();
  const options = { threads: 1, signal: aborted.signal, onProgress: () => aborted.abort(new Error('enough')) };
  await expect(sweep({ ...scenario, sweep: { seed: [1, 2, 3] } }, options)).rejects.toThrow('enough');
});

test('a case reads no file that did not travel with it', async () => {
  const job = { label: 'job', method: 'ga', inputs: [], data: dieselScenario(loadFile('local.csv', 1)) };
  expect(await runCase({ job, files: new Map(), threads: 1 })).toMatchObject({
    status: 'failed',
    error: { kind: 'input', message: expect.stringMatching(/loads.mill.file: .*local.csv did not travel/) },
  });
});

test('the first round of cases uses every thread, and the others fill whole rounds', () => {
  expect(threadShares(5, 2)).toEqual([2, 1, 1, 1, 1]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 16 }), (cases, threads) => {
      const shares = threadShares(cases, threads);
      expect(shares.reduce((sum, share) => sum + share)).toBe(Math.ceil(cases / threads) * threads);
      expect(Math.min(...shares)).toBeGreaterThanOrEqual(1);
    }),
  );
});
