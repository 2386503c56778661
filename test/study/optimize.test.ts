import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optimize, simulate } from '../../src/index.js';
import { expectNear } from '../support/numbers.js';
import { battery, genset, loadOf, pv, refusalOf, scenarioOf, warningsOf } from '../support/scenarios.js';

const ONE_THREAD = { threads: 1 };
const EVENING = loadOf((hour) => (hour >= 18 && hour < 21 ? 2.5 : 0.7), { growthPerYear: 0.02 });

/** 9 × 11 × 3 designs: too many to be listed, and over more than four years they are estimated first. */
function hybrid(optimizeBlock, years = 6) {
  const components = {
    roof: pv({ min: 0, max: 4, step: 0.5 }),
    store: { type: 'battery', kwh: { min: 0, max: 30, step: 3 }, cost: { perUnit: 1200 } },
    diesel: { type: 'genset', kw: { oneOf: [0, 1.5, 3] } },
  };
  return scenarioOf(components, { loads: EVENING, economics: { years, interestRate: 0.05 }, optimize: optimizeBlock });
}

let hybridResult;
const searchedHybrid = () => (hybridResult ??= optimize(hybrid({}), ONE_THREAD));

test('the cheapest design is the smallest that serves the load', async () => {
  // A night of 12 kWh needs 15 kWh of battery, and 2 kWp to fill it.
  const plant = { roof: pv({ min: 0, max: 5, step: 0.25 }), store: battery({ min: 0, max: 40, step: 1 }) };
  const result = await optimize(scenarioOf(plant, { optimize: { objectives: ['annuity'] } }), ONE_THREAD);
  expect(result.best.design).toEqual({ 'components.roof.kwp': 2, 'components.store.kwh': 15 });
  expect(result.front).toEqual([result.best]);
  expect(result.evaluations).toBeLessThan(21 * 41);
});

test('the genetic search finds the best design and the front of the exhaustive one', async () => {
  const genetic = await searchedHybrid();
  const exhaustive = await optimize(hybrid({}), { ...ONE_THREAD, method: 'exhaustive' });
  expect(exhaustive.evaluations).toBe(297);
  expect(genetic.search.fullySimulated).toBeLessThan(genetic.evaluations);
  expect(genetic.best).toEqual(exhaustive.best);
  expect(genetic.front).toEqual(exhaustive.front);
});

test('every design of the front is what simulate gives, and trades cost for CO2', async () => {
  const { front } = await searchedHybrid();
  expect(front.length).toBeGreaterThan(2);
  for (const [index, { design, metrics }] of front.entries()) {
    expect((await simulate(hybrid({}), { set: design })).metrics).toEqual(metrics);
    expect(metrics.supplySecurity).toBeGreaterThanOrEqual(0.999);
    if (index === 0) continue;
    expect(metrics.annuity).toBeGreaterThan(front[index - 1].metrics.annuity);
    expect(metrics.co2Kg).toBeLessThan(front[index - 1].metrics.co2Kg);
  }
});

test('the result does not depend on the number of threads', async () => {
  const objectives = fc.constantFrom(['annuity'], ['lcoe', 'co2Kg'], ['npc', 'renewableFraction', 'investment']);
  await fc.assert(
    fc.asyncProperty(fc.nat(), objectives, fc.integer({ min: 2, max: 3 }), async (seed, names, threads) => {
      const scenario = hybrid({ seed, objectives: names, populationSize: 8, patience: 2 }, 5);
      expect(await optimize(scenario, { threads })).toEqual(await optimize(scenario, ONE_THREAD));
    }),
    { numRuns: 3 },
  );
});

test('a metric is pushed in its good direction, and null ranks last', async () => {
  const plant = { roof: pv({ oneOf: [0, 0.5, 2] }), diesel: genset(1) };
  const bestBy = async (metric) =>
    (await optimize(scenarioOf(plant, { optimize: { objectives: [metric] } }), ONE_THREAD)).best.design;
  expect(await bestBy('renewableFraction')).toEqual({ 'components.roof.kwp': 2 });
  expect(await bestBy('selfConsumption')).toEqual({ 'components.roof.kwp': 0.5 });
});

test('designs that differ only in an absent part are simulated once', async () => {
  const store = battery({ oneOf: [0, 10] }, { cRate: { oneOf: [0.5, 1, 2] } });
  const { evaluations } = await optimize(scenarioOf({ store, diesel: genset(1) }), ONE_THREAD);
  expect(evaluations).toBe(4);
});

test('start levels above the stop level are left out', async () => {
  const levels = { oneOf: [0.2, 0.4, 0.6] };
  const dispatch = { strategy: 'cycle-charging', startSoc: levels, stopSoc: levels };
  const { evaluations } = await optimize(
    scenarioOf({ store: battery(10), diesel: genset(3) }, { dispatch }),
    ONE_THREAD,
  );
  expect(evaluations).toBe(6);
});

test.each(['ga', 'exhaustive'])('if nothing meets the constraints, %s names the nearest design', async (method) => {
  const scenario = scenarioOf({ diesel: genset({ min: 0, max: 0.75, step: 0.25 }) });
  const result = await optimize(scenario, { ...ONE_THREAD, method });
  expect(result).toMatchObject({ feasible: false, front: [], best: { design: { 'components.diesel.kw': 0.75 } } });
  expectNear(result.bestDetails.misses, [{ metric: 'supplySecurity', value: 0.75, limit: 0.999 }]);
  expect(warningsOf(result).join()).toContain('on the bound (max) of its range');
});

test('maxEvaluations is kept, with a warning', async () => {
  const result = await optimize(hybrid({ maxEvaluations: 20 }), ONE_THREAD);
  expect(result.evaluations).toBe(20);
  expect(warningsOf(result).join()).toContain('Raise optimize.maxEvaluations');
});

test('a scenario with one design is evaluated, with a warning', async () => {
  const result = await optimize(scenarioOf({ diesel: genset(1) }));
  expect(result).toMatchObject({ evaluations: 1, feasible: true, best: { design: {} } });
  expect(warningsOf(result).join()).toContain('No field is left open');
});

test('an endless list is refused', async () => {
  const scenario = scenarioOf({ diesel: genset({ min: 0, max: 10, step: 1e-6 }) });
  expect(await refusalOf(optimize(scenario, { method: 'exhaustive' }))).toContain('Use larger steps');
});

test('aborting rejects with the reason', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('enough'));
  const search = optimize(hybrid({}), { ...ONE_THREAD, signal: controller.signal, onProgress });
  await expect(search).rejects.toThrow('enough');
});

test('the scenario stored in a result gives the same result, with its open fields', async () => {
  const store = { type: 'battery', kwh: 10, ageing: { oneOf: ['lfp', 'lead-acid', 'none'] } };
  const dispatch = { strategy: { oneOf: ['load-following', 'cycle-charging'] } };
  const first = await optimize(scenarioOf({ roof: pv(1.5), store, diesel: genset(2) }, { dispatch }), ONE_THREAD);
  expect(await optimize(JSON.parse(JSON.stringify(first.scenario)), ONE_THREAD)).toEqual(first);
});
