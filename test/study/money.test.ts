import { describe, expect, test } from 'vitest';
import { optimize } from '../../src/index.js';
import { expectNear, sum } from '../support/numbers.js';
import { battery, genset, loadOf, pv, refusalOf, run, scenarioOf, warningsOf } from '../support/scenarios.js';

const STUDY = { years: 20, interestRate: 0.05, inflationRate: 0.02 };

describe('money', () => {
  test('an investment is spread by the real and the nominal annuity factor', async () => {
    const roof = pv(1, { cost: { perUnit: 1000 }, lifetimeYears: 20 });
    const { metrics } = await run({ roof }, { economics: STUDY });
    expectNear(metrics, { npc: 1000, annuityNominal: 80.2426, annuity: 66.8507, lcoe: 66.8507 / 4380 }, 1e-5);
  });

  test("the household study's electricity bill has an FMM of 1,194 EUR", async () => {
    const { metrics } = await run({}, { economics: { ...STUDY, fixedPerYear: 4307 * 0.2593 + 100.84 } });
    expect(metrics.annuity).toBeCloseTo(1194, 0);
  });

  test('fuel has its own escalation, and upkeep follows inflation; both from the second year', async () => {
    const cost = { omPerYear: 10, omPerUnitYear: 20, omPerUnitHour: 0.01 };
    const diesel = genset(2, { cost, fuel: { pricePerLitre: 2, escalation: 0.5 } });
    const economics = { years: 2, interestRate: 0.1, inflationRate: 0.2, fixedInvestment: 300 };
    const { cashFlow, metrics } = await run({ diesel }, { economics });
    const [fuel, om] = [2 * 0.41 * 8760, 10 + 40 + 175.2];
    expectNear(cashFlow, [{ investment: 300 }, { fuel, om }, { fuel: 1.5 * fuel, om: 1.2 * om }]);
    expectNear(metrics.npc, 300 + (fuel + om) / 1.1 + (1.5 * fuel + 1.2 * om) / 1.21);
  });

  test.each([
    [{}, 1.02, 1, 1],
    [{ escalation: -0.03 }, 0.97, 1, 1],
    [{ replacementShare: 0.5 }, 1.02, 0.5, 0.5],
    [{ replacementShare: 0.5, salvageShare: 0 }, 1.02, 0.5, 0],
  ])('a part is replaced within a year, and its remaining life credited: %j', async (cost, rise, share, salvage) => {
    const roof = pv(1, { cost: { perUnit: 1000, ...cost }, lifetimeYears: 12.5 });
    const { components, cashFlow } = await run({ roof }, { economics: STUDY });
    expectNear(components.roof.costs, {
      replacement: 1000 * share * (rise / 1.05) ** 12.5,
      residual: -400 * salvage * (rise / 1.05) ** 20,
    });
    expectNear(cashFlow[13].replacement, 1000 * share * rise ** 12.5);
  });

  test('a price curve applies, a cost block hides nothing, and size 0 costs nothing', async () => {
    const perUnit = [
      [1, 2000],
      [100, 1000],
    ];
    const absent = battery(0, { cost: { fixed: 999, omPerYear: 99 }, inverter: { kw: 5 } });
    const { metrics } = await run({ roof: pv(10, { cost: { fixed: 500, perUnit }, lifetimeYears: 1 }), absent });
    expectNear(metrics, { investment: 15_500, npc: 15_500 });
  });

  test('the parts add up to the whole', async () => {
    const plant = { roof: pv(1.5), store: battery(10, { inverter: { kw: 2 } }), diesel: genset(2) };
    const { components, metrics, projectCosts } = await run(plant, { economics: { ...STUDY, fixedPerYear: 50 } });
    const parts = [...Object.values(components), components.store.inverter];
    expectNear(sum(parts.map(({ npc }) => npc)) + sum(Object.values(projectCosts)), metrics.npc);
    expectNear(sum(parts.map(({ co2Kg }) => co2Kg)), metrics.co2Kg);
  });

  test('negative interest makes later payments weigh more', async () => {
    const { metrics } = await run({}, { economics: { years: 2, interestRate: -0.2, fixedPerYear: 100 } });
    expectNear(metrics, { npc: 100 / 0.8 + 100 / 0.64, annuity: 100 });
  });

  test('a genset that never runs is no source of income when interest is below inflation', async () => {
    const plant = { roof: pv(4), store: battery(40), diesel: genset({ oneOf: [0, 5, 500] }) };
    const { best } = await optimize(scenarioOf(plant, { economics: { ...STUDY, interestRate: 0.01 } }), { threads: 1 });
    expect(best.design).toEqual({ 'components.diesel.kw': 0 });
  });
});

