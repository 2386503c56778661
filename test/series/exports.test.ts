import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { calendarOfYear } from '../../src/series/calendar.js';
import { readSeriesFile } from '../../src/series/series-file.js';
import { minuteYearOf } from '../../src/series/series-year.js';
import { workbookOf, zipOf } from './archives.js';
import { csv, fileOf, HOUR, iso, rowsFrom } from './scratch.js';

const read = (content, options = {}, quantity = 'power') => readSeriesFile(fileOf(content), quantity, options);
const valuesOf = (file) => Array.from(file.timeline.values, (value) => Number(value.toFixed(6)));
const hours = (values, header?) =>
  csv(
    rowsFrom('2023-05-01T00:00', values.length, (row) => values[row]),
    header,
  );

describe('layouts', () => {
  test.each([
    ['year,month,day,hour,kW', '2023,5,1,0,4', '2023,5,1,1,6'],
    ['Date,Hour Ending,kW', '2023-05-01,1,4', '2023-05-01,2,6'],
    ['timestamp,kW', '1682899200,4', '1682902800,6'],
    ['start_timestamp,end_timestamp,kW', '1682899200000,1682902800000,4', '1682902800000,1682906400000,6'],
    ['Zeit;kW', '45047;4', '45047,0416667;6'],
    ['Datum;kW', '2023050100;4', '2023050101;6'],
    ['Period,kW', '01.05.2023 00:00 - 01.05.2023 01:00,4', '01.05.2023 01:00 - 01.05.2023 02:00,6'],
    ['time  kW', '2023-05-01 00:00  4', '2023-05-01 01:00  6'],
    ['Unit: kW\ntime,value', '2023-05-01 00:00,4', '2023-05-01 01:00,6\nTotal,10'],
    ['Meter,Value,Type,time', '1234567,4,Import (kW),2023-05-01 00:00', '1234567,6,Import (kW),2023-05-01 01:00'],
    ['{"data":[', '{"time":"2023-05-01 00:00","kW":4},', '{"time":"2023-05-01 01:00","kW":6}]}'],
  ])('%s', async (...lines) => {
    const file = await read(lines.join('\n'));
    expect([valuesOf(file), file.period.from.slice(0, 16), file.stepMinutes]).toEqual([[4, 6], '2023-05-01T00:00', 60]);
  });

  test('a row for each day', async () => {
    const times = Array.from({ length: 24 }, (_, hour) => `${(hour + 1) % 24}:00`);
    const day = (date, first) => [date, ...times.map((_, hour) => first + hour)];
    const file = await read([['Day', ...times], day('2023-05-01', 0), day('2023-05-02', 24)].join('\n'), {
      unit: 'kW',
    });
    expect([valuesOf(file), file.period.from]).toEqual([[...Array(48).keys()], '2023-05-01T00:00:00']);
  });

  test('several series below each other', async () => {
    const both = (one, other) =>
      csv(
        rowsFrom('2023-05-01T00:00', 3, () => '').flatMap((stamp) => [`${stamp}${one},2`, `${stamp}${other},5`]),
        'time,Register,kWh',
      );
    expect((await read(both('1.8.0', '2.8.0'))).energyKwh).toBe(6);
    await expect(read(both('In', 'Out'))).rejects.toThrow(/--rows.*"In", "Out"/);
    expect((await read(both('In', 'Out'), { rows: 'out' })).energyKwh).toBe(15);
  });

  test('the order of day and month can be set', async () => {
    const text = 't,kW\n01/02/2023 00:00,1\n01/02/2023 01:00,1';
    await expect(read(text)).rejects.toThrow('--date-order');
    expect((await read(text, { dateOrder: 'month-first' })).period.from).toBe('2023-01-02T00:00:00');
  });

  test.each(['NaN', 'n/a', -999, 9999])('%s is a gap, not a value', async (code) => {
    const file = await read(hours([1, 2, code, 4]));
    expect(valuesOf(file)).toEqual([1, 2, 3, 4]);
    expect(file.warnings.join()).toContain('Filled 1 gap');
  });

  test('an empty row for the hour that the clocks skip is no gap', async () => {
    const file = await read(csv(rowsFrom('2023-03-26T00:00', 5, (row) => [1, 2, '', 7, 8][row])));
    expect(valuesOf(file)).toEqual([1, 2, 7, 8]);
  });

  test("a plant's output is divided by the size that its file names", async () => {
    const text =
      'Nominal power (kWp):\t4.0\ntime,P,G(i),H_sun\n20230601:1110,2000,1,1\n20230601:1210,3000,1,1\n\nP: power (W)';
    const file = await read(text, { column: 'P' }, 'powerPerKwp');
    expect([valuesOf(file), file.period.from]).toEqual([[0.5, 0.75], '2023-06-01T10:40:00+00:00']);
  });

  test('a time beside a local time is UTC', async () => {
    const text =
      '# Units: time in UTC, out in kW\ntime,local_time,out\n2023-05-01 00:00,2023-05-01 02:00,1\n2023-05-01 01:00,2023-05-01 03:00,1';
    expect((await read(text)).period.from).toBe('2023-05-01T00:00:00+00:00');
  });
});

