// Unless a test says otherwise: 1 kW of electricity and 3 kW of heat, all year.
import { describe, expect, test } from 'vitest';
import { optimize, simulate } from '../../src/index.js';
import { fileOf } from '../series/scratch.js';
import { expectNear, sum } from '../support/numbers.js';
import { loadOf, pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const YEAR = 8760;
const demand = (kw, carrier = 'heat') => ({ ...loadOf(1), [carrier]: loadOf(kw, { carrier }).house });
const BASE = { loads: demand(3), grid: { pricePerKwh: 0.3 } };
const heated = (components, more = {}) => run(components, { ...BASE, ...more });
const withSeries = (components, more = {}) => simulate(scenarioOf(components, { ...BASE, ...more }), { series: true });
const fuel = { pricePerKwh: 0.1 };
const boiler = (more = {}) => ({ type: 'boiler', kw: 10, efficiency: 1, fuel, cost: {}, ...more });
const chp = (more = {}) => ({
  type: 'chp',
  kw: 1,
  electricEfficiency: 0.2,
  thermalEfficiency: 0.6,
  fuel,
  cost: {},
  ...more,
});
const pump = (more = {}) => ({ type: 'heat-pump', kw: 6, cop: 3, cost: {}, ...more });
const tank = (kwh, more = {}) => ({ type: 'thermal-store', kwh, lossPerHour: 0, cost: {}, ...more });

describe('boilers and rods', () => {
  test.each([
    ['gas', 0.95, 0.11, 0.246],
    ['oil', 0.9, 0.1, 0.299],
    ['pellets', 0.85, 0.07, 0.035],
  ])('%s', async (kind, efficiency, price, kg) => {
    const kwh = (3 * YEAR) / efficiency;
    expectNear(await heated({ unit: { type: 'boiler', kw: 5, fuel: { kind }, cost: {}, co2KgPerUnit: 0 } }), {
      metrics: { heatingFuelKwh: kwh, thermalAnnuity: kwh * price, electricityAnnuity: 2628 },
      components: { unit: { co2Kg: kwh * kg } },
    });
  });

  test('a rod covers a blocked boiler', async () => {
    const components = {
      rod: { type: 'heater', kw: 2, efficiency: 1 },
      boiler: boiler({ blocked: [{ windows: [['10:00', '12:00']] }] }),
    };
    expectNear((await heated(components)).metrics, {
      importKwh: YEAR + 1460,
      unmetHeatKwh: 730,
      heatSecurity: 35 / 36,
    });
  });

  test('a rod takes the surplus for the demand and the store', async () => {
    // Of each day's 60 kWh of surplus, it takes 36 and 12. The boiler is left with 24 of the night's 36.
    // At dusk the store may be 5 % short of full.
    const rod = { type: 'heater', kw: 9, efficiency: 1, useSurplus: true };
    const components = { roof: pv(6), rod, boiler: boiler(), tank: tank(12, { startSoc: 0, stopSoc: 0 }) };
    const { metrics } = await heated(components, { stepMinutes: 1 });
    expectNear(metrics, { importKwh: 12 * 365, heatingFuelKwh: 24 * 365, exportKwh: 12 * 365 }, 0.05);
  });

  test('the search neither freezes the house nor goes below minSize', async () => {
    const unit = boiler({ kw: { min: 0, max: 6, step: 1 }, minSize: 4, cost: { perUnit: 100 } });
    const { best } = await optimize(scenarioOf({ unit }, BASE), { method: 'exhaustive', threads: 1 });
    expect(best.design).toEqual({ 'components.unit.kw': 4 });
  });
});

describe('CHP', () => {
  test('a large boiler that helps out for a whole step does not stop it', async () => {
    const components = { chp: chp(), boiler: boiler({ kw: 40 }), tank: tank(10) };
    expectNear((await heated(components, { loads: demand(4) })).components, { chp: { outputKwh: YEAR } });
  });

  test('works off the grid, and its cost is split by energy', async () => {
    expectNear((await heated({ chp: chp() }, { grid: undefined })).metrics, {
      ...{ unmetKwh: 0, unmetHeatKwh: 0, heatingFuelKwh: 5 * YEAR, renewableFraction: 0 },
      ...{ thermalAnnuity: 0.375 * YEAR, lcoe: 0.125 },
    });
  });

  test.each([
    ['an Otto engine dumps no heat', {}, 0],
    ['unless it may', { dumpsHeat: true }, 1],
    ['a Stirling engine modulates', { engine: 'stirling' }, 0.5],
  ])('%s', async (_, more, kw) => {
    const result = await heated({ boiler: boiler(), chp: chp(more) }, { loads: demand(1.5) });
    expectNear(result, { metrics: { unmetHeatKwh: 0 }, components: { chp: { outputKwh: kw * YEAR } } });
  });

  test.each([
    ['heat-led', YEAR],
    ['power-led', 0],
  ])('%s', async (control, exportKwh) => {
    const components = { boiler: boiler(), chp: chp({ kw: 2, engine: 'stirling', control }) };
    expectNear((await heated(components, { loads: demand(8) })).metrics, { exportKwh, importKwh: 0, unmetHeatKwh: 0 });
  });

  test('the minimum run time sets the starts', async () => {
    // Two hours on fill the store by 3 kWh, and two hours off empty it.
    const components = { chp: chp({ minRunMinutes: 120 }), tank: tank(3, { startSoc: 0, stopSoc: 0.1 }) };
    expectNear(
      (await heated(components, { loads: demand(1.5) })).metrics,
      { chpStarts: YEAR / 4, unmetHeatKwh: 0 },
      1e-3,
    );
  });

  test.each([
    ['gas', 100, 100],
    ['gas', 0, 80],
    ['oil', 100, 180],
  ])('beside a %s boiler with a fee of %d, its own of 80 makes %d', async (kind, feePerYear, annuity) => {
    const components = {
      chp: chp({ fuel: { pricePerKwh: 0, feePerYear: 80 } }),
      boiler: boiler({ fuel: { kind, pricePerKwh: 0, feePerYear } }),
    };
    expectNear((await heated(components)).metrics, { annuity });
  });

  test('the fuel tax is refunded', async () => {
    const grid = { ...BASE.grid, premiums: [{ for: 'chp', on: 'fuel', perKwh: 0.01 }] };
    expectNear((await heated({ chp: chp() }, { grid })).metrics.annuity, 0.09 * 5 * YEAR);
  });
});

describe('heat pumps and chillers', () => {
  const site = 'wuerzburg';
  test('brine is 5 K colder than the soil', async () => {
    const unit = { type: 'heat-pump', kw: 6, source: 'collector', soil: { meanC: 10, amplitudeK: 0 }, copFactor: 1 };
    const result = await heated({ unit }, { site });
    expectNear(result.components.unit.seasonalFactor, 10.29 - 0.2084 * 30 + 0.001322 * 900);
  });

  // When2Heat's check values at a lift of 33 K: the source is at 2 °C, so the soil at 7.
  test.each([
    ['groundwater', 7, 4.588],
    // The gradient adds 0.03 × 85² / 2 / 100 K along 100 m.
    ['borehole', 7 - 1.084, 4.852],
  ])('the COP from %s', async (source, meanC, cop) => {
    const unit = { type: 'heat-pump', kw: 6, source, soil: { meanC, amplitudeK: 0 } };
    expectNear((await heated({ unit }, { site })).components.unit.seasonalFactor, 0.85 * cop, 2e-4);
  });

  test("a chiller keeps its share of Carnot's COP, down to a lift of 25 K", async () => {
    // At the rating point it lifts from 7 − 5 to 35 + 12 °C, which is 45 K.
    const unit = { type: 'chiller', kw: 6, ratedCop: 3 };
    const { series, components } = await withSeries({ unit }, { site, loads: demand(3, 'cold') });
    const kwh = sum(Array.from(series.columns.temperatureC, (airC) => Math.max(25, airC + 10) / 45));
    expectNear(components.unit.electricityKwh, kwh, 1e-5);
  });

  test('an air unit follows its heating curve', async () => {
    const unit = {
      type: 'heat-pump',
      kw: 20,
      flowTemperatureC: [
        [-30, 70],
        [40, 56],
      ],
    };
    const { series, components } = await withSeries({ unit }, { site });
    const lifts = Array.from(series.columns.temperatureC, (airC) => 64 - 1.2 * airC);
    const kwh = sum(lifts.map((lift) => 3 / (0.85 * (6.08 - 0.0941 * lift + 0.000464 * lift ** 2))));
    expectNear(components.unit.electricityKwh, kwh, 1e-4);
  });

  test('a store bridges a block', async () => {
    const unit = pump({ blocked: [{ windows: [['17:00', '19:00']] }] });
    const result = await heated({ unit, tank: tank(20, { startSoc: 0.6 }) });
    expectNear(result.metrics, { unmetHeatKwh: 0, importKwh: 2 * YEAR }, 1e-3);
  });

  test.each([
    ['heat', pump({ kw: 9, useSurplus: true })],
    ['cold', pump({ kw: 9, useSurplus: true, type: 'chiller' })],
  ])('a surplus is stored as %s', async (carrier, unit) => {
    // 12 kWh in the store spare 4 kWh of each night's 24. At dusk it may be 5 % short of full.
    const components = { roof: pv(4), unit, tank: tank(12, { carrier, startSoc: 0, stopSoc: 0 }) };
    expectNear(
      (await heated(components, { loads: demand(3, carrier), stepMinutes: 1 })).metrics.importKwh,
      20.1 * 365,
      0.006,
    );
  });

  test.each([
    ['appliances', 0.3 + 2 * 0.2],
    ['thermal', 2 * 0.3 + 0.2],
  ])('own power goes to %s first', async (ownPowerFirst, perHalfYear) => {
    const grid = { ...BASE.grid, thermalTariff: { pricePerKwh: 0.2, feePerYear: 50, ownPowerFirst } };
    const result = await heated({ roof: pv(1, { cost: {} }), pump: pump() }, { grid });
    expectNear(result.metrics.annuity, 50 + 4380 * perHalfYear);
  });
});

test('a flat collector without losses gets the light that passes its glass', async () => {
  const sun = { type: 'solar-thermal', areaM2: 2, tiltDeg: 0, lossWm2K: 0, lossWm2K2: 0 };
  const { series, components } = await withSeries({ sun }, { site: 'wuerzburg' });
  // The glass passes 90 % at 60°, which is about the mean angle of both diffuse and direct light here.
  expectNear(components.sun.outputKwh, (2 * 0.8 * 0.9 * sum([...series.columns.ghiWm2])) / 1000, 0.03);
});

test('a collector loses 3.7 W/m² for each kelvin above the air, and 0.01 for its square', async () => {
  const sun = { type: 'solar-thermal', areaM2: 2, fluidTemperatureC: 60 };
  const ideal = await withSeries({ sun: { ...sun, lossWm2K: 0, lossWm2K2: 0 } }, { site: 'wuerzburg' });
  const { temperatureC, 'sun.heatKw': idealKw } = ideal.series.columns;
  const lossKw = (kelvin) => (2 * (3.7 * kelvin + 0.01 * kelvin ** 2)) / 1000;
  const kwh = sum(Array.from(idealKw, (kw, hour) => Math.max(0, kw - lossKw(60 - temperatureC[hour]))));
  expectNear((await heated({ sun }, { site: 'wuerzburg' })).components.sun.outputKwh, kwh, 1e-5);
});

describe('a whole house', () => {
  const loads = { ...demand(3), ...demand(1, 'cold') };
  const components = {
    roof: pv(3),
    sun: { type: 'solar-thermal', areaM2: 4 },
    chp: chp({ kw: 0.5 }),
    pump: pump({ kw: 1 }),
    boiler: boiler(),
    tank: tank(20, { lossPerHour: 0.01 }),
    chiller: { type: 'chiller', kw: 2 },
    car: { type: 'ev', charging: 'surplus' },
  };

  test('the series add up to the metrics, and the result runs again', async () => {
    const result = await withSeries(components, { site: 'wuerzburg', loads });
    const total = (name) => sum([...result.series.columns[name]]);
    const names = ['load', 'import', 'export', 'heat', 'cold', 'unmetHeat', 'unmetCold'];
    expectNear(result.metrics, Object.fromEntries(names.map((name) => [`${name}Kwh`, total(`${name}Kw`)])), 1e-5);
    const made = sum(['sun', 'chp', 'pump', 'boiler'].map((name) => total(`${name}.heatKw`)));
    expectNear(made, 3 * YEAR + result.components.tank.lossKwh, 1e-3);
    expect((await simulate(result.scenario)).metrics).toEqual(result.metrics);
  });

  test.each([
    ['grid', BASE.grid],
    ['diesel-only', undefined],
  ])('the %s reference serves heat, cold and the car', async (kind, grid) => {
    const { reference } = await heated(components, { site: 'wuerzburg', loads, grid });
    expect(reference.kind).toBe(kind);
    expectNear(
      reference.metrics,
      { supplySecurity: 1, heatSecurity: 1, coldSecurity: 1, heatingFuelKwh: 3 * YEAR },
      2e-3,
    );
    expect(reference.metrics.loadKwh).toBeGreaterThan(YEAR + 2655);
  });
});

test("the reference's gas boiler is not given the impacts of pellets", async () => {
  const lca = {
    processes: { file: fileOf('process,flow,amount\ngas,dust,1\nwood,dust,50\n', 'processes.csv') },
    factors: { file: fileOf('indicator,flow,factor\nsmog,dust,1\n', 'factors.csv') },
    uses: { 'stove.fuel': 'wood', 'spare.fuel': 'gas' },
  };
  const components = { stove: boiler({ fuel: { kind: 'pellets' } }), spare: boiler({ kw: 0 }) };
  expectNear(
    await heated(components, { lca }),
    { impacts: { smog: 150 * YEAR }, reference: { impacts: { smog: 3 * YEAR } } },
    2e-3,
  );
});

test.each([
  [chp({ thermalEfficiency: 0.95 }), /more than any fuel holds/],
  [pump({ source: 'borehole' }), /constant cop/],
  [{ type: 'heat-pump', kw: 5, depthM: 50 }, /source in the ground/],
  [{ type: 'chiller', kw: 5, cop: 3 }, /nothing to cool/],
  [tank(5, { startSoc: 0.95 }), /below startSoc/],
  [boiler({ efficiency: 95 }), /efficiency is 95/],
  [{ type: 'ev', kmPerYear: 100, annualKwh: 5 }, /together with/],
])('refuses %j', async (unit, message) => expect(await refusalOf(heated({ unit }))).toMatch(message));
