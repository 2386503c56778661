import { expect, test } from 'vitest';
import { calendarOfYear } from '../../src/series/calendar.js';
import { readSeriesFile } from '../../src/series/series-file.js';
import { minuteYearOf } from '../../src/series/series-year.js';
import { csv, fileOf, rowsFrom } from './scratch.js';

const day = (header) =>
  fileOf(
    csv(
      rowsFrom('2023-01-01T00:00', 24, (row) => (row % 2 ? 300 : -100)),
      `time,${header}`,
    ),
  );

test.each([
  ['Price (EUR/MWh)', 0.1, 'EUR'],
  ['Deutschland [€/MWh] Original', 0.1, 'EUR'],
  ['eur_per_mwh', 0.1, 'EUR'],
  ['priceUsdPerMwh', 0.1, 'USD'],
  ['Preis in ct/kWh', 1, undefined],
  ['Rate (p/kWh)', 1, 'GBP'],
  ['USD/kWh', 100, 'USD'],
])('reads the price in %s', async (header, mean, currency) => {
  const file = await readSeriesFile(day(header), 'price', {});
  expect(file.mean).toBeCloseTo(mean, 9);
  expect(file.min).toBeCloseTo(-mean, 9);
  expect(file.currency).toBe(currency);
});

test.each(['gCO₂eq/kWh (direct)', 'co2_g_per_kwh', 'kg CO2/MWh'])('reads the intensity in %s', async (header) => {
  const path = fileOf(
    csv(
      rowsFrom('2023-01-01T00:00', 24, () => 400),
      `time,${header}`,
    ),
  );
  expect((await readSeriesFile(path, 'intensity', {})).mean).toBeCloseTo(0.4, 9);
});

test('a price is no load', async () => {
  await expect(readSeriesFile(day('eur_per_mwh'), 'power', {})).rejects.toThrow('not a unit for a load');
});

test('a turbine on standby gives 0', async () => {
  const path = fileOf(
    csv(
      rowsFrom('2023-01-01T00:00', 24, (row) => (row % 2 ? 500 : -5)),
      'time,wind (W/kW)',
    ),
  );
  expect((await readSeriesFile(path, 'powerPerKwp', {})).energyKwh).toBeCloseTo(6, 9);
});

test('prices move to their weekday, and PV output stays', async () => {
  // 2023 starts on a Sunday and 2025 on a Wednesday, so 1 January 2025 takes 4 January 2023.
  const rows = rowsFrom('2023-01-01T00:00', 8760, (row) => Math.floor(row / 24) + 1);
  const first = async (header, quantity) =>
    minuteYearOf(await readSeriesFile(fileOf(csv(rows, `time,${header}`)), quantity, {}), calendarOfYear(2025, 'UTC'));
  const prices = await first('EUR/kWh', 'price');
  expect(prices.values[0]).toBe(4);
  expect(prices.assumptions.join()).toContain('at most 3 days');
  expect((await first('W/kWp', 'powerPerKwp')).values[0]).toBeCloseTo(0.001, 9);
});
