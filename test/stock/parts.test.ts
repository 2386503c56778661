import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zoneStep } from '../../src/components/building.js';
import { resolveBuildingTypes, zoneOfSquareMetre } from '../../src/stock/building-types.js';
import { ChpTimer } from '../../src/stock/chp-timer.js';
import { heatDemandOf } from '../../src/stock/heat-demand.js';
import { collectorWm2, LayeredStore } from '../../src/stock/layered-store.js';
import { drawHabits } from '../../src/stock/occupants.js';
import { PooledBattery } from '../../src/stock/pooled-battery.js';
import { carnotShare, copAt } from '../../src/stock/temperatures.js';
import { heatingNeedW, zoneTemperatureC } from '../components/zone.js';
import { expectNear, sum } from '../support/numbers.js';

const { types } = resolveBuildingTypes({});

test("heat pumps have the study's shares of Carnot's COP", () => {
  expect(carnotShare({ source: 'ground', ratedCop: 3.5 })).toBeCloseTo(0.398, 3);
  expect(carnotShare({ source: 'air', ratedCop: 2.5 })).toBeCloseTo(0.268, 3);
  expect(copAt(0.268, -10, 55)).toBeCloseTo((0.268 * 328.15) / 65, 9);
});

test("a collector meets both of the study's equations, and rests below a lift of 5 K", () => {
  // 640 − 3.7 x − 0.01 x² = 70 (x − 20) at x = 27.5766 K.
  expectNear(collectorWm2(800, 10, 30), 530.36, 1e-3);
  expect(collectorWm2(300, 10, 30)).toBe(0);
  expect(collectorWm2(1000, 30, 80)).toBe(350);
});

test('a store warms water layer by layer, and loses its rated heat when full', () => {
  // 22.5 kWh are 0.1 kWh/K a layer, and so is the water: each layer closes half of its gap to the water.
  const store = new LayeredStore(22.5, 0.7);
  store.layersC.set([25, 40, 50]);
  expect(store.serve(4.5, 15, 60)).toBeCloseTo(2.5, 9);
  expectNear([...store.layersC], [20, 30, 40]);
  store.charge(4.5, 60);
  expectNear([...store.layersC], [40, 45, 50]);
  store.layersC.fill(90);
  expect(store.endHour()).toBeCloseTo(0.7, 9);
});

test('a store keeps its energy balance, its order of layers and its limits', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.array(fc.tuple(share, share, share, fc.constantFrom(60, 90)), { maxLength: 60 }), (hours) => {
      const store = new LayeredStore(30, 0.7);
      let kwh = 0;
      for (const [sun, charged, drawn, reachesC] of hours) {
        const solarKwh = store.collect(14, 1000 * sun, 10);
        const chargeKwh = charged * store.roomKwh(reachesC);
        store.charge(chargeKwh, reachesC);
        const servedKwh = store.serve(20 * drawn, 15, 60);
        kwh += solarKwh + chargeKwh - servedKwh - store.endHour();
        expect(Math.max(solarKwh + chargeKwh, servedKwh)).toBeLessThan(15 + 1e-9);
        expect(store.heldKwh).toBeCloseTo(kwh, 8);
        const ladder = [15, ...store.layersC, 90];
        expect(ladder.every((celsius, at) => at === 0 || celsius > ladder[at - 1] - 1e-9)).toBe(true);
      }
    }),
  );
});

test('a CHP unit keeps its minimum times, whatever is asked of it', () => {
  const times = fc.constantFrom(0, 0.25, 1, 2.5, 4);
  fc.assert(
    fc.property(
      times,
      times,
      fc.array(fc.constantFrom(0, 0.125, 0.5, 0.875, 1), { maxLength: 40 }),
      (on, off, wishes) => {
        const timer = new ChpTimer({ minOnHours: on, minOffHours: off });
        // One character for each eighth of an hour.
        let record = '';
        for (const wish of wishes) {
          const hours = Math.max(timer.leastHours, Math.min(timer.mostHours, wish));
          record += record.endsWith('1')
            ? '1'.repeat(8 * hours).padEnd(8, '0')
            : '1'.repeat(8 * hours).padStart(8, '0');
          timer.endHour(hours);
        }
        expect(timer.starts).toBe(record.match(/1+/g)?.length ?? 0);
        for (const run of record.match(/1+(?=0)/g) ?? []) expect(run.length).toBeGreaterThanOrEqual(8 * on);
        for (const rest of record.match(/(?<=1)0+(?=1)/g) ?? []) expect(rest.length).toBeGreaterThanOrEqual(8 * off);
      },
    ),
  );
});