describe('currency', () => {
  test('default prices are refused in another currency', async () => {
    const message = await refusalOf(run({ diesel: genset(1) }, { economics: { currency: 'BOB' } }));
    expect(message).toMatch(/components\.diesel\.cost is missing.*unitsPerEuro/);
    expect(message).toContain('components.diesel.fuel.pricePerLitre is missing');
  });

  test('unitsPerEuro converts the defaults, and nothing else', async () => {
    const plant = { roof: pv(1), diesel: genset(1, { cost: { perUnit: 100 } }) };
    const { metrics } = await run(plant, { economics: { currency: 'BOB', unitsPerEuro: 8 } });
    expectNear(metrics.investment, 8 * 1200 + 100);
  });

  test('with no price for a genset there is no reference, and a warning says so', async () => {
    const result = await run({ roof: pv(1, { cost: { perUnit: 900 } }) }, { economics: { currency: 'USD' } });
    expect(result).toMatchObject({ reference: null, metrics: { co2AvoidedKg: null, abatementCost: null } });
    expect(warningsOf(result).join()).toContain('no reference');
  });
});

describe('CO2 and the reference', () => {
  const diesel = (kw) => genset(kw, { cost: {}, co2KgPerUnit: 0, fuel: { pricePerLitre: 1, co2KgPerLitre: 3 } });
  const atLeast = (metric, min) => ({ optimize: { constraints: { [metric]: { min } } } });
  const totalKw = ({ components }) => sum(Object.values(components).map(({ size }) => size));
  const peaky = loadOf((hour) => (hour === 18 ? 10 : 1));

  test('CO2 comes from fuel, and from manufacture by the life used', async () => {
    const roof = pv(1, { co2KgPerUnit: 800, lifetimeYears: 8 });
    const { components } = await run({ roof, diesel: diesel(1) }, { economics: { years: 20 } });
    expectNear(components, { roof: { co2Kg: 100 }, diesel: { co2Kg: 3 * 0.33 * 4380 } });
  });

  test('savings are measured against a right-sized diesel at the same prices', async () => {
    const roof = pv(1, { cost: { perUnit: 2000 }, lifetimeYears: 1, co2KgPerUnit: 0 });
    const { metrics, reference } = await run({ roof, diesel: diesel(1) }, atLeast('supplySecurity', 1));
    const savedLitres = 0.33 * 4380;
    expectNear(reference, { kind: 'diesel-only', metrics: { annuity: 0.33 * 8760, supplySecurity: 1 } });
    expectNear(metrics, { co2AvoidedKg: 3 * savedLitres, abatementCost: (2000 - savedLitres) / (0.003 * savedLitres) });
  });

  test('an oversized design does not inflate the reference, and has no abatement cost', async () => {
    const { metrics, reference } = await run({ diesel: diesel(5) }, atLeast('supplySecurity', 1));
    expectNear(totalKw(reference), 1);
    expectNear(metrics, { co2AvoidedKg: -3 * 0.32 * 8760, abatementCost: null });
  });

  test('a base load and a peak get a set each', async () => {
    const { reference } = await run({ diesel: diesel(10) }, { loads: peaky, ...atLeast('supplySecurity', 1) });
    expectNear(reference, { components: { small: { size: 1 }, large: { size: 9 } } });
  });

  test('the reference is as reliable as required, in the last year of a growing load', async () => {
    const more = { loads: loadOf(1, { growthPerYear: 0.5 }), economics: { years: 3 } };
    const { reference } = await run({ diesel: diesel(5) }, { ...more, ...atLeast('supplySecurity', 0.8) });
    expectNear(totalKw(reference), 0.8 * 2.25, 1e-3);
  });

  test('it is no more reliable than required when selfSufficiency sets the requirement', async () => {
    // 25 of the day's 33 kWh lie below 2 kW.
    const { reference } = await run({ diesel: diesel(2) }, { loads: peaky, ...atLeast('selfSufficiency', 25 / 33) });
    expectNear(totalKw(reference), 2, 1e-3);
  });

  test('a reference block takes its place', async () => {
    const { metrics, reference } = await run({ diesel: diesel(1) }, { reference: { components: { old: diesel(3) } } });
    expectNear(reference, { kind: 'given', components: { old: { size: 3 } }, metrics: { fuelLitres: 0.49 * 8760 } });
    expectNear(metrics, { co2AvoidedKg: 3 * 0.16 * 8760, abatementCost: -1000 / 3 });
  });
});
