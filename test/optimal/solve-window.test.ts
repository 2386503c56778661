import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveWindow } from '../../src/optimal/solve-window.js';
import { loadHighs } from '../../src/optimal/solver.js';
import type { Circuit, Converter, Window } from '../../src/optimal/window.js';
import { batteryOf, gridOf, windowOf } from './windows.js';

const highs = await loadHighs();
const plan = (steps: number, parts: Partial<Window>) => solveWindow(highs, windowOf(steps, parts));
const rounded = (values: Float64Array) => Array.from(values, (value) => Number(value.toFixed(6)));
const heat = (demandKw: Circuit['demandKw'], units: Partial<Converter>[], rest: Partial<Circuit> = {}): Circuit[] => [
  {
    name: 'heat',
    demandKw,
    collectors: [],
    stores: [],
    ...rest,
    units: units.map((unit) => ({ size: 10, kwPerUnit: 1, electricShares: 0, minLoad: 0, costPerKwh: 0, ...unit })),
  },
];

describe('windows solved by hand', () => {
  it('buys cheaply for the dear hour, and pays the losses', () => {
    const battery = batteryOf(5, { chargeEfficiency: 0.9, dischargeEfficiency: 0.8 });
    const { cost, importKw } = plan(2, { loadKw: [0, 1.8], batteries: [battery], grid: gridOf([0.1, 0.4]) });
    expect(rounded(importKw)).toEqual([2.5, 0]);
    expect(cost).toBeCloseTo(0.25);
  });

  it('does not burn energy in the battery at a negative price', () => {
    const battery = batteryOf(1, { chargeEfficiency: 0.5, chargeCRate: 10, openingKwh: 1 });
    expect(plan(1, { loadKw: 1, batteries: [battery], grid: gridOf(-1) }).cost).toBeCloseTo(-1);
  });

  it('does not import while it exports, though feed-in pays more', () => {
    const renewables = [{ size: 3, kwPerUnit: 1, feedInPerKwh: 0.3 }];
    expect(plan(1, { loadKw: 1, renewables, grid: gridOf(0.1) }).cost).toBeCloseTo(-0.6);
  });

  it('curtails at the export limit, and exports the better paid first', () => {
    const renewables = [0.05, 0.1].map((feedInPerKwh) => ({ size: 3, kwPerUnit: 1, feedInPerKwh }));
    expect(plan(1, { loadKw: 1, renewables, grid: gridOf(0.3, { exportLimitKw: 4 }) }).cost).toBeCloseTo(-0.35);
  });

  it('charges a car in the cheapest steps at home, up to its target', () => {
    const car = {
      capacityKwh: 40,
      efficiency: 0.8,
      openingKwh: 2,
      chargerKw: [5, 5, 5, 0],
      tripKwh: [0, 0, 0, 6],
      targetKwh: [0, 0, 0, 8],
    };
    const { cars } = plan(4, { cars: [car], grid: gridOf([0.3, 0.1, 0.2, 0]) });
    expect(rounded(cars[0].chargeKw)).toEqual([0, 5, 2.5, 0]);
    expect(rounded(cars[0].levelKwh)).toEqual([2, 6, 8, 2]);
  });

  it('runs a genset once and stores the rest, to save its idle fuel', () => {
    const gensets = [{ kw: 4, minLoad: 0.5, costPerKwHour: 0.1, costPerKwh: 0.3 }];
    const {
      cost,
      gensets: [set],
    } = plan(3, { loadKw: 1, gensets, batteries: [batteryOf(5)] });
    expect(rounded(set.outputKw)).toEqual([3, 0, 0]);
    expect(cost).toBeCloseTo(0.4 + 0.9);
  });

  it('dumps what the minimum load of a genset leaves over', () => {
    const { gensets } = plan(1, { loadKw: 0.5, gensets: [{ kw: 4, minLoad: 0.5, costPerKwHour: 0, costPerKwh: 1 }] });
    expect(rounded(gensets[0].dumpedKw)).toEqual([1.5]);
  });

  it('takes the rod below the minimum load of the heat pump', () => {
    const circuits = heat([1, 6], [{ electricShares: 0.25, minLoad: 0.3 }, { electricShares: 1 }]);
    expect(rounded(plan(2, { circuits, grid: gridOf(1) }).importKw)).toEqual([1, 1.5]);
  });

  it('heats ahead of a blocking period, by as much more as the store loses', () => {
    const stores = [{ kwh: 20, lossPerHour: 0.2, openingKwh: 0 }];
    const { circuits } = plan(2, { circuits: heat([0, 4], [{ kwPerUnit: [1, 0], costPerKwh: 1 }], { stores }) });
    expect(rounded(circuits[0].units[0].outputKw)).toEqual([5, 0]);
  });

  it('runs a CHP unit for the load, and the boiler where export does not pay', () => {
    const units = [{ electricShares: -0.5, costPerKwh: 0.15, feedInPerKwh: 0.05 }, { costPerKwh: 0.08 }];
    expect(plan(1, { loadKw: 1, circuits: heat(6, units), grid: gridOf(0.3) }).cost).toBeCloseTo(2 * 0.15 + 4 * 0.08);
  });

  it('bills only what converters draw at the thermal price', () => {
    const grid = gridOf(0.3, { thermalPricePerKwh: 0.2 });
    const renewables = [{ size: 1, kwPerUnit: 1 }];
    expect(plan(1, { loadKw: 3, renewables, circuits: heat(4, [{ electricShares: 0.5 }]), grid }).cost).toBeCloseTo(
      2 * 0.3 + 2 * 0.2,
    );
  });

  it('shaves the peak for a demand charge', () => {
    const grid = gridOf(0.1, { demandCharge: { perKw: 10, periodOfStep: 0 } });
    expect(plan(2, { loadKw: [1, 5], batteries: [batteryOf(5)], grid }).cost).toBeCloseTo(0.6 + 30);
  });

  it('pays more for the cleaner hour under a CO2 weight, which is no part of the cost', () => {
    const grid = gridOf([0.2, 0.1], { co2KgPerKwh: [0.1, 0.6] });
    const { cost, co2Kg } = plan(2, { loadKw: [0, 1], batteries: [batteryOf(5)], grid, co2WeightPerKg: 1 });
    expect(cost).toBeCloseTo(0.2);
    expect(co2Kg).toBeCloseTo(0.1);
  });

  it('reaches a final level, in quarter hours', () => {
    const batteries = [batteryOf(4, { finalKwh: 1.5 })];
    expect(rounded(plan(2, { stepHours: 0.25, batteries, grid: gridOf([1, 2]) }).importKw)).toEqual([4, 2]);
  });

  it('names the demand that cannot be met', () => {
    const { shortfalls } = plan(3, {
      loadKw: [1, 4, 1],
      circuits: heat([0, 0, 12], [{}]),
      grid: gridOf(0.3, { importLimitKw: 3 }),
    });
    expect(shortfalls).toEqual([
      { what: 'electricity', kwh: 1, firstStep: 1, peakKw: 1 },
      { what: 'heat', kwh: 2, firstStep: 2, peakKw: 2 },
    ]);
  });

  it('lets a flexible demand choose its hour', () => {
    const circuits = heat(0, [{ electricShares: 1 }], {
      flexibleDemands: [
        (program, { steps }) => {
          const drawKw = program.columns(steps, {});
          program.row(
            3,
            3,
            Array.from(drawKw, (column) => [column, 1] as const),
          );
          return { drawKw };
        },
      ],
    });
    expect(rounded(plan(2, { circuits, grid: gridOf([2, 1]) }).circuits[0].flexibleDemands[0].drawKw)).toEqual([0, 3]);
  });
});

