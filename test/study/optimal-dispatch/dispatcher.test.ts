// Years of equal days, whose optimum can be worked out by hand.
import { expect, test, vi } from 'vitest';
import { optimize, simulate } from '../../../src/index.js';
import { resultSummary } from '../../../src/report/summary.js';
import { battery, dailyFile, genset, loadOf, pv, refusalOf, scenarioOf, warningsOf } from '../../support/scenarios.js';

vi.setConfig({ testTimeout: 120_000 });

const FREE = { cost: {} };
const NIGHT = { windows: [['00:00', '06:00']] };
/** 0.10 from 0:00 to 6:00, and 0.40 else. */
const TWO_PRICES = { pricePerKwh: 0.4, timeOfUse: [{ ...NIGHT, pricePerKwh: 0.1 }] };
const UTC = { latitude: 0, longitude: 0, timeZone: 'UTC' };

const planned = (components, { plan = {}, dispatch = {}, ...more } = {}) =>
  scenarioOf(components, { site: UTC, dispatch: { strategy: 'optimal', plan, ...dispatch }, ...more });
const run = (components, more, options) => simulate(planned(components, more), options);
const heatOf = (kw) => ({ ...loadOf(1), heating: { ...loadOf(kw).house, carrier: 'heat' } });
const pump = (more) => ({ type: 'heat-pump', kw: 8, cop: 4, ...FREE, ...more });
const tank = (kwh) => ({ type: 'thermal-store', kwh, lossPerHour: 0, ...FREE });

test('a battery carries its 8 kWh from the cheap hours to the dear ones', async () => {
  const result = await run({ store: battery(10, FREE) }, { grid: TWO_PRICES });
  const { planned, achieved, byRules, trackingErrorKw, windows } = result.dispatch;
  expect(byRules.runningCost).toBeCloseTo(365 * (6 * 0.1 + 18 * 0.4), 2);
  expect(planned.runningCost).toBeCloseTo(365 * (14 * 0.1 + 10 * 0.4), 2);
  expect(achieved.runningCost).toBeCloseTo(planned.runningCost, 2);
  expect(result.metrics.annuity).toBeCloseTo(achieved.runningCost, 6);
  expect([trackingErrorKw.grid < 1e-5, windows, result.hourly]).toEqual([true, 53, undefined]);
  expect(resultSummary(result)).toMatch(/Running cost \(EUR\) +1,971 +1,971 +2,847/);
});

test('an import cap of 2 kW leaves it 6 kWh, and a forecast that repeats the day is right', async () => {
  const grid = { ...TWO_PRICES, importLimitKw: 2 };
  const { dispatch } = await run({ store: battery(10, FREE) }, { grid, plan: { forecast: 'persistence' } });
  expect(dispatch.achieved.runningCost).toBeCloseTo(365 * (12 * 0.1 + 12 * 0.4), 2);
  expect([dispatch.achieved.peakImportKw, dispatch.windows]).toEqual([2, 365]);
});

test('a demand charge has the battery level the load', async () => {
  const grid = { pricePerKwh: 0.3, demandCharge: { perKw: 100, period: 'year', intervalMinutes: 60 } };
  const loads = loadOf((hour) => (hour === 18 ? 7 : 1));
  const { dispatch } = await run({ store: battery(10, { ...FREE, initialSoc: 0.5 }) }, { grid, loads });
  // The mean is 1.25 kW; the 4 kWh with which the year begins only help its first week.
  expect(dispatch.achieved.peakImportKw).toBeCloseTo(1.25, 2);
});

test('a heat pump fills the store at night, as far as its blocking period lets it', async () => {
  const components = { pump: pump({ blocked: [{ windows: [['00:00', '02:00']] }] }), tank: tank(60) };
  const { dispatch } = await run(components, { grid: TWO_PRICES, loads: heatOf(2) });
  // Of the day's 48 kWh of heat, four cheap hours make 32.
  const perDay = 6 * 0.1 + 18 * 0.4 + (32 / 4) * 0.1 + (16 / 4) * 0.4;
  expect(dispatch.achieved.runningCost).toBeCloseTo(365 * perDay, 0);
});

