// Tells scenarios, results and the files of the two national studies apart, whether they are right or wrong.
import { readTextFile } from '../series/text-file.js';
import { isBlock } from './paths.js';
import { errorOfProblems } from './problems.js';
import { readSource, type ScenarioSource } from './source.js';

export type NationalCommand = 'stock' | 'tariff-impact';

function nationalCommandFor(data: unknown): NationalCommand | undefined {
  if (!isBlock(data) || 'loads' in data) return undefined;
  return 'systems' in data ? 'stock' : 'price' in data ? 'tariff-impact' : undefined;
}

/** Undefined too for a file that cannot be read. */
export async function nationalCommandForFile(path: string): Promise<NationalCommand | undefined> {
  if (!/\.(ya?ml|json)$/i.test(path)) return undefined;
  // JSON may be a long series, which the YAML parser would take its time over.
  const text = await readTextFile(path).catch(() => '');
  if (!/systems|recovered|demandTwh|selfConsumedTwh/.test(text)) return undefined;
  return nationalCommandFor((await readSource(path).catch(() => undefined))?.data);
}

/** The schema would answer a file of another kind with a heap of unknown and missing keys. */
export function refuseOtherKind(source: ScenarioSource, expected: NationalCommand | 'scenario'): void {
  const { data } = source;
  if (!isBlock(data)) return;
  const kind = 'productVersion' in data ? 'result' : 'loads' in data ? 'scenario' : nationalCommandFor(data);
  if (kind === undefined || kind === expected) return;
  const sentence = {
    result: 'is a result. Redraw it with eigenstrom report, or save its "scenario" as a file of its own.',
    scenario: `has loads, so it is for simulate or optimize. eigenstrom init lists examples for ${expected}.`,
    stock: 'is a file for eigenstrom stock. Run that.',
    'tariff-impact': 'is a file for eigenstrom tariff-impact. Run that.',
  }[kind];
  throw errorOfProblems([{ path: [], sentence }], source);
}
