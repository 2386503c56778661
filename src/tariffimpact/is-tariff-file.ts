import { isBlock } from '../scenario/paths.js';
import { readSource } from '../scenario/source.js';
import { readTextFile } from '../series/text-file.js';

/** Whether a YAML or JSON file is meant for `tariff-impact`, right or wrong. False if it cannot be read. */
export async function isTariffFile(path: string): Promise<boolean> {
  if (!/\.(ya?ml|json)$/i.test(path)) return false;
  // JSON may be a long series, which the YAML parser would take its time over.
  const text = await readTextFile(path).catch(() => '');
  if (!/recovered|demandTwh|selfConsumedTwh/.test(text)) return false;
  const data = (await readSource(path).catch(() => undefined))?.data;
  return isBlock(data) && !('loads' in data) && 'price' in data;
}
