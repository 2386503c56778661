// Simulates each household type's designs once, and runs the loop on them for every policy and draw.
import { seededRandom } from '../random.js';
import { sumOf } from '../study/sums.js';
import { drawAdoption, likelyAdoption } from './adoption.js';
import { bandsOf, type Drawn } from './bands.js';
import { candidateOf, type Candidate } from './candidates.js';
import { firstShares } from './chain.js';
import { choicesOf, runLoop, type LoopModel } from './loop.js';
import { adopterShare, type HouseholdType } from './population.js';
import type { PolicyResult } from './result.js';
import { designsOf, typeScenarios } from './scenarios.js';
import type { Chain } from './schema-chain.js';
import type { Loop } from './schema-loop.js';
import type { Workbench } from './workbench.js';
import { STATES } from './states.js';
import type { Loaded } from './tariff-file.js';

export async function simulateTypes(loaded: Loaded, loop: Loop, bench: Workbench): Promise<HouseholdType[]> {
  const names = Object.keys(loop.types);
  const scenarios = await Promise.all(names.map((name) => typeScenarios(loaded, loop, name)));
  const shareSum = sumOf(names, (name) => loop.types[name].share);
  const types: HouseholdType[] = [];
  for (const [at, name] of names.entries()) {
    const { onGrid, offGrid } = scenarios[at];
    const finance = onGrid.settings.economics;
    const simulate = await bench.open(onGrid);
    const nothing = candidateOf(simulate({ ...onGrid.settings, components: {} }), true, finance);
    if (nothing.mean.importKwh === 0) loaded.refuse(['loop', 'types', name, 'loads'], 'use no electricity. Add some.');
    const withPv = designsOf(onGrid).filter(({ components }) =>
      Object.values(components).some((part) => part.type === 'pv' && part.kwp > 0),
    );
    if (loop.types[name].canAdopt && withPv.length === 0)
      loaded.refuse(['loop', 'components'], 'allow no PV. Add some, such as roof: { type: pv, kwp: 5 }.');
    const candidates: Candidate[] = [nothing, ...withPv.map((design) => candidateOf(simulate(design), true, finance))];
    if (offGrid && loop.offGrid) {
      const { supplySecurity } = loop.offGrid;
      const islands = designsOf(offGrid).map(await bench.open(offGrid));
      const secure = islands.filter((island) => island.supplySecurity >= supplySecurity);
      if (secure.length === 0)
        bench.warn(
          `${name} cannot leave the grid: no design of loop.offGrid reaches a supplySecurity of ${supplySecurity}. Allow larger sizes.`,
        );
      candidates.push(...secure.map((island) => candidateOf(island, false, finance)));
    }
    types.push({ name, share: loop.types[name].share / shareSum, candidates });
  }
  return types;
}

function checkFirstShares({ refuse }: Loaded, chain: Chain, types: readonly HouseholdType[]): void {
  const first = firstShares(chain);
  if (1 - first.none > adopterShare(types) + 1e-9)
    refuse(['chain', 'shares'], 'has more owners than there are households that can adopt. Raise none.');
  for (const state of STATES.filter((one) => first[one] > 0)) {
    const lacking = types.find(
      ({ candidates }) => candidates.length > 1 && !candidates.some((one) => one.state === state),
    );
    if (lacking)
      refuse(['chain', 'shares', state], `is above 0, but ${lacking.name} has no such design. Allow one in the loop.`);
  }
}

export function comparePolicies(
  loaded: Loaded,
  model: LoopModel & { readonly loop: Loop },
): Record<string, PolicyResult> {
  const { chain, loop, types } = model;
  checkFirstShares(loaded, chain, types);
  // All policies meet the same draws, so that chance is no part of their differences.
  const random = seededRandom(loaded.file.seed, 'adoption');
  const adoptions = Array.from({ length: loop.draws }, () => drawAdoption(loop.adoption, random));
  const results = Object.entries(loop.policies).map(([name, policy]): [string, PolicyResult] => {
    const path = runLoop(model, policy, likelyAdoption(loop.adoption));
    if (path.years.length === 0)
      loaded.refuse(['chain', 'shares'], `leaves next to nothing to be sold, even in ${chain.firstYear}. Raise none.`);
    const draws = adoptions.map((adoption) =>
      runLoop(model, policy, adoption).years.map(({ shares, surchargePerKwh, pricePerKwh, billWithoutPv }): Drawn => {
        return { shares, surchargePerKwh, pricePerKwh, billWithoutPv };
      }),
    );
    const bands = bandsOf(draws, chain.firstYear, chain.lastYear);
    return [name, { years: path.years, runAwayYear: path.runAwayYear, choices: choicesOf(types, path), bands }];
  });
  return Object.fromEntries(results);
}
