// The studies' load profiles are lost and their upkeep is not given, so only their patterns are judged.
import { optimize, type OptimizeResult } from '../../src/index.js';
import { between, shown, withinAmount, type Check, type Row } from '../check.js';
import { example } from '../household-cases.js';

interface Run extends NonNullable<OptimizeResult['milp']> {
  readonly cpuSeconds: number;
  readonly size: (path: string) => number;
}

async function run(name: string, set: Record<string, unknown> = {}): Promise<Run> {
  const before = process.cpuUsage();
  const { milp } = await optimize(example(name), { method: 'milp', threads: 1, set });
  if (!milp) throw new Error('The result has no milp block');
  const { user, system } = process.cpuUsage(before);
  return { ...milp, cpuSeconds: (user + system) / 1e6, size: (path) => Number(milp.design[`components.${path}`]) };
}

const percentMore = (dearer: number, cheaper: number): number => 100 * (dearer / cheaper - 1);

/** The real annuity of 20 years at 3 % is the present value over this. */
const PRESENT_VALUE_FACTOR = 14.877;

async function building(): Promise<Row[]> {
  const NAME = 'apartment-building';
  const all = await run(NAME);
  const peakGb = process.resourceUsage().maxRSS / 1024 ** 2;
  const noStores = { 'components.tank.kwh': 0, 'components.store.kwh': 0 };
  const without = await run(NAME, noStores);
  const generators = ['roof.kwp', 'engine.kw', 'collectors.areaM2', 'pump.kw'];
  const plain = await run(NAME, {
    ...noStores,
    ...Object.fromEntries(generators.map((path) => [`components.${path}`, 0])),
  });
  const atUpkeep = async (perKwp: number): Promise<Row> => {
    const { size } = await run(NAME, { 'components.roof.cost.omPerUnitYear': perKwp });
    return shown(`Five dwellings: PV at an upkeep of ${perKwp}, not 30 EUR/kWp, kWp`, size('roof.kwp'), 10);
  };
  return [
    between('Five dwellings: PV, kWp (study: 10)', all.size('roof.kwp'), 9, 11),
    await atUpkeep(20),
    await atUpkeep(40),
    between('Five dwellings: CHP, kW (study: 3.3)', all.size('engine.kw'), 1, 6),
    shown('Five dwellings: boiler, kW', all.size('boiler.kw'), 36),
    shown('Five dwellings: tank, kWh', all.size('tank.kwh'), 0),
    shown('Five dwellings: battery, kWh', all.size('store.kwh'), 0),
    shown('Five dwellings: heat pump, kW', all.size('pump.kw'), 0),
    shown('Five dwellings: import, MWh', all.importKwh / 1000, 4),
    shown('Five dwellings: export, MWh', all.exportKwh / 1000, 17),
    shown('Five dwellings: net present cost, kEUR', (all.annuity * PRESENT_VALUE_FACTOR) / 1000, 115),
    shown(
      'Five dwellings: the same by rules in minutes, kEUR',
      (all.metrics.annuity * PRESENT_VALUE_FACTOR) / 1000,
      '',
    ),
    shown('Five dwellings: saving on boiler and grid, %', -percentMore(all.annuity, plain.annuity), 16.5),
    between('Five dwellings: saving by storage, % (study: 0)', -percentMore(all.annuity, without.annuity), -0.1, 5),
    between('Five dwellings: gap, % (study: 3)', 100 * all.gap, 0, 1),
    between('Five dwellings: CPU time, s (study: 19,800)', all.cpuSeconds, 0, 600),
    between('Five dwellings: peak memory, GB', peakGb, 0, 2),
  ];
}

async function office(): Promise<Row[]> {
  const zero = await run('office-zero-export');
  const free = await run('office-zero-export', { 'grid.exportLimitKw': null });
  return [
    withinAmount('Office: PV, kWp', free.size('roof.kwp'), 250, 0),
    shown('Office: annuity, kEUR', free.annuity / 1000, 170.2),
    shown('Office: export, MWh', free.exportKwh / 1000, 82.5),
    withinAmount('Zero export: PV, kWp', zero.size('roof.kwp'), 250, 0),
    withinAmount('Zero export: battery, kWh', zero.size('store.kwh'), 0, 0),
    shown('Zero export: boiler, kW', zero.size('boiler.kw'), 188),
    shown('Zero export: rod, kW', zero.size('rod.kw'), 195),
    shown('Zero export: chiller, kW', zero.size('chiller.kw'), 54),
    shown('Zero export: tanks, kWh', zero.size('tank.kwh') + zero.size('cold tank.kwh'), 1576),
    shown('Zero export: annuity, kEUR', zero.annuity / 1000, 174),
    between('Zero export: extra cost, % (study: 2.2)', percentMore(zero.annuity, free.annuity), 0, 5),
    shown('Zero export: CPU time, s', zero.cpuSeconds, ''),
  ];
}

export default {
  title: 'Exact sizing against POPART and the commercial PV study (both quoted second-hand)',
  needsSharedData: false,
  rows: async () => [...(await building()), ...(await office())],
} satisfies Check;
