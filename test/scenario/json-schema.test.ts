import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { REFERENCE_FILE, scenarioReference } from '../../scripts/scenario-reference.js';
import { init } from '../../src/index.js';
import { scenarioJsonSchema } from '../../src/scenario/json-schema.js';
import { workspace } from '../support/cli.js';

const accepts = new Ajv({ strictTuples: false, code: { optimize: false } }).compile(scenarioJsonSchema());
const examples = readdirSync('examples')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => [file, parse(readFileSync(`examples/${file}`, 'utf8'))])
  .filter(([, data]) => 'loads' in data && 'components' in data);
const withRoof = (roof) => ({ loads: { house: { archetype: 'household' } }, components: { roof } });

test.each(examples)('an editor accepts %s', (_, data) => {
  expect(accepts(data) || accepts.errors).toBe(true);
});

test.each([
  [true, { type: 'pv', kwp: { min: 0, max: 5 }, technology: { oneOf: ['cis', 'cdte'] } }],
  [true, { type: 'pv', kwp: 5, cost: { oneOf: [{ perUnit: 900 }, { fixed: 4000 }] } }],
  [false, { type: 'pv', kwh: 5 }],
  [false, { type: 'pv', kwp: 5, losses: 6 }],
  [false, { type: 'pv', kwp: { oneOf: [-1] } }],
  [false, { type: 'pv', kwp: 5, technology: { min: 0, max: 1 } }],
  [false, { type: 'pv', kwp: 5, profile: { file: { oneOf: ['a.csv', 'b.csv'] } } }],
])('an editor says %s to %j', (valid, roof) => {
  expect(accepts(withRoof(roof))).toBe(valid);
});

test('a new scenario points its editor to the schema', async () => {
  const { path, read } = workspace();
  await init('minimal', path('study'));
  const [, target] = /^# yaml-language-server: \$schema=(.+)/.exec(read('study/scenario.yaml'));
  expect(JSON.parse(readFileSync(resolve(path('study'), target), 'utf8')).title).toBe('Eigenstrom scenario');
});

test('the page of keys is what scripts/scenario-reference.ts writes', async () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8')).toBe(await scenarioReference());
});
