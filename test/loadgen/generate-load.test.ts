import fc from 'fast-check';
import { mean } from 'simple-statistics';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { generateLoad } from '../../src/loadgen/generate-load.js';
import { calendarOfYear, MINUTES_PER_YEAR } from '../../src/series/calendar.js';

vi.setConfig({ testTimeout: 30_000 });

const calendar = calendarOfYear(2025, 'Europe/Berlin');
const home = (spec: object, context: object = {}) =>
  generateLoad({ archetype: 'household', ...spec }, { calendar, seed: '1', ...context });

function summary(kw: Float32Array) {
  let [sum, above2, lowest, peak] = [0, 0, Infinity, 0];
  for (let minute = 0; minute < kw.length; minute++) {
    sum += kw[minute];
    above2 += Math.max(0, kw[minute] - 2);
    lowest = Math.min(lowest, kw[minute]);
    peak = Math.max(peak, kw[minute]);
  }
  return { kwh: sum / 60, shareAbove2: above2 / sum, lowest, peak };
}

test('a seed gives the same home again, and another seed another', () => {
  const bytes = (seed: string) => Buffer.from(home({ annualKwh: 3000 }, { seed }).kw.buffer);
  expect(bytes('a').equals(bytes('a'))).toBe(true);
  expect(bytes('a').equals(bytes('b'))).toBe(false);
});

test('annualKwh is met within 0.01 % anywhere', () => {
  const spec = fc.record({ persons: fc.integer({ min: 1, max: 5 }), annualKwh: fc.integer({ min: 500, max: 20_000 }) });
  const context = fc.record({ seed: fc.string(), latitude: fc.integer({ min: -90, max: 90 }) });
  const edges = [500, 20_000].flatMap((annualKwh) =>
    [1, 5].map((persons) => [
      { persons, annualKwh },
      { seed: 'edge', latitude: 50 },
    ]),
  );
  fc.assert(
    fc.property(spec, context, (given, place) => {
      const { kw } = home(given, place);
      expect(kw.length).toBe(MINUTES_PER_YEAR);
      const { kwh, lowest } = summary(kw);
      expect(Math.abs(kwh / given.annualKwh - 1)).toBeLessThan(1e-4);
      expect(lowest).toBeGreaterThan(0);
    }),
    { numRuns: 25, examples: edges },
  );
});

test.each([
  [1, 2061],
  [2, 3432],
  [3, 4040],
  [4, 4938],
  [5, 5782],
])('homes of %i average the %i kWh of the FfE study', (persons, studyKwh) => {
  const kwh = Array.from({ length: 25 }, (_, seed) => summary(home({ persons }, { seed: `${seed}` }).kw).kwh);
  expect(Math.abs(mean(kwh) / studyKwh - 1)).toBeLessThan(0.03);
});

test('the standard household has the peaks of a real one', () => {
  fc.assert(
    fc.property(fc.string(), (seed) => {
      const { peak, shareAbove2 } = summary(home({ persons: 4, annualKwh: 4307 }, { seed }).kw);
      expect(peak).toBeGreaterThan(6);
      expect(peak).toBeLessThan(25);
      expect(shareAbove2).toBeGreaterThan(0.03);
      expect(shareAbove2).toBeLessThan(0.12);
    }),
    { numRuns: 15 },
  );
});

test('a darker site needs more light', () => {
  const kwhUnder = (wm2: number) =>
    summary(home({}, { latitude: 50, ghiWm2: new Float32Array(MINUTES_PER_YEAR).fill(wm2) }).kw).kwh;
  expect(kwhUnder(0)).toBeGreaterThan(kwhUnder(500) + 300);
});

test('it says what it assumed', () => {
  expect(home({}).assumptions.join(' ')).toMatch(/4 persons \(the default\).*plain daylight pattern for 50° north/);
  const withSite = home({ annualKwh: 2000 }, { latitude: 50, ghiWm2: new Float32Array(MINUTES_PER_YEAR) });
  expect(withSite.assumptions.join(' ')).toMatch(/1 person \(the size whose typical demand is nearest/);
  expect(withSite.assumptions.join(' ')).not.toContain('daylight');
  expect(withSite.warnings).toEqual([]);
});

test('unusual demand draws a warning', () => {
  expect(home({ persons: 4, annualKwh: 500 }).warnings).toEqual([expect.stringContaining('far below')]);
  expect(home({ persons: 4, annualKwh: 20_000 }).warnings).toEqual([expect.stringContaining('far above')]);
});

test.each([
  ...[4.3, 100, 4_307_000, 0, -1, NaN, Infinity].map((annualKwh) => [{ annualKwh }, /^annualKwh: /]),
  ...[0, 2.5, 6].map((persons) => [{ persons }, /^persons: .* from 1 to 5/]),
])('%o is refused', (spec, message) => {
  expect(() => home(spec)).toThrow(InputError);
  expect(() => home(spec)).toThrow(message);
});
