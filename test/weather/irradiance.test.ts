import { expect, test } from 'vitest';
import {
  discBeamClearness,
  erbsDiffuseFraction,
  ineichenClearSky,
  kastenYoungAirMass,
  perezBrightening,
} from '../../src/weather/irradiance.js';

test('air mass is 1 overhead, about 2 at 60° and 37.9 at the horizon', () => {
  expect(kastenYoungAirMass(1)).toBeCloseTo(1, 3);
  expect(kastenYoungAirMass(0.5)).toBeCloseTo(1.994, 3);
  expect(kastenYoungAirMass(0)).toBeCloseTo(37.92, 2);
});

test('Ineichen at sea level with the sun overhead, by hand', () => {
  const { ghi, dni } = ineichenClearSky(1, 0, 3);
  expect(ghi).toBeCloseTo(0.7729, 3); // 0.868 · exp(-0.0387 · 3)
  expect(dni).toBeCloseTo(0.6908, 3); // 0.827 · exp(-0.09 · 2)
});

test.each([
  [0.1, 0.991],
  [0.5, 0.6592],
  [0.8, 0.1653],
  [0.9, 0.165],
])('Erbs at clearness %f, by hand', (clearness, fraction) => {
  expect(erbsDiffuseFraction(clearness)).toBeCloseTo(fraction, 3);
});

test('Perez by hand, for an overcast and a clear sky', () => {
  const overcast = perezBrightening(0, 100, 1, 0.1);
  expect(overcast.circumsolar).toBe(0); // -0.008 + 0.0588 - 0.062 is negative
  expect(overcast.horizon).toBeCloseTo(-0.0748, 6);
  const clear = perezBrightening(900, 100, 0.5, 0.1);
  expect(clear.circumsolar).toBeCloseTo(0.5203, 6);
  expect(clear.horizon).toBeCloseTo(0.1438, 6);
});

test('DISC with the sun overhead at sea level, by hand', () => {
  // The cloudless share is 0.7555. At 0.5: a = 0.02575, b = 0.851, c = -0.326. At 0.8: -0.00188, 5.2048, -3.9393.
  expect(discBeamClearness(0.5, 1, 0)).toBeCloseTo(0.1155, 3);
  expect(discBeamClearness(0.8, 1, 0)).toBeCloseTo(0.656, 3);
  expect(discBeamClearness(0.05, 1, 0)).toBe(0);
});
