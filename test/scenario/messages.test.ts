import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { InputError, inspect, simulate } from '../../src/index.js';
import { loadScenario } from '../../src/scenario/scenario.js';
import { fileOf } from '../series/scratch.js';
import { nonFinitePaths } from '../support/numbers.js';
import { battery, dailyFile, genset, pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const GOOD = `stepMinutes: 60
loads:
  house: { file: ${JSON.stringify(dailyFile(() => 1))}, unit: kW }
components:
  store:
    type: battery
    kwh: 10
    minSoc: 0.2
  diesel: { type: genset, kw: 2.5 }
economics:
  years: 1
  interestRate: 0.05
`;
const edited = (from, to) => fileOf(GOOD.replace(from, to), 'scenario.yaml');

test.each([
  ['minSoc: 0.2', 'minSoc: 10', /:8: components\.store\.minSoc is 10, but must be a fraction.*Did you mean 0\.1\?/],
  ['minSoc: 0.2', 'minsoc: 0.2', /:8: components\.store\.minsoc is not a known key\. Did you mean minSoc\?/],
  ['minSoc: 0.2', 'minSoc: 0.95', /:8: components\.store\.minSoc is 0\.95, but must be below maxSoc/],
  ['minSoc: 0.2', 'kwh: 12', /:8: kwh is given twice.*Rename or remove/],
  ['    minSoc', '\tminSoc', /:8: not valid YAML.*Indent with spaces/],
  ['stepMinutes', '```yaml\nstepMinutes', /:1: not valid YAML.*Remove the lines that begin with ```/],
  ['stepMinutes', '// Mine\nstepMinutes', /:1: not valid YAML.*A comment begins with #/],
  ['kwh: 10', 'kwh: 10 kWh', /:7: components\.store\.kwh is "10 kWh".*without a unit/],
  ['kwh: 10', 'kwh: 10,5', /:7: components\.store\.kwh .*decimal point/],
  ['kwh: 10', 'kwh: .nan', /:7: components\.store\.kwh .*must be a number/],
  ['kwh: 10', 'kwh: { min: 9, max: 1 }', /:7: components\.store\.kwh\.min is 9, above max \(1\)\. Swap them/],
  ['kwh: 10', 'kwh: { min: 1, max: 9 }', /:7: components\.store\.kwh is left open.*--set components\.store\.kwh=/],
  ['    kwh: 10\n', '', /:5: components\.store\.kwh is missing/],
  ['type: battery', 'type: batery', /:6: components\.store\.type .*Did you mean battery\?/],
  ['kw: 2.5', 'kw: 2,5', /:9: components\.diesel has a stray "5".*decimal point/],
  ['type: genset, kw:', 'type: pv, kwp:', /:9: components\.diesel needs weather\. Add a site/],
  ['0.05', '5 %', /:12: economics\.interestRate .*without the percent sign: 0\.05/],
  ['stepMinutes: 60', 'stepMinutes: 7', /:1: stepMinutes is 7, but must be a number that divides 60/],
  ['stepMinutes: 60', 'site: wurzburg', /:1: site .*Did you mean wuerzburg\?/],
  ['series-', 'lost-', /:3: loads\.house\.file.*no such file/],
])('"%s" written as "%s" is refused with file, line, key and cure', async (from, to, expected) => {
  const message = await refusalOf(simulate(edited(from, to)));
  expect(message).toContain('scenario.yaml:');
  expect(message).toMatch(expected);
});

test('several faults are reported at once', async () => {
  const message = await refusalOf(run({ diesel: genset(-1, { minLoad: 30 }) }));
  expect(message.split('\n')).toHaveLength(2);
});

test.each([
  ['dispatch.startSoc', 0.3],
  ['components.car.co2KgPerKwh', 1],
  ['components.car.cost.omPerKwh', 1],
  ['components.store.inverter.cost.omPerKwh', 1],
  ['grid.feedIn.0.otherwisePerKwh', 1],
  ['grid.premiums.0.on', 'fuel', 'grid.premiums.0.perKwh'],
])('%s does nothing here, and earns a warning', async (path, value, idle = path) => {
  const components = { car: { type: 'ev' }, store: battery(1, { inverter: { kw: 1 } }) };
  const rule = { for: 'pv', perKwh: 0.1 };
  const grid = { pricePerKwh: 1, feedIn: [rule], premiums: [{ ...rule, on: 'exported' }] };
  const { warnings } = await loadScenario(scenarioOf(components, { grid }), { set: { [path]: value } });
  expect(warnings).toEqual([expect.stringContaining(`${idle} has no effect`)]);
});

test.each([{ extend: true }, { sheet: 1 }, { rows: 'a' }, { readings: 'counter' }, { dateOrder: 'day-first' }])(
  '%j is refused on a load without a file',
  async (key) => {
    const loads = { house: { archetype: 'household', ...key } };
    expect(await refusalOf(loadScenario({ loads }))).toContain('cannot be used together with archetype');
  },
);

test('set replaces, adds and removes values, and is named as the place of its own faults', async () => {
  const set = { 'components.diesel.kw': 4, 'economics.fixedInvestment': 7, 'components.store': null };
  const { components, metrics } = await simulate(edited('', ''), { set });
  expect(Object.keys(components)).toEqual(['diesel']);
  expect(metrics.investment).toBe(4 * 400 + 7);
  const refused = simulate(edited('', ''), { set: { 'economics.yeers': 2 } });
  expect(await refusalOf(refused)).toMatch(/^--set: economics\.yeers .*Did you mean years\?/);
});

test('set suggests the component that a misspelt name meant', async () => {
  expect(await refusalOf(simulate(edited('', ''), { set: { 'components.disel.kw': 3 } }))).toContain('diesel');
});

test('no-break spaces from a web page count as spaces', async () => {
  const { resolved } = await loadScenario(edited(/ /g, '\u00a0'));
  expect(resolved).toEqual((await loadScenario(edited('', ''))).resolved);
});

test('a bad seed is not blamed on --set', async () => {
  expect(await refusalOf(simulate(edited('', ''), { seed: 1.5 }))).not.toContain('--set');
});

test('a step wider than its range is refused, not read as the minimum alone', async () => {
  expect(await refusalOf(inspect(edited('kw: 2.5', 'kw: { min: 0, max: 2, step: 5 }')))).toContain('kw.step');
});

test('a damaged scenario gives finite numbers, or a message that names its place', async () => {
  const plant = {
    roof: pv(2, { acKw: 1.5, degradationPerYear: 0.01, lifetimeYears: 20, cost: { perUnit: [[1, 900]], fixed: 10 } }),
    store: battery(10, { ageing: 'lfp', minSoc: 0.1, cRate: 1, inverter: { kw: 2, standbyW: 10 } }),
    diesel: genset(2, { minRunMinutes: 30, lifetimeHours: 9000, fuel: { litresPerKwh: 0.3, escalation: 0.02 } }),
  };
  const dispatch = { strategy: 'cycle-charging', startSoc: 0.2, stopSoc: 0.6, operatingReserve: { kw: 0.5 } };
  const lines = stringify(scenarioOf(plant, { dispatch })).split('\n');
  const values = ['0', '1', '-1', '0.5', '1e-9', '1e12', '1e400', '', 'x', '[]', '{}', 'true', '{ oneOf: [] }', '*a'];
  const damages = [
    ...values.map((value) => (line) => line.replace(/:.*/, `: ${value}`)),
    () => '',
    (line) => `${line}\n${line}`,
    (line) => line.slice(2),
    (line) => line.replace(/\w:/, ':'),
    (line) => line.replace(': ', ':'),
  ];
  await fc.assert(
    fc.asyncProperty(fc.nat(lines.length - 1), fc.nat(damages.length - 1), async (at, kind) => {
      const path = fileOf(lines.with(at, damages[kind](lines[at])).join('\n'), 'damaged.yaml');
      const outcome = await simulate(path).catch((error) => error);
      if (!(outcome instanceof Error)) {
        expect(nonFinitePaths(outcome)).toEqual([]);
        return;
      }
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.message).toMatch(/damaged\.yaml:\d+: /);
      expect(outcome.message).not.toMatch(/NaN|undefined|\[object|\n\s+at /);
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 200) },
  );
});
