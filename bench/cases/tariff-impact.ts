import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureProcess, type Figure } from '../case.js';

export default function (): Figure[] {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    const command = ['tariff-impact', 'examples/tariff-impact-closed-loop.yaml', '--threads', '2', '--out', out];
    const { ms, peakMb } = measureProcess(['bin/eigenstrom.js', ...command]);
    return [
      { name: 'Tariff impact, closed loop of four policies and 200 draws: wall time', ms, targetY: 12_000 },
      { name: 'Tariff impact, closed loop: peak memory', value: peakMb, unit: 'MB' },
    ];
  } finally {
    rmSync(out, { recursive: true });
  }
}
