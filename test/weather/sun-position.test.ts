import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SunPath } from '../../src/weather/sun-path.js';
import {
  michalskySunCoordinates,
  spencerExtraterrestrialWm2,
  sunPosition,
  typicalYearMs,
} from '../../src/weather/sun-position.js';

test("meets the worked example of NREL's solar position report", () => {
  const utcMs = Date.parse('2003-10-17T19:30:30Z');
  const sun = sunPosition(utcMs, 39.742476, -105.1786);
  expect(sun.zenithDeg).toBeCloseTo(50.128, 2);
  expect(sun.azimuthDeg).toBeCloseTo(194.34, 2);
  expect(michalskySunCoordinates(utcMs).equationOfTimeMinutes).toBeCloseTo(14.64, 1);
});

test('at the December solstice the sun circles the South Pole at the height of the tropic', () => {
  expect(sunPosition(Date.parse('2025-12-21T15:00Z'), -90, 77).zenithDeg).toBeCloseTo(90 - 23.436, 1);
});

test('extraterrestrial irradiance follows the inverse square of 0.9833 and 1.0167 AU', () => {
  expect(spencerExtraterrestrialWm2(3) / (1366.1 / 0.9833 ** 2)).toBeCloseTo(1, 2);
  expect(spencerExtraterrestrialWm2(184) / (1366.1 / 1.0167 ** 2)).toBeCloseTo(1, 2);
});

test('the fast path of a year agrees with the position of each minute', () => {
  const minutes = fc.array(fc.integer({ min: 0, max: 525_599 }), { minLength: 30, maxLength: 30 });
  const within = (limit) => fc.integer({ min: -limit, max: limit });
  fc.assert(
    fc.property(within(90), within(180), within(720), minutes, (latitude, longitude, offset, samples) => {
      const path = new SunPath({ latitude, longitude }, offset);
      for (const minute of samples) {
        path.moveToDay(Math.floor(minute / 1440));
        const sun = sunPosition(typicalYearMs(minute + 0.5 - offset), latitude, longitude);
        const [zenith, azimuth] = [sun.zenithDeg, sun.azimuthDeg].map((degrees) => (degrees * Math.PI) / 180);
        expect(path.up[minute % 1440]).toBeCloseTo(Math.cos(zenith), 3);
        expect(path.east[minute % 1440]).toBeCloseTo(Math.sin(zenith) * Math.sin(azimuth), 3);
        expect(path.north[minute % 1440]).toBeCloseTo(Math.sin(zenith) * Math.cos(azimuth), 3);
      }
    }),
    { numRuns: 30 },
  );
});
