// Tells the files of the two national studies from scenarios, whether they are right or wrong.
import { readTextFile } from '../series/text-file.js';
import { isBlock } from './paths.js';
import { readSource } from './source.js';

export type NationalCommand = 'stock' | 'tariff-impact';

export function nationalCommandFor(data: unknown): NationalCommand | undefined {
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
