import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSource } from '../../src/sim/mixer.js';
import { simulateProject } from '../../src/sim/project.js';
import { anySystem, buildSystem } from './systems.js';

const RUNS = Number(process.env.FC_RUNS ?? 150);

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

test('it does so at one-minute steps too', () => {
  fc.assert(
    fc.property(anySystem, (fields) => expectShortcutEqualsPlainWalk(buildSystem({ ...fields, stepMinutes: 1 }))),
    { numRuns: Math.ceil(RUNS / 10) },
  );
});

/** The first rule that a step breaks, checked with plain comparisons because there are millions of steps. */
function brokenRule(system, { loadKw, unmetKw, curtailedKw, standbyKw, batteries, gensets }, renewableKw, step) {
  // The recording holds 32-bit floats.
  const near = 1e-5;
  let suppliedKw = renewableKw[step] - curtailedKw[step];
  for (const [index, { ratedKw, minLoad }] of system.gensets.entries()) {
    const kw = gensets[index].outputKw[step];
    if (kw > ratedKw + near || (kw !== 0 && kw < minLoad * ratedKw - near)) return 'genset limits';
    if (unmetKw[step] > 0 && kw < ratedKw - near) return 'load shed while a genset could give more';
    suppliedKw += kw;
  }
  for (const [index, spec] of system.batteries.entries()) {
    const [flowKw, socs] = [batteries[index].flowKw[step], batteries[index].soc];
    if (socs[step] < spec.minSoc - near || socs[step] > spec.maxSoc + near) return 'state of charge';
    if (flowKw > spec.dischargeKw + near || -flowKw > spec.chargeKw + near) return 'battery power';
    const drawnKwh =
      (flowKw * (flowKw > 0 ? 1 / spec.dischargeEfficiency : spec.chargeEfficiency) * system.stepMinutes) / 60;
    const keepsCapacity = spec.ageing.model === 'none' && step > 0;
    if (keepsCapacity && Math.abs(socs[step - 1] - socs[step] - drawnKwh / spec.ratedKwh) > near)
      return 'battery balance';
    suppliedKw += flowKw;
  }
  if (Math.abs(suppliedKw - (loadKw[step] - unmetKw[step]) - standbyKw[step]) > near) return 'bus balance';
  if (unmetKw[step] > loadKw[step] + near) return 'more unmet than asked for';
  return unmetKw[step] > 0 && curtailedKw[step] > 0 ? 'load shed while energy is curtailed' : undefined;
}

test('energy balances and every limit holds in every step', () => {
  fc.assert(
    fc.property(anySystem, (fields) => {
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
