// Joins the parts of the study into what the command does.
import type { ScenarioOptions } from '../scenario/scenario.js';
import { productVersion } from '../version.js';
import { assumptionsOf } from './assumptions.js';
import { runChain } from './chain.js';
import { meanWithoutPv } from './loop.js';
import { comparePolicies, simulateTypes } from './policies.js';
import { fullPerKwh, KWH_PER_TWH, priceOf, RUN_AWAY_FACTOR } from './price.js';
import type { HouseholdResult, TariffImpactResult as Result } from './result.js';
import { caseScenario, designsOf, typeScenarios } from './scenarios.js';
import { householdImpact, surchargeOf } from './surcharge.js';
import { loadTariffFile, type Loaded } from './tariff-file.js';
import { Workbench } from './workbench.js';

type Header = Pick<
  Result,
  'version' | 'productVersion' | 'name' | 'currency' | 'seed' | 'scenario' | 'inputs' | 'assumptions' | 'warnings'
>;
type Paths = Pick<Result, 'years' | 'runAwayYear' | 'policies'>;

export interface TariffInspection extends Header {
  readonly kind: 'tariff-impact';
  /** With tax, and without any self-consumption. */
  readonly pricePerKwh: number;
  readonly recoveredPerKwh: number;
  /** How many the loop may choose from, by household type. */
  readonly designs: Readonly<Record<string, number>>;
}

/** What self-consumption does to the retail price. The input is a YAML or JSON file's path, or an object. */
export async function tariffImpact(input: string | object, options: ScenarioOptions = {}): Promise<Result> {
  const loaded = await loadTariffFile(input, options);
  const bench = new Workbench(loaded.source);
  const household = await householdOf(loaded, bench);
  const { demandTwh, ...paths } = await pathsOf(loaded, bench);
  const given = givenSurcharge(loaded, demandTwh, bench);
  warnOfRunAway(paths, bench);
  const last = paths.years.at(-1);
  const ofLastYear = last && {
    selfConsumedTwh: last.selfConsumedTwh,
    soldTwh: last.soldTwh,
    revenueLost: last.revenueLost,
    surchargePerKwh: last.surchargePerKwh,
    pricePerKwh: last.pricePerKwh,
  };
  return {
    command: 'tariff-impact',
    ...headerOf(loaded, bench),
    metrics: given?.metrics ?? ofLastYear ?? null,
    parts: given?.parts ?? {},
    household,
    ...paths,
    evaluations: bench.evaluations,
    draws: loaded.file.loop?.draws ?? 0,
  };
}

/** Checks a file and reads what it names, without simulating. */
export async function inspectTariffImpact(
  input: string | object,
  options: ScenarioOptions = {},
): Promise<TariffInspection> {
  const loaded = await loadTariffFile(input, options);
  const { household, loop, demandTwh } = loaded.file;
  const bench = new Workbench(loaded.source);
  const designs = new Map<string, number>();
  for (const [name, { components }] of Object.entries(household?.cases ?? {}))
    if (components) await bench.open(await caseScenario(loaded, name));
  if (loop) {
    for (const name of Object.keys(loop.types)) {
      const { onGrid, offGrid } = await typeScenarios(loaded, loop, name);
      for (const scenario of offGrid ? [onGrid, offGrid] : [onGrid]) {
        await bench.open(scenario);
        designs.set(name, (designs.get(name) ?? 0) + designsOf(scenario).length);
      }
    }
  } else {
    warnOfRunAway(await pathsOf(loaded, bench), bench);
    givenSurcharge(loaded, demandTwh, bench);
  }
  const price = priceOf(loaded.file.price);
  const prices = { pricePerKwh: fullPerKwh(price), recoveredPerKwh: price.recoveredPerKwh };
  return { kind: 'tariff-impact', ...headerOf(loaded, bench), ...prices, designs: Object.fromEntries(designs) };
}

