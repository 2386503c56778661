import { generateLoad } from '../../src/loadgen/generate-load.js';
import { shiftIntoSurplus } from '../../src/loadgen/shifting.js';
import { loadScenario } from '../../src/scenario/scenario.js';
import { buildSystem } from '../../src/study/build-system.js';
import { prepare } from '../../src/study/prepare.js';
import { Workshop } from '../../src/study/workshop.js';
import { shown, type Check, type Row } from '../check.js';

const KWP = 4.5;

async function rows(): Promise<Row[]> {
  const house = { archetype: 'household', persons: 4, annualKwh: 4307 };
  const scenario = { site: 'wuerzburg', loads: { house }, components: { roof: { type: 'pv', kwp: KWP } } };
  const loaded = await loadScenario(scenario);
  const { series, weather } = await prepare(loaded);
  const { calendar } = series;
  const [{ profile: pv }] = buildSystem(loaded.settings, new Workshop(series)).system.renewables;
  const context = { calendar, seed: '1/house', latitude: weather?.place.latitude, ghiWm2: weather?.ghiWm2 };
  const { kw, flexibility = [] } = generateLoad({ ...house, shiftable: true }, context);
  const netKw = kw.map((loadKw, minute) => loadKw - KWP * pv.values[minute]);
  const surplusKwh = (deltaKw: Float32Array): number =>
    netKw.reduce((sum, net, minute) => sum + Math.max(0, -net - deltaKw[minute]), 0) / 60;

  const deltaKw = new Float32Array(kw.length);
  const [wet, cold] = ['wet', 'cold'].map((wanted) => {
    const beforeKwh = surplusKwh(deltaKw);
    const devices = flexibility.filter(({ kind }) => kind === wanted);
    const { extraKwh } = shiftIntoSurplus(devices, netKw, deltaKw);
    return { extraKwh, gainKwh: beforeKwh - surplusKwh(deltaKw) };
  });
  return [
    shown('Self-consumption gained, kWh', wet.gainKwh + cold.gainKwh, 260),
    shown('By wet appliances, kWh', wet.gainKwh, 187),
    shown('By cold appliances, kWh', cold.gainKwh, 73),
    shown('Extra energy, kWh', wet.extraKwh + cold.extraKwh, 40),
  ];
}

export default {
  title: 'Load shifting with 4.5 kWp, beside a dissertation at the FfE, Munich (quoted second-hand; not fitted)',
  needsSharedData: false,
  rows,
} satisfies Check;
