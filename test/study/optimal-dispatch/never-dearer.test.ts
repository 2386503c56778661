import fc from 'fast-check';
import { expect, test } from 'vitest';
import { windowOf } from '../../../src/optimal/rolling-window.js';
import { solveWindow } from '../../../src/optimal/solve-window.js';
import { loadHighs } from '../../../src/optimal/solver.js';
import { seededRandom } from '../../../src/random.js';
import { resolveSettings } from '../../../src/scenario/resolve.js';
import { loadScenario } from '../../../src/scenario/scenario.js';
import { simulateProject } from '../../../src/sim/project.js';
import { recordFirstYear } from '../../../src/study/first-year.js';
import { Prices } from '../../../src/study/optimal-dispatch/prices.js';
import { yearModel } from '../../../src/study/optimal-dispatch/year-model.js';
import { Slots } from '../../../src/study/slots.js';
import { Study } from '../../../src/study/study.js';
import { fileOf } from '../../series/scratch.js';
import { battery, genset, pv, scenarioOf } from '../../support/scenarios.js';

const HOURS = 12;
const [FEED_IN, GAS, DIESEL] = [0.08, 0.1, 1.5];
const pick = fc.constantFrom;

function randomFile(name, valueOf) {
  const random = seededRandom(name);
  return fileOf(
    `P\n${Array.from({ length: 8760 }, (_, hour) => valueOf(random, hour % 24).toFixed(3)).join('\n')}\n`,
    `${name}.csv`,
  );
}

const loads = {
  house: { file: randomFile('house', (random) => 0.1 + 3 * random() ** 3), unit: 'kW' },
  heating: { file: randomFile('heating', (random) => 6 * random() ** 2), unit: 'kW', carrier: 'heat' },
};
const profile = { file: randomFile('sun', (random, hour) => (hour > 6 && hour < 18 ? random() : 0)), unit: 'kW/kWp' };
const prices = { file: randomFile('prices', (random) => 600 * random() - 50), unit: 'EUR/MWh' };
const fuel = { pricePerKwh: GAS };
const free = (components) =>
  Object.fromEntries(Object.entries(components).map(([name, part]) => [name, { ...part, cost: {} }]));

const anyPlant = fc.record({
  roof: pick(0, 4, 12).map((kwp) => pv(kwp, { profile })),
  store: fc
    .tuple(pick(0, 3, 10), pick(0.3, 1), pick(1, 0.9))
    .map(([kwh, cRate, chargeEfficiency]) => battery(kwh, { cRate, chargeEfficiency, dischargeEfficiency: 0.95 })),
  car: fc.record({
    type: pick('ev'),
    kwh: pick(0, 40),
    chargerKw: pick(3.7, 11),
    charging: pick('immediate', 'surplus'),
  }),
  chp: fc.record({
    type: pick('chp'),
    kw: pick(0, 1),
    minLoad: pick(0.5, 1),
    fuel: pick(fuel),
    thermalEfficiency: pick(0.6),
  }),
  pump: fc.record({
    type: pick('heat-pump'),
    kw: pick(0, 5),
    cop: pick(3),
    minLoad: pick(0, 0.4),
    useSurplus: pick(false),
  }),
  rod: fc.record({ type: pick('heater'), kw: pick(0, 3), useSurplus: fc.boolean() }),
  boiler: pick({ type: 'boiler', kw: 20, efficiency: 0.9, fuel }),
  tank: fc.record({ type: pick('thermal-store'), kwh: pick(0, 20), lossPerHour: pick(0, 0.02) }),
});

/** What the recorded hours cost, from the scenario's prices alone. */
function costOfRules({ recording, parts }, pricesPerKwh, from) {
  const columnOf = (name, flow) => parts.find(({ part }) => part.name === name)?.columns[flow];
  let cost = 0;
  for (let hour = from; hour < from + HOURS; hour++) {
    const kw = (name, flow) => columnOf(name, flow)?.[hour] ?? 0;
    const gridKw = recording.gridKw?.[hour] ?? 0;
    const dieselKw = kw('diesel', 'outputKw');
    cost += gridKw * (gridKw > 0 ? pricesPerKwh[hour] : FEED_IN);
    cost += GAS * (kw('boiler', 'heatKw') / 0.9 + kw('chp', 'heatKw') / 0.6);
    cost += dieselKw > 0 ? DIESEL * (0.08 * 20 + 0.25 * dieselKw) : 0;
  }
  return cost;
}

test.each([
  ['on the grid', { grid: { prices, feedInPerKwh: FEED_IN } }, {}],
  ['off the grid', {}, { diesel: genset(20, { minLoad: 0.1, fuel: { pricePerLitre: DIESEL } }) }],
])(
  '%s, a plan is never dearer than the rules over a window that begins and ends at their levels',
  async (_, terms, fixed) => {
    const scenario = (components) => scenarioOf(free({ ...components, ...fixed }), { loads, ...terms });
    const { evaluator } = await Study.of(await loadScenario(scenario({ roof: pv(1, { profile }) }), {}));
    const metering = evaluator.problem.series.grid?.metering;
    const highs = await loadHighs();
    fc.assert(
      fc.property(anyPlant, fc.integer({ min: 24, max: 8700 }), (components, from) => {
        const build = evaluator.build(resolveSettings(scenario(components)).settings);
        const byRules = recordFirstYear(build);
        const { batteries, cars, circuits } = byRules.recording;
        const levelsAfter = (hour) => ({
          batteriesKwh: batteries.map(({ soc }) => (soc[hour] - 0.1) * components.store.kwh),
          carsKwh: cars.map(({ levelKwh }) => levelKwh[hour]),
          storesKwh: circuits.map(({ levelKwh }) => levelKwh[hour]),
        });
        const year = yearModel({
          ...{ build, metering, year: 0, slots: new Slots(60, 60), co2WeightPerKg: 0, reservesKwh: [0] },
          prices: new Prices(build, 0, simulateProject(build.system).years),
        });
        const opening = { ...levelsAfter(from - 1), capacitiesKwh: [components.store.kwh], flexibleDemands: () => [] };
        const span = { from, steps: HOURS, forecast: 'perfect' };
        // As the end of a year, at which the final levels hold.
        const window = windowOf({ ...year, steps: from + HOURS }, span, opening, levelsAfter(from + HOURS - 1));
        const plan = solveWindow(highs, window);
        expect(plan.shortfalls.filter(({ kwh }) => kwh > 1e-4)).toEqual([]);
        expect(plan.cost).toBeLessThan(costOfRules(byRules, metering?.pricesPerKwh, from) + 2e-3);
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 20) },
    );
  },
  300_000,
);
