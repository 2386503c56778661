import { when2HeatCop, type HeatSource } from '../../src/components/heat-pump.js';
import { lifeByUse } from '../../src/components/service-life.js';
import { annuityFactor } from '../../src/economics/annuity.js';
import { netPresentCost, purchasePayments, yearlyPayments } from '../../src/economics/payments.js';
import { runningShares } from '../../src/economics/subsidies.js';
import { simulate, type SimulateResult } from '../../src/index.js';
import { between, shown, withinAmount, type Check, type Row } from '../check.js';
import { example, sharesOf } from '../household-cases.js';

/** The study's store of 1,000 litres, over a spread of 25 K. */
const TANK_KWH = 29;

function house(kwp: number, kwh: number, set: object): Promise<SimulateResult> {
  const sizes = {
    'components.roof.kwp': kwp,
    'components.store.kwh': kwh,
    'components.tank.kwh': TANK_KWH,
    'components.boiler.kw': 15,
  };
  return simulate(example('micro-chp-house'), {
    set: { ...sizes, 'components.engine.kw': 0, 'components.engine.engine': 'stirling', ...set },
  });
}

const STIRLING = { 'components.engine.kw': 1 };
const pump = (source: string): object => ({
  'components.boiler.kw': 0,
  'components.pump': { type: 'heat-pump', kw: 9, source },
});

async function studyRows(): Promise<Row[]> {
  const [boiler, withPv] = [await house(5, 0, {}), await house(5, 0, STIRLING)];
  const pumps: Record<string, SimulateResult> = {};
  for (const source of ['air', 'collector', 'borehole', 'groundwater']) pumps[source] = await house(5, 0, pump(source));
  const gain = (name: 'selfConsumption' | 'selfSufficiency'): number =>
    100 * ((pumps.borehole.years[0][name] ?? NaN) - (boiler.years[0][name] ?? NaN));
  const factor = (source: string): number => pumps[source].components.pump.seasonalFactor ?? NaN;
  return [
    ...sharesOf('Stirling', await house(0, 0, STIRLING), 71, 36, 8),
    ...sharesOf('Stirling and PV', withPv, 30, 58, 8),
    ...sharesOf('Stirling and battery', await house(0, 5, STIRLING), 99, 49, 8),
    ...sharesOf('Stirling, PV and battery', await house(5, 5, STIRLING), 48, 87, 8),
    between('A borehole heat pump raises self-consumption, points (study: 5)', gain('selfConsumption'), 0.1, 100),
    between('It changes self-sufficiency, points (study: -8.5)', gain('selfSufficiency'), -100, -0.1),
    shown('Its house draws, kWh/a', pumps.borehole.metrics.loadKwh, 7257),
    between('Seasonal factor, air (study: 2.76)', factor('air'), 2.5, 3.8),
    between('Seasonal factor, collector', factor('collector'), 3.4, 4.8),
    between('Seasonal factor, borehole (study: 3.68)', factor('borehole'), 3.4, 4.8),
    between('Seasonal factor, groundwater', factor('groundwater'), 3.4, 4.8),
    ...sharesOf('Air heat pump and PV', pumps.air, 29, 19),
    shown('Grid and gas boiler: EUR/a', boiler.reference?.metrics.annuity ?? NaN, 2624),
    shown('Grid and gas boiler: t CO2/a', (boiler.reference?.metrics.co2Kg ?? NaN) / 1000, 6.1),
    shown('Stirling and PV: EUR/a', withPv.metrics.annuity, 3089),
    shown('Air heat pump and PV: EUR/a', pumps.air.metrics.annuity, 2952),
  ];
}

/** Rate, then the factors for a rising price, a payment of ten years, a part that lasts ten, and a constant payment. */
const POPART = [
  [0.015, 1.23, 0.54, 1.86, 17.17],
  [0.03, 1.22, 0.57, 1.74, 14.88],
  [0.05, 1.2, 0.62, 1.61, 12.46],
  [0.08, 1.18, 0.68, 1.46, 9.82],
];

function popartRows(): Row[] {
  const ones = new Array<number>(20).fill(1);
  const finance = (interestRate: number) => ({ years: 20, interestRate, inflationRate: 0 });
  const worth = (amounts: number[], growth: number, rate: number): number =>
    netPresentCost(yearlyPayments('om', amounts, growth), finance(rate));
  const purchases = (lifetimeYears: number, rate: number): number => {
    const life = lifeByUse(ones, Infinity, lifetimeYears);
    const yearsLeft = Math.round(life.remainingShare * lifetimeYears);
    // POPART credits the life that is left year by year, not at once.
    const salvageShare = yearsLeft > 0 ? 1 / annuityFactor(rate, yearsLeft) / yearsLeft : 1;
    return netPresentCost(
      purchasePayments({ price: 1, life, escalation: 0, replacementShare: 1, salvageShare }, finance(rate)),
      finance(rate),
    );
  };
  return [
    ...POPART.flatMap(([rate, rising, limited, replaced, constant]) => {
      const row = (name: string, ours: number, printed: number): Row =>
        withinAmount(`POPART at ${rate * 100} %: ${name}`, ours, printed, 0.005);
      const base = worth(ones, 0, rate);
      return [
        // POPART's first payment has already risen once.
        row('price rising 2 %', (1.02 * worth(ones, 0.02, rate)) / base, rising),
        row('payment for 10 years', worth(runningShares(ones, 10), 0, rate) / base, limited),
        row('life of 10 years', purchases(10, rate), replaced),
        row('present-value factor', base, constant),
      ];
    }),
    withinAmount('POPART at 5 %: life of 8 years', purchases(8, 0.05), 1.97, 0.005),
  ];
}

const WHEN2HEAT: [HeatSource, ...number[]][] = [
  ['air', 4.773, 3.48, 2.308],
  ['borehole', 7.461, 4.852, 2.827],
  ['groundwater', 7.198, 4.588, 2.499],
];

const copRows = (): Row[] =>
  WHEN2HEAT.flatMap(([source, ...cops]) =>
    [15, 33, 55].map((liftK, at) =>
      withinAmount(`When2Heat COP, ${source}, ${liftK} K`, when2HeatCop(source, liftK), cops[at], 0.0005),
    ),
  );

export default {
  title: 'Heat, against the household study, POPART and When2Heat',
  needsSharedData: false,
  rows: async () => [...(await studyRows()), ...popartRows(), ...copRows()],
} satisfies Check;