test("the battery's reserve goes to households only", () => {
  const battery = new PooledBattery({ mwh: 0.1, cRate: 1.25, efficiency: 0.8, lossPerHour: 0.5, householdShare: 0.6 });
  expectNear([battery.charge(500), battery.discharge(500, 0), battery.discharge(500, 8)], [125, 32, 8]);
  battery.endHour();
  expectNear(battery.discharge(500, 500), 20);
});

test('a steady winter asks for the losses less the gains, and the pipes on top', () => {
  const year = (value) => new Float32Array(8760).fill(value);
  const habits = { setPointsC: [20], airChangesPerHour: [0.6], internalGainsWm2: [0], hotWaterWm2: 2 };
  const households = [{ presence: { states: new Uint8Array(8760), taps: year(1) }, habits }];
  const house = types.get('sfh-unrenovated');
  const type = { ...house, distribution: { heatingShare: 0.1, circulationWm2: 0, hotWaterShare: 0 } };
  const dark = { outsideC: year(0), windowWm2: year(0) };
  // 1.071 + 0.5928 + 0.31185 + 0.5 W/m²K behind 15.525 of surfaces are 2.1352, and the air takes 0.5.
  expectNear(heatDemandOf(type, dark, households).spaceWm2[4000], 20 * 2.6352 * 1.1, 1e-4);
  const { waterWm2, spaceWm2 } = heatDemandOf(house, dark, households);
  expectNear([waterWm2[3], waterWm2[12]], [3 + 0.65 / 4, 3 + 0.65]);
  expect(spaceWm2[4000]).toBeLessThan(20 * 2.6352 * 1.1 - 0.5);
});

test("occupants differ, and pairs of them have the study's means", () => {
  expect(types.size).toBe(16);
  const presence = { shares: [0.25, 0.45, 0.3] };
  const all = Array.from({ length: 400 }, (_, at) => drawHabits(types.get('mfh-renovated'), presence, 'seed', at));
  const mean = (valueOf) => sum(all.map(valueOf)) / all.length;
  const overYear = (values) => sum(values.map((value, state) => value * presence.shares[state]));
  expectNear(
    mean(({ setPointsC }) => setPointsC[1]),
    21,
  );
  expectNear(
    mean(({ hotWaterWm2 }) => 8.76 * hotWaterWm2),
    17,
  );
  expectNear(
    mean(({ internalGainsWm2 }) => 8.76 * overYear(internalGainsWm2)),
    34,
  );
  expectNear(
    mean(({ airChangesPerHour }) => overYear(airChangesPerHour)),
    0.4,
  );
  expectNear(
    mean(({ setPointsC }) => setPointsC[1] - setPointsC[2]),
    0.85 * 3,
    0.05,
  );
  // A normal 1.5 K that is cut off at 2.5 K.
  expectNear(Math.sqrt(mean(({ setPointsC }) => (setPointsC[1] - 21) ** 2)), 1.37, 0.1);
});

test('changing weather and habits give what stepping the zone gives', () => {
  const year = (valueAt) => Float32Array.from({ length: 8760 }, (_, hour) => valueAt(hour % 24));
  const climate = { outsideC: year((hour) => hour / 2), windowWm2: year((hour) => (hour > 9 && hour < 15 ? 400 : 0)) };
  const presence = { states: Uint8Array.from(year((hour) => Math.floor(hour / 8))), taps: year(() => 1) };
  const habits = {
    setPointsC: [18, 22, 19],
    airChangesPerHour: [0.2, 0.7, 0.3],
    internalGainsWm2: [1, 5, 3],
    hotWaterWm2: 2,
  };
  const type = { ...types.get('sfh-renovated'), circulationShare: 0 };
  const steps = habits.airChangesPerHour.map((changes) => zoneStep(zoneOfSquareMetre(type, changes), 1));
  let massC = 20;
  const expected = Array.from({ length: 2400 }, (_, hour) => {
    const state = presence.states[hour];
    // Half of the pipes' 30 % comes back; 0.2 m² of window with a g-value of 0.6 are 42 % in the sun.
    const gains = { internalW: habits.internalGainsWm2[state] + 0.3, solarW: 0.0504 * climate.windowWm2[hour] };
    const inputs = { massC, outsideC: climate.outsideC[hour], heatingW: 0, ...gains };
    const heatingW = heatingNeedW(steps[state], inputs, habits.setPointsC[state]);
    massC = zoneTemperatureC(steps[state].nextMassC, { ...inputs, heatingW });
    return 1.05 * heatingW;
  });
  expectNear([...heatDemandOf(type, climate, [{ presence, habits }]).spaceWm2.slice(2376, 2400)], expected.slice(-24));
});
