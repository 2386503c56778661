import { expect, test } from 'vitest';
import { steadyLossWK } from '../../../src/components/building.js';
import { loadScenario } from '../../../src/scenario/scenario.js';
import { simulateProject } from '../../../src/sim/project.js';
import { always, scheduleOf } from '../../../src/sim/schedule.js';
import { heatedRooms } from '../../../src/study/optimal-dispatch/heated-rooms.js';
import { Prices } from '../../../src/study/optimal-dispatch/prices.js';
import { resampled, Slots } from '../../../src/study/slots.js';
import { Study } from '../../../src/study/study.js';
import { pv, scenarioOf } from '../../support/scenarios.js';

test('series are resampled to steps that are longer, shorter or out of line', () => {
  expect([...resampled([1, 3, 5, 7], 2)]).toEqual([2, 6]);
  expect([...resampled([1, 3], 4)]).toEqual([1, 1, 3, 3]);
  expect([...resampled([3, 6, 9], 2)]).toEqual([4, 8]);
});

test("a kWh of PV is priced with the year's tiers, premiums and levies", async () => {
  const tiers = [
    [10, 0.12],
    [40, 0.08],
  ];
  const grid = {
    pricePerKwh: 0.3,
    feedIn: [{ for: 'pv', tiers, years: 1, otherwisePerKwh: 0.03 }],
    premiums: [{ for: 'pv', on: 'self-consumed', perKwh: 0.01, years: 1 }],
    levies: [{ for: 'pv', perKwh: 0.04, exemptUpToKw: 10, escalation: 0.5 }],
  };
  const scenario = await loadScenario(scenarioOf({ roof: pv(20) }, { grid, economics: { years: 2 } }), {});
  const build = (await Study.of(scenario)).evaluator.build(scenario.settings);
  const { years } = simulateProject(build.system);
  const [first, second] = [0, 1].map((year) => {
    const series = Float64Array.of(0.3);
    const { costPerKwh, feedInPerKwh } = new Prices(build, year, years).ofGenerator(build.parts[0], series, series);
    return { ownUse: costPerKwh, exported: feedInPerKwh[0] - costPerKwh };
  });
  expect(first).toEqual({ ownUse: expect.closeTo(0.04 - 0.01, 9), exported: expect.closeTo(0.1, 9) });
  expect(second).toEqual({ ownUse: expect.closeTo(0.06, 9), exported: expect.closeTo(0.03, 9) });
});

test('the heat loss is the slope of space heat over temperature, and warm days get no band', () => {
  const hourlyTemperatureC = Float32Array.from({ length: 8760 }, (_, hour) => Math.floor(hour / 24) / 10 - 10);
  const spaceHeat = scheduleOf(hourlyTemperatureC.map((airC) => 0.2 * Math.max(0, 15 - airC)));
  const demands = [spaceHeat, always(0.5)].map((schedule) => ({ schedule, scaleByYear: [1] }));
  const { zone, bandK } = heatedRooms(
    { floorAreaM2: 150, thermalMass: 'medium', comfortBandK: 3 },
    { system: { circuits: [{ demands }] }, carriers: ['heat'] },
    { thermal: { spaceHeatCount: 1 }, climate: { hourlyTemperatureC } },
    new Slots(60, 60),
    0,
  );
  expect(steadyLossWK(zone)).toBeCloseTo(200, 3);
  expect([bandK[0], bandK[8759]]).toEqual([3, 0]);
});
