import { describe, expect, test } from 'vitest';
import { optimize, renderReport, type Progress } from '../../../src/index.js';
import { loadHighs } from '../../../src/optimal/solver.js';
import { resultSummary } from '../../../src/report/summary.js';
import { designOf } from '../../../src/scenario/design-space.js';
import { loadScenario } from '../../../src/scenario/scenario.js';
import { solveScenario } from '../../../src/study/milp/solve.js';
import { Study } from '../../../src/study/study.js';
import { expectNear } from '../../support/numbers.js';
import { battery, genset, loadOf, pv, refusalOf, scenarioOf, warningsOf } from '../../support/scenarios.js';

// The sun is square, from 6:00 to 18:00, so steps of six hours lose nothing.
const scenario = (components, { milp = {}, constraints = {}, ...more } = {}) =>
  scenarioOf(components, {
    ...more,
    optimize: { objectives: ['annuity'], constraints, milp: { stepHours: 6, gap: 0, ...milp } },
  });
const solve = (components, more = {}, options = {}) =>
  optimize(scenario(components, more), { method: 'milp', threads: 1, ...options });
/** The linear model alone, in this thread. */
async function sized(components, more = {}) {
  const loaded = await loadScenario(scenario(components, more));
  const { genome, outcome } = solveScenario(
    await loadHighs(),
    (await Study.of(loaded)).evaluator.problem,
    loaded.baseline,
  );
  return { sizes: Object.values(designOf(loaded.openFields, genome)), annuity: outcome.annuity };
}
/** Used up in the one year of the project. */
const priced = (perUnit, fixed = 0) => ({ cost: { perUnit, fixed }, lifetimeYears: 1 });
const range = (max, step = 1) => ({ min: 0, max, step });
const heatOf = (kw) => ({ ...loadOf(1), heat: loadOf(kw, { carrier: 'heat' }).house });
const gas = { kind: 'gas', pricePerKwh: 0.05 };

describe('designs solved by hand', () => {
  test('an island takes 2 kWp, 15 kWh for its night and an inverter of 1 kW', async () => {
    const inverter = { kw: range(3, 0.5), efficiency: 1, ...priced(20) };
    const { milp, best, front, evaluations } = await solve({
      roof: pv(range(5, 0.25), priced(100)),
      store: battery(range(40), { ...priced(10), inverter }),
    });
    expect(Object.values(best.design)).toEqual([2, 15, 1]);
    expectNear(milp, { design: best.design, annuity: 370, metrics: { annuity: 370 }, feasible: true });
    expect([front, evaluations]).toEqual([[best], 1]);
  });

  test.each([
    // 4 kW of heat: the cheap boiler gives 3 of them at most, and saves 10 for each.
    [100, [3, 1], 150],
    [125, [3, 1], 175],
    [135, [0, 4], 180],
  ])('two boilers pay the higher of their fees, 100 and %d, once', async (feePerYear, sizes, annuity) => {
    const boiler = (kw, perUnit, feePerYear) => ({
      type: 'boiler',
      kw: range(kw),
      fuel: { pricePerKwh: 0, feePerYear },
      ...priced(perUnit),
    });
    const components = { cheap: boiler(3, 10, feePerYear), dear: boiler(4, 20, 100) };
    expectNear(
      await sized(components, {
        loads: heatOf(4),
        grid: { pricePerKwh: 0 },
        constraints: { heatSecurity: { min: 1 } },
      }),
      { sizes, annuity },
      1e-4,
    );
  });

  test('PV stops at the threshold of the levy, unless its export earns enough to jump it', async () => {
    // A kWp makes 4380 kWh. Beyond 2 kWp the levy takes 438 a year; each of the 8 further kWp earns 438 less its price.
    const grid = { pricePerKwh: 0.3, feedInPerKwh: 0.1, levies: [{ for: 'pv', perKwh: 0.1, exemptUpToKw: 2 }] };
    const at = (price) => sized({ roof: pv(range(10), priced(price)) }, { grid });
    expectNear(await at(390), { sizes: [2], annuity: 780 + 1314 - 438 });
    expectNear(await at(380), { sizes: [10], annuity: 3800 + 1314 - 9 * 438 + 438 });
  });

  test('a whole tier and a minimum size are kept', async () => {
    const grid = {
      pricePerKwh: 0.3,
      feedIn: [
        {
          for: 'pv',
          tiering: 'whole',
          tiers: [
            [4, 0.12],
            [10, 0.09],
          ],
        },
      ],
    };
    expectNear(await sized({ roof: pv(range(10), priced(400)) }, { grid }), { annuity: 1600 + 1314 - 3 * 4380 * 0.12 });
    const { sizes } = await sized({ roof: pv(range(10), { ...priced(400), minSize: 5 }) }, { grid });
    expect(sizes).toEqual([5]);
  });

  test('a store stands in for the boiler at the peak, unless the peak must be covered', async () => {
    const components = {
      boiler: { type: 'boiler', kw: range(10), fuel: gas, ...priced(100) },
      tank: { type: 'thermal-store', kwh: range(60, 6), lossPerHour: 0, ...priced(1) },
    };
    const more = { loads: heatOf((hour) => (hour < 6 ? 8 : 0)), grid: { pricePerKwh: 0.3 } };
    expect((await sized(components, more)).sizes).toEqual([2, 36]);
    expect((await sized(components, { ...more, milp: { peakCover: true } })).sizes).toEqual([8, 0]);
  });

  test('the limit on the investment holds', async () => {
    const more = { loads: loadOf(5), grid: { pricePerKwh: 0.3 }, constraints: { investment: { max: 350 } } };
    expect((await sized({ roof: pv(range(10), priced(100, 20)) }, more)).sizes).toEqual([3]);
  });
});

