import { expect, test } from 'vitest';
import { applianceSchema } from '../../src/loadgen/appliance.js';

test('a cycle is unrolled', () => {
  const cycle = [
    { minutes: 10, watts: 3000 },
    { minutes: [4, 1], watts: [0, 2000], repeat: 3 },
  ];
  expect(applianceSchema.parse({ cycle })).toMatchObject({ cycleMinutes: 25, cycleWattMinutes: 36_000 });
});

test.each([
  [{}, 'either watts or cycle'],
  [{ cycle: [{ minutes: [1, 2], watts: 5 }] }, 'as many watts as minutes'],
  [{ watts: 5, use: [{ hours: 1, times: 1 }] }, 'one of times, hours and share'],
  [{ watts: 5, use: [{ between: ['25:00', '03:00'], hours: 1 }, { hours: 1 }] }, 'a time such as'],
  [{ watts: 5, dutyCycle: 0.5, use: [{ hours: 1 }] }, 'not both'],
  [{ watts: 5, darkBelowWm2: 50 }, 'needs use'],
  [
    {
      watts: 5,
      use: [
        { days: 'workdays', between: ['22:00', '02:00'], hours: 1 },
        { days: 'weekend', between: ['01:00', '05:00'], hours: 1 },
      ],
    },
    'overlap',
  ],
])('%j is refused', (appliance, cause) => {
  expect(applianceSchema.safeParse(appliance).error?.message).toContain(cause);
});
