import { InputError } from '../../input-error.js';
import type { SweepResult } from './result.js';
import { isInShard } from './sweep.js';

/** Joins all shards of a sweep into the result that one run would have given. */
export function mergeShards(parts: readonly SweepResult[]): SweepResult {
  const first = parts.at(0);
  if (!first?.shard) throw notAShard();
  const { shard, ...whole } = first;
  const caseCount = first.axes.reduce((product, { values }) => product * values.length, 1);
  const byIndex = new Map<number, SweepResult>();
  for (const part of parts) {
    if (!part.shard) throw notAShard();
    const name = `${part.shard.index}/${part.shard.count}`;
    if (part.checksum !== first.checksum || part.shard.count !== shard.count) {
      throw new InputError(
        `merge: shards ${shard.index}/${shard.count} and ${name} are not of the same sweep: the scenario, a file, a flag or the version differs. Run the older one again, or remove it.`,
      );
    }
    const expected = Math.ceil((caseCount - part.shard.index + 1) / shard.count);
    if (part.cases.length !== expected || !part.cases.every(({ number }) => isInShard(number, part.shard)))
      throw new InputError(`merge: shard ${name} does not hold its own cases. Run it again.`);
    if (byIndex.has(part.shard.index)) throw new InputError(`merge: shard ${name} is given twice. Name it once.`);
    byIndex.set(part.shard.index, part);
  }
  // Shards beyond the last case are empty, and need not have been run.
  const needed = Array.from({ length: Math.min(shard.count, caseCount) }, (_, at) => at + 1);
  const missing = needed.filter((index) => !byIndex.has(index));
  if (missing.length > 0) {
    throw new InputError(
      `merge: of ${shard.count} shards, these are missing: ${missing.join(', ')}. Run sweep --shard ${missing[0]}/${shard.count}, and name its folder too.`,
    );
  }
  return { ...whole, cases: parts.flatMap(({ cases }) => cases).sort((a, b) => a.number - b.number) };
}

function notAShard(): InputError {
  return new InputError('merge: only shards can be merged. Name the folders that sweep --shard i/n wrote.');
}
