// Unless a test says otherwise: 1 kW of load, sun from 6:00 to 18:00, and the year 2025, which begins on a Wednesday.
import { describe, expect, test } from 'vitest';
import { optimize, simulate } from '../../src/index.js';
import { fileOf } from '../series/scratch.js';
import { expectNear } from '../support/numbers.js';
import {
  battery,
  dailyFile,
  genset,
  loadOf,
  pv,
  refusalOf,
  run,
  scenarioOf,
  warningsOf,
} from '../support/scenarios.js';

const FREE = { cost: {}, co2KgPerUnit: 0 };
const roof = (kwp, more = {}) => pv(kwp, { ...FREE, ...more });
const store = (kwh) => battery(kwh, { ...FREE, minSoc: 0, maxSoc: 1 });
const onGrid = (components, grid, more = {}) => run(components, { grid: { pricePerKwh: 0.3, ...grid }, ...more });
const pricesOf = (priceAt, stepMinutes = 60) => ({ file: dailyFile(priceAt, stepMinutes), unit: 'EUR/kWh' });
const NIGHT = { pricePerKwh: 0.1, windows: [['22:00', '06:00']] };
/** Twelve hours of 1 kW on every day. */
const HALF = 4380;

describe('the bill', () => {
  test.each([
    ['a flat price and a fee', { feePerYear: 100 }, 2628 + 100],
    ['an overnight window', { timeOfUse: [NIGHT] }, 365 * (0.8 + 4.8)],
    ['weekends', { timeOfUse: [{ pricePerKwh: 0, weekdays: ['sat', 'sun'] }] }, 261 * 7.2],
    ['the first rule that applies', { timeOfUse: [{ pricePerKwh: 1, months: [2] }, NIGHT] }, 28 * 24 + 337 * 5.6],
    ['a monthly demand charge', { demandCharge: { perKw: 10, period: 'month' } }, 2628 + 120],
    ['a yearly demand charge', { demandCharge: { perKw: 10, period: 'year' } }, 2628 + 10],
  ])('%s', async (_, grid, annuity) => expectNear((await onGrid({}, grid)).metrics, { annuity, importKwh: 8760 }));

  test('windows follow the wall clock through daylight saving', async () => {
    const grid = { pricePerKwh: 0, timeOfUse: [{ ...NIGHT, pricePerKwh: 1, months: [3] }] };
    // The night to 30 March is an hour short.
    expectNear((await onGrid({}, grid, { site: 'wuerzburg' })).metrics.annuity, 31 * 8 - 1);
  });

  test('quarter-hourly prices may be negative, and take a factor and a markup', async () => {
    const prices = { ...pricesOf((hour) => (hour % 1 ? 0.2 : -0.1), 15), factor: 2, markupPerKwh: 0.05 };
    const loads = loadOf((hour) => (hour % 1 ? 0 : 4), { stepMinutes: 15 });
    expectNear((await run({}, { stepMinutes: 15, loads, grid: { prices } })).metrics.annuity, -0.15 * 8760);
  });

  test('the demand charge is on the mean of its interval', async () => {
    const loads = loadOf((hour) => (hour === 12 ? 8 : 0), { stepMinutes: 15 });
    const grid = { pricePerKwh: 0, demandCharge: { perKw: 1, period: 'year', intervalMinutes: 30 } };
    expectNear((await onGrid({}, grid, { stepMinutes: 15, loads })).metrics, { annuity: 4, peakImportKw: 8 });
  });

  test.each(['month', 'year'])('net metering by %s pays the feed-in price for the excess', async (netMetering) => {
    expectNear((await onGrid({ roof: roof(3) }, { netMetering, feedInPerKwh: 0.05 })).metrics.annuity, -0.05 * HALF);
  });
});