test('a CHP unit runs only while its electricity is dear', async () => {
  const fuel = { pricePerKwh: 0.1, feePerYear: 0 };
  const components = {
    chp: { type: 'chp', kw: 1, electricEfficiency: 0.25, thermalEfficiency: 0.5, fuel, ...FREE },
    boiler: { type: 'boiler', kw: 5, efficiency: 1, fuel, ...FREE },
  };
  const { dispatch, components: parts } = await run(components, { grid: TWO_PRICES, loads: heatOf(2) });
  // An hour costs 0.40 with it; without, 0.20 for heat and the price of 1 kWh.
  expect(dispatch.achieved.runningCost).toBeCloseTo(365 * (6 * 0.3 + 18 * 0.4), 2);
  expect(dispatch.planned.runningCost).toBeCloseTo(dispatch.achieved.runningCost, 2);
  expect(parts.chp.runHours).toBe(365 * 18);
});

test('a car charges in the cleanest hours under a CO2 weight, and else in the cheapest', async () => {
  const car = {
    type: 'ev',
    kwh: 20,
    kwhPerKm: 0.2,
    chargeEfficiency: 1,
    trips: [{ leaves: '08:00', returns: '17:00', km: 50 }],
  };
  const co2 = { file: dailyFile((hour) => (hour === 22 ? 100 : 500)), unit: 'g/kWh' };
  const [cheap, clean] = await Promise.all(
    [0, 10].map((co2WeightPerKg) => run({ car }, { grid: { ...TWO_PRICES, co2 }, plan: { co2WeightPerKg } })),
  );
  const extra = (key) => (clean.dispatch.achieved[key] - cheap.dispatch.achieved[key]) / 365;
  expect(extra('runningCost')).toBeCloseTo(10 * (0.4 - 0.1), 1);
  expect(extra('runningCo2Kg')).toBeCloseTo(10 * (0.1 - 0.5), 1);
  expect([cheap, clean].map(({ components }) => components.car.missingKwh)).toEqual([0, 0]);
});

test('off the grid, a genset runs a few hours at full load', async () => {
  const components = { store: battery(10, FREE), diesel: genset(4, { minLoad: 0.3, ...FREE }) };
  const { metrics } = await run(components);
  // Six hours at 4 kW and 0.33 l/kWh are the least that a day can take; load following burns 13.7 litres.
  expect(metrics.fuelLitres / 365).toBeGreaterThan(7.92 - 0.01);
  expect(metrics.fuelLitres / 365).toBeLessThan(7.92 + 4 * 0.08);
  expect(metrics.unmetKwh).toBe(0);
});

test('PV is curtailed while import is paid for', async () => {
  const grid = {
    pricePerKwh: 0.3,
    timeOfUse: [{ windows: [['12:00', '13:00']], pricePerKwh: -0.5 }],
    feedInPerKwh: 0.1,
  };
  const { metrics } = await run({ roof: pv(3, FREE) }, { grid });
  expect([metrics.importKwh, metrics.exportKwh, metrics.curtailedKwh]).toEqual([13, 22, 3].map((kwh) => 365 * kwh));
});

test('a building is heated ahead of the dear hours, within its comfort band', async () => {
  const building = { floorAreaM2: 150, heatLossWK: 150, comfortBandK: 2 };
  const { dispatch, series, metrics } = await run(
    { pump: pump() },
    { grid: TWO_PRICES, loads: heatOf(2), plan: { building } },
    { series: true },
  );
  expect(dispatch.building.heatLossWK).toBeCloseTo(150, 6);
  expect(dispatch.building.maxRiseK).toBeCloseTo(2, 5);
  expect(Math.min(...series.columns.roomRiseK)).toBeGreaterThan(-1e-6);
  expect(dispatch.achieved.runningCost).toBeCloseTo(dispatch.planned.runningCost, 2);
  expect(dispatch.achieved.runningCost).toBeLessThan(dispatch.byRules.runningCost - 100);
  // Warmer rooms lose more, by the building's loss per kelvin.
  expect((metrics.heatKwh - 2 * 8760) / (0.15 * dispatch.building.meanRiseK * 8760)).toBeCloseTo(1, 1);
});

