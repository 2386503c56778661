import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { optimize, simulate } from '../../src/index.js';
import { fileOf } from '../series/scratch.js';
import { workspace } from '../support/cli.js';
import { expectNear, sum } from '../support/numbers.js';
import { battery, genset, loadOf, pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const range = (max, step) => ({ min: 0, max, step });
const PLANT = {
  roof: pv(range(6, 0.25), { degradationPerYear: 0.01 }),
  store: battery(range(30, 1)),
  diesel: genset(range(2, 0.5)),
};
const HYBRID = scenarioOf(PLANT, { economics: { years: 10 } });
const search = (options = {}, scenario = HYBRID) => optimize(scenario, { threads: 1, ...options });
const unbroken = search();

describe('what a search reports', () => {
  test('the best design has no better neighbour', async () => {
    const { best } = await unbroken;
    const steps = { 'components.roof.kwp': 0.25, 'components.store.kwh': 1, 'components.diesel.kw': 0.5 };
    for (const [path, step] of Object.entries(steps)) {
      for (const value of [best.design[path] - step, best.design[path] + step].filter((size) => size >= 0)) {
        const { metrics, misses } = await simulate(HYBRID, { set: { ...best.design, [path]: value } });
        expect(misses.length > 0 || metrics.annuity >= best.metrics.annuity).toBe(true);
      }
    }
  });

  test('each architecture has its best design', async () => {
    const { architectures, best } = await unbroken;
    expect(architectures[0].design).toEqual(best.design);
    const designOf = (...types) =>
      Object.values(architectures.find((found) => found.types.join() === types.join()).design);
    expect(designOf('genset')).toEqual([0, 0, 1]);
    // A night takes 12 kWh, which is 80 % of 15; a day takes 2 kWp when new, and 2.19 in the tenth year.
    expect(designOf('pv', 'battery')).toEqual([2.25, 15, 0]);
    expect(architectures.find(({ types }) => types.join() === 'pv').feasible).toBe(false);
  });

  test('the history improves to the last front, and the months add up to the first year', async () => {
    const { search, bestDetails } = await unbroken;
    const bests = search.history.map(({ best }) => best);
    expect(bests).toEqual(bests.toSorted((a, b) => b - a));
    expect(search.history.at(-1).hypervolume).toBeCloseTo(1, 9);
    expectNear(bestDetails.months[1].load, 28 * 24);
    expectNear(sum(bestDetails.months.map((month) => month.curtailed)), bestDetails.years[0].curtailedKwh);
  });

  test('the knee is where more PV stops saving fuel in proportion', async () => {
    // Each kWp up to 1 saves 12 kWh a day, and each up to 2 half of that, through a battery that loses the other half.
    const plant = {
      roof: pv({ oneOf: [0, 1, 2] }, { cost: { perUnit: 1e6 } }),
      store: battery(30, { chargeEfficiency: 0.5 }),
      diesel: genset(1),
    };
    const { front, knee, frontOutlines } = await search(
      {},
      scenarioOf(plant, { optimize: { objectives: ['annuity', 'fuelLitres'] } }),
    );
    expect(front[knee].design).toEqual({ 'components.roof.kwp': 1 });
    expect(frontOutlines.map(({ components }) => components.roof.size)).toEqual([0, 1, 2]);
  });

  test('a size on the bound of its range is warned of', async () => {
    const { warnings } = await search({}, scenarioOf({ roof: pv(range(0.5, 0.25)), diesel: genset(1) }));
    expect(warnings.join()).toContain('components.roof.kwp is 0.5 in the best design, on the bound (max)');
  });

  test('designs that differ only in price keep their own prices', async () => {
    const plant = {
      diesel: genset(1, {
        cost: { perUnit: { oneOf: [0, 1000] } },
        lifetimeYears: 1,
        fuel: { pricePerLitre: { oneOf: [1, 2] } },
      }),
    };
    const { best } = await search({}, scenarioOf(plant, { optimize: { constraints: { annuity: { min: 6000 } } } }));
    expectNear(best.metrics.annuity, 1000 + 2 * 0.33 * 8760);
  });

  test('hourly steps miss a peak that the genset cannot serve', async () => {
    const loads = loadOf((hour) => (hour % 1 === 0 ? 5 : 1), { stepMinutes: 15 });
    const { metrics, hourly } = await run({ diesel: genset(2) }, { stepMinutes: 15, loads });
    expectNear([metrics.supplySecurity, hourly.supplySecurity], [5 / 8, 1]);
  });
});

describe('several years', () => {
  /** Three years of diffuse light, of which the second has half. */
  const site = () => {
    const rows = Array.from({ length: 3 * 8760 }, (_, hour) => {
      const time = new Date(Date.UTC(2021, 0, 1, hour));
      const wm2 =
        (time.getUTCFullYear() === 2022 ? 250 : 500) * Math.max(0, Math.sin((((hour % 24) - 5.5) / 12) * Math.PI));
      return `${time.toISOString()},${wm2.toFixed(1)},${wm2.toFixed(1)},25`;
    });
    return {
      weather: fileOf(`time,GHI,DHI,temperature\n${rows.join('\n')}`, 'three-years.csv'),
      latitude: 0,
      longitude: 0,
      timeZone: 'UTC',
      stamps: 'start',
    };
  };
  const plant = { roof: { type: 'pv', kwp: range(20, 1), tiltDeg: 0 }, store: battery(40) };

  test('the dullest year of a file sizes the array, and P50 and P90 lie between the years', async () => {
    const weather = site();
    const sized = async (more) =>
      search(
        {},
        scenarioOf(plant, {
          site: { ...weather, ...more.site },
          optimize: { objectives: ['annuity'], ...more.optimize },
        }),
      );
    const [bright, dull] = [await sized({ site: { year: 2023 } }), await sized({ site: { year: 2022 } })];
    const { best, bestDetails } = await sized({ optimize: { robust: { weatherYears: 'all' } } });
    expect(best.design).toEqual(dull.best.design);
    expect(best.design['components.roof.kwp']).toBeGreaterThan(1.7 * bright.best.design['components.roof.kwp']);
    const { years, p50, p90 } = bestDetails.robust;
    expect(years).toEqual(['2023', '2021', '2022']);
    expect(p90.selfConsumption).toBeLessThanOrEqual(p50.selfConsumption);
    expectNear(p50.curtailedKwh, best.metrics.curtailedKwh, 0.01);
  });

  test('drawn years are those of the following seeds', async () => {
    const scenario = scenarioOf({ diesel: genset(1) }, { loads: { house: { archetype: 'household' } } });
    const unmet = await Promise.all([1, 2, 3].map(async (seed) => (await simulate(scenario, { seed })).metrics));
    const { robust, misses } = await simulate(scenario, { set: { 'optimize.robust.years': 3 } });
    expectNear(robust.p50.unmetKwh, unmet.map(({ unmetKwh }) => unmetKwh).sort((a, b) => a - b)[1]);
    expectNear(misses[0].value, Math.min(...unmet.map(({ supplySecurity }) => supplySecurity)));
  });

  test('years of a weather file need such a file', async () => {
    const scenario = scenarioOf({}, { site: 'bochum', optimize: { robust: { weatherYears: 'all' } } });
    expect(await refusalOf(simulate(scenario))).toContain('optimize.robust.weatherYears: the site has no weather file');
  });
});

describe('stopping and resuming', () => {
  async function stoppedAfter(designs, checkpoint, method = 'ga', scenario = HYBRID) {
    const controller = new AbortController();
    return search(
      { method, checkpoint, stop: controller.signal, onProgress: ({ done }) => done >= designs && controller.abort() },
      scenario,
    );
  }

  test('a stopped search gives its front so far, and resumes to the unbroken result from a torn checkpoint', async () => {
    const checkpoint = workspace().path('checkpoint.jsonl');
    const stopped = await stoppedAfter(200, checkpoint);
    expect(stopped.search.stopReason).toBe('interrupted');
    expect(stopped.front.length).toBeGreaterThan(0);
    writeFileSync(checkpoint, readFileSync(checkpoint).subarray(0, -30));
    expect(JSON.stringify(await search({ checkpoint, resume: true }))).toBe(JSON.stringify(await unbroken));
    expect(existsSync(checkpoint)).toBe(false);
  });

  test('so does an exhaustive one', async () => {
    const checkpoint = workspace().path('checkpoint.jsonl');
    const scenario = scenarioOf({ ...PLANT, diesel: genset(1) });
    expect((await stoppedAfter(300, checkpoint, 'exhaustive', scenario)).evaluations).toBe(400);
    const [resumed, whole] = [
      await search({ method: 'exhaustive', checkpoint, resume: true }, scenario),
      await search({ method: 'exhaustive' }, scenario),
    ];
    expect(JSON.stringify(resumed)).toBe(JSON.stringify(whole));
  });

  test("another scenario's checkpoint is refused, and kept", async () => {
    const checkpoint = workspace().path('checkpoint.jsonl');
    await stoppedAfter(1, checkpoint);
    const before = readFileSync(checkpoint, 'utf8');
    expect(await refusalOf(search({ checkpoint, resume: true, seed: 2 }))).toContain('of another scenario');
    expect(readFileSync(checkpoint, 'utf8')).toBe(before);
  });

  test('Ctrl-C writes the result so far', async () => {
    const { path, read } = workspace({ ...HYBRID, stepMinutes: 1, optimize: { patience: 1000 } });
    const bin = fileURLToPath(new URL('../../bin/eigenstrom.js', import.meta.url));
    const child = spawn(process.execPath, [bin, 'optimize', 'scenario.yaml', '--threads', '2'], { cwd: path('.') });
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(130);
    expect(JSON.parse(read('results/result.json')).search.stopReason).toBe('interrupted');
    expect(existsSync(path('results/checkpoint.jsonl'))).toBe(true);
  });
});
