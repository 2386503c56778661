import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { architectureMaps } from '../../src/report/sweep/architecture-map.js';
import { withShortNames } from '../../src/report/sweep/short-names.js';
import { fileOf, folder } from '../series/scratch.js';
import { dieselScenario, FUEL, loadFile } from '../study/sweep/fixtures.js';

const at = (...parts) => join(folder, ...parts);
const read = (...parts) => readFileSync(at(...parts), 'utf8');
const ODD_NAME = '=<b>,"light".csv';
loadFile(ODD_NAME, 1);
loadFile('heavy.csv', 3);
fileOf('no numbers\n', 'broken.csv');
const sweep = { 'loads.mill.file': [ODD_NAME, 'heavy.csv', 'broken.csv', 'absent.csv'], [FUEL]: [1, 2] };
const scenario = fileOf(JSON.stringify(dieselScenario(ODD_NAME, { sweep })), 'scenario.json');

async function run(...args) {
  let stderr = '';
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  // Each run would leave a listener behind.
  vi.spyOn(process.stdout, 'on').mockReturnThis();
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.spyOn(console, 'log').mockReturnValue();
  vi.spyOn(console, 'error').mockImplementation((line) => (stderr += `${line}\n`));
  return { code: await main(args), stderr };
}
const runSweep = (out, ...flags) => run('sweep', scenario, '--threads', '1', '--out', at(out), ...flags);
afterEach(() => vi.restoreAllMocks());

let whole;
beforeAll(async () => (whole = await runSweep('whole')));

test('failing cases are reported, stop no other, and show in the exit code', () => {
  expect(whole.code).toBe(2);
  expect(whole.stderr).toMatch(/Case 7 .* failed: .*absent.csv: there is no such file/);
  const { data: rows, errors } = Papa.parse(read('whole', 'summary.csv').trimEnd(), {
    header: true,
    dynamicTyping: true,
  });
  expect(errors).toEqual([]);
  expect(rows.map(({ status }) => status)).toEqual([
    'feasible',
    'feasible',
    'infeasible',
    'infeasible',
    ...Array(4).fill('failed'),
  ]);
  expect(rows[1]).toMatchObject({
    case: 2,
    'loads.mill.file': `'${ODD_NAME}`,
    [FUEL]: 2,
    architecture: 'genset',
    annuity: expect.closeTo(7183.2, 2),
  });
  expect(rows[4]).toMatchObject({
    annuity: null,
    error: expect.stringMatching(/^scenario.json: loads.mill.file: broken.csv/),
  });
});

test('the map has a cell for every case', () => {
  const [{ map }] = architectureMaps(JSON.parse(read('whole', 'result.json')));
  expect(map.data).toMatchObject([
    { name: 'Genset', x: [0, 1], base: [-0.5, -0.5], text: ['3,592', '7,183'] },
    { name: 'no feasible design', x: [0, 1], base: [0.5, 0.5] },
    { name: 'failed', x: [0, 1, 0, 1] },
  ]);
});

test.each([
  [
    ['a/one.epw', 'b/two.epw'],
    ['one.epw', 'two.epw'],
  ],
  [
    ['a/tmy.csv', 'b/tmy.csv'],
    ['a/tmy.csv', 'b/tmy.csv'],
  ],
])('the sites %j are shown as %j', (values, shown) => {
  const { axes, cases } = withShortNames({
    axes: [{ path: 'site', values }],
    cases: values.map((site) => ({ values: { site } })),
  });
  expect([axes[0].values, cases.map(({ values }) => values.site)]).toEqual([shown, shown]);
});

test('report redraws a sweep, in which names stay text', async () => {
  expect((await run('report', at('whole', 'result.json'), '--out', at('redrawn'))).code).toBe(0);
  expect(read('redrawn', 'report.html') === read('whole', 'report.html')).toBe(true);
  expect(read('whole', 'report.html').includes('=<b>,')).toBe(false);
});

test('merged shards equal the unsharded run, byte for byte', async () => {
  await runSweep('shared', '--shard', '1/3');
  await runSweep('shared', '--shard', '3/3');
  expect(await run('merge', at('shared'), '--out', at('merged'))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/missing: 2\./),
  });
  await runSweep('apart', '--shard', '2/3');
  await run('merge', at('apart'), at('shared'), '--out', at('merged'));
  for (const name of ['result.json', 'summary.csv', 'fronts.csv'])
    expect(read('merged', name)).toBe(read('whole', name));

  await runSweep('other', '--shard', '9/9', '--seed', '2');
  expect((await run('merge', at('shared'), at('other'))).stderr).toMatch(/not of the same sweep/);
});

test('exits with 3 only if no search finds a feasible design', async () => {
  const sizes = ['--set', 'components.diesel.kw={oneOf: [1, 2]}', '--set'];
  expect((await runSweep('codes', ...sizes, 'sweep={loads.mill.file: [heavy.csv, "=*"]}')).code).toBe(0);
  expect((await runSweep('codes', ...sizes, 'sweep={loads.mill.file: [heavy.csv]}')).code).toBe(3);
});

test('sensitivity takes a design from a stored front', async () => {
  const flags = [
    '--threads',
    '1',
    '--set',
    'components.diesel.kw={oneOf: [2, 4]}',
    '--set',
    `sensitivity.${FUEL}=[0, 2]`,
  ];
  await run('optimize', scenario, ...flags, '--out', at('front'));
  const vary = (pick) =>
    run(
      'sensitivity',
      scenario,
      ...flags,
      '--from',
      at('front', 'result.json'),
      '--pick',
      pick,
      '--metric',
      'lcoe',
      '--out',
      at('varied'),
    );
  expect((await vary('9')).stderr).toMatch(/has 1 design\./);
  expect((await vary('1')).code).toBe(0);
  expect(JSON.parse(read('varied', 'result.json'))).toMatchObject({
    charted: ['lcoe'],
    variations: [{ high: { metrics: { lcoe: expect.closeTo(0.82, 6) } } }],
  });
  expect((await run('report', at('varied', 'result.json'))).code).toBe(0);
});

test.each([
  [['--shard', '0/3'], /i from 1 to n/],
  [['--shard', 'half'], /must be i\/n/],
  [['--redis', 'http://:hunter2@127.0.0.1'], /must be a URL/],
  [['--rediss', 'x', 'redis://:hunter2@127.0.0.1'], /Unknown argument/],
])('refuses %j', async (flags, message) => {
  const { code, stderr } = await run('sweep', scenario, '--out', at('refused'), ...flags);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('hunter2');
});