describe('payments for generation', () => {
  const tiers = [
    [1, 0.2],
    [2, 0.1],
  ];
  test.each([
    ['blended tiers', { feedIn: [{ for: 'pv', tiers, otherwisePerKwh: 0.03 }] }, 0.11 * 2 * HALF],
    ['whole tiers', { feedIn: [{ for: 'pv', tiers: [...tiers, [5, 0.07]], tiering: 'whole' }] }, 0.07 * 2 * HALF],
    ['a term', { feedIn: [{ for: 'roof', perKwh: 0.2, years: 0.5 }], feedInPerKwh: 0.04 }, 0.12 * 2 * HALF],
    ['a premium on own use', { premiums: [{ for: 'pv', on: 'self-consumed', perKwh: 0.1 }] }, 0.1 * HALF],
    ['a premium on export', { premiums: [{ for: 'pv', on: 'exported', perKwh: 0.1 }] }, 0.2 * HALF],
    ['full-load hours', { premiums: [{ for: 'pv', on: 'generated', perKwh: 0.1, fullLoadHours: 1000 }] }, 300],
    ['a levy', { levies: [{ for: 'pv', perKwh: 0.1, exemptUpToKw: 2, exemptKwh: 380 }] }, -438],
    ['a levy with an allowance', { levies: [{ for: 'pv', perKwh: 0.1, exemptUpToKw: 3, exemptKwh: 380 }] }, -400],
    ['an exempt plant', { levies: [{ for: 'pv', perKwh: 0.1, exemptUpToKw: 3 }] }, 0],
  ])('%s', async (_, grid, income) => {
    expectNear((await onGrid({ roof: roof(3) }, grid)).metrics.annuity, 0.3 * HALF - income);
  });

  test('each generator gets its own price', async () => {
    const mill = {
      type: 'wind',
      kw: 2,
      profile: { file: dailyFile((hour) => Number(hour < 6)), unit: 'kW/kWp' },
      ...FREE,
    };
    const feedIn = [
      { for: 'pv', perKwh: 0.1 },
      { for: 'wind', perKwh: 0.02 },
    ];
    expectNear(await onGrid({ roof: roof(3), mill }, { feedIn }), {
      components: { roof: { exportKwh: 8760, annuity: -876 }, mill: { exportKwh: 2190, annuity: -43.8 } },
    });
  });

  test('market feed-in is converted like the import, and gets no markup', async () => {
    const prices = { ...pricesOf((hour) => (hour < 12 ? 0.1 : -0.02)), factor: 10, markupPerKwh: 1 };
    const result = await run({ roof: roof(2) }, { grid: { prices, feedIn: [{ for: 'pv', perKwh: 'market' }] } });
    expectNear(result.components.roof.annuity, -0.4 * HALF);
  });

  test.each([
    [{ share: 0.3, fixed: 50, perUnit: 10 }, 980],
    [{ share: 0.3, max: 500 }, 500],
    [{ share: 0.3, maxPerKwp: 100 }, 300],
    [{ share: 0.3, minSize: 4 }, 0],
    [{ share: 0.3, maxKwp: 2 }, 0],
    [{ fixed: 9000 }, 3000],
  ])('the grant %j', async (grant, amount) => {
    const economics = { grants: [{ for: 'pv', exportLimitShare: 0.5, ...grant }] };
    expectNear((await onGrid({ roof: pv(3, { cost: { perUnit: 1000 } }) }, {}, { economics })).metrics, {
      investment: 3000 - amount,
      exportKwh: (amount > 0 ? 1.5 : 2) * HALF,
    });
  });
});

describe('limits and presets', () => {
  test.each([
    [{ exportLimitKw: 1 }, 1],
    [{ exportLimitShare: 0.5 }, 2],
    [{ exportLimitKw: 0 }, 0],
  ])('%j curtails', async (grid, kw) => {
    const expected = {
      exportKwh: kw * HALF,
      curtailedKwh: (3 - kw) * HALF,
      selfConsumption: 0.25,
      selfSufficiency: 0.5,
    };
    expectNear((await onGrid({ roof: roof(4) }, grid)).metrics, expected);
  });

  test('an import cap leaves load unmet', async () => {
    expectNear((await onGrid({}, { importLimitKw: 0.75 })).metrics, { unmetKwh: 2190, peakImportKw: 0.75 });
  });

  test.each([
    [{ preset: 'germany-2015' }, 100.84 + HALF * (0.2593 - 0.1243 * 2.8)],
    [{ preset: 'germany-2025' }, 160 + HALF * (0.35 - 0.0786 * 2.4)],
    [
      { preset: 'germany-2015', feedInPerKwh: 0.035, exportLimitShare: 1, mix: { gas: 1 } },
      100.84 + HALF * (0.2593 - 0.105),
    ],
  ])('%j, and its result runs again', async (grid, annuity) => {
    const result = await run({ roof: roof(4) }, { grid });
    expectNear(result.metrics.annuity, annuity);
    expect((await simulate(result.scenario)).metrics).toEqual(result.metrics);
  });

  test('a preset is not read in another currency', async () => {
    const economics = { currency: 'KES', unitsPerEuro: 150 };
    expect(await refusalOf(run({}, { grid: { preset: 'germany-2015' }, economics }))).toMatch(/preset/);
  });
});

