import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderReport, stock } from '../../src/index.js';
import { loadStock } from '../../src/stock/stock-file.js';
import { workspace } from '../support/cli.js';
import { expectNear, nonFinitePaths, sum } from '../support/numbers.js';
import { dailyFile, refusalOf } from '../support/scenarios.js';

const EXAMPLE = new URL('../../examples/stock-germany-2050.yaml', import.meta.url);
const { systems } = parse(readFileSync(EXAMPLE, 'utf8'));
const flat = { file: dailyFile(() => 1), unit: 'kW' };
const mornings = { file: dailyFile((hour) => Number(hour < 12)), unit: 'kW' };
const only = (system, more = {}) => ({ shares: { systems: { [system]: 1 } }, ...more });
const district = {
  floorAreaM2: 100_000,
  shares: { buildings: { 'mfh-renovated': 1 }, sites: { potsdam: 1 } },
  // A steady 1 MW.
  electricity: { households: { annualGwh: 8.76, profile: flat }, gridEfficiency: 0.8 },
};
const stations = { chips: { fuel: 'wood', efficiency: 0.25, mw: 2 }, turbine: { efficiency: 0.5 } };
const wind = (annualGwh) => ({ farm: { type: 'wind', annualGwh, profile: mornings } });
const allSystems = {
  ...systems,
  small: { heatPump: { source: 'ground', loadShare: 0.2 } },
  stored: { chp: { minOnHours: 3 }, boiler: { fuel: 'wood' }, store: { scale: 2, priority: { by: 'chp' } } },
};
const HOSTILE = '=<img src=x>';

let result;
beforeAll(async () => {
  const names = Object.keys(allSystems);
  result = await stock({
    ...district,
    systems: allSystems,
    variants: {
      boiler: only('boiler'),
      primary: only('boiler', { electricity: { stations } }),
      cost: only('boiler', { electricity: { stations }, objective: 'cost' }),
      co2: only('boiler', { electricity: { stations }, objective: 'co2' }),
      short: only('small', { electricity: { stations: { small: { efficiency: 0.5, mw: 1 } } } }),
      battery: only('boiler-rod', {
        electricity: { renewables: wind(8.2125), battery: { mwh: 100, efficiency: 0.9, lossPerHour: 0 } },
      }),
      rod: only('boiler-rod', { electricity: { renewables: wind(5.5845) } }),
      pump: only('pump-solar', { electricity: { renewables: wind(40) } }),
      [HOSTILE]: {
        shares: { systems: Object.fromEntries(names.map((name) => [name, 1 / names.length])) },
        electricity: { renewables: { ...wind(6), sun: { type: 'pv', annualGwh: 5 } }, battery: { mwh: 1 }, stations },
      },
    },
  });
}, 60_000);

test('boilers and one station burn what a hand calculation says', () => {
  const { metrics } = result.variants.boiler;
  const gasTwh = metrics.heatDemandTwh / 0.95 + 0.00876 / 0.8 / 0.37;
  expectNear(metrics, {
    peakBackupGw: 0.00125,
    primaryEnergyTwh: 1.1 * gasTwh,
    co2Mt: 0.246 * gasTwh,
    fuelCostMillion: 70 * gasTwh,
  });
});

test('the objective decides which station runs', () => {
  // Per kWh of electricity, wood takes 0.8 kWh of primary energy, 0.14 kg and 0.20 EUR; gas 2.2, 0.49 and 0.14.
  const peaks = ['primary', 'co2', 'cost'].map((name) => result.variants[name].metrics.peakBackupGw);
  expectNear(peaks, [0, 0, 0.00125]);
});

test('surplus goes to the battery, then to heat pumps, then to rods', () => {
  const { battery, rod, pump } = result.variants;
  // 1.5 MW arrive for half of each day, and 1.02 MW without the battery.
  expectNear(battery.electricityTwh, { use: { battery: 0.00219, rods: 0 }, supply: { battery: 0.81 * 0.00219 } }, 1e-5);
  expectNear(rod.electricityTwh.use, { rods: 0.0000876, curtailed: 0 }, 1e-4);
  const { useGw } = pump.weeks[0];
  expect(Math.min(useGw.heatPumps[0], useGw.rods[0], pump.electricityTwh.use.curtailed)).toBeGreaterThan(0);
});

test('every variant balances heat over the year, and electricity in each hour shown', () => {
  expect(nonFinitePaths(result)).toEqual([]);
  for (const { heatTwh, electricityTwh, weeks } of Object.values(result.variants)) {
    for (const { supply, use } of [heatTwh, electricityTwh])
      expectNear(sum(Object.values(supply)), sum(Object.values(use)));
    for (const { supplyGw, useGw } of weeks) {
      const hourly = (flows) => supplyGw.pv.map((_, hour) => sum(Object.values(flows).map((gw) => gw[hour])));
      expectNear(hourly(supplyGw), hourly(useGw), 2e-4);
    }
  }
});

