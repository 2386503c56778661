import { optimize, simulate, type SimulateResult } from '../../src/index.js';
import { between, knownMiss, shown, withinAmount, type Check, type Row } from '../check.js';
import { example, sharesOf } from '../household-cases.js';

const LOW_FEED_IN = { 'grid.feedInPerKwh': 0.035 };
const GRANT = {
  'economics.grants': [{ for: 'battery', share: 0.3, maxPerKwp: 600, maxKwp: 30, exportLimitShare: 0.6 }],
};
/** Our battery is replaced after some 11 years. The study's costs suggest that its own is not. */
const LASTING = { 'components.store.ageing': 'none', 'components.store.lifetimeYears': 20 };
const CAR = { 'components.car': { type: 'ev', annualKwh: 2655, chargerKw: 3.7 } };

function house(kwp: number, kwh: number, set: object = {}): Promise<SimulateResult> {
  return simulate(example('grid-house'), { set: { 'components.roof.kwp': kwp, 'components.store.kwh': kwh, ...set } });
}

/** Cents per kWh, tonnes a year and euros per tonne, as far as the study prints them. */
function costRows(name: string, { metrics }: SimulateResult, study: (number | undefined)[]): Row[] {
  const ours = [100 * (metrics.lcoe ?? NaN), metrics.co2Kg / 1000, metrics.abatementCost ?? NaN];
  return ['ct/kWh', 't CO2/a', 'EUR/t'].flatMap((unit, at) =>
    study[at] === undefined ? [] : [shown(`${name}: ${unit}`, ours[at], study[at])],
  );
}

/** The study's turbine yields about 6 MWh, which in our Würzburg wind takes a rotor this large. */
const WIND = {
  'components.turbine': {
    type: 'wind',
    kw: 5,
    hubHeightM: 10,
    rotorDiameterM: 12.5,
    cost: { perUnit: 4000 },
    co2KgPerKwh: 0.019,
  },
};

async function bestKwp(feedInPerKwh: number): Promise<number> {
  const set = { 'grid.feedInPerKwh': feedInPerKwh, 'components.store.kwh': 0, 'optimize.objectives': ['annuity'] };
  const { best } = await optimize(example('grid-house'), { set, method: 'exhaustive' });
  return Number(best.design['components.roof.kwp']);
}

/** Site, kWp, kWh, and the study's self-consumption and self-sufficiency. */
const SHARES: [string, number, number, number, number][] = [
  ['wuerzburg', 5, 0, 22, 30],
  ['wuerzburg', 5, 5, 43, 56],
  ['wuerzburg', 2, 3, 71, 38],
  ['bochum', 5, 0, 26, 30],
  ['freiburg', 5, 0, 24, 30],
  ['ilmenau', 5, 0, 25, 29],
  ['rosenheim', 5, 0, 23, 32],
];
const STUDY_YIELD_KWH = 5954;

/** With a battery we are up to 5.5 points above the study: its modules yield more, and docs/validation.md has the rest. */
async function shareRows(): Promise<Row[]> {
  const firstYear = (site: string, kwp: number, kwh: number): Promise<SimulateResult> =>
    house(kwp, kwh, { site, 'economics.years': 1 });
  const yieldKwh = (await firstYear('wuerzburg', 5, 0)).components.roof.outputKwh;
  const rows = [shown('5 kWp in wuerzburg: kWh in the first year', yieldKwh, STUDY_YIELD_KWH)];
  for (const [site, kwp, kwh, consumed, sufficient] of SHARES) {
    const name = `${kwp} kWp, ${kwh} kWh in ${site}`;
    const judged = sharesOf(name, await firstYear(site, kwp, kwh), consumed, sufficient, 4);
    if (kwh === 0) rows.push(...judged);
    else {
      const atEqualYield = await firstYear(site, (kwp * STUDY_YIELD_KWH) / yieldKwh, kwh);
      rows.push(
        ...judged.map((row) => knownMiss(row, 5.5)),
        ...sharesOf(`${name}, at the study's yield`, atEqualYield, consumed, sufficient),
      );
    }
  }
  return rows;
}