describe('outages', () => {
  const outages = { scheduled: [{ windows: [['20:00', '23:00']] }] };
  test.each([
    ['scheduled', outages, { unmetKwh: 1095, longestOutageHours: 3 }],
    ['recorded', { recorded: [{ start: '2023-03-14 18:00', hours: 30 }] }, { unmetKwh: 30, longestOutageHours: 30 }],
    ['logged', { recorded: { file: fileOf('Start;Minutes\n2025-05-01 10:00;120\n', 'log.csv') } }, { unmetKwh: 2 }],
  ])('%s', async (_, kind, expected) => expectNear((await onGrid({}, { outages: kind })).metrics, expected));

  test('random ones have the stated hours', async () => {
    const result = await onGrid({}, { outages: { random: { perYear: 50, meanHours: 2 } } }, { stepMinutes: 1 });
    expectNear(result.metrics.unmetKwh, 100);
  });

  test('those that a long step hides are warned of', async () => {
    const result = await onGrid({}, { outages: { recorded: [{ start: '2025-03-14 18:00', hours: 0.25 }] } });
    expect(warningsOf(result).join()).toContain('0.25 hours become 0');
  });

  test('a genset runs only then', async () => {
    const expected = { unmetKwh: 0, gensetHours: 1095, fuelLitres: 1095 * 0.41 };
    expectNear((await onGrid({ diesel: genset(2) }, { outages })).metrics, expected);
  });

  test('the reserve is kept for them', async () => {
    const result = await onGrid({ store: store(4) }, { outages }, { dispatch: { backupSoc: 0.5 } });
    expectNear(result.metrics, { unmetKwh: 365, longestOutageHours: 1 });
  });

  test('critical loads alone use the reserve', async () => {
    const loads = { ...loadOf(1), fridge: loadOf(0.5, { critical: true }).house };
    const result = await onGrid({ store: store(4) }, { outages }, { loads, dispatch: { backupSoc: 0.5 } });
    expectNear(result.metrics, { unmetKwh: 1095, criticalUnmetKwh: 0 });
  });

  test('a line breaks even where it costs what the island costs more', async () => {
    const economics = { fixedPerYear: 5000, gridExtension: { costPerKm: 900, omPerKmYear: 100, pricePerKwh: 0.5 } };
    expectNear((await run({ roof: roof(1) }, { economics })).metrics.breakEvenKm, (5000 - 2190) / 1000);
  });
});

describe('battery rules', () => {
  test('peak shaving holds the import', async () => {
    const more = {
      loads: loadOf((hour) => (hour === 18 ? 5 : 1)),
      dispatch: { batteryRule: 'peak-shaving', peakLimitKw: 2 },
    };
    expectNear((await onGrid({ store: store(4) }, {}, more)).metrics, { peakImportKw: 2, importKwh: 28 * 365 });
  });

  test('time of use moves one charge a day', async () => {
    const timeOfUse = [{ pricePerKwh: 0.1, windows: [['01:00', '05:00']] }];
    const result = await onGrid({ store: store(4) }, { timeOfUse }, { dispatch: { batteryRule: 'time-of-use' } });
    expectNear(result.metrics.annuity, 365 * (8 * 0.1 + 16 * 0.3));
  });
});

