import { expect, test } from 'vitest';
import { expectNear } from '../support/numbers.js';
import { genset, loadOf, run, warningsOf } from '../support/scenarios.js';

test('fuel is an idle use by rating and a use by output', async () => {
  const { metrics } = await run({ diesel: genset(4, { fuel: { idleLitresPerKwHour: 0.05, litresPerKwh: 0.3 } }) });
  expectNear(metrics, { fuelLitres: 8760 * (0.05 * 4 + 0.3), gensetHours: 8760, unmetKwh: 0, supplySecurity: 1 });
});

test.each([
  [1, 1 / 0.2 / 10],
  [2, 2 / 0.3 / 10],
  [3, (2 / 0.3 + 4 / 0.32) / 2 / 10],
  [4, 4 / 0.32 / 10],
])('by its efficiency curve, a 4 kW set at %d kW burns %d l/h', async (kw, litresPerHour) => {
  const efficiency = [
    [0.25, 0.2],
    [0.5, 0.3],
    [1, 0.32],
  ];
  const { metrics } = await run({ diesel: genset(4, { minLoad: 0.25, fuel: { efficiency } }) }, { loads: loadOf(kw) });
  expectNear(metrics.fuelLitres, 8760 * litresPerHour);
});

test('below its minimum load, a set burns fuel for power that is dumped', async () => {
  const { metrics, components } = await run({ diesel: genset(4, { minLoad: 0.75 }) });
  expectNear(components.diesel.outputKwh, 3 * 8760);
  expectNear(metrics, { servedKwh: 8760, dumpedKwh: 2 * 8760, fuelLitres: 8760 * (0.32 + 0.75) });
});

test('load above the rating is unmet', async () => {
  const { metrics } = await run({ diesel: genset(0.75) });
  expectNear(metrics, { unmetKwh: 2190, supplySecurity: 0.75 });
});

test.each([
  [0, 0.25],
  [50, 1],
  [60, 1],
  [120, 2],
])('a minimum run time of %d minutes makes a quarter-hour load run the set %d h', async (minRunMinutes, hours) => {
  const loads = loadOf((hour) => (hour === 12 ? 2 : 0), { stepMinutes: 15 });
  const { components } = await run({ diesel: genset(4, { minLoad: 0.25, minRunMinutes }) }, { loads, stepMinutes: 15 });
  expectNear(components.diesel, { starts: 365, runHours: 365 * hours, outputKwh: 365 * (0.5 + (hours - 0.25)) });
});

test('every start burns its fuel', async () => {
  const loads = loadOf((hour) => Number(hour === 7 || hour === 19));
  const { metrics } = await run({ diesel: genset(1, { fuel: { startLitres: 0.1 } }) }, { loads });
  expectNear(metrics, { gensetStarts: 730, gensetHours: 730, fuelLitres: 730 * (0.33 + 0.1) });
});

test('the small set serves the base, the large one the evening, and both share the peak', async () => {
  const loads = loadOf((hour) => (hour === 21 ? 9 : hour >= 18 && hour < 21 ? 6 : 1));
  const { components, metrics } = await run({ large: genset(8), small: genset(2) }, { loads });
  expectNear(components.small, { runHours: 365 * 21, outputKwh: 365 * (20 + 0.9 * 2) });
  expectNear(components.large, { runHours: 365 * 4, outputKwh: 365 * (18 + 0.9 * 8), starts: 365 });
  expect(metrics.unmetKwh).toBe(0);
});

test('the set that is cheapest to run is chosen, even if it is the larger', async () => {
  // 0.41 l/h at 2.00 against 0.57 l/h at 1.00.
  const priced = (kw, pricePerLitre) => genset(kw, { cost: {}, fuel: { pricePerLitre } });
  const { components } = await run({ small: priced(2, 2), large: priced(4, 1) });
  expectNear(components, { small: { runHours: 0 }, large: { runHours: 8760 } });
});

test('a set is replaced when its hours are used up', async () => {
  const diesel = genset(2, { lifetimeHours: 2.5 * 8760, cost: { perUnit: 500 } });
  const { components } = await run({ diesel }, { economics: { years: 6 } });
  expectNear(components.diesel, {
    replacedAtYears: [2.5, 5],
    remainingLifeShare: 0.6,
    costs: { investment: 1000, replacement: 2000, residual: -600 },
  });
});

test('a fuel use that implies an efficiency of 400 % earns a warning', async () => {
  const result = await run({ diesel: genset(1, { fuel: { idleLitresPerKwHour: 0, litresPerKwh: 0.025 } }) });
  expect(warningsOf(result).join()).toContain('components.diesel.fuel');
});
