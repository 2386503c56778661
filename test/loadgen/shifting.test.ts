import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { FlexibleDevice } from '../../src/loadgen/flexibility.js';
import { generateLoad } from '../../src/loadgen/generate-load.js';
import { shiftIntoSurplus } from '../../src/loadgen/shifting.js';
import { kwh, minutesOf, peak, utc } from './series.js';

const runs = (kw: number, minutes: number, starts: number[]) => ({
  phaseKw: [kw],
  phaseMinutes: [minutes],
  starts: Float64Array.from(starts),
  minutes: Float64Array.from(starts, () => minutes),
  stretches: Float64Array.from(starts, () => 1),
});
const washer = (starts: number[], changes: object = {}): FlexibleDevice => ({
  kind: 'wet',
  ...runs(2, 60, starts),
  laterMinutes: 480,
  opens: Array.from({ length: 365 }, (_, day) => day * 1440 + 420),
  openMinutes: 780,
  waitingKw: 0.004,
  ...changes,
});

/** With a surplus of 3 kW from 12:00 to 14:00 on the first day, and a deficit otherwise. */
function shift(...devices: FlexibleDevice[]) {
  const deltaKw = new Float32Array(525_600);
  const netKw = minutesOf((minute) => (minute >= 720 && minute < 840 ? -3 : 5));
  return { ...shiftIntoSurplus(devices, netKw, deltaKw), deltaKw };
}

test('a wash at 08:00 waits four hours at 4 W', () => {
  const { shiftedKwh, extraKwh, deltaKw } = shift(washer([480]));
  expect(shiftedKwh).toBeCloseTo(2, 9);
  expect(extraKwh).toBeCloseTo(0.016, 9);
  expect([479, 480, 540, 720, 779, 780].map((at) => Math.round(1000 * deltaKw[at]))).toEqual([
    0, -1996, 4, 2000, 2000, 0,
  ]);
});

test.each([
  ['may not wait so long', washer([480], { laterMinutes: 120 })],
  ['may not start then', washer([480], { openMinutes: 120 })],
  ['was loaded after the surplus', washer([900])],
  ['is covered already', washer([730])],
])('a wash that %s stays', (_, device) => {
  expect(shift(device).shiftedKwh).toBe(0);
});

test('a surplus is used only once, and a machine runs one wash at a time', () => {
  const { deltaKw } = shift(washer([480]), washer([480]));
  expect(peak(deltaKw)).toBeCloseTo(2.004, 5);
  expect(kwh(deltaKw.subarray(720, 840))).toBeCloseTo(4.004, 4);
  expect(shift(washer([480, 600])).shiftedKwh).toBeCloseTo(2, 9);
});

test('a fridge cools ahead within its limit, and a tenth longer', () => {
  const fridge = runs(0.1, 20, [730, 790, 850, 910, 970]);
  const { shiftedKwh, extraKwh, deltaKw } = shift({ kind: 'cold', ...fridge, earlierMinutes: 90, extraShare: 0.1 });
  expect(shiftedKwh).toBeCloseTo(2 / 60, 9);
  expect(extraKwh).toBeCloseTo(0.2 / 60, 9);
  expect([809, 810, 831, 832, 850, 910].map((at) => Math.round(1000 * deltaKw[at]))).toEqual([0, 100, 100, 0, -100, 0]);
});

test('for any household, energy balances, the load stays positive and the deficit falls', () => {
  fc.assert(
    fc.property(fc.string(), fc.integer({ min: 1, max: 10 }), (seed, peakKw) => {
      const spec = { archetype: 'household', annualKwh: 4307, shiftable: true };
      const { kw, flexibility = [] } = generateLoad(spec, { calendar: utc, seed });
      const netKw = kw.map((load, at) => load - Math.max(0, -peakKw * Math.cos((2 * Math.PI * at) / 1440)));
      const deltaKw = new Float32Array(kw.length);
      const { extraKwh } = shiftIntoSurplus(structuredClone(flexibility), netKw, deltaKw);
      expect(kwh(deltaKw)).toBeCloseTo(extraKwh, 3);
      expect(peak(kw.map((load, at) => -load - deltaKw[at]))).toBeLessThan(0);
      const deficitKwh = kwh(netKw.map((net, at) => Math.max(0, net + deltaKw[at])));
      expect(deficitKwh).toBeLessThan(kwh(netKw.map((net) => Math.max(0, net))) - 50);
    }),
    { numRuns: 4 },
  );
}, 30_000);
