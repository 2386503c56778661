import { generateLoad } from '../../dist/loadgen/generate-load.js';
import { shiftIntoSurplus } from '../../dist/loadgen/shifting.js';
import { loadScenario } from '../../dist/scenario/scenario.js';
import { buildSystem } from '../../dist/study/build-system.js';
import { prepare } from '../../dist/study/prepare.js';
import { Workshop } from '../../dist/study/workshop.js';
import { median } from 'simple-statistics';
import { measureProcess, medianMs, type Figure } from '../case.js';

const house = { archetype: 'household', persons: 4, annualKwh: 4307 };

/** The first call in a new process, as a user meets it. Starting Node and importing are not counted. */
function prepareCold(scenario: object): { ms: number; peakMb: number } {
  const moduleAt = (path: string): string => JSON.stringify(new URL(`../../dist/${path}`, import.meta.url).href);
  const script = `
    import { loadScenario } from ${moduleAt('scenario/scenario.js')};
    import { prepare } from ${moduleAt('study/prepare.js')};
    const scenario = await loadScenario(${JSON.stringify(scenario)});
    const start = performance.now();
    await prepare(scenario);
    console.log(performance.now() - start);`;
  const runs = [1, 2, 3].map(() => measureProcess(['--input-type=module', '--eval', script]));
  return {
    ms: median(runs.map(({ stdout }) => Number(stdout))),
    peakMb: Math.max(...runs.map(({ peakMb }) => peakMb)),
  };
}

/** Later calls in one process, as in a sweep. */
async function prepareWarmMs(): Promise<number> {
  const times: number[] = [];
  for (let seed = 0; seed < 6; seed++) {
    const scenario = await loadScenario({ seed, site: 'wuerzburg', loads: { house } });
    const start = performance.now();
    await prepare(scenario);
    times.push(performance.now() - start);
  }
  return median(times.slice(1));
}

async function shiftingMs(): Promise<number> {
  const scenario = { site: 'wuerzburg', loads: { house }, components: { roof: { type: 'pv', kwp: 4.5 } } };
  const loaded = await loadScenario(scenario);
  const { series } = await prepare(loaded);
  const { calendar } = series;
  const [{ profile: pv }] = buildSystem(loaded.settings, new Workshop(series)).system.renewables;
  const { kw, flexibility = [] } = generateLoad({ ...house, shiftable: true }, { calendar, seed: '1' });
  const netKw = kw.map((loadKw, minute) => loadKw - 4.5 * pv.values[minute]);
  const deltaKw = new Float32Array(kw.length);
  return medianMs(41, () => shiftIntoSurplus(flexibility, netKw, deltaKw.fill(0)));
}

export default async function (): Promise<Figure[]> {
  const home = prepareCold({ site: 'wuerzburg', loads: { house } });
  const village = prepareCold({ site: 'cuiaba', loads: { village: { archetype: 'village', households: 500 } } });
  return [
    { name: 'Prepare one site and one household', ms: home.ms, targetY: 200 },
    { name: 'Prepare them again in the same process', ms: await prepareWarmMs() },
    { name: 'Prepare one site and a village of 500', ms: village.ms, targetY: 1500 },
    { name: 'Prepare a village of 500: peak memory', value: village.peakMb, unit: 'MB', atMost: 300 },
    { name: "Shift a household's appliances for one design", ms: await shiftingMs() },
  ];
}
