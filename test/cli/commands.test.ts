import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue, init, inspect, simulate } from '../../src/index.js';
import { workspace } from '../support/cli.js';
import { dailyFile, genset, refusalOf, scenarioOf } from '../support/scenarios.js';

test('simulate --json prints the stored result alone, and obeys --set, --seed, --series and --out', () => {
  const { eigenstrom, read, table } = workspace(scenarioOf({ diesel: genset({ oneOf: [1, 2] }) }));
  const sets = ['components.diesel.kw=9', 'components.diesel.cost={ perUnit: 100 }', 'components.diesel.kw=4'];
  const flags = [...sets.flatMap((set) => ['--set', set]), '--seed', '7', '--series', '--out', 'a/b', '--json'];
  const { status, stdout, stderr } = eigenstrom('simulate', 'scenario.yaml', ...flags);
  expect(status).toBe(0);
  expect(stdout).toBe(read('a/b/result.json'));
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, seed: 7, metrics: { investment: 400 } });
  expect(stderr).toContain('Warning: loads.house');
  expect(table('a/b/series.csv')).toHaveLength(8760);
});

test('optimize names the design and the report, which report draws again', () => {
  const { eigenstrom, read, table, path } = workspace(scenarioOf({ diesel: genset({ oneOf: [0.5, 1, 2] }) }));
  const { status, stdout } = eigenstrom('optimize', 'scenario.yaml', '--threads', '2');
  expect(status).toBe(0);
  expect(stdout).toContain('The best design has 1 kW genset.');
  expect(stdout).toMatch(/Report: results.report\.html/);
  expect(table('results/front.csv')).toMatchObject([{ 'components.diesel.kw': 1, investment: 400 }]);

  const page = read('results/report.html');
  rmSync(path('results/report.html'));
  expect(eigenstrom('report', 'results').status).toBe(0);
  expect(read('results/report.html') === page).toBe(true);
});

test('optimize exits with 3 if no design meets the constraints, and still reports the nearest', () => {
  const { eigenstrom, read } = workspace(scenarioOf({ diesel: genset({ oneOf: [0.25, 0.5] }) }));
  const { status, stdout, stderr } = eigenstrom(
    'optimize',
    'scenario.yaml',
    '--method',
    'exhaustive',
    '--threads',
    '1',
  );
  expect(status).toBe(3);
  expect(stdout).toContain('its supply security is 50.0 %, but must be at least 99.9 %');
  expect(stderr).toContain('relax optimize.constraints.supplySecurity.min.');
  expect(JSON.parse(read('results/result.json')).feasible).toBe(false);
});

test.each([
  ['simulate scenario.yaml --json', /^scenario\.yaml:4: components\.diesel\.kw is -1, but must be/],
  ['simulate lost.yaml', /^lost\.yaml: there is no such file/],
  ['simulate scenario.yaml --set years', /a path and a value are needed/],
  ['optimize scenario.yaml --threads many', /--threads is "many", but must be a number/],
  ['optimize', /^Name the file to work on\. See eigenstrom optimize --help\./],
  ['optimise scenario.yaml', /Did you mean optimize\?/],
  ['simulate scenario.yaml --serie', /Unknown argument: serie/],
])('"%s" exits with 2 and a plain message, and writes nothing', (command, message) => {
  const scenario = 'loads:\n  house: { archetype: household }\ncomponents:\n  diesel: { type: genset, kw: -1 }\n';
  const { eigenstrom, path } = workspace(scenario);
  const { status, stdout, stderr } = eigenstrom(...command.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at |NaN/);
  expect(existsSync(path('results'))).toBe(false);
});

test('init lists the examples and sites, or writes an example', () => {
  const { eigenstrom, read } = workspace();
  expect(eigenstrom('init').stdout).toMatch(/off-grid-house.*wuerzburg/s);
  // It leaves no field open.
  expect(eigenstrom('init', 'optimal-dispatch', 'study').stdout).toContain('run: eigenstrom simulate study');
  expect(read('study/scenario.yaml')).toContain('site: freiburg');
});

test('init overwrites nothing, and suggests the example that was meant', async () => {
  const { path, read } = workspace('mine');
  expect(await refusalOf(init('minimal', path('.')))).toContain('left as it is');
  expect(read('scenario.yaml')).toBe('mine');
  expect(await refusalOf(init('minimum', path('.')))).toContain('Did you mean minimal?');
});

test('every example is a valid scenario without warnings', async () => {
  const { examples } = await catalogue();
  expect(examples.length).toBeGreaterThan(1);
  for (const { name } of examples) {
    const path = await init(name, workspace().path('.'));
    const { warnings } = await inspect(path);
    expect(warnings.filter((warning) => !warning.includes('sweep is not run'))).toEqual([]);
  }
});

test('a file of a national study names its command', async () => {
  expect(await refusalOf(simulate('examples/stock-germany-2050.yaml'))).toContain('is a file for eigenstrom stock.');
});

test('inspect gives the energy and peak of a load file', () => {
  const file = dailyFile((hour) => (hour === 18 ? 5000 : 1000));
  const { stdout } = workspace().eigenstrom('inspect', file, '--unit', 'W', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ kind: 'load', stepMinutes: 60, energyKwh: 365 * 28, peakKw: 5 });
});

test('inspect shows the defaults and open fields of a scenario, whose paths are relative to it', async () => {
  const loads = { house: { file: 'meter.csv', unit: 'kW' } };
  const { path } = workspace(scenarioOf({ diesel: genset({ min: 0, max: 5 }) }, { loads }));
  writeFileSync(path('meter.csv'), `P\n${'1\n'.repeat(8760)}`);
  expect(await inspect(path('scenario.yaml'))).toMatchObject({
    combinations: 501,
    openFields: { 'components.diesel.kw': { min: 0, max: 5, step: 0.01 } },
    scenario: { components: { diesel: { lifetimeHours: 15_000 } } },
  });
});
