import { expect, test } from 'vitest';
import { renderReport } from '../../../src/report/page.js';
import { studyTables } from '../../../src/report/sweep/tables.js';
import { tornadoFigure } from '../../../src/report/sweep/tornado.js';
import { simulate } from '../../../src/study/simulate.js';
import { sensitivity } from '../../../src/study/sweep/sensitivity.js';
import { pv, scenarioOf } from '../../support/scenarios.js';
import { dieselScenario, FUEL, loadFile } from './fixtures.js';

const file = loadFile('steady.csv', 1);
const KW = 'components.diesel.kw';
const open = { set: { [KW]: { oneOf: [0.5, 2, 4] } }, threads: 1 };
const scenario = dieselScenario(file, {
  sensitivity: { 'economics.fixedPerYear': [100, 300], [FUEL]: { by: 0.5 }, [KW]: [0.5, 2] },
});
const near = (value) => expect.closeTo(value, 2);

test('varies each input alone around the best design, and draws the widest bar first', async () => {
  const result = await sensitivity(scenario, open);
  expect(result.design).toEqual({ [KW]: 2 });
  expect(
    result.variations.map(({ base, low, high }) => [base, low.metrics.annuity, high.metrics.annuity, low.feasible]),
  ).toEqual([
    [0, near(3691.6), near(3891.6), true],
    [1, near(1795.8), near(5387.4), true],
    [2, near(8760 * 0.5 * 0.33), near(3591.6), false],
  ]);
  expect(tornadoFigure(result, 'annuity').data.slice(0, 2)).toMatchObject([
    { base: near(3591.6), x: [near(-1795.8), near(1445.4 - 3591.6), near(100)], width: [0.5, 0.5, 0.25] },
    { x: [near(1795.8), 0, near(300)] },
  ]);
  expect(studyTables(result)['sensitivity.csv']).toContain(`\n${FUEL},high,1.5,feasible,5387.`);
  expect(renderReport(result)).toContain('Annuity depends most on diesel.fuel.pricePerLitre');
});

test('keeps a given design', async () => {
  const result = await sensitivity(scenario, { ...open, design: { [KW]: 4 } });
  expect(result.metrics.annuity).toEqual(near(8760 * (0.08 * 4 + 0.25)));
  await expect(sensitivity(scenario, { ...open, design: {} })).rejects.toThrow(/decides nothing/);
});

test('varying one default cost keeps the others', async () => {
  const set = { 'components.diesel.cost': null };
  const varied = dieselScenario(file, { sensitivity: { 'components.diesel.cost.omPerYear': [0, 50] } });
  const { metrics } = await simulate(varied, { set });
  const [{ high }] = (await sensitivity(varied, { set })).variations;
  expect(metrics.investment).toBeGreaterThan(0);
  expect(high.metrics).toMatchObject({ investment: metrics.investment, annuity: near(metrics.annuity + 50) });
});

test.each([
  [undefined, /nothing to vary/],
  [{ [FUEL]: [1, 2, 3] }, /must be a low and a high value/],
  [{ [FUEL]: { by: 20 } }, /fraction to each side/],
  [{ 'economics.fixedPerYear': { by: 0.2 } }, /since it is 0/],
  [{ 'economics.yeers': [1, 2] }, /Did you mean years/],
])('refuses %j', (block, message) =>
  expect(sensitivity(dieselScenario(file, { sensitivity: block }))).rejects.toThrow(message),
);

test("varying one of a preset's terms keeps the others", async () => {
  // All export is PV's, and gets the preset's tariff for that, whatever other export earns.
  const scenario = scenarioOf({ roof: pv(2) }, { grid: { preset: 'germany-2025' } });
  const { metrics, variations } = await sensitivity({
    ...scenario,
    sensitivity: { 'grid.feedInPerKwh': [0.02, 0.05] },
  });
  expect([variations[0].low.metrics, variations[0].high.metrics]).toEqual([metrics, metrics]);
});
