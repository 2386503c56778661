import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSource } from '../../src/sim/mixer.js';
import { simulateProject } from '../../src/sim/project.js';
import { brokenRule } from './rules.js';
import { anySimpleSystem, anySystem, anyWiderSystem, battery, buildSystem, genset } from './systems.js';

const RUNS = Number(process.env.FC_RUNS ?? 100);

function numbersIn(value, path = '') {
  if (typeof value === 'number') return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => numbersIn(inner, `${path}.${key}`));
}

function expectShortcutEqualsPlainWalk(system) {
  const [fast, plain] = [simulateProject(system), simulateProject(system, () => undefined)].map(
    ({ years, batteryLives }) =>
      numbersIn({ years, lives: batteryLives.map((life) => [life.remainingShare, life.replacedAtYears]) }),
  );
  expect(fast.map(([path]) => path)).toEqual(plain.map(([path]) => path));
  fast.forEach(([path, value], index) => {
    const expected = plain[index][1];
    expect(Math.abs(value - expected), `${path}: ${value}, not ${expected}`).toBeLessThan(1e-4 + 1e-8 * expected);
  });
}

test('the shortcut gives the totals of the plain walk', () => {
  fc.assert(
    fc.property(anySystem, (fields) => expectShortcutEqualsPlainWalk(buildSystem(fields))),
    { numRuns: RUNS },
  );
});

test('it does so with a grid, cars, heat and cold', () => {
  fc.assert(
    fc.property(anyWiderSystem, (fields) => expectShortcutEqualsPlainWalk(buildSystem(fields))),
    { numRuns: Math.ceil(0.7 * RUNS) },
  );
});

test('it does so where one battery swings, and burners have a head start', () => {
  fc.assert(
    fc.property(anySimpleSystem, (fields) => expectShortcutEqualsPlainWalk(buildSystem(fields))),
    { numRuns: Math.ceil(0.4 * RUNS) },
  );
});

test('rounding exports nothing where export is barred', () => {
  const grid = {
    states: [1],
    importLimitKw: 2,
    exportLimitKw: 0,
    peakLimitKw: Infinity,
    gridChargeSoc: 1,
    intervalMinutes: 60,
  };
  const { years } = simulateProject(
    buildSystem({
      ...{ seed: 7, round: true, stepMinutes: 15, kwps: [4, 4], limitKw: Infinity, growth: 1.1, critical: true, grid },
      batteries: [battery({ chargeKw: 0.5, dischargeKw: 0.5, standbyKw: 0.03 })],
      gensets: [genset({ ratedKw: 3.3, minLoad: 1, minRunMinutes: 15 }), genset({ ratedKw: 0.5 })],
    }),
  );
  expect(years[1].meter.exportShares).toEqual([0, 0]);
});

test('it does so at one-minute steps too', () => {
  fc.assert(
    fc.property(fc.oneof(anySystem, anyWiderSystem, anySimpleSystem), (fields) =>
      expectShortcutEqualsPlainWalk(buildSystem({ ...fields, stepMinutes: 1 })),
    ),
    { numRuns: Math.ceil(RUNS / 10) },
  );
});

test('electricity, heat and cold balance and every limit holds in every step', () => {
  fc.assert(
    fc.property(fc.oneof(anySystem, anyWiderSystem), (fields) => {
      const system = buildSystem(fields);
      const broken = [];
      simulateProject(system, (recording, year) => {
        const renewableKw = new Float32Array(recording.loadKw.length);
        for (const source of system.renewables) addSource(renewableKw, source, year);
        const step = renewableKw.findIndex((_, step) => brokenRule(system, recording, renewableKw, step));
        broken.push(step < 0 ? undefined : `${brokenRule(system, recording, renewableKw, step)} in step ${step}`);
      });
      expect(broken).toEqual([undefined, undefined]);
    }),
    { numRuns: Math.ceil(RUNS / 2) },
  );
});

test('what reaches the loads is traced to renewables or fuel', () => {
  fc.assert(
    fc.property(fc.oneof(anySystem, anyWiderSystem), (fields) => {
      const batteries = fields.batteries.map((battery) => ({ ...battery, initialSoc: undefined }));
      const system = buildSystem({ ...fields, batteries });
      for (const year of simulateProject(system).years) {
        const units = year.circuits.flatMap((circuit) => circuit.units);
        const drawsKwh = [
          ...units.map((unit) => Math.max(0, unit.electricKwh)),
          ...year.cars.map((car) => car.chargedKwh),
        ];
        const deliveredKwh = drawsKwh.reduce((sum, kwh) => sum + kwh, year.loadKwh - year.unmetKwh + year.standbyKwh);
        expect(year.renewableDeliveredKwh + year.fossilDeliveredKwh).toBeCloseTo(deliveredKwh, 1);
        const onlyRenewables = system.gensets.length + system.circuits.length === 0 && !system.grid;
        if (onlyRenewables) expect(year.fossilDeliveredKwh).toBeCloseTo(0, 6);
        if (system.renewables.length === 0) expect(year.renewableDeliveredKwh).toBeCloseTo(0, 6);
      }
    }),
    { numRuns: Math.ceil(RUNS / 3) },
  );
});
