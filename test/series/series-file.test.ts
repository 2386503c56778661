import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { readSeriesFile } from '../../src/series/series-file.js';
import { unitInHeader } from '../../src/series/units.js';
import { csv, fileOf, HOUR, rowsFrom } from './scratch.js';

const read = (text, options = {}, quantity = 'power') => readSeriesFile(fileOf(text), quantity, options);
const quarters = (values, header) =>
  csv(
    rowsFrom('2023-03-01T00:00', values.length, (row) => values[row], HOUR / 4),
    header,
  );

describe('units and columns', () => {
  test.each([
    ['W', 0.0015, 0.003],
    ['kW', 1.5, 3],
    ['MW', 1500, 3000],
    ['Wh', 0.006, 0.012],
    ['kWh', 6, 12],
    ['MWh', 6000, 12_000],
  ])('1, 3 and 2 %s in three quarter hours', async (unit, energyKwh, peakKw) => {
    const file = await read(quarters([1, 3, 2], `time,Load [${unit}]`));
    expect(file).toMatchObject({
      unit,
      stepMinutes: 15,
      period: { from: '2023-03-01T00:00:00', to: '2023-03-01T00:45:00' },
    });
    expect(file.energyKwh).toBeCloseTo(energyKwh, 9);
    expect(file.peakKw).toBeCloseTo(peakKw, 9);
  });

  test.each([
    ['load_w', 'W'],
    ['loadKw', 'kW'],
    ['VERBRAUCH IN KWH', 'kWh'],
    ['Leistung/kW', 'kW'],
    ['pv_kw_per_kwp', 'kW/kWp'],
    ['Roof 5 kW (Wh)', 'Wh'],
    ['GHI (W/m2)', undefined],
    ['kWh per day', undefined],
    ['Load (k W)', 'kW'],
    ['energy_k_w_h', 'kWh'],
    ['Power', undefined],
    ['Flow', undefined],
  ])('the header %s names %s', (header, unit) => {
    expect(unitInHeader(header)?.name).toBe(unit);
  });

  test('takes the unit from a second header row or a column', async () => {
    expect(await read(quarters([1, 2], 'time,Load\n,kWh'), { column: 'load' })).toMatchObject({ energyKwh: 3 });
    expect(await read(quarters(['1,kWh', '2,kWh'], 'time,Load,Unit'))).toMatchObject({ energyKwh: 3 });
  });

  test('warns when the unit asked for is not that of the header', async () => {
    const file = await read(quarters([1000, 2000]), { unit: 'W' });
    expect(file.peakKw).toBe(2);
    expect(file.warnings.join()).toMatch(/says kW, but it is read as W/);
  });

  test('picks the only column with a fitting unit', async () => {
    const text = quarters(['500,800', '700,-2'], 'time,load_w,pv (W/kWp)');
    expect((await read(text)).column).toBe('load_w');
    const pv = await read(text, {}, 'powerPerKwp');
    expect([...pv.timeline.values]).toEqual([0.8, 0]);
  });

  test.each([
    [
      ['1,250', '2,5'],
      [1.25, 2.5],
    ],
    [
      ['1.250,5', '2'],
      [1250.5, 2],
    ],
    [
      ['1.250', '987'],
      [1250, 987],
    ],
    [
      ['1,250', '2,500'],
      [1.25, 2.5],
    ],
  ])('reads %j between semicolons', async (cells, values) => {
    const file = await read(`Zeit;kW\n13.01.2023 00:00;${cells[0]}\n13.01.2023 01:00;${cells[1]}\n`);
    expect([...file.timeline.values]).toEqual(values);
  });
});

