// A released name keeps working for ever. Add to these lists; never take from them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';
import { workspace } from './support/cli.js';

const names = (text) => text.trim().split(/\s+/).sort();

test('the library exports these functions and classes', () => {
  expect(Object.keys(library).sort()).toEqual(
    names(`InputError catalogue init inspect mergeShards optimize readResult renderReport sensitivity serveSweeps simulate
      stock sweep tariffImpact writeResult`),
  );
});

test('and these types', () => {
  const statements = readFileSync('src/index.ts', 'utf8').matchAll(/export (type )?\{(.*?)\}/gs);
  const types = [...statements].flatMap(([, allTypes, list]) => list.match(allTypes ? /\w+/g : /(?<=type )\w+/g) ?? []);
  expect(types.sort()).toEqual(
    names(`Inspection InspectOptions MetricName Metrics OptimizeOptions OptimizeResult Progress Result SensitivityOptions
 SensitivityResult SimulateOptions SimulateResult StockResult SweepCase SweepOptions SweepProgress SweepResult
 TariffImpactResult WorkerOptions`),
  );
});

test.each([
  ['init', 'json'],
  [
    'inspect',
    'set seed json column unit rows sheet readings date-order extend stamps weather-time-zone time-zone year latitude longitude',
  ],
  ['simulate', 'set seed json out threads series'],
  ['optimize', 'set seed json out threads method resume compare-milp'],
  ['sweep', 'set seed json out threads method shard redis'],
  ['worker', 'redis threads lease-seconds'],
  ['merge', 'out json'],
  ['sensitivity', 'set seed json out threads method from pick metric'],
  ['tariff-impact', 'set seed json out threads'],
  ['stock', 'set seed json out threads'],
  ['report', 'out'],
])('%s takes these flags', (command, flags) => {
  const help = workspace().eigenstrom(command, '--help').stdout;
  expect(help.match(/(?<=^ +(?:-h, )?--)[\w-]+/gm).sort()).toEqual(names(`help version ${flags}`));
});
