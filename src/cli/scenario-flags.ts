import { loadScenario, type ScenarioOptions } from '../scenario/scenario.js';
import { parseAssignments, readSource, ReadySource } from '../scenario/source.js';

export interface ScenarioFlags {
  set?: string[];
  seed?: number;
  json?: boolean;
}

export function scenarioOptions({ set, seed }: ScenarioFlags): ScenarioOptions {
  return { set: set && parseAssignments(set), seed };
}

/** Reads the scenario and refuses a bad one. */
export async function checkedScenario(flags: ScenarioFlags & { scenario: string }): Promise<ReadySource> {
  const source = new ReadySource(await readSource(flags.scenario));
  await loadScenario(source, scenarioOptions(flags));
  return source;
}
