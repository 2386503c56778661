// The LFP values are worked out from the formulas of Naumann et al. (2018, 2020).
import { expect, test } from 'vitest';
import { expectNear } from '../support/numbers.js';
import { battery, loadOf, pv, run } from '../support/scenarios.js';

const NO_LOAD = loadOf(0);
const lfp = (more) => battery(10, { ageing: 'lfp', endOfLifeCapacity: 0.5, ...more });
/** The life used is the square of the fade over the fade allowed, here 0.5. */
const fadeAtEnd = ({ remainingLifeShare }) => 0.5 * Math.sqrt(1 - remainingLifeShare);

async function rest(store, years, more = {}) {
  return (await run({ store }, { loads: NO_LOAD, economics: { years }, ...more })).components.store;
}

test.each([
  [25, 0.5, 1, 0.9575],
  [25, 0.5, 20, 0.8099],
  [25, 1, 10, 0.7858],
  [40, 0.5, 10, 0.8128],
  [40, 1, 20, 0.5783],
])('resting at %d °C and SoC %d for %d years leaves %d', async (temperatureC, initialSoc, years, capacity) => {
  const store = await rest(lfp({ temperatureC, initialSoc, maxSoc: 1 }), years);
  expect(1 - fadeAtEnd(store)).toBeCloseTo(capacity, 4);
});

test('a full battery reaches 80 % after 8.72 years, and its successor takes over its energy', async () => {
  // It loses 6.7731 % in the first year, and the mean of a square root is two thirds of its end.
  const life = (0.2 / 0.067731) ** 2;
  const store = await rest(lfp({ initialSoc: 1, maxSoc: 1, endOfLifeCapacity: 0.8 }), 20);
  // That energy fills the new one to 82 %, where it ages 0.526 times as fast, until the next year starts full.
  const secondLife = life + (9 - life) * (1 - 0.526);
  expectNear(store.replacedAtYears, [life, life + secondLife], 1e-3);
  expect(store.capacityShareByYear[0]).toBeCloseTo(1 - (2 / 3) * 0.067731, 3);
});

test('an ambient battery ages by the weather', async () => {
  const monthly = { ghiKwhM2Day: new Array(12).fill(5), temperatureC: new Array(12).fill(40) };
  const site = { latitude: 0, longitude: 0, monthly };
  const store = await rest(lfp({ temperatureC: 'ambient', initialSoc: 0.5 }), 1, { site });
  // 5.92 % at a steady 40 °C, against 4.25 % at 25 °C; the daily swing adds a little.
  expectNear(fadeAtEnd(store), 0.0592, 0.02);
});

test('a daily cycle adds its fade to that of time, and the lost capacity is missed at night', async () => {
  // Two hours each way, so 0.4 C at a depth of 0.8: 0.137527 % × √292 cycles = 2.350 %.
  // Eleven hours at 90 %, eleven at 10 % and two near the middle: 4.428 %.
  const { components } = await run({ roof: pv(10), store: lfp({ cRate: 0.5 }) }, { loads: loadOf(5) });
  const fade = 0.0235 + 0.04428;
  expectNear(fadeAtEnd(components.store), fade, 0.002);
  expectNear(components.store.outputKwh, 365 * 8 * (1 - (2 / 3) * fade), 0.002);
});

test('lead-acid wears by throughput, and fades in a straight line', async () => {
  const store = battery(40, { ageing: 'lead-acid', lifetimeCycles: 300 });
  const { components } = await run({ roof: pv(3), store }, { economics: { years: 4 } });
  const life = 300 / ((365 * 12) / 40);
  expectNear(components.store, { replacedAtYears: [life], remainingLifeShare: 2 - 4 / life }, 0.005);
  expect(components.store.capacityShareByYear[1]).toBeCloseTo(1 - (0.2 * 1.5) / life, 3);
});

test('resting lead-acid wears by age', async () => {
  const store = await rest(battery(10, { ageing: 'lead-acid', lifetimeYears: 4 }), 5);
  expectNear(store, { replacedAtYears: [4], remainingLifeShare: 0.75 });
});