describe('counters', () => {
  const counter = (values) => read(hours(values, 'time,kWh'), { readings: 'counter' });

  test.each([
    ['a dropout', [100, 101, 0, 105, 106], [1, 2, 2, 1]],
    ['a spike', [100, 101, 900, 105, 106], [1, 2, 2, 1]],
    ['a restart', [100, 104, 1, 3, 6], [4, 1, 2, 3]],
    ['another meter', [900, 904, 50, 52, 55], [4, 0, 2, 3]],
  ])('%s is reported and adds no energy', async (_, readings, energies) => {
    const file = await counter(readings);
    expect(valuesOf(file)).toEqual(energies);
    expect(file.warnings.join()).toContain('falls 1 time');
  });

  test('uneven readings are interpolated', async () => {
    const rows = [0, 40, 60, 150, 180].map((minute) => `${iso(Date.UTC(2023, 4, 1, 0, minute))},${5000 + minute / 10}`);
    expect(valuesOf(await read(csv(rows, 'time,kWh')))).toEqual([6, 6, 6]);
  });

  test('a count that restarts each day gets a warning', async () => {
    const file = await read(
      hours(
        Array.from({ length: 96 }, (_, hour) => hour % 24),
        'time,kWh',
      ),
    );
    expect(file.warnings.join()).toContain('--readings');
  });
});

describe('a part of a year', () => {
  // Two weeks from a Monday, in which each day draws its number in the week.
  const text = csv(rowsFrom('2023-05-01T00:00', 336, (row) => 1 + (Math.floor(row / 24) % 7)));

  test('is extended only on request, and keeps its weekdays', async () => {
    const calendar = calendarOfYear(2023, 'UTC');
    const part = await read(text);
    expect(() => minuteYearOf(part, calendar)).toThrow('--extend');
    const file = await read(text, { extend: true });
    // 52 weeks, and one more Sunday.
    expect(file.energyKwh).toBe(24 * (52 * 28 + 7));
    expect(minuteYearOf(file, calendar).values[0]).toBe(7);
    expect(file.warnings.join()).toContain('351 days of the year are made up');
  });

  test('needs a week', async () => {
    await expect(read(hours([1, 2]), { extend: true })).rejects.toThrow('whole week');
  });
});

describe('archives', () => {
  const sheet = (value) => [['time', 'kW'], ...[0, 1].map((hour) => [new Date(Date.UTC(2023, 4, 1, hour)), value])];

  test('one of several sheets is chosen', async () => {
    const book = workbookOf({ A: sheet(1), B: sheet(2) });
    await expect(read(book)).rejects.toThrow(/--sheet.*"A", "B"/);
    expect((await read(book, { sheet: 'b' })).energyKwh).toBe(4);
  });

  test.each([
    [zipOf({ 'a.csv': '1' }, 600e6), 'limit of 500 MB'],
    [zipOf({ 'a.csv': '1\n'.repeat(1e5) }, 10), 'damaged'],
    [zipOf({ 'a.csv': '1' }).subarray(0, 40), 'damaged'],
    [zipOf({ 'a.pdf': '1' }), 'no table'],
  ])('refusal %#', async (bytes, cause) => {
    await expect(read(bytes)).rejects.toThrow(cause);
  });
});

