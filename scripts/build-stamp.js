// Remembers the files that a step of the build read and wrote, so that it can be skipped while they stay the same.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const digestOf = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');

export function stamp(stampFile, paths) {
  writeFileSync(stampFile, JSON.stringify(paths.map((path) => [path, digestOf(path)])));
}

export function isUnchanged(stampFile) {
  if (!existsSync(stampFile)) return false;
  const digests = JSON.parse(readFileSync(stampFile, 'utf8'));
  return digests.every(([path, digest]) => existsSync(path) && digestOf(path) === digest);
}
