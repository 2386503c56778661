import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulateProject } from '../../src/sim/project.js';
import { anySystem, buildSystem } from './systems.js';

const RUNS = Number(process.env.FC_RUNS ?? 150);

function numbersIn(value, path = '') {
  if (typeof value === 'number') return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => numbersIn(inner, `${path}.${key}`));
}

function expectShortcutEqualsPlainWalk(system) {
  const [fast, plain] = [simulateProject(system), simulateProject(system, () => () => undefined)].map(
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

test('it does so at one-minute steps too', () => {
  fc.assert(
    fc.property(anySystem, (fields) => expectShortcutEqualsPlainWalk(buildSystem({ ...fields, stepMinutes: 1 }))),
    { numRuns: Math.ceil(RUNS / 10) },
  );
});

/** The first rule that a step breaks, checked with plain comparisons because there are millions of steps. */
function brokenRule(bus, system, levelsBeforeKwh) {
  const near = 1e-6;
  let suppliedKw = bus.renewableKw - bus.spilledKw - bus.dumpedKw;
  for (const [index, { ratedKw, minLoad }] of system.gensets.entries()) {
    const kw = bus.fleet.outputKwOf(index, bus.gensetKw);
    if (kw > ratedKw + near || (kw !== 0 && kw < minLoad * ratedKw - near)) return 'genset limits';
    suppliedKw += kw;
  }
  for (const [index, { flowKw, soc, spec, levelKwh }] of bus.batteries.entries()) {
    if (soc < spec.minSoc - near || soc > spec.maxSoc + near) return 'state of charge';
    if (flowKw > spec.dischargeKw + near || -flowKw > spec.chargeKw + near) return 'battery power';
    const drawnKwh = flowKw * (flowKw > 0 ? 1 / spec.dischargeEfficiency : spec.chargeEfficiency) * bus.stepHours;
    if (levelsBeforeKwh && Math.abs(levelsBeforeKwh[index] - drawnKwh - levelKwh) > near) return 'battery balance';
    suppliedKw += flowKw;
  }
  const standbyServedKw = Math.max(0, bus.standbyKw - bus.shortfallKw);
  if (Math.abs(suppliedKw - (bus.loadKw - bus.unmetKw) - standbyServedKw) > 10 * near) return 'bus balance';
  if (bus.unmetKw > bus.loadKw + near || bus.spilledKw > bus.renewableKw + near) return 'more lost than there was';
  if (bus.unmetKw > 0 && bus.gensetKw < system.gensets.reduce((sum, set) => sum + set.ratedKw, 0) - near) {
    return 'load shed while a genset could give more';
  }
  return undefined;
}

test('energy balances and every limit holds in every step', () => {
  fc.assert(
    fc.property(anySystem, (fields) => {
      const system = buildSystem(fields);
      let broken, levelsKwh;
      const recorder = (step, bus) => {
        // Capacity fades between days.
        const rule = brokenRule(bus, system, (step * system.stepMinutes) % 1440 === 0 ? undefined : levelsKwh);
        if (rule) broken ??= `${rule} in step ${step}`;
        levelsKwh = bus.batteries.map((battery) => battery.levelKwh);
      };
      simulateProject(system, () => recorder);
      expect(broken).toBeUndefined();
    }),
    { numRuns: Math.ceil(RUNS / 2) },
  );
});

test('what reaches the loads is traced to renewables or fuel', () => {
  fc.assert(
    fc.property(anySystem, (fields) => {
      const batteries = fields.batteries.map((battery) => ({ ...battery, initialSoc: undefined }));
      const system = buildSystem({ ...fields, batteries });
      for (const year of simulateProject(system).years) {
        const deliveredKwh = year.loadKwh - year.unmetKwh + year.standbyKwh;
        expect(year.renewableDeliveredKwh + year.fossilDeliveredKwh).toBeCloseTo(deliveredKwh, 1);
        if (system.gensets.length === 0) expect(year.fossilDeliveredKwh).toBe(0);
        if (system.renewables.length === 0) expect(year.renewableDeliveredKwh).toBeCloseTo(0, 6);
      }
    }),
    { numRuns: Math.ceil(RUNS / 3) },
  );
});
