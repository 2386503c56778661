import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../src/random.js';
import { addSource } from '../../src/sim/mixer.js';
import { newBatteries } from '../../src/sim/project.js';
import { always, scheduleOf } from '../../src/sim/schedule.js';
import { YearSimulator } from '../../src/sim/year.js';
import { brokenRule } from './rules.js';
import { anyWiderSystem, battery, buildSystem, genset, hourOf, source, system } from './systems.js';

/** Runs a year by plans of a day, in which `valueOf(key, slot)` gives every order. */
function follow(plant, valueOf, { slotMinutes = 60, reserveKwh = 0, rooms, onState } = {}) {
  const slots = 1440 / slotMinutes;
  const series = (key, otherwise = 0) => Float64Array.from({ length: slots }, (_, at) => valueOf(key, at) ?? otherwise);
  const nextPlan = (step, state) => {
    onState?.(step, state);
    return {
      slots,
      ...Object.fromEntries(['gridKw', 'gensetMask', 'gensetKw'].map((key) => [key, series(key)])),
      ...Object.fromEntries(['mostRenewableKw', 'mostExportKw'].map((key) => [key, series(key, Infinity)])),
      batteries: plant.batteries.map(() => ({ flowKw: series('flowKw'), levelKwh: series('levelKwh') })),
      cars: plant.cars.map(() => ({ kw: series('carKw') })),
      circuits: plant.circuits.map(({ units }) => ({
        units: units.map(() => ({ kw: series('unitKw') })),
        extraKw: series('extraKw'),
      })),
    };
  };
  const planning = {
    stepsPerSlot: slotMinutes / plant.stepMinutes,
    circuits: plant.circuits.map(() => ({ reserveKwh, rooms })),
  };
  const empty = {
    charges: plant.batteries.map(() => ({ levelKwh: 0, renewableKwh: 0, fossilKwh: 0 })),
    carsKwh: plant.cars.map(() => 0),
    storesKwh: plant.circuits.map(() => 0),
  };
  return new YearSimulator(plant).simulate(0, newBatteries(plant), empty, true, { planning, nextPlan });
}

const stepMinutes = 15;
const steady = (kw) => source(() => kw, { stepMinutes });
const grid = { states: always(1), importLimitKw: 99, exportLimitKw: 99, peakLimitKw: 99, gridChargeSoc: 1 };
const onGrid = (fields) => system({ stepMinutes, grid: { ...grid, metering: undefined }, ...fields });
const daily = (orders) => (key, slot) => orders[key]?.[slot];
const first = (values, count) => [...values.subarray(0, count)].map((value) => Number(value.toFixed(4)) + 0);

const pump = (fields, capacityKwh, demandKw = 1) => ({
  demands: [{ schedule: always(demandKw), scaleByYear: [1] }],
  solarKw: new Float32Array(0),
  store: { capacityKwh, startKwh: 0, stopKwh: 0, lossPerHour: 0 },
  units: [
    {
      ...{ ratedKw: 8, capacityShares: Float32Array.of(1), electricShares: Float32Array.of(0.25), isBase: true },
      ...{ minLoad: 0, minRunMinutes: 0, powerLed: false, dumps: false, usesSurplus: false, blocked: always(0) },
      ...fields,
    },
  ],
});

test('a battery charges from the grid, holds, and then takes up what the load differs from its mean', () => {
  const loads = [source((minute) => (minute % 30 === 0 ? 0.5 : 1.5), { stepMinutes })];
  const states = [];
  const orders = { gridKw: [4, 1, 0], flowKw: [-3, 0, 1], levelKwh: [3, 3, 2] };
  const { recording } = follow(onGrid({ loads, batteries: [battery()] }), daily(orders), {
    onState: (step, state) => states.push([step, state.batteries[0].levelKwh]),
  });
  expect(first(recording.gridKw, 12)).toEqual([3.5, 4.5, 3.5, 4.5, 0.5, 1.5, 0.5, 1.5, 0, 0, 0, 0]);
  expect(states).toHaveLength(365);
  expect(states[1]).toEqual([96, 0]);
});

test('PV is held back where the plan would rather import', () => {
  const plant = onGrid({ loads: [steady(1)], renewables: [steady(3)] });
  const { recording } = follow(plant, daily({ gridKw: [1, -2], mostRenewableKw: [0] }));
  expect([recording.gridKw[0], recording.curtailedKw[0], recording.gridKw[4]]).toEqual([1, 3, -2]);
});

test('a planned genset charges the battery, and starts unplanned when that is empty', () => {
  const plant = system({ stepMinutes, loads: [steady(2)], batteries: [battery()], gensets: [genset()] });
  const { recording, totals } = follow(plant, daily({ gensetMask: [1], gensetKw: [4] }));
  expect(first(recording.gensets[0].outputKw, 10)).toEqual([4, 4, 4, 4, 0, 0, 0, 0, 2, 2]);
  expect(totals.unmetKwh).toBe(0);
});