test('demand that cannot be met is named, and only then', () => {
  const unmet = result.warnings.filter((warning) => warning.startsWith('short:')).join('\n');
  expect(unmet).toMatch(/MWh of electricity demand cannot be met, in 8760 .* without mw as backup/);
  expect(unmet).toMatch(/heat demand in systems\.small cannot be met.*Raise a loadShare/);
  expect(result.warnings.join()).not.toMatch(/(boiler|pump): .* cannot be met/);
  expect(renderReport(result)).toContain('Demand is not met in short');
});

test('the stored scenario gives the same variant when run alone', async () => {
  const again = await stock({ ...result.scenario, variants: { [HOSTILE]: result.scenario.variants[HOSTILE] } });
  expect(again.variants[HOSTILE]).toEqual(result.variants[HOSTILE]);
}, 30_000);

const plain = { ...district, systems: { gas: { boiler: {} } }, shares: { ...district.shares, systems: { gas: 1 } } };

test.each([
  [{ 'shares.systems.gas': 0.9 }, 'shares.systems sum to 0.9, but must sum to 1. Add 0.1.'],
  [{ 'variants.a.shares.sites': { hof: 0.7, essen: 0.5 } }, 'variants.a.shares.sites sum to 1.2'],
  [{ 'shares.systems.gas': 100 }, 'Did you mean 1?'],
  [{ 'shares.sites': { potsdm: 1 } }, 'is no site. Did you mean potsdam?'],
  [{ 'shares.sites': null }, 'shares.sites is missing'],
  [{ 'systems.gas.boiler.fuel': 'oil' }, 'is oil, which is no key of fuels. Known here: gas, wood.'],
  [{ 'systems.gas.collector': {} }, 'has nowhere to put its heat'],
  [{ 'systems.gas.store.priority.by': 'chp' }, 'is chp, but the system has none'],
  [{ 'systems.gas.heatpump': {} }, 'Did you mean heatPump?'],
  [{ 'systems.gas.chp.electricEfficiency': 0.9 }, 'more heat and power than its fuel holds'],
  [{ 'buildings.mine': { like: 'sfh-enve' } }, 'Did you mean sfh-enev?'],
  [{ 'buildings.mine': { like: 'sfh-enev', wall: { uWm2K: 24 } } }, 'buildings.mine.wall.uWm2K is 24'],
  [{ 'electricity.households.kwhPerM2': 20 }, 'cannot be used together with annualGwh'],
  [{ loads: {} }, 'is for simulate or optimize'],
])('%j is refused', async (set, message) => {
  expect(await refusalOf(loadStock(plain, { set }))).toContain(message);
});

test.each([
  [{ latitude: 50, longitude: 10 }, ': sites.town: it has no weather.'],
  [{ weather: 'none.epw' }, ': sites.town.weather: none.epw'],
])('the site %j is refused under its own name', async (town, message) => {
  expect(await refusalOf(stock(plain, { set: { 'sites.town': town, 'shares.sites': { town: 1 } } }))).toContain(
    message,
  );
});

test('a type takes what it does not say from the one that it is like', async () => {
  const buildings = { mine: { like: 'sfh-enev-hrv', wall: { uWm2K: 0.1 } } };
  const { buildingTypes, warnings } = await loadStock({ ...plain, buildings });
  expect(buildingTypes.get('mine')).toMatchObject({
    wall: { m2PerM2: 0.89, uWm2K: 0.1 },
    heatRecovery: true,
    storeKwh: 30,
  });
  expect(warnings).toEqual(['scenario: buildings.mine has no share in any variant, and is not used.']);
});

test('the commands run, inspect and redraw a stock, and its names stay text', () => {
  const { eigenstrom, read, table, path } = workspace({ ...plain, variants: { [HOSTILE]: { description: HOSTILE } } });
  const run = JSON.parse(
    eigenstrom('stock', 'scenario.yaml', '--json', '--seed', '7', '--set', 'name=Town', '--out', 'o').stdout,
  );
  expect(run).toMatchObject({ command: 'stock', seed: 7, name: 'Town' });
  expect(table('o/variants.csv')).toMatchObject([{ variant: `'${HOSTILE}`, ...run.variants[HOSTILE].metrics }]);
  expect(read('o/report.html')).not.toContain('<img src=x');
  expect(eigenstrom('report', 'o/result.json', '--out', 'again').status).toBe(0);
  expect(read('again/report.html') === read('o/report.html')).toBe(true);
  writeFileSync(path('cut.json'), JSON.stringify({ ...run, variants: { a: {} } }));
  expect(eigenstrom('report', 'cut.json').status).toBe(2);
  expect(eigenstrom('inspect', 'scenario.yaml').stdout).toContain('1 combination');
  expect(eigenstrom('init', 'stock-germany-2050', 'new').stdout).toContain('run: eigenstrom stock');
}, 90_000);