it('runs a heat pump ahead into its store in a long window, rather than leave small demands to the rod', () => {
  // 120 kWh of heat at a COP of 4 take 30 kWh, and the store's loss a little more.
  const stores = [{ kwh: 10, lossPerHour: 0.01, openingKwh: 0 }];
  const circuits = heat(1, [{ electricShares: 0.25, minLoad: 0.3 }, { electricShares: 1 }], { stores });
  expect(plan(120, { circuits, grid: gridOf(1) }).cost).toBeLessThan(31.5);
});

it('balances, keeps minimum loads and keeps opposite flows apart, in short windows and long', () => {
  const hundredths = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 100);
  const step = fc.record({
    load: hundredths(0, 300),
    sun: hundredths(0, 100),
    heat: hundredths(0, 500),
    price: hundredths(-20, 50),
  });
  const lengths = fc.oneof(
    fc.array(step, { minLength: 1, maxLength: 6 }),
    fc.array(step, { minLength: 60, maxLength: 60 }),
  );
  fc.assert(
    fc.property(lengths, (steps) => {
      const of = (key: keyof (typeof steps)[0]) => steps.map((values) => values[key]);
      const found = plan(steps.length, {
        loadKw: of('load'),
        renewables: [{ size: 5, kwPerUnit: of('sun'), feedInPerKwh: 0.12 }],
        batteries: [batteryOf(3, { chargeEfficiency: 0.9 })],
        circuits: heat(of('heat'), [{ electricShares: 0.3, minLoad: 0.3 }, { electricShares: 1 }], {
          stores: [{ kwh: 4, lossPerHour: 0.01, openingKwh: 0 }],
        }),
        grid: gridOf(of('price')),
      });
      const [{ chargeKw, dischargeKw }] = found.batteries;
      const [pump, rod] = found.circuits[0].units.map(({ outputKw }) => outputKw);
      expect(found.shortfalls).toEqual([]);
      steps.forEach(({ load }, at) => {
        const supplied = found.renewables[0].outputKw[at] + dischargeKw[at] + found.importKw[at];
        expect(supplied).toBeCloseTo(load + chargeKw[at] + found.exportKw[at] + 0.3 * pump[at] + rod[at], 5);
        expect(Math.min(chargeKw[at], dischargeKw[at])).toBeLessThan(1e-5);
        expect(Math.min(found.importKw[at], found.exportKw[at])).toBeLessThan(1e-5);
        expect(pump[at] < 1e-5 || pump[at] > 3 - 1e-5).toBe(true);
      });
    }),
    { numRuns: 12 },
  );
});
