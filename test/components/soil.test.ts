import { expect, test } from 'vitest';
import { soilTemperatureC, surfaceWaveOf } from '../../src/components/soil.js';
import { expectNear } from '../support/numbers.js';

const WAVE = { meanC: 9, amplitudeK: 14, peakDay: 195.5 };

// At √(0.036 × 365 / π) = 2.045 m, the wave is 1/e as high and 365 / 2π = 58.1 days late.
test.each([
  [0, 195.5, 23],
  [0, 13, -5],
  [2.045, 195.5 + 58.1, 9 + 5.15],
  [2.045, 195.5 + 58.1 + 365 / 4, 9],
  [115, 100, 12],
])('the soil at %d m on day %d has %d °C', (depthM, day, celsius) => {
  expect(soilTemperatureC(WAVE, depthM, day)).toBeCloseTo(celsius, 2);
});

test("the surface's wave is the air's, without its days and nights", () => {
  const airC = Float32Array.from({ length: 8760 }, (_, hour) => {
    const day = (hour + 0.5) / 24;
    return 9 + 14 * Math.cos((2 * Math.PI * (day - 195.5)) / 365) + 5 * Math.sin(2 * Math.PI * day);
  });
  expectNear(surfaceWaveOf(airC), WAVE, 1e-5);
});