test('a car that the plan forgets charges at the last moment, and no more than it needs', () => {
  const whereabouts = scheduleOf(Float32Array.from({ length: 35_040 }, (_, at) => (hourOf(at * 15) < 2 ? -5 : 5)));
  const car = {
    capacityKwh: 40,
    chargerKw: 8,
    sureKw: 8,
    minChargerKw: 0,
    efficiency: 1,
    usesSurplus: false,
    whereabouts,
  };
  const plant = onGrid({ cars: [{ ...car, chargeTimes: always(1), blocked: always(0) }] });
  const { recording, totals } = follow(plant, daily({}));
  expect(first(recording.cars[0].chargeKw, 9)).toEqual([0, 0, 0, 0, 0, 4, 8, 8, 0]);
  expect(totals.cars[0].missingKwh).toBe(0);
});

test('an order below the minimum load is met by running for a part of the slot', () => {
  const { recording } = follow(onGrid({ circuits: [pump({ minLoad: 0.5 }, 10, 0)] }), daily({ unitKw: [2, 1] }));
  expect(first(recording.circuits[0].units[0].outputKw, 9)).toEqual([0, 0, 4, 4, 4, 0, 0, 0, 0]);
});

test('a heat pump stops at a full store, and helps out at an empty one', () => {
  const { recording, totals } = follow(onGrid({ circuits: [pump({}, 1)] }), daily({ unitKw: [3] }));
  expect(first(recording.circuits[0].units[0].outputKw, 10)).toEqual([3, 3, 1, 1, 0, 0, 0, 0, 1, 1]);
  expect(totals.circuits[0].unmetKwh).toBe(0);
});

test('a store that falls below half of its reserve is refilled', () => {
  const { recording } = follow(onGrid({ circuits: [pump({ ratedKw: 3 }, 10)] }), daily({}), { reserveKwh: 1 });
  expect(first(recording.circuits[0].levelKwh, 7)).toEqual([0.5, 1, 0.75, 0.5, 0.25, 0.75, 1.25]);
});

test('the rooms stay within the comfort band, whatever the plan asks', () => {
  const weights = { massPerMassK: 1, massKPerKw: 0.25, airPerMassK: 1, airKPerKw: 0.5 };
  const rooms = { ...weights, needKw: always(1), bandK: always(2) };
  const orders = { unitKw: [8], extraKw: [7, -1, -1, -1] };
  const { recording } = follow(onGrid({ circuits: [pump({}, 0)] }), daily(orders), { rooms });
  // Each step's extra heat is twice the K that the mass still lacks, and closes half of that gap.
  expect(first(recording.circuits[0].units[0].outputKw, 5)).toEqual([5, 3, 2, 1.5, 0]);
  expect(first(recording.roomRiseK, 5)).toEqual([2, 2, 2, 2, 1.375]);
  expect(recording.roomRiseK.every((kelvin) => kelvin > -1e-6 && kelvin < 2 + 1e-6)).toBe(true);
});

test('under any plan, all balances and limits hold, and what reaches the loads is traced', () => {
  fc.assert(
    fc.property(anyWiderSystem, (fields) => {
      const batteries = fields.batteries.map((spec) => ({ ...spec, initialSoc: undefined }));
      const plant = buildSystem({ ...fields, batteries, stepMinutes: Math.max(10, fields.stepMinutes) });
      const random = seededRandom('plan', fields.seed);
      const valueOf = (key) => {
        if (random() < 0.5) return undefined;
        if (key === 'gensetMask') return Math.floor(random() * 2 ** plant.gensets.length);
        if (key === 'gridKw') return plant.grid ? random() - 0.5 : 0;
        return key === 'flowKw' ? random() - 0.5 : 6 * random() ** 2;
      };
      const { recording, totals } = follow(plant, valueOf);
      const renewableKw = new Float32Array(recording.loadKw.length);
      for (const renewable of plant.renewables) addSource(renewableKw, renewable, 0);
      const step = renewableKw.findIndex((_, at) => brokenRule(plant, recording, renewableKw, at));
      expect(step < 0 ? undefined : `${brokenRule(plant, recording, renewableKw, step)} in ${step}`).toBeUndefined();

      const units = totals.circuits.flatMap((circuit) => circuit.units);
      const drawsKwh = [
        ...units.map((unit) => Math.max(0, unit.electricKwh)),
        ...totals.cars.map((car) => car.chargedKwh),
      ];
      const servedKwh = drawsKwh.reduce((sum, kwh) => sum + kwh, totals.loadKwh - totals.unmetKwh + totals.standbyKwh);
      expect(totals.renewableDeliveredKwh + totals.fossilDeliveredKwh).toBeCloseTo(servedKwh, 1);
      if (units.every((unit) => unit.electricKwh >= 0)) expect(totals.chpExportKwh).toBeCloseTo(0, 2);
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 40) },
  );
});