test('years between solved ones follow the growth of the load, and each window is solved once', async () => {
  const progress = [];
  const scenario = planned(
    { store: battery({ oneOf: [0, 10] }, FREE) },
    { grid: TWO_PRICES, loads: loadOf(1, { growthPerYear: 0.1 }), economics: { years: 5 }, plan: { solvedYears: 2 } },
  );
  const { bestDetails, assumptions } = await optimize(scenario, { onProgress: (step) => progress.push(step) });
  expect(bestDetails.dispatch.solvedYears).toEqual([1, 5]);
  bestDetails.cashFlow
    .slice(1)
    .forEach(({ grid }, year) => expect(grid).toBeCloseTo(365 * (7.8 * 1.1 ** year - 2.4), 1));
  expect(progress.filter(({ phase, done }) => phase === 'planning' && done > 0)).toHaveLength(2 * 2 * 53);
  expect(assumptions.join()).toContain('Of 5 years, only years 1, 5 ran by plans');
});

test('what no plan can meet is named', async () => {
  const result = await run(
    { pump: pump({ kw: 1 }) },
    { grid: TWO_PRICES, loads: heatOf((hour) => (hour === 7 ? 3 : 1)) },
  );
  expect(warningsOf(result).join()).toMatch(
    /No plan was found that meets the demand for heat, first at \d+-01-01T07:00/,
  );
});

test('a window that meets its time limit is reported, and the demand is still met', async () => {
  const plan = { windowSeconds: 0.001, stepMinutes: 15, keptDays: 30 };
  const result = await run(
    { store: battery(10), pump: pump() },
    { stepMinutes: 15, grid: TWO_PRICES, loads: heatOf(2), plan },
  );
  expect(result.dispatch).toMatchObject({ windowsCutShort: 13, planned: null });
  expect([result.metrics.unmetKwh, result.metrics.unmetHeatKwh]).toEqual([0, 0]);
  expect(warningsOf(result).join()).toContain('13 of 13 windows were not solved within 0.001 s');
});

test('an abort is heard between windows, and before a simulation by the rules', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error('enough')) };
  await expect(run({}, { grid: TWO_PRICES }, options)).rejects.toThrow('enough');
  await expect(simulate(scenarioOf({}, { grid: TWO_PRICES }), options)).rejects.toThrow('enough');
});

test('what the progress callback throws ends the run, and the next is unharmed', async () => {
  const onProgress = ({ done }) => {
    if (done === 2) throw new Error('enough');
  };
  await expect(run({}, { grid: TWO_PRICES }, { onProgress })).rejects.toThrow('enough');
  expect((await simulate(scenarioOf({}, { grid: TWO_PRICES }))).metrics.importKwh).toBe(8760);
});

test.each([
  [{ plan: { stepMinutes: 15 } }, /plan.stepMinutes is 15, but must divide 60 and be a multiple/],
  [{ plan: { horizonDays: 2, keptDays: 3 } }, /keptDays is 3, but only 2 are planned/],
  [{ plan: { building: { floorAreaM2: 100 } } }, /building has no heating/],
  [{ loads: heatOf(2), plan: { building: { floorAreaM2: 100 } } }, /heatLossWK is missing/],
  [{ loads: heatOf(2), plan: { building: { floorAreaM2: 10, heatLossWK: 500 } } }, /more than any building of 10 m²/],
  [{ dispatch: { batteryRule: 'time-of-use' } }, /batteryRule cannot be used with strategy: optimal/],
  [{ reference: { components: {}, dispatch: { strategy: 'optimal' } } }, /the reference runs by rules/],
])('refusal %#', async (more, message) => {
  expect(await refusalOf(run({}, { grid: TWO_PRICES, ...more }))).toMatch(message);
});

test('a long search is refused with what it would cost', async () => {
  const search = optimize(planned({ store: battery({ min: 0, max: 119, step: 1 }) }, { grid: TWO_PRICES }));
  expect(await refusalOf(search)).toMatch(/120 designs, so a search could take 2 hours or more/);
});
