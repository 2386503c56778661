import { expect, test } from 'vitest';
import { readOutageLog } from '../../src/study/outage-log.js';
import { fileOf } from '../series/scratch.js';
import { refusalOf } from '../support/scenarios.js';

const read = (...starts) =>
  readOutageLog(fileOf(['Start;Minutes', ...starts.map((start) => `${start};90`)].join('\n'), 'log.csv'));

test.each([
  ['2025-04-02 07:00', '2025-03-14T18:30:00'],
  ['02.04.2025 07:00', '14.03.2025 18:30'],
  ['02/04/2025 07:00', '14/03/2025 18:30'],
  ['4/2/2025 7:00 AM', '3/14/2025 6:30 PM'],
])('%s is read beside %s', async (...starts) => {
  expect(await read(...starts)).toEqual([
    { start: '2025-04-02T07:00', hours: 1.5 },
    { start: '2025-03-14T18:30', hours: 1.5 },
  ]);
});

test.each([
  ['02/04/2025 07:00', /:2: .* may have the day or the month first/],
  ['2025-02-30 07:00', /:2: .* is no date/],
  ['2025-04-02T07:00Z', /:2: an outage needs a local start/],
  ['Total', /:2: an outage needs a local start/],
])('%s is refused', async (start, message) => expect(await refusalOf(read(start))).toMatch(message));
