// Unless said otherwise, the load is 1 kW, and 3 kWp leave a surplus of 24 kWh by day for a night of 12 kWh.
import { expect, test } from 'vitest';
import { expectNear } from '../support/numbers.js';
import { battery, genset, loadOf, pv, run } from '../support/scenarios.js';

const withSun = (store, more = {}) => run({ roof: pv(3), store }, more);

test('energy is lost on the way in and on the way out', async () => {
  const { components, metrics } = await withSun(battery(30, { chargeEfficiency: 0.9, dischargeEfficiency: 0.8 }));
  expectNear(components.store, { outputKwh: 4380, chargedKwh: 4380 / 0.72, cycles: (4380 + 4380 / 0.72) / 60 });
  expectNear(metrics, { unmetKwh: 0, curtailedKwh: 8760 - 4380 / 0.72, selfConsumption: (1 + 1 / 0.72) / 3 });
});

test('only the window from minSoc to maxSoc is used', async () => {
  const { metrics } = await withSun(battery(10, { minSoc: 0.2, maxSoc: 0.7, dischargeEfficiency: 0.8 }));
  expectNear(metrics.unmetKwh, 365 * (12 - 5 * 0.8));
});

test.each([
  [{ dischargeCRate: 0.02, dischargeEfficiency: 0.8 }, 0.6 * 12],
  [{ chargeCRate: 0.02, chargeEfficiency: 0.8 }, 0.6 * 12 * 0.8],
  [{ cRate: 0.01 }, 0.3 * 12],
  [{ inverter: { kw: 0.5, efficiency: 1 } }, 0.5 * 12],
  [{ inverter: { kw: 0 } }, 0],
])('power limits hold at the bus: %j gives %d kWh a night', async (limits, nightKwh) => {
  const { components } = await withSun(battery(30, limits));
  expectNear(components.store.outputKwh, 365 * nightKwh);
});

test("an inverter's loss comes on top of the battery's, both ways", async () => {
  const { components } = await withSun(battery(30, { chargeEfficiency: 0.95, inverter: { kw: 5, efficiency: 0.9 } }));
  expectNear(components.store.chargedKwh, 4380 / (0.95 * 0.9 * 0.9));
});

test('an inverter is priced and replaced on its own', async () => {
  const inverter = { kw: 2, cost: { perUnit: 400 }, lifetimeYears: 8 };
  const store = battery(10, { inverter, cost: { perUnit: 100 }, lifetimeYears: 20 });
  const { components, metrics } = await run({ store }, { economics: { years: 20 } });
  expectNear(components.store, { npc: 1000, inverter: { replacedAtYears: [8, 16], npc: 800 * 2.5 } });
  expectNear(metrics, { investment: 1800, npc: 3000 });
});

test('standby is supplied, but is not load', async () => {
  const store = battery(10, { inverter: { kw: 1, standbyW: 100 } });
  const { components, metrics } = await run({ store, diesel: genset(2) });
  expectNear(components.diesel.outputKwh, 1.1 * 8760);
  expectNear(metrics, { loadKwh: 8760, servedKwh: 8760 });
});

test('batteries are used in the order in which they are written', async () => {
  const { components } = await run({ roof: pv(3), first: battery(5), second: battery(30) });
  expectNear(components, { first: { outputKwh: 365 * 4 }, second: { outputKwh: 365 * 8 } });
});

test('every year starts at initialSoc', async () => {
  const { years } = await run({ store: battery(10, { initialSoc: 0.5 }) }, { economics: { years: 2 } });
  expectNear(years, [{ servedKwh: 4 }, { servedKwh: 4 }]);
});

test.each([
  [0, 0],
  [1.5, 1.5 * 4380],
])('without initialSoc, a huge battery adds nothing to what %d kWp give', async (kwp, servedKwh) => {
  const { metrics } = await run({ roof: pv(kwp), store: battery(100_000) });
  expectNear(metrics.servedKwh, servedKwh);
});

test('a seasonal store does not open with the surplus of years that never were', async () => {
  const more = { loads: loadOf(1, { growthPerYear: 0.1 }), economics: { years: 5 } };
  const { metrics } = await run({ roof: pv(2.2), store: battery(5000) }, more);
  // The PV gives 9,636 kWh a year. Even the first year's whole surplus, 876 kWh, and the 6 kWh
  // of its first night would add only 177 a year.
  expect(metrics.servedKwh).toBeLessThan(9636 + 177);
});

test('without fade, cycles or years end a life', async () => {
  const more = { economics: { years: 3 } };
  const byCycles = await withSun(battery(30, { lifetimeCycles: 365 }), more);
  const byYears = await withSun(battery(30, { lifetimeCycles: 365, lifetimeYears: 2 }), more);
  expectNear(byCycles.components.store, { cycles: 146, replacedAtYears: [2.5], capacityShareByYear: [1, 1, 1] });
  expectNear(byYears.components.store.replacedAtYears, [2]);
});
