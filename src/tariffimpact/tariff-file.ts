import { isBlock, type Path } from '../scenario/paths.js';
import { errorOfProblems, problemsOfIssues } from '../scenario/problems.js';
import type { ScenarioOptions } from '../scenario/scenario.js';
import { readSource, withOverrides, type ScenarioSource } from '../scenario/source.js';
import { tariffFileSchema, type TariffFile } from './schema.js';

/** Throws the InputError for a key of the file. `sentence` follows the key's name. */
export type Refuse = (path: Path, sentence: string) => never;

export interface Loaded {
  readonly file: TariffFile;
  readonly source: ScenarioSource;
  readonly refuse: Refuse;
}

export async function loadTariffFile(input: string | object, { set, seed }: ScenarioOptions): Promise<Loaded> {
  const changed = withOverrides(await readSource(input), { ...set });
  const source = seed === undefined ? changed : withOverrides(changed, { seed }, () => '--seed');
  const refuse: Refuse = (path, sentence) => {
    throw errorOfProblems([{ path, sentence }], source);
  };
  const { data } = source;
  if (isBlock(data) && 'productVersion' in data)
    refuse([], 'is a result. Redraw it with eigenstrom report, or save its "scenario" as a file of its own.');
  if (isBlock(data) && 'loads' in data && !('price' in data))
    refuse([], 'is for simulate or optimize. For a tariff-impact file, run eigenstrom init tariff-impact-2013.');
  const parsed = tariffFileSchema.safeParse(data);
  if (!parsed.success) throw errorOfProblems(problemsOfIssues(parsed.error.issues, data), source);
  return { file: parsed.data, source, refuse };
}
