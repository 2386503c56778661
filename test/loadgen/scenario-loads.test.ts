import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadScenario } from '../../src/scenario/scenario.js';
import { readSource } from '../../src/scenario/source.js';
import { prepareLoads } from '../../src/study/prepare-loads.js';
import { prepare } from '../../src/study/prepare.js';
import { Provenance } from '../../src/study/provenance.js';
import { minutesOf, utc } from './series.js';

const folder = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function prepared(load: string) {
  const path = join(folder, 'scenario.yaml');
  writeFileSync(path, `loads:\n  site:\n    ${load}\n`);
  return prepare(await loadScenario(path));
}
const lamp = (keys: string) => `appliances: { lamp: { watts: 9, ${keys} } }`;

test.each([
  [lamp('count: 12, hoursPerDay: 5, windows: [[5:00, 07:00], [18:00, 24:00]]'), 197.1],
  [`{ count: 10, ${lamp('dutyCycle: 0.5')} }`, 394.2],
  [`profileKw: [${Array(24).fill(2).join()}]`, 17_520],
  [`{ annualKwh: 100, profileKw: [${Array(24).fill(2).join()}] }`, 100],
])('%s takes %d kWh', async (load, energyKwh) => {
  expect((await prepared(load)).loads.site.energyKwh).toBeCloseTo(energyKwh, 3);
});

test('the resolved scenario can be run again', async () => {
  const { resolved, settings } = await loadScenario('examples/site-survey.yaml');
  expect((await loadScenario(resolved)).settings.loads).toEqual(settings.loads);
});

test.each([
  ['archetype: vilage', /:3: loads.site.archetype .* Did you mean village\?/],
  ['archetyp: village', /Did you mean archetype\?/],
  ['annualKwh: 5', /loads.site has no demand. Give one of archetype, appliances/],
  ['{ archetype: office, persons: 2 }', /:3: loads.site.persons: office does not take/],
  ['{ archetype: office, file: a.csv }', /file cannot be used together with archetype/],
  ['{ archetype: office, hotWaterKwh: 5 }', /Add carrier: heat/],
  ['{ file: a.csv, count: 2 }', /count cannot be used together with file/],
  ['profileKw: [1, 2]', /profileKw .* a list of 24 numbers/],
  [`{ annualKwh: 5, ${lamp('hoursPerDay: 1')} }`, /annualKwh follows from the appliances/],
  [lamp('count: 2'), /:3: loads.site.appliances.lamp does not say when it runs/],
  [lamp('hours: 2'), /Did you mean hoursPerDay\?/],
  [lamp('dutyCycle: 40'), /Did you mean 0.4\?/],
  [lamp('hoursPerDay: 5, windows: [[18:00, 22:00]]'), /hoursPerDay is 5, but .* only 4 hours/],
  [lamp('windows: [[18:00, 06:00], [05:00, 07:00]]'), /windows overlap/],
  [lamp('windows: [18:00, 22:00]'), /as in \[\['18:00', '23:00'\]\]/],
  [lamp('windows: [[18, 22]]'), /a time of day such as/],
  [lamp('hoursPerDay: 1, cycleMinutes: 5'), /no effect without dutyCycle/],
  [lamp('hoursPerDay: 1, weekdays: [monday]'), /Did you mean mon\?/],
])('%s is refused', async (load, message) => {
  await expect(prepared(load)).rejects.toThrow(message);
});

test('carriers are kept apart, and hot water is for the people of the electric load', async () => {
  const loads = {
    house: { archetype: 'household', persons: 2, annualKwh: 3000, carrier: 'electricity', growthPerYear: 0 },
    warmth: { archetype: 'household', annualKwh: 10_000, carrier: 'heat', growthPerYear: 0 },
    barn: { profileKw: Array<number>(24).fill(1), carrier: 'heat', growthPerYear: 0 },
    cellar: { profileKw: Array<number>(24).fill(0.5), carrier: 'cold', growthPerYear: 0 },
  } as const;
  const { groups, thermal, summaries } = await prepareLoads(
    { loads, seed: 1, stepMinutes: 15 },
    new Map(),
    { calendar: utc, temperatureC: minutesOf(() => 5) },
    new Provenance(await readSource({})),
  );
  const lists = [groups, thermal.spaceHeat, thermal.hotWater, thermal.cold];
  const energies = lists.map((list) => list.map(({ profile }) => Math.round(profile.energyKwh)));
  expect(energies).toEqual([[3000], [8700 + 8760], [1300], [4380]]);
  expect(summaries.warmth).toMatchObject({ carrier: 'heat', energyKwh: expect.closeTo(10_000, 1) });
});
