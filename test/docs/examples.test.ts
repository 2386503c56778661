import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadScenario } from '../../src/scenario/scenario.js';
import { scenarioSchema } from '../../src/scenario/schema.js';
import { workspace } from '../support/cli.js';
import { cosZenithAt } from '../weather/weather-fixtures.js';
import { blocksOf, PAGES } from './manual.js';

const SMALL_STUDY = {
  site: 'cuiaba',
  stepMinutes: 60,
  loads: { house: { profileKw: Array(24).fill(0.5) } },
  components: { roof: { type: 'pv', kwp: { oneOf: [1, 2] } }, diesel: { type: 'genset', kw: 1 } },
  economics: { years: 2 },
};
// The commands run as they stand, but on few designs and years, at long steps.
const EIGENSTROM = `eigenstrom() {
  case "$1" in optimize | simulate | sensitivity) set -- "$@" --threads 1 --set stepMinutes=60 --set economics.years=2 ;; esac
  case "$1" in optimize) set -- "$@" --set optimize.maxEvaluations=60 ;; esac
  case "$*" in *milp*) set -- "$@" --set 'optimize.milp={ stepHours: 24, gap: 0.1 }' ;; esac
  case "$1" in stock) set -- "$@" --set 'shares={ sites: { hamburg: 1 }, buildings: { sfh-renovated: 1 } }' ;; esac
  case "$1" in tariff-impact) set -- "$@" --set loop.stepMinutes=60 --set loop.economics.years=2 --set loop.draws=10 ;; esac
  "${process.execPath}" "${resolve('bin/eigenstrom.js')}" "$@"
}`;

function run(program, args, cwd) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout;
}
const runShell = (blocks, cwd) => run('bash', ['-ec', [EIGENSTROM, ...blocks].join('\n')], cwd);

const withBlocks = (language, keep) =>
  PAGES.map((page) => [page, blocksOf(page, language).filter(keep)]).filter(([, blocks]) => blocks.length > 0);

function writeStudyFiles(path) {
  const hours = Array.from({ length: 8760 }, (_, hour) => new Date(Date.UTC(2025, 0, 1, hour)).toISOString());
  const loadRows = hours.map((stamp, hour) => `${stamp},${3 + 2 * Math.sin(hour / 3.82)}`);
  writeFileSync(path('meter.csv'), ['time,Load (kW)', ...loadRows].join('\n'));
  const weatherRows = hours.map((stamp, hour) => {
    const up = Math.max(0, cosZenithAt(60 * hour, { latitude: 5, longitude: 0 }));
    return [stamp.replace(/-/g, '').replace(/T(\d\d).*/, ':$100'), 25, 700 * up, up > 0 ? 500 : 0, 200 * up, 2];
  });
  const header = 'Latitude (decimal degrees): 5\nLongitude (decimal degrees): 0\ntime(UTC),T2m,G(h),Gb(n),Gd(h),WS10m';
  writeFileSync(path('tmy.csv'), [header, ...weatherRows].join('\n'));
}

test('the first study runs from its first command to its last', () => {
  const { path, read } = workspace(blocksOf('docs/first-study.md', 'yaml')[0]);
  writeStudyFiles(path);
  runShell(blocksOf('docs/first-study.md', 'sh'), path('.'));
  expect(JSON.parse(read('results/result.json')).feasible).toBe(true);
  expect(read('chosen/series.csv')).toContain('store.soc');
  expect(JSON.parse(read('sensitivity/result.json')).variations).toHaveLength(2);
});

// Redis and Slurm have tests of their own.
const commands = withBlocks('sh', (code) => code.startsWith('eigenstrom '));

test.each(commands.filter(([page]) => page !== 'docs/first-study.md'))('the commands of %s run', (_, blocks) => {
  const { path } = workspace(blocks[0].startsWith('eigenstrom init') ? undefined : SMALL_STUDY);
  expect(runShell(blocks, path('.'))).toContain('report.html');
});

test.each(withBlocks('js|ts', (code) => code.includes("'eigenstrom'")))('the programs of %s run', (page, blocks) => {
  const { path, read } = workspace({ ...SMALL_STUDY, ...(page.includes('sweeps') && { sweep: { seed: [1, 2] } }) });
  mkdirSync(path('node_modules'));
  symlinkSync(resolve('.'), path('node_modules/eigenstrom'));
  for (const code of blocks) {
    writeFileSync(path('program.mjs'), code);
    run(process.execPath, ['program.mjs'], path('.'));
  }
  expect(read('results/report.html')).toContain('<html');
});

const isScenario = (code) => Object.keys(parse(code)).every((key) => key in scenarioSchema.shape);

test.each(withBlocks('yaml', isScenario))('the scenarios of %s are valid', async (_, blocks) => {
  for (const code of blocks) {
    const { site, loads } = SMALL_STUDY;
    await expect(loadScenario({ site, loads, ...parse(code) }, {})).resolves.toHaveProperty('settings');
  }
});
