import { existsSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { optimize, readResult, renderReport, writeResult } from '../../src/index.js';
import { choicesOf } from '../../src/report/design/choices.js';
import { frontFigure } from '../../src/report/design/front-figures.js';
import { resultSummary } from '../../src/report/summary.js';
import { workspace } from '../support/cli.js';
import { battery, genset, pv, refusalOf, run, scenarioOf } from '../support/scenarios.js';

const textOf = (result) =>
  renderReport(result)
    .replace(/<(script|style).*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

describe('the report of a search', () => {
  let result;
  beforeAll(async () => {
    const store = battery({ oneOf: [0, 5, 10, 15] }, { cost: { perUnit: 3000 } });
    const plant = { roof: pv({ oneOf: [0, 1, 2] }), store, diesel: genset({ oneOf: [0, 1] }) };
    result = await optimize(scenarioOf(plant), { threads: 1 });
  });

  test.each([
    [110, 210, false],
    [5000, 9000, true],
  ])('a reference at %d EUR and %d kg leaves the front readable', (annuity, co2Kg, isSignposted) => {
    const rated = (at, own) => ({ ...result.front[at], metrics: { ...result.best.metrics, ...own } });
    const front = [rated(0, { annuity: 50, co2Kg: 200 }), rated(1, { annuity: 100, co2Kg: 100 })];
    const moved = { ...result, front, best: front[0], reference: { ...result.reference, metrics: { annuity, co2Kg } } };
    const { xaxis, annotations } = frontFigure(moved, choicesOf(moved, result.bestDetails)).layout;
    expect(xaxis.range[1] > co2Kg).toBe(!isSignposted);
    expect(annotations.map(({ text }) => text)).toEqual(
      isSignposted ? ['↗ Diesel only, off the chart<br>5,000 EUR/a, 9,000 kg/a'] : [],
    );
  });

  test('the terminal and architectures.csv have the best of each architecture', async () => {
    const { path, table } = workspace();
    await writeResult(result, path('.'));
    // Alone, the genset burns 0.08 + 0.25 litres in each of 8,760 hours.
    const diesel = table('architectures.csv').find(({ architecture }) => architecture === 'genset');
    expect(diesel.fuelLitres).toBeCloseTo(2890.8, 3);
    expect(resultSummary(result)).toMatch(/knee of the front.*The best of each architecture.* {2}1 kW genset\n/s);
    await writeResult(await run({ diesel: genset(1) }), path('.'));
    expect(existsSync(path('architectures.csv'))).toBe(false);
  });

  test('architectures that serve nothing are left to the CSV file, and the others have a breakdown', () => {
    const { designs } = choicesOf(result, result.bestDetails);
    expect(result.architectures.map(({ types }) => types.join())).toEqual(expect.arrayContaining(['', 'battery']));
    expect(textOf(result)).not.toMatch(/Nothing|Battery \*/);
    expect(designs.filter(({ outline }) => !outline)).toEqual([]);
  });

  test("a picked design's Sankey follows from its totals", () => {
    // 2 kWp give 24 kWh a day, and the day takes 12. Of the night's 12, the 10 kWh battery holds 8.
    const { flows } = choicesOf(result, result.bestDetails).designs.find(
      ({ sizes }) => sizes.roof.size === 2 && sizes.store.size === 10 && sizes.diesel.size === 1,
    );
    const perDay = flows.map(({ from, to, kwh }) => [`${from} ${to}`, Number((kwh / 365).toFixed(2))]);
    expect(Object.fromEntries(perDay)).toEqual({
      ...{ 'pv bus': 24, 'genset bus': 4 },
      ...{ 'bus demand': 16, 'bus battery': 8, 'bus curtailed': 4, 'battery demand': 8 },
    });
  });

  test('the reference has rounded sizes, and the prices close the page', () => {
    const set = (size) => ({ type: 'genset', size, sizeUnit: 'kW' });
    const text = textOf({
      ...result,
      reference: { ...result.reference, components: { a: set(0.9084), b: set(5.148) } },
    });
    expect(text).toContain('Against diesel alone (gensets of 0.91 and 5.1 kW) it costs');
    expect(text).toContain('diesel 400 per kW 0.02 per kW and running hour 1.2 per litre');
    expect(text).toContain('1 year at 0 % interest');
  });

  test('the outlines are stored without loss', async () => {
    const { path } = workspace();
    await writeResult(result, path('.'));
    expect((await readResult(path('result.json'))).frontOutlines).toEqual(
      JSON.parse(JSON.stringify(result.frontOutlines)),
    );
  });

  test('hourly claims, P50 and P90 stand beside the reported figures', () => {
    const fuel = (fuelLitres) => ({ ...result.best.metrics, fuelLitres });
    const more = {
      metrics: fuel(500),
      hourly: fuel(400),
      robust: { years: ['1996', '1997'], p50: fuel(510), p90: fuel(590) },
    };
    const text = textOf({ ...result, bestDetails: { ...result.bestDetails, ...more } });
    expect(text).toContain('Fuel (l/a) 500 400');
    expect(text).toContain('Fuel (l/a) 500 510 590');
  });

  test("the linear model's optimum stands beside its simulated cost", () => {
    const design = { 'components.roof.kwp': 2, 'components.store.kwh': 0, 'components.diesel.kw': 1 };
    const metrics = { ...result.best.metrics, annuity: 1100 };
    const milp = {
      design,
      metrics,
      annuity: 1000,
      importKwh: 0,
      exportKwh: 0,
      gap: 0.002,
      stopReason: 'converged',
      feasible: false,
      shortfalls: [],
      simplified: [],
    };
    const sentence =
      'chose 2 kWp PV and 1 kW genset at 1,000 EUR/a, within 0.2 % of its optimum. Simulated in full, that design costs 1,100 EUR/a and misses a constraint.';
    expect(textOf({ ...result, milp })).toContain(sentence);
    expect(resultSummary({ ...result, milp })).toContain(sentence);
  });

  test('it needs none of the optional parts', () => {
    const absent = {
      frontOutlines: undefined,
      architectureOutlines: undefined,
      knee: undefined,
      dominated: undefined,
      architectures: undefined,
    };
    const text = textOf({ ...result, ...absent, search: { ...result.search, history: undefined } });
    expect(text).toContain('The designs of the front');
    expect(text).not.toMatch(/knee|architecture|undefined|NaN/);
  });

  test('a front of 20,000 designs stays within 10 MB', () => {
    const front = Array.from({ length: 20_000 }, (_, at) => result.front[at % result.front.length]);
    expect(Buffer.byteLength(renderReport({ ...result, front }))).toBeLessThan(10e6);
  });
});

test('without a feasible design it says what is missed, and shows no saving as a headline', async () => {
  const text = textOf(await optimize(scenarioOf({ diesel: genset({ oneOf: [0.25, 0.5] }) }), { threads: 1 }));
  expect(text).toContain('its supply security is 50.0 %, but must be at least 99.9 %');
  expect(text).not.toContain('Saved vs.');
});

test('an open field of one value has that value in a simulation', async () => {
  const result = await run({ diesel: genset({ oneOf: [2] }) });
  expect(choicesOf(result, result).designs[0].design).toEqual({ 'components.diesel.kw': 2 });
});

test('a stored result with a damaged series is refused', async () => {
  const { path, read } = workspace();
  await writeResult(await run({ diesel: genset(1) }), path('.'));
  writeFileSync(path('result.json'), read('result.json').replace('"deltas": "', '"deltas": "AAAA'));
  expect(await refusalOf(readResult(path('result.json')))).toContain('hours.flows.load is missing or damaged');
});