describe('properties', () => {
  const forms = fc.record({
    values: fc.array(fc.integer({ min: 1, max: 4000 }), { minLength: 30, maxLength: 60 }),
    start: fc.constantFrom('2023-03-25T20:00', '2023-10-28T22:00', '2024-02-28T20:00', '2023-12-31T20:00'),
    stepMinutes: fc.constantFrom(15, 30, 60),
    kind: fc.constantFrom('power', 'energy', 'counter'),
    stamp: fc.constantFrom('wall', 'offset', 'unix', 'parts'),
    container: fc.constantFrom('utf8', 'latin1', 'utf16le', 'gzip', 'zip', 'xlsx'),
    disorder: fc.boolean(),
  });

  function rowsOf({ values, start, stepMinutes, kind, stamp, disorder }) {
    let total = 1000;
    const energies = values.map((kw) => (kw * stepMinutes) / 60);
    const cells = { power: values, energy: energies, counter: [total, ...energies.map((kwh) => (total += kwh))] }[kind];
    const rows = cells.map((value, row) => {
      const time = DateTime.fromISO(start, { zone: 'Europe/Berlin' }).plus({ minutes: row * stepMinutes });
      const stamps = {
        wall: [time.toFormat('dd.MM.yyyy HH:mm')],
        offset: [time.toISO()],
        unix: [time.toSeconds()],
        parts: [time.year, time.month, time.day, time.hour, time.minute],
      };
      return [...stamps[stamp], value];
    });
    // On the wall clock, only the order tells the two autumn hours apart.
    const mixed = disorder && ['offset', 'unix'].includes(stamp) ? [...rows.slice(9), ...rows.slice(0, 11)] : rows;
    return [
      [
        ...(stamp === 'parts' ? ['YEAR', 'Month', 'day', 'Hour', 'Minute'] : ['Zeit']),
        kind === 'power' ? 'Wärme (kW)' : 'KWH',
      ],
      ...mixed,
    ];
  }

  function bytesOf(rows, container) {
    const text = rows
      .map((row) => row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell)).join(';'))
      .join('\r\n');
    if (container === 'xlsx') return workbookOf({ Sheet: rows });
    if (container === 'zip') return zipOf({ 'a.csv': text });
    return container === 'gzip' ? gzipSync(text) : Buffer.from(text, container);
  }

  const options = { timeZone: 'Europe/Berlin' };

  test('a series reads back the same in any container, unit and clock', async () => {
    const property = fc.asyncProperty(forms, async (form) => {
      const file = await read(bytesOf(rowsOf(form), form.container), options);
      expect(valuesOf(file)).toEqual(form.values);
      expect(Date.parse(file.period.from)).toBe(DateTime.fromISO(form.start, { zone: 'Europe/Berlin' }).toMillis());
    });
    await fc.assert(property, { numRuns: 120 });
  });

  test('a damaged cell or a lost row is refused or reported', async () => {
    const junk = fc.constantFrom('', 'NaN', 'x', '-999', '1e99', '-5', '#REF!', null);
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 46 }), junk, async (row, cell) => {
      const rows = rowsFrom('2023-05-01T00:00', 48, (at) => (at === row ? cell : 1 + (at % 5)), HOUR / 4);
      const result = await read(csv(cell === null ? rows.toSpliced(row, 1) : rows)).catch((error) => error);
      if (result instanceof Error)
        expect([result.name, result.message]).toEqual(['InputError', expect.stringContaining(`:${row + 2}:`)]);
      else expect(result.warnings.join()).toContain('Filled 1 gap');
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test('damaged bytes never crash the reader', async () => {
    const property = fc.asyncProperty(forms, fc.nat(), fc.nat(255), async (form, at, byte) => {
      const bytes = bytesOf(rowsOf(form), form.container);
      bytes[at % bytes.length] = byte;
      const result = await read(bytes, options).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else if (['zip', 'xlsx', 'gzip'].includes(form.container)) expect(valuesOf(result)).toEqual(form.values);
    });
    await fc.assert(property, { numRuns: 120 });
  });
});
