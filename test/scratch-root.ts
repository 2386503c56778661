// One folder for all that the tests write. It goes when the run ends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function () {
  const root = mkdtempSync(join(tmpdir(), 'eigenstrom-'));
  process.env.EIGENSTROM_TEST_SCRATCH = root;
  return () => rmSync(root, { recursive: true });
}
