import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureProcess, type Figure } from '../case.js';

function measureSweep(...sets: string[]): { ms: number; peakMb: number } {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    const flags = ['--threads', '2', '--out', out, ...sets.flatMap((set) => ['--set', set])];
    return measureProcess(['bin/eigenstrom.js', 'sweep', 'examples/five-sites.yaml', ...flags]);
  } finally {
    rmSync(out, { recursive: true });
  }
}

export default function (): Figure[] {
  const five = measureSweep();
  // Memory is to follow the number of cases, so short searches show it, and in a tenth of the time.
  const short = ['optimize.maxEvaluations=80', 'economics.years=2'];
  const few = measureSweep(...short);
  const many = measureSweep(
    ...short,
    'sweep.components.diesel.fuel.pricePerLitre=[1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9]',
  );
  return [
    { name: 'Five-site sweep on two threads: wall time', ms: five.ms, targetY: 20_000 },
    { name: 'Five-site sweep: peak memory', value: five.peakMb, unit: 'MB' },

    {
      name: 'Peak memory of 50 short cases over that of 5',
      value: many.peakMb / few.peakMb,
      unit: 'times',
      atMost: 1.5,
    },
  ];
}
