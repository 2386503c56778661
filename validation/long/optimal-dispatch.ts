// The all-electric house of a dissertation at the IER, Stuttgart (2024), whose figures are quoted second-hand.
import { fileURLToPath } from 'node:url';
import { simulate } from '../../dist/index.js';
import { between, knownMiss, shown, type Check, type Row } from '../check.js';

const SCENARIO = fileURLToPath(new URL('../all-electric-house.yaml', import.meta.url));
const FLAT = { grid: { pricePerKwh: 0.3047, feedInPerKwh: 0.126 } };

async function run(set: Record<string, unknown>) {
  const started = process.cpuUsage();
  const { dispatch, metrics } = await simulate(SCENARIO, { set });
  const { user, system } = process.cpuUsage(started);
  if (!dispatch?.planned || dispatch.windowsCutShort > 0) throw new Error('A window met its time limit');
  const { planned, achieved } = dispatch;
  return { ...dispatch, planned, metrics, cost: achieved.runningCost, cpuSeconds: (user + system) / 1e6 };
}

const percent = (value: number, of: number): number => Number(((100 * value) / of).toFixed(1));

function below(name: string, ours: number, other: number, study: number | string): Row {
  return { name, ours, expected: study, tolerance: `below ${other}`, ok: ours < other };
}

async function tariffRows(): Promise<Row[]> {
  const flat = await run(FLAT);
  const dynamic = await run({});
  const capped = await run({ 'grid.importLimitKw': 11 });
  const weighted = await run({ 'dispatch.plan': { co2WeightPerKg: 10 } });
  // The study's equations take the store's 1.8 % in every quarter of an hour.
  const leaky = await run({ 'components.tank.lossPerHour': 1 - (1 - 0.018) ** 4 });
  const ofRules = (cost: number): number => percent(cost, flat.byRules.runningCost);
  return [
    shown('Rules, flat tariff (EUR/a)', flat.byRules.runningCost, 1977),
    below('Optimal, flat tariff (% of the rules)', ofRules(flat.cost), 100, 76),
    shown('  as planned', ofRules(flat.planned.runningCost), 76),
    below('Optimal, dynamic tariff (% of the rules)', ofRules(dynamic.cost), ofRules(flat.cost), 58),
    shown('  as planned', ofRules(dynamic.planned.runningCost), 58),
    shown('  with the store losing 1.8 % a quarter hour', ofRules(leaky.cost), 58),
    shown('Peak import without a cap (kW)', dynamic.achieved.peakImportKw, '21 to 22'),
    between('Peak import of any minute under the 11 kW cap (kW)', capped.achieved.peakImportKw, 0, 11.0001),
    between('  electricity served (%)', 100 * capped.metrics.supplySecurity, 99.99, 100),
    between('  heat served (%)', 100 * capped.metrics.heatSecurity, 99.9, 100),
    shown('  extra cost (EUR/a)', capped.cost - dynamic.cost, 17),
    // Our uncapped bill is small, and the hours of negative prices pay 46 EUR a year for each further kW of import.
    knownMiss(below('  extra cost (% of the uncapped)', percent(capped.cost - dynamic.cost, dynamic.cost), 5, 1.5), 22),
    shown('  extra cost (% of the rules)', ofRules(capped.cost - dynamic.cost), 0.9),
    below(
      'CO2 of the import at 10 EUR/kg (% of that without)',
      percent(weighted.achieved.runningCo2Kg, dynamic.achieved.runningCo2Kg),
      100,
      96,
    ),
    shown('  its cost (% of the rules)', ofRules(weighted.cost), 'other prices'),
    between(
      'Slowest year (CPU s)',
      Math.max(...[flat, dynamic, capped, weighted].map((one) => one.cpuSeconds)),
      0,
      180,
    ),
  ];
}

/** PV, household and heat pump alone. The mass of 170 m² holds the study's 48.9 kWh within 4 K. */
async function buildingRows(): Promise<Row[]> {
  const heated = (plan: object) =>
    run({
      ...FLAT,
      ...Object.fromEntries(['store.kwh', 'rod.kw', 'tank.kwh', 'car.kwh'].map((key) => [`components.${key}`, 0])),
      'components.pump.minLoad': 0,
      'loads.heating.annualKwh': 11_581,
      'loads.heating.hotWaterKwh': 0,
      'dispatch.plan': { ...plan, building: { floorAreaM2: 170, thermalMass: 'heavy', comfortBandK: 4 } },
    });
  const rows: Row[] = [];
  for (const forecast of ['persistence', 'perfect']) {
    const fixed = await heated({ forecast, keptDays: 1, feedback: false });
    const daily = await heated({ forecast, keptDays: 1 });
    const [fixedShare, dailyShare] = [fixed, daily].map(({ cost, byRules }) => (100 * cost) / byRules.runningCost);
    rows.push(
      shown(`Building, ${forecast} forecast: fixed schedule (% of the thermostat's cost)`, fixedShare, 87),
      // The study knew the weather. Yesterday's sun is so poor a guide that heating ahead on it gains nothing.
      knownMiss(
        below('  daily replanning, against the thermostat', dailyShare, 100, 76),
        forecast === 'perfect' ? 0 : 26,
      ),
      // With the true weather and the true building, there is nothing for feedback to correct.
      forecast === 'perfect'
        ? shown('  daily replanning less the fixed schedule (points)', dailyShare - fixedShare, -11)
        : below('  daily replanning, against the fixed schedule', dailyShare, Number(fixedShare.toFixed(3)), 76),
      shown('  tracking error of the fixed schedule (kW)', fixed.trackingErrorKw.thermal, 1.1),
      shown('  tracking error of daily replanning (kW)', daily.trackingErrorKw.thermal, 0.43),
      shown('  self-sufficiency with daily replanning (%)', 100 * daily.metrics.selfSufficiency, 38),
      between('  warmest air above the thermostat (K)', daily.building?.maxRiseK ?? NaN, 0, 4.0001),
      between('  heat served (%)', 100 * daily.metrics.heatSecurity, 99.9, 100),
    );
  }
  return rows;
}

export default {
  title: 'Optimal dispatch of an all-electric house',
  needsSharedData: true,
  rows: async () => [...(await tariffRows()), ...(await buildingRows())],
} satisfies Check;
