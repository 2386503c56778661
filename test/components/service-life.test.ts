import fc from 'fast-check';
import { test } from 'vitest';
import { lifeByUse } from '../../src/components/service-life.js';
import { expectNear } from '../support/numbers.js';

test.each([
  [25, [], 0.2],
  [20, [], 0],
  [10, [10], 0],
  [20 / 3, [20 / 3, 40 / 3], 0],
  [7.5, [7.5, 15], 1 / 3],
])('over 20 years, a part that lasts %d is replaced at %j', (lifetimeYears, replacedAtYears, remainingShare) => {
  expectNear(lifeByUse(Array(20).fill(0), Infinity, lifetimeYears), { replacedAtYears, remainingShare });
});

test('running hours are spread evenly over their year', () => {
  expectNear(lifeByUse([1000, 0, 8000], 4000), { replacedAtYears: [2.375, 2.875], remainingShare: 0.75 });
});

test('age or hours end a life, whichever comes first, and a replacement resets both', () => {
  expectNear(lifeByUse([100, 100, 100, 1900], 1000, 2), { replacedAtYears: [2, 3 + 9 / 19], remainingShare: 0 });
});

test('the lives used up add up to the hours run', () => {
  const anyHours = fc.array(fc.integer({ min: 0, max: 8760 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(anyHours, fc.integer({ min: 500, max: 50_000 }), (hours, lifetimeHours) => {
      const { replacedAtYears, remainingShare } = lifeByUse(hours, lifetimeHours);
      expectNear(replacedAtYears.length + 1 - remainingShare, hours.reduce((a, b) => a + b) / lifetimeHours);
    }),
  );
});