describe('refusals', () => {
  const day = (bad) => quarters([1, 2, bad, 2]);
  test.each([
    [day(-1), {}, /csv:4: -1 .* is negative/],
    [day('12 kW'), {}, /csv:4: "12 kW" .* not a number/],
    [day('0x10'), {}, /csv:4: .* not a number/],
    [day('1,5'), {}, /csv:4: .* more cells/],
    [day('"1'), {}, /csv:4: a quotation mark/],
    [quarters(['1,5', '2,5']), {}, /csv:2: .* more cells/],
    [quarters(['"1,500"', '"2,500"']), {}, /csv:2: .* decimal or a thousands mark/],
    [quarters([1, 2], 'time,Load'), {}, /`unit` \(--unit\)/],
    [quarters(['1,2', '2,3'], 'time,a,b'), {}, /"a", "b".*`column` \(--column\)/],
    [['kWh', ...Array(8760).keys()].join('\n'), {}, /running total/],
    [day(1), { column: 'x' }, /no column is named "x".*"Load \(kW\)"/],
    [day(1), { timeZone: 'Mars' }, /`timeZone` \(--time-zone\)/],
    [day(1), { year: 2020 }, /`year` \(--year\) is 2020/],
    [day(1).replace('00:30', '00:37'), {}, /csv:4: .* off the file's step/],
    [`${day(1)}2023-03-01 00:15,7`, {}, /csv:6: .* line 3 with another value/],
    [`${day(1)}Later,6`, {}, /csv:6: "Later" is not a date/],
    [day(1).replace('2023-03-01 00:00', '2023-0x-01 00:00'), {}, /csv:2: .* not a date/],
    ['t,kW\n01/02/2023 00:00,1\n01/02/2023 01:00,1', {}, /csv:2: .* day or the month first/],
    ['t,kW\n2023-02-30 00:00,1\n2023-02-30 01:00,1', {}, /csv:2: .* not a date/],
    ['kW\n5\n2\n4', {}, /csv:4: .* 3 rows are not one year/],
    [`kW\nNaN\n${'2\n'.repeat(8759)}`, {}, /csv:2: .* missing/],
    [quarters([1, 2], 'time,Load (kW)\n-,-'), { column: 'x' }, /one of: "Load \(kW\)"/],
    ['kW\n1\n#DIV/0!\n4\n5', {}, /csv:3: .* not a number/],
    ['', {}, /empty/],
  ])('case %#', async (text, options, message) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  test('refuses W/kWp given as kW/kWp', async () => {
    await expect(read(quarters([0, 800], 'time,P'), { unit: 'kW/kWp' }, 'powerPerKwp')).rejects.toThrow(
      /csv:3: .*--unit/,
    );
  });
});

describe('stamps', () => {
  test('mark the start with a warning, or the end where whole days show it', async () => {
    const fromMidnight = csv(rowsFrom('2023-01-01T00:00', 24));
    expect((await read(fromMidnight)).warnings.join()).toMatch(/start of each interval.*--stamps/);
    expect((await read(fromMidnight, { stamps: 'end' })).period.from).toBe('2022-12-31T23:00:00');
    expect((await read(csv(rowsFrom('2023-01-01T01:00', 24)))).period.from).toBe('2023-01-01T00:00:00');
  });

  test('a short gap is filled, and a long one is left out of the total', async () => {
    const short = await read(csv(rowsFrom('2023-01-01T00:00', 5, (row) => 2 * row).toSpliced(2, 1)));
    expect([...short.timeline.values]).toEqual([0, 2, 4, 6, 8]);
    expect(short.warnings.join()).toMatch(/Filled 1 gap \(1 hour/);
    const long = await read(csv(rowsFrom('2023-01-01T00:00', 24, () => 1).toSpliced(5, 4)));
    expect(long.energyKwh).toBe(20);
    expect(long.warnings.join()).toMatch(/leaves out 1 gap \(4 hours/);
  });
});

describe('properties', () => {
  const stampFormats = [
    'yyyy-MM-dd HH:mm',
    "yyyy-MM-dd'T'HH:mm:ss.SSS",
    'dd.MM.yyyy HH:mm',
    'd.M.yy H:mm:ss',
    'M/d/yyyy h:mm a',
    'dd/MM/yyyy HH:mm',
    'yyyyMMdd:HHmm',
    'yyyyMMddHHmm',
    'dd-MMM-yyyy HH:mm',
    'dd.MM.yyyy|HH:mm',
  ];
  const forms = fc.record({
    values: fc.array(
      fc.integer({ min: 0, max: 99_000 }).map((cents) => cents / 100),
      { minLength: 3, maxLength: 40 },
    ),
    stepMinutes: fc.constantFrom(1, 7, 15, 60),
    stamp: fc.constantFrom(...stampFormats),
    separator: fc.constantFrom(',', ';', '\t'),
    preamble: fc.constantFrom('', 'Meter 12, building A\n\n', 'sep=;\n', 'Exported;01.02.2023\nId;4711\n'),
    comma: fc.boolean(),
    quotes: fc.boolean(),
    reversed: fc.boolean(),
  });
  const write = ({ values, stepMinutes, stamp, separator, preamble, comma, quotes, reversed }) => {
    const line = (cells) =>
      cells.map((cell) => (quotes || cell.includes(separator) ? `"${cell}"` : cell)).join(separator);
    const start = DateTime.utc(2023, 1, 19, 22, { locale: 'en-US' });
    const rows = values.map((value, row) => {
      const stamps = start
        .plus({ minutes: row * stepMinutes })
        .toFormat(stamp)
        .split('|');
      return line([...stamps, value.toFixed(2).replace('.', comma ? ',' : '.')]);
    });
    return (
      preamble + csv(reversed ? rows.reverse() : rows, line([...(stamp.includes('|') ? ['Date'] : []), 'Time', 'kW']))
    );
  };

  test('a series reads back the same in any form', async () => {
    const property = fc.asyncProperty(forms, async (form) => {
      const file = await read(write(form));
      expect([...file.timeline.values]).toEqual(form.values);
      expect(file).toMatchObject({ stepMinutes: form.stepMinutes, period: { from: '2023-01-19T22:00:00' } });
    });
    await fc.assert(property, { numRuns: 200 });
  });

  test('damage gives an input error or finite totals, never a crash', async () => {
    const junk = fc.string({ unit: fc.constantFrom(...'09,;."\n-:x '), maxLength: 4 });
    const property = fc.asyncProperty(forms, fc.nat(), fc.nat(30), junk, async (form, at, cut, inserted) => {
      const text = write(form);
      const damaged = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + cut);
      const result = await read(damaged).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else expect(result.energyKwh + result.peakKw).toBeLessThan(Infinity);
    });
    await fc.assert(property, { numRuns: 300 });
  });
});
