import type { Payment } from '../economics/payments.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';
import type { ScenarioSource } from '../scenario/source.js';
import { estimateProject } from '../sim/estimate.js';
import { accountsOf } from '../study/accounts.js';
import type { Build } from '../study/build-system.js';
import { Evaluator } from '../study/evaluator.js';
import { operationMetrics } from '../study/operation-metrics.js';
import { prepare } from '../study/prepare.js';
import { Provenance } from '../study/provenance.js';
import { sumOf } from '../study/sums.js';

export interface SimulatedYear {
  readonly loadKwh: number;
  readonly generatedKwh: number;
  readonly importKwh: number;
  readonly exportKwh: number;
  readonly curtailedKwh: number;
  /** The highest import of a quarter of an hour. */
  readonly peakKw: number;
}

export interface Simulated {
  readonly years: readonly SimulatedYear[];
  readonly supplySecurity: number;
  readonly parts: readonly { readonly type: string; readonly size: number; readonly payments: readonly Payment[] }[];
  /** Those that belong to no part. */
  readonly projectPayments: readonly Payment[];
}

/** Runs the file's scenarios, and gathers what they read, assumed and warned of. */
export class Workbench {
  readonly provenance: Provenance;
  evaluations = 0;

  constructor(source: ScenarioSource) {
    this.provenance = new Provenance(source);
  }

  warn(sentence: string): void {
    this.provenance.include({ warnings: [sentence] });
  }

  /** Reads a scenario's files and makes its series, once for all of its designs. */
  async open(scenario: Scenario): Promise<(settings: Settings) => Simulated> {
    const { series, provenance } = await prepare(scenario);
    const { source, openFields, warnings } = scenario;
    const evaluator = new Evaluator({ data: source.data, openFields, series, otherYears: [] });
    this.provenance.include({ warnings });
    this.provenance.include(provenance);
    return (settings) => {
      this.evaluations++;
      return simulated(evaluator.build(settings));
    };
  }
}

function simulated(build: Build): Simulated {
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
}