test('where the operation has no choice, the annuity is that of the simulation', async () => {
  const { milp } = await solve(
    {
      roof: pv(3, {
        degradationPerYear: 0,
        lifetimeYears: 6,
        cost: {
          fixed: 500,
          perUnit: [
            [1, 1500],
            [10, 1000],
          ],
          omPerKwh: 0.01,
        },
      }),
      engine: {
        type: 'chp',
        kw: 2,
        minLoad: 0,
        electricEfficiency: 0.3,
        thermalEfficiency: 0.6,
        fuel: { ...gas, escalation: 0.04, feePerYear: 90 },
      },
      cooler: { type: 'chiller', kw: 5, cop: 3, minLoad: 0 },
    },
    {
      loads: {
        ...loadOf((hour) => (hour >= 6 && hour < 18 ? 6 : 0.2)),
        heat: loadOf(3, { carrier: 'heat' }).house,
        cold: loadOf(3, { carrier: 'cold' }).house,
      },
      economics: {
        years: 8,
        interestRate: 0.05,
        inflationRate: 0.02,
        fixedInvestment: 700,
        fixedPerYear: 40,
        grants: [{ for: 'pv', share: 0.2 }],
      },
      grid: {
        ...{
          pricePerKwh: 0.3,
          escalation: 0.03,
          feePerYear: 100,
          demandCharge: { perKw: 5, period: 'month', intervalMinutes: 60 },
        },
        thermalTariff: { pricePerKwh: 0.2, feePerYear: 60 },
        feedIn: [{ for: 'chp', perKwh: 0.09, years: 3, otherwisePerKwh: 0.04 }],
        premiums: [
          { for: 'chp', on: 'exported', perKwh: 0.08, fullLoadHours: 30000 },
          { for: 'chp', on: 'fuel', perKwh: 0.005, years: 2.5 },
        ],
        levies: [{ for: 'chp', perKwh: 0.02, exemptUpToKw: 10, exemptKwh: 5000 }],
      },
    },
  );
  expectNear(milp.annuity, milp.metrics.annuity, 1e-5);
});

test('a design that misses a short peak is enlarged, and the result says so', async () => {
  const loads = loadOf((hour) => (hour === 19 ? 4 : 1));
  const result = await solve({ diesel: genset(range(6, 0.5)) }, { loads });
  expectNear(result.milp, { design: { 'components.diesel.kw': 1.5 }, feasible: false });
  expect([result.feasible, result.best.design]).toEqual([true, { 'components.diesel.kw': 4 }]);
  expect(warningsOf(result).join()).toMatch(/was enlarged/);
  expect(result.milp.simplified.join()).toMatch(/means over 6 h.*components.diesel: Fuel/);
});

test('an infeasible model names the demand and the limit', async () => {
  const result = await solve({ roof: pv(range(3)) }, { grid: { pricePerKwh: 0.3, importLimitKw: 0.5 } });
  expect(result.feasible).toBe(false);
  expect(result.milp.shortfalls.join()).toMatch(/electricity cannot be met: 2190 kWh .* grid.importLimitKw \(0.5\)/);
});

test('what is not linear is refused with its place', async () => {
  const open = { roof: pv(range(3), { degradationPerYear: { oneOf: [0, 0.01] } }) };
  const message = await refusalOf(
    solve(open, { grid: { pricePerKwh: 0.3, netMetering: 'year' }, constraints: { co2Kg: { max: 1 } } }),
  );
  for (const place of ['roof.degradationPerYear', 'grid.netMetering', 'constraints.co2Kg'])
    expect(message).toContain(place);
  expect(await refusalOf(solve({}, {}, { set: { 'optimize.objectives': ['co2Kg'] } }))).toMatch(/minimises cost/);
  expect(await refusalOf(solve({}, {}, { compareMilp: true }))).toMatch(/--compare-milp/);
});

const roofOnGrid = [{ roof: pv(range(10), priced(500)) }, { grid: { pricePerKwh: 0.3 } }] as const;

test('a search shows the optimum beside its own, with its other fields held', async () => {
  const components = { roof: { ...roofOnGrid[0].roof, cost: { perUnit: { oneOf: [500, 900] } } } };
  const result = await solve(components, roofOnGrid[1], { method: 'ga', compareMilp: true });
  const { search, best, milp } = result;
  expect(search.method).toBe('ga');
  expectNear(milp, { design: best.design, annuity: 500 + 1314 });
  for (const text of [resultSummary(result), renderReport(result)])
    expect(text).toMatch(/perfect foresight, on a simplified model.*1,814/s);
  expect(renderReport(result)).toMatch(/cost.perUnit: It is held/);
});

test('the time limit and a stop give the best so far, and an abort rejects', async () => {
  const timed = await solve(roofOnGrid[0], { ...roofOnGrid[1], milp: { timeLimitSeconds: 1e-6 } });
  expect([timed.milp.stopReason, timed.search.stopReason]).toEqual(['time', 'budget']);
  expect(timed.milp.gap).toBeGreaterThan(0.1);
  expect((await solve(...roofOnGrid, { stop: AbortSignal.abort() })).search.stopReason).toBe('interrupted');
  const controller = new AbortController();
  const onProgress = ({ phase, done }: Progress) =>
    phase === 'solving' && done > 0 && controller.abort(new Error('Enough'));
  await expect(solve(...roofOnGrid, { signal: controller.signal, onProgress })).rejects.toThrow('Enough');
});
