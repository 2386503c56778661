import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steadyLossWK, ventilationWK, zoneStep } from '../../src/components/building.js';
import { heatingNeedW, zoneTemperatureC } from './zone.js';

const zone = { floorAreaM2: 100, opaqueWK: 120, windowWK: 30, ventilationWK: 40, thermalMass: 'medium' } as const;
const inputs = { massC: 19, outsideC: -3, heatingW: 3000, internalW: 400, solarW: 900 };

test('an hour agrees with equations C.1 to C.11 of the standard', () => {
  const [is, ms, w, ve, cm] = [3.45 * 450, 9.1 * 250, 30, 40, 16_500_000 / 3600];
  const em = 1 / (1 / 120 - 1 / ms);
  const h1 = 1 / (1 / ve + 1 / is);
  const h2 = h1 + w;
  const h3 = 1 / (1 / h2 + 1 / ms);
  const [air, mass, surface] = [200 + 3000, (250 / 450) * 1100, (1 - 250 / 450 - w / (9.1 * 450)) * 1100];
  const inner = surface + w * -3 + h1 * (air / ve - 3);
  const next = (19 * (cm - (h3 + em) / 2) + mass + em * -3 + (h3 * inner) / h2) / (cm + (h3 + em) / 2);
  const surfaceC = ((ms * (19 + next)) / 2 + inner) / (ms + w + h1);
  const step = zoneStep(zone, 1);
  expect(zoneTemperatureC(step.nextMassC, inputs)).toBeCloseTo(next, 3);
  expect(zoneTemperatureC(step.airC, inputs)).toBeCloseTo((is * surfaceC + ve * -3 + air) / (is + ve), 2);
});

test('at rest, heating makes up for the losses', () => {
  // 40 W/K of air, and 150 W/K behind 1,552.5 W/K of surfaces.
  expect(steadyLossWK(zone)).toBeCloseTo(176.784, 3);
  expect(ventilationWK(250, 0.48)).toBeCloseTo(40, 9);
  const step = zoneStep(zone, 24);
  const state = { massC: 5, outsideC: 0, heatingW: 0, internalW: 0, solarW: 0 };
  for (let day = 0; day < 60; day++) {
    state.heatingW = heatingNeedW(step, state, 20);
    state.massC = zoneTemperatureC(step.nextMassC, state);
  }
  expect(state.heatingW).toBeCloseTo(20 * 176.784, 1);
  expect(heatingNeedW(step, { ...state, outsideC: 30, massC: 28 }, 20)).toBe(0);
});

test('many short steps equal one long one, also in a sealed zone', () => {
  const conductance = fc.constantFrom(0, 5, 80, 400);
  fc.assert(
    fc.property(
      conductance,
      conductance,
      conductance,
      fc.integer({ min: 2, max: 60 }),
      (opaque, window, air, parts) => {
        const drawn = { ...zone, opaqueWK: opaque, windowWK: window, ventilationWK: air };
        const [long, short] = [zoneStep(drawn, 6), zoneStep(drawn, 6 / parts)];
        const state = { ...inputs };
        let meanAirC = 0;
        for (let part = 0; part < parts; part++) {
          meanAirC += zoneTemperatureC(short.airC, state) / parts;
          state.massC = zoneTemperatureC(short.nextMassC, state);
        }
        expect(state.massC).toBeCloseTo(zoneTemperatureC(long.nextMassC, inputs), 6);
        expect(meanAirC).toBeCloseTo(zoneTemperatureC(long.airC, inputs), 6);
      },
    ),
  );
});