async function gridRows(): Promise<Row[]> {
  const [gridOnly, larger] = [await house(0, 0), await house(0, 0, { 'loads.house.annualKwh': 6962 })];
  const [pv, stored, small] = [await house(5, 0), await house(5, 5), await house(2, 3, LOW_FEED_IN)];
  const [wind, car, storedCar] = [await house(0, 0, WIND), await house(5, 0, CAR), await house(5, 5, CAR)];
  return [
    withinAmount('Grid only: EUR/a', gridOnly.metrics.annuity, 1194, 0.5),
    withinAmount('Grid only, 6,962 kWh: ct/kWh', 100 * (larger.metrics.lcoe ?? NaN), 26.8, 0.05),
    ...(await shareRows()),
    between('Best kWp at 3.5 ct feed-in', await bestKwp(0.035), 0, 2.49),
    between('Best kWp at 12.43 ct feed-in', await bestKwp(0.1243), 5.01, 20),
    ...costRows('5 kWp', pv, [24.5, -0.2, -46.4]),
    ...costRows('5 kWp, 5 kWh', stored, [32.6, 0, 76.6]),
    ...costRows('same, if the battery lasted', await house(5, 5, LASTING), [32.6, 0, 76.6]),
    ...costRows('5 kWp, 5 kWh, grant', await house(5, 5, GRANT), [29.2, 0, 22.9]),
    ...costRows('5 kWp, 5 kWh, 3.5 ct', await house(5, 5, LOW_FEED_IN), [38.4, 0, 166.4]),
    ...costRows('2 kWp, 3 kWh, 3.5 ct', small, [31.8, 1.7, 159.6]),
    ...costRows('1 kWp, 3.5 ct', await house(1, 0, LOW_FEED_IN), [26.6, 2.2]),
    ...costRows('20 kWp, 3.5 ct', await house(20, 0, LOW_FEED_IN), [53.6, -8.9]),
    shown('Wind: kWh/a', wind.components.turbine.outputKwh, 6000),
    ...costRows('Wind', wind, [41.1, -1, 156]),
    ...sharesOf('Wind', wind, 38, 45),
    ...sharesOf('PV and wind', await house(5, 0, WIND), 21, 65),
    ...costRows('PV and car', car, [23.8, 1.5]),
    ...sharesOf('PV and car', car, 30, 26),
    ...costRows('PV, battery and car', storedCar, [26.4, 1.7]),
    ...sharesOf('PV, battery and car', storedCar, 51, 42),
  ];
}

/** The study gives 0.39 litres per kWh at full load, and no curve or price of a set. We keep our default curve's shape and price. */
const genset = (kw: number): object => ({
  type: 'genset',
  kw,
  fuel: { pricePerLitre: 0.7, idleLitresPerKwHour: 0.095, litresPerKwh: 0.295 },
});

async function offGridRows(): Promise<Row[]> {
  const island = (
    kwp: number,
    kwh: number,
    kws: number[],
    strategy = 'load-following',
    set = {},
  ): Promise<SimulateResult> =>
    house(kwp, kwh, {
      ...set,
      grid: null,
      stepMinutes: 15,
      dispatch: { strategy },
      ...Object.fromEntries(kws.map((kw, at) => [`components.set${at}`, genset(kw)])),
    });
  const rows = (name: string, { metrics }: SimulateResult, euros: number, tonnes: number, percent: number): Row[] => [
    shown(`Off-grid, ${name}: EUR/a`, metrics.annuity, euros),
    shown(`Off-grid, ${name}: t CO2/a`, metrics.co2Kg / 1000, tonnes),
    shown(`Off-grid, ${name}: % supplied`, 100 * metrics.supplySecurity, percent),
  ];
  return [
    ...rows('two gensets', await island(0, 0, [0.79, 3.21]), 1427, 6, 99.9),
    ...rows('two gensets and PV', await island(0.93, 0, [0.76, 3.21]), 1353, 5, 99.9),
    ...rows('hybrid, controlled', await island(3.17, 11.3, [2.045], 'cycle-charging'), 1884, 2.2, 99.9),
    ...rows(
      'same, if the battery lasted',
      await island(3.17, 11.3, [2.045], 'cycle-charging', LASTING),
      1884,
      2.2,
      99.9,
    ),
    ...rows('hybrid, uncontrolled', await island(3.17, 11.3, [2.045]), 1869, 2.8, 98),
    shown('Off-grid, 10 kWp and 500 kWh: % supplied', 100 * (await island(10, 500, [])).metrics.supplySecurity, 99.9),
    shown('Off-grid, one 1,050 W genset: % supplied', 100 * (await island(0, 0, [1.05])).metrics.supplySecurity, 87.5),
  ];
}

export default {
  title: 'Households on and off the grid, against the household study',
  needsSharedData: false,
  rows: async () => [...(await gridRows()), ...(await offGridRows())],
} satisfies Check;
