import { refuseOtherKind } from '../scenario/file-kinds.js';
import type { Path } from '../scenario/paths.js';
import { errorOfProblems, problemsOfIssues } from '../scenario/problems.js';
import type { ScenarioOptions } from '../scenario/scenario.js';
import { readChangedSource, type ScenarioSource } from '../scenario/source.js';
import { tariffFileSchema, type TariffFile } from './schema.js';

/** Throws the InputError for a key of the file. `sentence` follows the key's name. */
export type Refuse = (path: Path, sentence: string) => never;

export interface Loaded {
  readonly file: TariffFile;
  readonly source: ScenarioSource;
  readonly refuse: Refuse;
}

export async function loadTariffFile(input: string | object, options: ScenarioOptions): Promise<Loaded> {
  const source = await readChangedSource(input, options);
  refuseOtherKind(source, 'tariff-impact');
  const refuse: Refuse = (path, sentence) => {
    throw errorOfProblems([{ path, sentence }], source);
  };
  const { data } = source;
  const parsed = tariffFileSchema.safeParse(data);
  if (!parsed.success) throw errorOfProblems(problemsOfIssues(parsed.error.issues, data), source);
  return { file: parsed.data, source, refuse };
}
