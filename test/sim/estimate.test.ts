import { test } from 'vitest';
import { loadScenario } from '../../src/scenario/scenario.js';
import { Study } from '../../src/study/study.js';
import { expectNear } from '../support/numbers.js';

async function expectEstimateNearFullRun(ageing, strategy, growthPerYear) {
  const scenario = await loadScenario({
    stepMinutes: 15,
    site: 'wuerzburg',
    loads: { house: { archetype: 'household', annualKwh: 4307, growthPerYear } },
    components: {
      roof: { type: 'pv', kwp: 6 },
      store: { type: 'battery', kwh: 12, ageing },
      diesel: { type: 'genset', kw: 3.5 },
    },
    dispatch: { strategy },
  });
  const { evaluator } = await Study.of(scenario);
  const [estimate, full] = ['estimate', 'full'].map(
    (fidelity) => evaluator.evaluate(scenario.settings, fidelity).metrics,
  );
  expectNear(estimate, { annuity: full.annuity, co2Kg: full.co2Kg }, 0.01);
  expectNear(estimate.supplySecurity, full.supplySecurity, 0.001);
}

test.each([
  ['lfp', 'load-following', 0],
  ['lead-acid', 'cycle-charging', 0],
  ['none', 'load-following', 0.03],
])('a few years stand for twenty: %s, %s, growth %d', expectEstimateNearFullRun);

test('they do so when the battery fades and the load grows', async () => {
  await expectEstimateNearFullRun('lfp', 'cycle-charging', 0.02);
});
