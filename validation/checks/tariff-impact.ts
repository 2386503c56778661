import { fileURLToPath } from 'node:url';
import { tariffImpact } from '../../src/tariffimpact/tariff-impact.js';
import { shown, withinAmount, type Check, type Row } from '../check.js';

const run = (name: string, set = {}): ReturnType<typeof tariffImpact> =>
  tariffImpact(fileURLToPath(new URL(`../../examples/tariff-impact-${name}.yaml`, import.meta.url)), { set });

const SURCHARGES_CT = {
  network: 1.57,
  'concession-fee': 0.4,
  'section-19-levy': 0.08,
  'offshore-levy': 0.06,
  'chp-levy': 0.03,
  'renewables-levy': 1.27,
  'electricity-tax': 0.49,
};

const PATHS = {
  moderate: { ct: 2.2, risingCt: 3.3, pvBattery: 8, selfConsumption: 39 },
  'all-roofs': { ct: 14.9, risingCt: 22.6, pvBattery: 18.5, selfConsumption: 45 },
};
const [STUDY_PRICE_CT, DEMAND_TWH] = [25.93, 135];

async function rowsOf2013(): Promise<Row[]> {
  const { metrics, parts, household } = await run('2013');
  return [
    withinAmount('25 TWh: surcharge, ct/kWh', 100 * (metrics?.surchargePerKwh ?? NaN), 3.9, 0.01),
    withinAmount('25 TWh: revenue lost, billion EUR', (metrics?.revenueLost ?? NaN) / 1e9, 4.06, 0.005),
    ...Object.entries(SURCHARGES_CT).map(([name, ct]) =>
      withinAmount(`25 TWh: ${name}, ct/kWh`, 100 * parts[name].surchargePerKwh, ct, 0.005),
    ),
    withinAmount("PV, the study's energies: revenue lost, EUR/a", household.pv.revenueLost, 394, 0.5),
    withinAmount('With a battery: revenue lost, EUR/a', household['pv-battery'].revenueLost, 690, 0.5),
    withinAmount("PV, the study's energies: feed-in paid, EUR/a", household.pv.feedInPaid, 611, 0.5),
    shown('PV, simulated: revenue lost, EUR/a', household['simulated-pv'].revenueLost, 394),
    shown('With a battery, simulated: revenue lost, EUR/a', household['simulated-pv-battery'].revenueLost, 690),
    shown('With a battery, simulated: feed-in paid, EUR/a', household['simulated-pv-battery'].feedInPaid, 361),
  ];
}

/** The study's formula is not known, so these rows take the difference apart step by step and judge nothing. */
async function rowsOfPath(name: keyof typeof PATHS): Promise<Row[]> {
  const study = PATHS[name];
  const [last] = (await run(name)).years.slice(-1);
  const [rising] = (await run(name, { 'chain.priceGrowthPerYear': 0.02 })).years.slice(-1);
  const wholePriceCt = (twh: number): number => (STUDY_PRICE_CT * twh) / (DEMAND_TWH - twh);
  const neededTwh = (DEMAND_TWH * study.ct) / (STUDY_PRICE_CT + study.ct);
  const atStudysMean = (last.generatedTwh * study.selfConsumption) / 100;
  const row = (title: string, ours: number, expected: number): Row => shown(`${name}, 2035: ${title}`, ours, expected);
  return [
    row('surcharge, ct/kWh (we spread only the 16.23 ct that stay)', 100 * last.surchargePerKwh, study.ct),
    row('if the whole 25.93 ct were spread, supply and VAT too', wholePriceCt(last.selfConsumedTwh), study.ct),
    row("and at the study's mean self-consumption", wholePriceCt(atStudysMean), study.ct),
    row(
      'mean self-consumption that its figure would then need, %',
      (100 * neededTwh) / last.generatedTwh,
      study.selfConsumption,
    ),
    row('mean self-consumption of our shares, %', 100 * (last.selfConsumption ?? NaN), study.selfConsumption),
    // The moderate path's batteries are derived from this very share.
    ...(name === 'moderate'
      ? []
      : [row('households with a battery, at its 378,000 a year, %', 100 * last.shares.pvBattery, study.pvBattery)]),
    row('surcharge at +2 %/a, ct/kWh', 100 * rising.surchargePerKwh, study.risingCt),
  ];
}

export default {
  title: 'Self-consumption and the retail price, against the household study',
  needsSharedData: false,
  rows: async () => [...(await rowsOf2013()), ...(await rowsOfPath('moderate')), ...(await rowsOfPath('all-roofs'))],
} satisfies Check;
