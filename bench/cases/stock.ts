import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { bundledSite, bundledSiteNames } from '../../dist/weather/sites.js';
import { measureProcess, type Figure } from '../case.js';

const example = parse(readFileSync('examples/stock-germany-2050.yaml', 'utf8'));
const wv8 = { ...example, variants: { WV8: example.variants.WV8 } };

/** Ten times the sites, so that weather and heat demand grow tenfold with the dispatch. */
function atThirtySites(): object {
  const german = bundledSiteNames().filter((name) => bundledSite(name).place.timeZone === 'Europe/Berlin');
  const names = Array.from({ length: 30 }, (_, at) => `site${at}`);
  return {
    ...wv8,
    sites: Object.fromEntries(names.map((name, at) => [name, german[at % german.length]])),
    shares: { ...wv8.shares, sites: Object.fromEntries(names.map((name) => [name, 1 / 30])) },
  };
}

/** The whole command, from starting Node to the written report. */
function measure(stock: object, combinations: number): { ms: number; peakMb: number } {
  const out = mkdtempSync(join(tmpdir(), 'eigenstrom-bench-'));
  try {
    writeFileSync(join(out, 'stock.yaml'), stringify(stock));
    const run = measureProcess(['bin/eigenstrom.js', 'stock', join(out, 'stock.yaml'), '--out', out, '--json']);
    if (JSON.parse(run.stdout).variants.WV8.combinations !== combinations) throw new Error('WV8 has changed its size');
    return run;
  } finally {
    rmSync(out, { recursive: true });
  }
}

export default function (): Figure[] {
  const small = [1, 2, 3].map(() => measure(wv8, 288)).sort((a, b) => a.ms - b.ms)[1];
  const large = measure(atThirtySites(), 2880);
  return [
    { name: 'Stock: the command on one variant of 288 combinations', ms: small.ms, targetY: 2000 },
    { name: 'Stock: 2,880 combinations, against 288', value: large.ms / small.ms, unit: 'times', atMost: 15 },
    { name: 'Stock: 2,880 combinations, peak memory', value: large.peakMb, unit: 'MB', atMost: 1000 },
  ];
}
