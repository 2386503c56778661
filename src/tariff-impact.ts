// The tariff study and the simulator lie in one layer. This file, above both, hands the one to the other.
import type { ScenarioOptions } from './scenario/scenario.js';
import { estimateProject } from './sim/estimate.js';
import { accountsOf } from './study/accounts.js';
import { Evaluator } from './study/evaluator.js';
import { operationMetrics } from './study/operation-metrics.js';
import { prepare } from './study/prepare.js';
import { sumOf } from './study/sums.js';
import type { TariffImpactResult } from './tariffimpact/result.js';
import { inspectStudy, runStudy, type TariffInspection } from './tariffimpact/run.js';
import type { Simulator } from './tariffimpact/simulator.js';

const simulator: Simulator = async (scenario) => {
  const { series, provenance } = await prepare(scenario);
  const evaluator = new Evaluator({
    data: scenario.source.data,
    openFields: scenario.openFields,
    series,
    otherYears: [],
  });
  const { inputs, assumptions, warnings } = provenance;
  return {
    inputs,
    assumptions,
    warnings,
    simulate(settings) {
      const build = evaluator.build(settings);
      const operation = estimateProject(build.system);
      const accounts = accountsOf(build, operation);
      const years = operation.years.map((year) => ({
        loadKwh: year.loadKwh,
        generatedKwh: sumOf(year.renewablesKwh, (kwh) => kwh),
        importKwh: year.importKwh,
        exportKwh: year.exportKwh,
        curtailedKwh: year.spilledKwh,
        peakKw: Math.max(0, ...(year.meter?.months ?? []).map(({ demandKw }) => demandKw)),
      }));
      return {
        years,
        supplySecurity: operationMetrics(build, operation.years, accounts, [...years.keys()]).supplySecurity,
        parts: accounts.parts.map(({ part: { type, size }, payments }) => ({ type, size, payments })),
        projectPayments: accounts.project.payments,
      };
    },
  };
};

/** What self-consumption does to the retail price. The input is a YAML or JSON file's path, or an object. */
export function tariffImpact(input: string | object, options: ScenarioOptions = {}): Promise<TariffImpactResult> {
  return runStudy(simulator, input, options);
}

export function inspectTariffImpact(input: string | object, options: ScenarioOptions = {}): Promise<TariffInspection> {
  return inspectStudy(simulator, input, options);
}
