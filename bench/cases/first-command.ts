import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureProcess, type Figure } from '../case.js';

export default function (): Figure[] {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    const { ms, peakMb } = measureProcess([
      'bin/eigenstrom.js',
      'optimize',
      'examples/off-grid-house.yaml',
      '--out',
      out,
    ]);
    return [
      { name: "The README's first command: wall time", ms },
      { name: "The README's first command: peak memory", value: peakMb, unit: 'MB', atMost: 600 },
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
}
