import { describe, expect, test } from 'vitest';
import { optimize, simulate } from '../../src/index.js';
import { fileOf } from '../series/scratch.js';
import { expectNear, sum } from '../support/numbers.js';
import { pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const grid = { pricePerKwh: 0.3 };

describe('wind', () => {
  const wind = (more) => ({ type: 'wind', kw: 10, hubHeightM: 10, airDensityKgM3: 1.225, ...more });
  const curveOf = (text, name) => ({ file: fileOf(text, name), ratedKw: 2 });

  test('each minute follows the profile, the density and the curve', async () => {
    const components = {
      // ln(100 / 0.1) / ln(10 / 0.1) is 1.5.
      tall: wind({ hubHeightM: 100, cutOutMs: 15, losses: 0.1 }),
      thin: wind({ airDensityKgM3: 1.225 * 0.9 ** 3 }),
      rotor: wind({ rotorDiameterM: 4 }),
      table: wind({ curve: curveOf('Speed (m/s);Power (W)\n2;0\n12;2000\n', 'curve.csv') }),
    };
    const result = await simulate(scenarioOf(components, { site: 'rostock', stepMinutes: 1, grid }), { series: true });
    const yearKwh = (kwAt) => sum(Array.from(result.series.columns.windMs, kwAt)) / 60;
    const cubic = (ms) => (ms < 3 ? 0 : 10 * Math.min(1, (ms / 11) ** 3));
    const rotorKw = (ms) => (ms < 3 ? 0 : Math.min(10, (0.5 * 0.35 * 1.225 * Math.PI * 4 * ms ** 3) / 1000));
    const expected = {
      tall: { outputKwh: yearKwh((ms) => (1.5 * ms > 15 ? 0 : 0.9 * cubic(1.5 * ms))) },
      thin: { outputKwh: yearKwh((ms) => cubic(0.9 * ms)) },
      rotor: { outputKwh: yearKwh(rotorKw) },
      table: { outputKwh: yearKwh((ms) => Math.min(10, Math.max(0, ms - 2))) },
    };
    expectNear(result.components, expected, 1e-3);
  });

  test('the air thins with height and warmth', async () => {
    const monthly = { ghiKwhM2Day: Array(12).fill(5), temperatureC: Array(12).fill(15), windMs: Array(12).fill(4) };
    const site = { latitude: 0, longitude: 0, elevationM: 1990, monthly };
    // A rating that is never reached, and no cut-in: the output is proportional to the density.
    const mill = wind({ cutInMs: 0, ratedWindMs: 50, cutOutMs: 100 });
    const components = { standard: mill, high: { ...mill, airDensityKgM3: undefined } };
    const { columns } = (await simulate(scenarioOf(components, { site, grid }), { series: true })).series;
    // The standard atmosphere has 1.0065 kg/m³ at 2,000 m and 2 °C.
    const share = (hour) => ((1.0065 / 1.225) * 275.15) / (273.15 + columns.temperatureC[hour]);
    const kwh = sum(Array.from(columns['standard.outputKw'], (kw, hour) => kw * share(hour)));
    expectNear(sum([...columns['high.outputKw']]), kwh, 2e-4);
  });

  test('a cut-out below the cut-in is refused', async () => {
    expect(await refusalOf(run({ mill: wind({ cutOutMs: 2.5 }) }, { site: 'rostock' }))).toMatch(/cutOutMs is 2.5/);
  });

  test('a dear tower is not built', async () => {
    const mill = wind({ hubHeightM: { oneOf: [10, 30] }, cost: { perMetre: 1e5 } });
    const { best } = await optimize(scenarioOf({ mill }, { site: 'rostock', grid }), {
      method: 'exhaustive',
      threads: 1,
    });
    expectNear(best, { design: { 'components.mill.hubHeightM': 10 }, metrics: { investment: 1e6 } });
  });

  test.each([
    ['speed;power (W)\n3;0\n8;950\n12;2.100\n', /:4:.*thousands mark/],
    ['speed\tpower (W)\n3\t0.5\n8\t1,200\n12\t2,100\n', /:3:.*thousands mark/],
    ['speed,power\n3,−0.1\n#N/A,1\n12,2\n', /:3:.*plain number/],
    ['speed,power\n3,0\n2,2\n', /:3:.*must rise/],
    ['speed,power\n3,0\n12,2000\n', /ratedKw/],
  ])('refuses the curve %j', async (text, message) => {
    const mill = wind({ curve: curveOf(text, 'bad.csv') });
    expect(await refusalOf(run({ mill }, { site: 'rostock' }))).toMatch(message);
  });
});

describe('cars', () => {
  // 10 kWh a day, on top of the house's 1 kW.
  const trips = [{ leaves: '07:00', returns: '12:00', km: 50 }];
  const car = (more) => ({ type: 'ev', kwh: 40, trips, kwhPerKm: 0.2, chargerKw: 5, chargeEfficiency: 1, ...more });
  test('the diesel-only reference keeps cars that are named like its sets', async () => {
    const { reference } = await run({ small: car(), large: car(), genset: car() });
    expectNear(reference.metrics.loadKwh, 8760 + 3 * 3650, 2e-3);
  });

  const timeOfUse = [
    { pricePerKwh: 0.1, windows: [['01:00', '03:00']] },
    { pricePerKwh: 0.2, windows: [['03:00', '05:00']] },
  ];
  const HOUSE_BILL = 365 * 6.6;

  test('at once, with its loss', async () => {
    expectNear(await run({ car: car({ chargeEfficiency: 0.8 }) }, { grid }), {
      metrics: { loadKwh: 8760 + 4562.5, peakImportKw: 6, co2AvoidedKg: 0 },
      components: { car: { chargedKwh: 4562.5, missingKwh: 0 } },
    });
  });

  test('a commuter draws the yearly energy', async () => {
    expectNear((await run({ car: { type: 'ev' } }, { grid })).components.car.chargedKwh, 2655, 0.005);
  });

  test('from the surplus', async () => {
    const result = await run({ roof: pv(3), car: car({ charging: 'surplus' }) }, { grid });
    expectNear(result.metrics, { importKwh: 4380, exportKwh: 8760 - 3650 }, 0.005);
  });

  test('without a surplus, just in time for the target', async () => {
    const scenario = scenarioOf({ car: car({ charging: 'surplus' }) }, { grid });
    const { columns } = (await simulate(scenario, { series: true })).series;
    expectNear([...columns['car.chargeKw'].slice(28, 32)], [0, 5, 5, 0]);
  });

  test.each([
    ['in the cheapest hours', undefined, 0.1],
    ['in the cheapest hours that are not blocked', [{ windows: [['01:00', '03:00']] }], 0.2],
  ])('%s', async (_, blocked, price) => {
    const result = await run({ car: car({ charging: 'cheap', blocked }) }, { grid: { ...grid, timeOfUse } });
    expectNear(result.metrics.annuity, HOUSE_BILL + 3650 * price, 0.001);
  });

  test('gives way to the house at the import cap', async () => {
    expectNear((await run({ car: car({}) }, { grid: { ...grid, importLimitKw: 3 } })).metrics, {
      peakImportKw: 3,
      unmetKwh: 0,
    });
  });

  test('a trip beyond its range is unmet', async () => {
    expectNear((await run({ car: car({ kwh: 8 }) }, { grid })).metrics.unmetKwh, 730);
  });

  test('charges before a block that lasts until it leaves', async () => {
    const blocked = [{ windows: [['04:00', '07:00']] }];
    expectNear(
      (await run({ car: car({ charging: 'surplus', departureSoc: 0, blocked }) }, { grid })).metrics.unmetKwh,
      0,
    );
  });

  test('starts early enough under an import cap', async () => {
    const result = await run(
      { car: car({ charging: 'surplus', departureSoc: 0 }) },
      { grid: { ...grid, importLimitKw: 3 } },
    );
    expectNear(result.metrics.unmetKwh, 0);
  });
});

test('load shifting buys less, for a little more energy and its price', async () => {
  const more = { site: 'wuerzburg', grid, loads: { house: { archetype: 'household' } } };
  const [plain, shifted] = [
    await run({ roof: pv(3) }, more),
    await run({ roof: pv(3), shifter: { type: 'load-shifter' } }, more),
  ];
  expect(shifted.metrics.importKwh).toBeLessThan(plain.metrics.importKwh);
  expect(shifted.metrics.loadKwh).toBeGreaterThan(plain.metrics.loadKwh);
  expectNear(shifted.metrics.investment - plain.metrics.investment, 400);
});
