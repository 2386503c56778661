import type { Genome } from '../ga/space.js';
import { withChoices, type OpenField } from '../scenario/open-fields.js';
import { resolveSettings, type Settings } from '../scenario/settings.js';
import { estimateProject } from '../sim/estimate.js';
import { simulateProject } from '../sim/project.js';
import { accountsOf } from './accounts.js';
import { assess, type Assessment } from './assess.js';
import { buildSystem, type Build } from './build-system.js';
import type { SharedSeries } from './prepare.js';
import { Workshop } from './workshop.js';

/** `estimate` simulates a few of the project's years, `full` all of them. */
export type Fidelity = 'estimate' | 'full';

/** All that a thread needs to evaluate any design of a scenario. */
export interface Problem {
  readonly data: unknown;
  readonly openFields: readonly OpenField[];
  readonly series: SharedSeries;
}

export class Evaluator {
  private readonly workshop: Workshop;

  constructor(readonly problem: Problem) {
    this.workshop = new Workshop(problem.series);
  }

  settingsOf(genome: Genome): Settings {
    const { settings } = resolveSettings(withChoices(this.problem.data, this.problem.openFields, genome));
    if (!settings) throw new Error(`The design ${genome.join()} is impossible`);
    return settings;
  }

  build(settings: Settings): Build {
    return buildSystem(settings, this.workshop);
  }

  evaluate(settings: Settings, fidelity: Fidelity): Assessment {
    const build = this.build(settings);
    const operation = fidelity === 'full' ? simulateProject(build.system) : estimateProject(build.system);
    return assess(build, operation.years, accountsOf(build, operation));
  }
}