function headerOf({ file }: Loaded, { provenance }: Workbench): Header {
  return {
    version: 1,
    productVersion: productVersion(),
    name: file.name,
    currency: file.currency,
    seed: file.seed,
    scenario: JSON.parse(JSON.stringify(file)) as Header['scenario'],
    inputs: provenance.inputs,
    assumptions: [...assumptionsOf(file), ...provenance.assumptions],
    warnings: provenance.warnings,
  };
}

async function householdOf(loaded: Loaded, bench: Workbench): Promise<Result['household']> {
  const { household, price } = loaded.file;
  if (!household) return {};
  const cases = new Map<string, HouseholdResult>();
  for (const [name, { components, generatedKwh = 0, avoidedKwh = 0, lostKwh = 0 }] of Object.entries(household.cases)) {
    let energy = { generatedKwh, avoidedKwh, exportKwh: generatedKwh - avoidedKwh - lostKwh };
    if (components) {
      const scenario = await caseScenario(loaded, name);
      const [year] = (await bench.open(scenario))(scenario.settings).years;
      energy = {
        generatedKwh: year.generatedKwh,
        avoidedKwh: year.loadKwh - year.importKwh,
        exportKwh: year.exportKwh,
      };
    }
    cases.set(name, householdImpact(priceOf(price), household, { simulated: components !== undefined, ...energy }));
  }
  return Object.fromEntries(cases);
}

async function pathsOf(loaded: Loaded, bench: Workbench): Promise<Paths & { demandTwh: number | undefined }> {
  const { price, chain, loop, demandTwh } = loaded.file;
  if (chain && loop) {
    const types = await simulateTypes(loaded, loop, bench);
    const policies = comparePolicies(loaded, { price, chain, loop, types });
    const [{ years, runAwayYear }] = Object.values(policies);
    return {
      years,
      runAwayYear,
      policies,
      demandTwh: (meanWithoutPv(types).importKwh * chain.households) / KWH_PER_TWH,
    };
  }
  const path = chain && demandTwh ? runChain(price, demandTwh, chain, loaded.refuse) : { years: [], runAwayYear: null };
  return { ...path, policies: {}, demandTwh };
}

function givenSurcharge(
  { file, refuse }: Loaded,
  demandTwh: number | undefined,
  bench: Workbench,
): ReturnType<typeof surchargeOf> | undefined {
  const { selfConsumedTwh } = file;
  if (selfConsumedTwh === undefined || demandTwh === undefined) return undefined;
  if (selfConsumedTwh >= demandTwh)
    refuse(
      ['selfConsumedTwh'],
      `is ${selfConsumedTwh}, which reaches the demand of ${Number(demandTwh.toPrecision(6))} TWh: nothing is sold to recover the revenue from. Keep it below that.`,
    );
  const price = priceOf(file.price);
  const given = surchargeOf(price, demandTwh, selfConsumedTwh);
  if (given.metrics.pricePerKwh > RUN_AWAY_FACTOR * fullPerKwh(price))
    bench.warn(`The price runs away: selfConsumedTwh makes it over ${RUN_AWAY_FACTOR} times the written one.`);
  return given;
}

function warnOfRunAway({ runAwayYear, policies }: Paths, bench: Workbench): void {
  const cause = `a household without PV would pay over ${RUN_AWAY_FACTOR} times its bill without any self-consumption`;
  if (Object.keys(policies).length === 0 && runAwayYear !== null)
    bench.warn(`The price runs away in ${runAwayYear}: ${cause}.`);
  for (const [name, policy] of Object.entries(policies)) {
    const share = policy.bands.at(-1)?.runAwayShare ?? 0;
    if (policy.runAwayYear !== null)
      bench.warn(`Under ${name} the price runs away in ${policy.runAwayYear}: ${cause}. Its path ends before then.`);
    if (share > 0)
      bench.warn(`Under ${name} the price runs away in ${Number((100 * share).toFixed(2))} % of the draws.`);
  }
}
