import { describe, expect, test } from 'vitest';
import { expectNear } from '../support/numbers.js';
import { battery, genset, loadOf, pv, run, warningsOf } from '../support/scenarios.js';

const cycleCharging = (more) => ({ dispatch: { strategy: 'cycle-charging', startSoc: 0.2, stopSoc: 0.8, ...more } });

describe('load following', () => {
  test('PV serves first, then the battery, then the genset', async () => {
    const { metrics, components } = await run({ roof: pv(1.5), store: battery(30), diesel: genset(2) });
    expectNear(components, { store: { outputKwh: 365 * 6 }, diesel: { outputKwh: 365 * 6, runHours: 365 * 6 } });
    expectNear(metrics, { renewableFraction: 0.75, selfConsumption: 1, gensetStarts: 365 });
  });

  test('the surplus of a set at minimum load charges the battery', async () => {
    const { metrics } = await run({ store: battery(10), diesel: genset(4, { minLoad: 0.5 }) });
    expectNear(metrics, { gensetHours: 4380, dumpedKwh: 0, fuelLitres: 4380 * (0.32 + 0.5) });
  });
});

describe('cycle charging', () => {
  test('the set runs in its band from the start level to the stop level', async () => {
    // At 4 kW it charges from 3 to 18 kWh in 5 hours; then the battery serves for 15.
    const { metrics } = await run({ store: battery(20), diesel: genset(5) }, cycleCharging());
    expectNear(metrics, { gensetHours: 2190, gensetStarts: 438, fuelLitres: 2190 * 1.4, unmetKwh: 0 }, 0.003);
  });

  test('bandMinLoad sets the power of charging', async () => {
    const { metrics } = await run({ store: battery(20), diesel: genset(5) }, cycleCharging({ bandMinLoad: 0.4 }));
    expectNear(metrics.gensetHours, 8760 / 2, 0.003);
  });

  test('the charge below the start level serves peaks above the rating', async () => {
    const plant = { store: battery(20), diesel: genset(2) };
    const loads = loadOf((hour) => (hour === 18 ? 5 : 1));
    expectNear((await run(plant, { loads })).metrics.unmetKwh, 365 * 3);
    expectNear((await run(plant, { loads, ...cycleCharging({ startSoc: 0.4 }) })).metrics.unmetKwh, 0);
  });

  test("levels below the battery's minSoc earn a warning, since they do nothing", async () => {
    const plant = { store: battery(20, { minSoc: 0.4 }), diesel: genset(5) };
    const result = await run(plant, cycleCharging({ startSoc: 0.1, stopSoc: 0.3 }));
    expect(warningsOf(result).join()).toContain('stopSoc');
  });
});

describe('operating reserve', () => {
  const reserve = (operatingReserve) => ({ dispatch: { operatingReserve } });

  test.each([
    [{}, 1],
    [{ kw: 0.4 }, 1],
    [{ kw: 0.6 }, 2],
    [{ loadShare: 0.6 }, 2],
    [{ kw: 0.3, loadShare: 0.3 }, 2],
  ])('%j on a load of 1 kW keeps %d sets of 1.5 kW running', async (operatingReserve, sets) => {
    const { metrics } = await run({ a: genset(1.5), b: genset(1.5) }, reserve(operatingReserve));
    expectNear(metrics, { gensetHours: sets * 8760, fuelLitres: 8760 * (sets * 0.12 + 0.25) });
  });

  test('a share of the PV output keeps the set on by day, unless a battery stands by', async () => {
    const plant = { roof: pv(3), diesel: genset(2) };
    const more = reserve({ renewableShare: 1 });
    expectNear((await run(plant, more)).metrics.gensetHours, 8760);
    expectNear((await run({ ...plant, store: battery(30) }, more)).metrics.gensetHours, 0);
  });

  test('a reserve that the design can never hold earns a warning', async () => {
    const result = await run({ diesel: genset(1) }, reserve({ kw: 1 }));
    expect(warningsOf(result).join()).toMatch(/reserve/i);
  });
});

describe('renewable fraction', () => {
  test('storage losses do not count as served', async () => {
    const store = battery(30, { chargeEfficiency: 0.9, dischargeEfficiency: 0.9 });
    const { metrics } = await run({ roof: pv(1.5), store, diesel: genset(2) });
    expectNear(metrics.renewableFraction, (12 + 6 * 0.81) / 24);
  });

  test('diesel stays diesel through a battery', async () => {
    const { metrics, components } = await run(
      { roof: pv(0.5), store: battery(20), diesel: genset(5) },
      cycleCharging(),
    );
    expect(components.store.outputKwh).toBeGreaterThan(4000);
    expectNear(metrics.renewableFraction, 0.25, 0.003);
  });
});

describe('over the years', () => {
  test('PV fades from the second year, and starts afresh when replaced', async () => {
    const roof = pv(1, { degradationPerYear: 0.1, lifetimeYears: 3 });
    const { years } = await run({ roof }, { economics: { years: 4 } });
    expectNear(
      years.map(({ servedKwh }) => servedKwh / 4380),
      [1, 0.9, 0.81, 1],
    );
  });

  test('the inverter clips what is left after fading', async () => {
    const roof = pv(1, { degradationPerYear: 0.1, acKw: 0.85 });
    const { years } = await run({ roof }, { economics: { years: 3 } });
    expectNear(
      years.map(({ servedKwh }) => servedKwh / 4380),
      [0.85, 0.85, 0.81],
    );
  });

  test('the load grows, amounts are means, and supply security is that of the worst year', async () => {
    const more = { loads: loadOf(1, { growthPerYear: 0.5 }), economics: { years: 3 } };
    const { metrics, years, misses } = await run({ diesel: genset(1.5) }, more);
    expectNear(years, [{ supplySecurity: 1 }, { supplySecurity: 1 }, { supplySecurity: 1.5 / 2.25 }]);
    expectNear(metrics, { loadKwh: (8760 * 4.75) / 3, unmetKwh: (8760 * 0.75) / 3, supplySecurity: 1.5 / 2.25 });
    expectNear(misses, [{ metric: 'supplySecurity', bound: 'min', limit: 0.999 }]);
  });
});
