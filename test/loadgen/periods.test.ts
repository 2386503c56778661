import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendPeriod, intersection, PeriodCursor, union, type Periods } from '../../src/loadgen/periods.js';

const flags = fc.array(fc.boolean(), { minLength: 30, maxLength: 30 });

function periodsOf(minutes: boolean[]): Periods {
  const periods: number[] = [];
  minutes.forEach((inside, minute) => inside && appendPeriod(periods, minute, minute + 1));
  return periods;
}

test('union and intersection equal "or" and "and" minute by minute', () => {
  fc.assert(
    fc.property(flags, flags, (a, b) => {
      expect(union(periodsOf(a), periodsOf(b))).toEqual(periodsOf(a.map((inside, i) => inside || b[i])));
      expect(intersection(periodsOf(a), periodsOf(b))).toEqual(periodsOf(a.map((inside, i) => inside && b[i])));
    }),
  );
});

test('the cursor counts only time inside periods and never goes back', () => {
  const cursor = new PeriodCursor([10, 20, 50, 60]);
  cursor.moveTo(15);
  expect(cursor.minutesUntil(53)).toBe(8);
  cursor.skip(7);
  cursor.moveTo(0);
  expect(cursor.now).toBe(52);
  expect(cursor.step(100)).toBe(8);
  expect(cursor.minutesUntil(1000)).toBe(0);
});
