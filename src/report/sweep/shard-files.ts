import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InputError } from '../../input-error.js';
import type { Shard, SweepResult } from '../../study/sweep/result.js';
import { readResult } from '../result-file.js';

/** A name of its own, so that the shards of a sweep can share a folder. */
export const shardFileName = ({ index, count }: Shard): string => `shard-${index}-of-${count}.json`;

/** Opens the shards in the folders, and those named as files. */
export async function readShards(places: readonly string[]): Promise<SweepResult[]> {
  const paths = new Map<string, string>();
  for (const place of places) {
    const names = await readdir(place).catch(() => undefined);
    const found = names?.filter((name) => /^shard-\d+-of-\d+\.json$/.test(name)).map((name) => join(place, name));
    if (found?.length === 0)
      throw new InputError(`${place}: it holds no shard. Name the --out folder of sweep --shard i/n.`);
    for (const path of found ?? [place]) paths.set(resolve(path), path);
  }
  const shards: SweepResult[] = [];
  for (const path of paths.values()) {
    const result = await readResult(path);
    if (result.command !== 'sweep' || !result.shard)
      throw new InputError(`${path}: this is not a shard. Name what sweep --shard i/n wrote.`);
    shards.push(result);
  }
  return shards;
}
