import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { describe, expect, test } from 'vitest';
import { calendarOfYear, isoStamp } from '../../src/series/calendar.js';
import { resample } from '../../src/series/resample.js';
import { readSeriesFile } from '../../src/series/series-file.js';
import { calendarOfSeries, minuteYearOf } from '../../src/series/series-year.js';
import { csv, fileOf, HOUR, iso, rowsFrom } from './scratch.js';

async function yearOf(text, options = {}, timeZone = 'Europe/Berlin') {
  const file = await readSeriesFile(fileOf(text), 'power', options);
  const calendar = calendarOfSeries(file, timeZone) ?? calendarOfYear(2025, timeZone);
  const { values, assumptions, warnings } = minuteYearOf(file, calendar);
  const hours = Array.from({ length: 8760 }, (_, hour) => values[60 * hour]);
  return { file, calendar, values, hours, notes: [...assumptions, ...warnings].join('\n') };
}

const numbered = (start, hours) => csv(rowsFrom(start, hours, (row) => row));
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

describe('the year of a file', () => {
  test('365 days of a leap year are used row for row, each hour repeated', async () => {
    const { values, calendar } = await yearOf(`A title\n${numbered('2016-01-01T00:00', 8760)}`);
    expect(values).toHaveLength(525_600);
    expect(values.every((value, minute) => value === Math.floor(minute / 60))).toBe(true);
    expect(isoStamp(calendar, 525_599)).toBe('2016-12-30T23:59:00+01:00');
  });

  test('a full leap year loses 29 February, whether or not the file has it', async () => {
    const rows = rowsFrom('2016-01-01T00:00', 8784, (row) => row);
    for (const written of [rows, rows.toSpliced(59 * 24, 24)]) {
      const { hours, notes } = await yearOf(csv(written));
      expect(hours).toEqual([...range(0, 59 * 24), ...range(60 * 24, 8784)]);
      expect(notes).toMatch(/29 February is left out/);
    }
  });

  test('a year from July is turned to start in January', async () => {
    const { hours, calendar } = await yearOf(numbered('2022-07-01T00:00', 8760));
    expect(hours).toEqual([...range(184 * 24, 8760), ...range(0, 184 * 24)]);
    expect(isoStamp(calendar, 181 * 1440)).toMatch(/^2022-07-01/);
  });

  test('a longer file gives its only complete year, or the one asked for', async () => {
    const longer = await yearOf(numbered('2022-12-01T00:00', 10_000));
    expect(longer.hours[0]).toBe(31 * 24);
    expect(longer.notes).toMatch(/2023, its only complete/);
    const two = numbered('2022-01-01T00:00', 2 * 8760);
    await expect(yearOf(two)).rejects.toThrow(/`year` \(--year\) to one of 2022, 2023/);
    const second = await yearOf(two, { year: 2023 });
    expect(second.hours[0]).toBe(8760);
    expect(second.file.energyKwh).toBe((8760 * (8760 + 17_519)) / 2);
  });

  test('a part year and a long gap are refused with their line', async () => {
    await expect(yearOf(numbered('2023-01-01T00:00', 8736))).rejects.toThrow(/csv:8737: .* only 364 days/);
    const holed = rowsFrom('2023-01-01T00:00', 8760).toSpliced(100, 10);
    await expect(yearOf(csv(holed))).rejects.toThrow(/csv:101: values are missing for 10 hours from 2023-01-05 04:00/);
  });

  test.each([8760, 8784, 35_040])('%i values without stamps are a year', async (count) => {
    const { file, values } = await yearOf('2,5\n'.repeat(count), { unit: 'kW' });
    expect(file.stepMinutes).toBe(count === 35_040 ? 15 : 60);
    expect(calendarOfSeries(file, 'UTC')).toBeUndefined();
    expect(values.every((value) => value === 2.5)).toBe(true);
  });

  test('a step of seven minutes keeps its energy', async () => {
    const { values } = await yearOf(csv(rowsFrom('2023-01-01T00:00', 75_086, (row) => 1 + (row % 2), 420_000)));
    // 37,543 rows of 1 kW and of 2 kW; the last two minutes, at 2 kW, lie in the next year.
    expect(values.reduce((sum, value) => sum + value, 0)).toBe(37_543 * 7 * 3 - 4);
  });

  test('says so when the weekdays are not those of the calendar', async () => {
    const { file } = await yearOf(numbered('2023-01-01T00:00', 8760));
    expect(minuteYearOf(file, calendarOfYear(2025, 'UTC')).assumptions.join()).toMatch(/at most 3 days/);
  });
});

describe('clocks', () => {
  const wallClockRows = (timeZone, januaryOffset) =>
    range(0, 8760).map((hour) => {
      const utcMs = Date.UTC(2017, 0, 1) + (hour - januaryOffset) * HOUR;
      return `${iso(utcMs + IANAZone.create(timeZone).offset(utcMs) * 60_000)},${hour}`;
    });

  test.each([
    ['Europe/Berlin', 1],
    ['America/Cuiaba', -3],
  ])('daylight saving in %s is taken out, with or without the zone', async (timeZone, januaryOffset) => {
    const text = csv(wallClockRows(timeZone, januaryOffset));
    // In the south the wall clock's new year comes an hour before that of standard time.
    const expected = januaryOffset > 0 ? range(0, 8760) : [...range(1, 8760), 0];
    for (const options of [{}, { timeZone }]) {
      expect((await yearOf(text, options, timeZone)).hours).toEqual(expected);
    }
  });

  test('with the zone, a dropped autumn hour is a gap and moves nothing', async () => {
    const rows = wallClockRows('Europe/Berlin', 1).filter(
      (row, at, all) => row.slice(0, 16) !== all[at - 1]?.slice(0, 16),
    );
    expect(rows).toHaveLength(8759);
    expect((await yearOf(csv(rows), { timeZone: 'Europe/Berlin' })).hours).toEqual(range(0, 8760));
  });

  test('stamps without gap or repeat are standard time, even in a zone with daylight saving', async () => {
    const timeZone = 'America/Cuiaba';
    expect((await yearOf(numbered('2017-01-01T00:00', 8760), { timeZone }, timeZone)).hours).toEqual(range(0, 8760));
  });

  test('UTC moves to local time, by stamp, header or option', async () => {
    const text = numbered('2023-01-01T00:00', 8760);
    const ways = [
      [text.replaceAll(':00,', ':00Z,')],
      [text.replace('time', 'time (UTC)')],
      [text, { timeZone: 'UTC' }],
    ];
    for (const [written, options] of ways)
      expect((await yearOf(written, options)).hours).toEqual([8759, ...range(0, 8759)]);
  });
});

test('resampling conserves energy for any step', () => {
  const values = fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 60, maxLength: 60 });
  const property = fc.property(values, fc.integer({ min: 1, max: 7200 }), (kw, seconds) => {
    const minutes = resample({ startMs: 0, stepMs: seconds * 1000, values: Float64Array.from(kw) }, 0, 60_000, seconds);
    const energy = (list, step) => list.reduce((sum, value) => sum + value * step, 0);
    expect(Math.abs(energy(minutes, 60) - energy(kw, seconds))).toBeLessThanOrEqual(1e-6 * energy(kw, seconds));
  });
  fc.assert(property);
});