describe('life cycle', () => {
  const co2 = { file: dailyFile((hour) => (hour >= 6 && hour < 18 ? 200 : 600)), unit: 'g/kWh' };
  test.each([
    ['a constant', { co2KgPerKwh: 0.4 }, -0.4],
    ['no credit', { co2KgPerKwh: 0.4, exportCredit: false }, 0.4],
    ['a file', { co2 }, 0.6 - 0.4],
    ['a mix', { mix: { lignite: 0.5, wind: 0.5 } }, -(1.175 + 0.019) / 2],
  ])('grid CO2 from %s', async (_, grid, kg) =>
    expectNear((await onGrid({ roof: roof(3) }, grid)).metrics.co2Kg, kg * HALF),
  );

  test('manufacture per kWh', async () => {
    const result = await onGrid({ roof: pv(1, { co2KgPerKwh: 0.1 }) }, { co2KgPerKwh: 0 });
    expectNear(result.metrics.co2Kg, 438);
  });

  test('paybacks, return and abatement cost', async () => {
    // Two yearly savings of 1,314 are worth this at 10 %.
    const price = 1314 / 1.1 + 1314 / 1.21;
    const array = pv(1, { cost: { fixed: price }, lifetimeYears: 2, co2KgPerUnit: 1095, primaryKwhPerUnit: 2190 });
    const result = await onGrid({ array }, { co2KgPerKwh: 0.5, primaryKwhPerKwh: 2 }, { economics: { years: 2 } });
    expectNear(result.metrics, {
      ...{ irr: 0.1, paybackYears: price / 1314, co2PaybackYears: 0.5, energyPaybackYears: 0.25 },
      ...{ primaryEnergyKwh: 8760 + 1095, co2AvoidedKg: 1642.5, abatementCost: (price / 2 - 1314) / 1.6425 },
    });
  });

  test('the matrix method sums a loop', async () => {
    const lca = {
      processes: {
        file: fileOf('process,flow,amount\npower,coal,0.5\npower,SO2,1\ncoal,power,0.4\ncoal,SO2,2\n', 'p.csv'),
      },
      factors: { file: fileOf('indicator,flow,factor\nacid,SO2,2\n', 'f.csv') },
      uses: { grid: 'power' },
    };
    // x = 1 + 0.5 (2 + 0.4 x), so x = 2.5.
    expectNear((await onGrid({}, {}, { lca })).impacts, { acid: 2 * 2.5 * 8760 });
  });

  test('the abatement cost has a floor of a tenth of the CO2', async () => {
    const array = pv(
      { oneOf: [0, 0.1, 0.5, 2] },
      {
        cost: {
          perUnit: [
            [0.1, 100],
            [2, 900],
          ],
        },
        co2KgPerUnit: 0,
        lifetimeYears: 1,
      },
    );
    const scenario = scenarioOf(
      { array },
      { grid: { pricePerKwh: 0.3, exportCredit: false }, optimize: { objectives: ['abatementCost'] } },
    );
    const { best } = await optimize(scenario, { method: 'exhaustive', threads: 1 });
    expect(best.design).toEqual({ 'components.array.kwp': 0.5 });
  });
});

test.each([
  [{ timeOfUse: [{ pricePerKwh: 1, windows: [['25:00', '06:00']] }] }, /timeOfUse.*time of day/],
  [{ feedIn: [{ for: 'pvv', perKwh: 1 }] }, /Did you mean pv/],
  [{ feedIn: [{ for: 'pv', perKwh: 'market' }] }, /needs grid.prices/],
  [
    {
      feedIn: [
        {
          for: 'pv',
          tiers: [
            [10, 1],
            [5, 1],
          ],
        },
      ],
    },
    /tiers/,
  ],
  [{ exportLimitShare: 70 }, /0\.7/],
  [{ co2KgPerKwh: 400 }, /not g/],
  [{ mix: { gas: 0.5 } }, /add up to 1/],
  [{ preset: 'germany-2016' }, /germany-2015/],
  [{ outages: { recorded: [{ start: '2025-02-30 10:00', hours: 1 }] } }, /no date/],
  [{ levies: [{ for: 'pv', perKwh: 1, exemptKwh: 5 }] }, /exemptUpToKw/],
])('refuses %j', async (grid, message) => expect(await refusalOf(onGrid({}, grid))).toMatch(message));
