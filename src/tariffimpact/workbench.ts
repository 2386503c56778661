import type { Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';
import type { Simulated, Simulator } from './simulator.js';

/** Runs the file's scenarios, and gathers what they read, assumed and warned of. */
export class Workbench {
  readonly sha256ByPath = new Map<string, string>();
  readonly assumptions = new Set<string>();
  readonly warnings = new Set<string>();
  evaluations = 0;

  constructor(private readonly simulator: Simulator) {}

  async open(owner: string, scenario: Scenario): Promise<(settings: Settings) => Simulated> {
    const prepared = await this.simulator(scenario);
    const owned = (sentence: string): string => (sentence.startsWith('loads.') ? `${owner}: ${sentence}` : sentence);
    for (const { path, sha256 } of prepared.inputs) this.sha256ByPath.set(path, sha256);
    // The grid is only a meter here.
    for (const sentence of prepared.assumptions)
      if (!sentence.startsWith('grid')) this.assumptions.add(owned(sentence));
    for (const sentence of [...scenario.warnings, ...prepared.warnings]) this.warnings.add(owned(sentence));
    return (settings) => {
      this.evaluations++;
      return prepared.simulate(settings);
    };
  }
}
