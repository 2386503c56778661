import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { loopFile } from '../tariffimpact/support.js';

test('a loop obeys its flags, keeps names as text, and is redrawn by report', () => {
  const { eigenstrom, read, table, path } = workspace(
    loopFile({ policies: { '=<b>x': {}, fee: { fixedFeeShare: 1 } } }),
  );
  const flags = ['--set', 'chain.lastYear=2023', '--seed', '7', '--threads', '2', '--out', 'a', '--json'];
  const { status, stdout } = eigenstrom('tariff-impact', 'scenario.yaml', ...flags);
  expect(status).toBe(0);
  expect(stdout).toBe(read('a/result.json'));
  expect(JSON.parse(stdout)).toMatchObject({ seed: 7, draws: 10, evaluations: 5 });
  expect(table('a/price-years.csv')).toHaveLength(8);
  expect(table('a/price-bands.csv')[0]).toMatchObject({ policy: "'=<b>x", year: 2020, 'shares.none.low': 1 });

  const page = read('a/report.html');
  expect(page.includes('<b>x')).toBe(false);
  rmSync(path('a/report.html'));
  expect(eigenstrom('report', 'a/result.json').status).toBe(0);
  expect(read('a/report.html') === page).toBe(true);

  const flat = ['loop=null', 'chain=null', 'demandTwh=4', 'selfConsumedTwh=1'].flatMap((set) => ['--set', set]);
  expect(eigenstrom('tariff-impact', 'scenario.yaml', '--out', 'a', ...flat).stdout).toContain('add 5.00 ct/kWh');
  expect(existsSync(path('a/price-bands.csv'))).toBe(false);
});

test('init and inspect know the file, and a fault names its line', () => {
  const { eigenstrom, read } = workspace();
  expect(eigenstrom('init', 'tariff-impact-closed-loop').stdout).toContain('run: eigenstrom tariff-impact');
  const line = read('scenario.yaml').split('\n').indexOf('    roof:') + 1;
  const { status, stderr } = eigenstrom('inspect', 'scenario.yaml', '--set', 'loop.components.roof.kwp=null');
  expect(status).toBe(2);
  expect(stderr).toContain('components.roof.kwp is missing');
  const typeless = workspace(read('scenario.yaml').replace('type: pv', 'type: pvv'));
  expect(typeless.eigenstrom('tariff-impact', 'scenario.yaml').stderr).toContain(`scenario.yaml:${line + 1}:`);
});
