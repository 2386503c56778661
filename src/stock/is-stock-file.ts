import { isBlock } from '../scenario/paths.js';
import { readSource } from '../scenario/source.js';
import { readTextFile } from '../series/text-file.js';

/** Whether a YAML or JSON file is meant for `stock`, right or wrong. False if it cannot be read. */
export async function isStockFile(path: string): Promise<boolean> {
  if (!/\.(ya?ml|json)$/i.test(path)) return false;
  // JSON may be a long series, which the YAML parser would take its time over.
  const text = await readTextFile(path).catch(() => '');
  if (!text.includes('systems')) return false;
  const data = (await readSource(path).catch(() => undefined))?.data;
  return isBlock(data) && !('loads' in data) && 'systems' in data;
}
