import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faimanRiseK, huldEfficiency, martinRuizBeam, martinRuizDiffuse } from '../../src/components/pv-models.js';
import { HULD_COEFFICIENTS, PV_TECHNOLOGIES, pvDcYear, pvInverterKw } from '../../src/components/pv.js';
import { skyOf } from '../../src/weather/sky.js';
import { weatherFromMonthly } from '../../src/weather/weather-year.js';
import { meanOf, WUERZBURG, WUERZBURG_GHI } from '../weather/weather-fixtures.js';

const SOUTH = { technology: 'crystalline', tiltDeg: 30, azimuthDeg: 180, albedo: 0.2, losses: 0 };

describe('models', () => {
  test.each([
    ['crystalline', 0.9683, 0.9405],
    ['cis', 0.9407, 0.9421],
    ['cdte', 0.9422, 0.9351],
  ])('Huld check values of %s', (technology, dimAndCool, brightAndWarm) => {
    expect(huldEfficiency(HULD_COEFFICIENTS[technology], Math.log(0.2), 25)).toBeCloseTo(dimAndCool, 4);
    expect(huldEfficiency(HULD_COEFFICIENTS[technology], Math.log(0.8), 45)).toBeCloseTo(brightAndWarm, 4);
  });

  test.each(PV_TECHNOLOGIES)('%s gives its rating at standard conditions, and nothing in starlight', (technology) => {
    expect(huldEfficiency(HULD_COEFFICIENTS[technology], 0, 25)).toBe(1);
    expect(huldEfficiency(HULD_COEFFICIENTS[technology], Math.log(1e-6), 25)).toBe(0);
  });

  test('Martin-Ruiz for the beam, by hand', () => {
    expect(martinRuizBeam(1)).toBe(1);
    expect(martinRuizBeam(0.5)).toBeCloseTo(0.9579, 4); // (1 - 0.04394) / (1 - 0.00193)
    expect(martinRuizBeam(-0.2)).toBe(0);
  });

  test('Martin-Ruiz for diffuse light is near the integral of the beam formula over the sky', () => {
    let integral = 0;
    for (let cosine = 0.0005; cosine < 1; cosine += 0.001) integral += 2 * cosine * martinRuizBeam(cosine) * 0.001;
    expect(martinRuizDiffuse(0).sky).toBeCloseTo(integral, 2);
    expect(martinRuizDiffuse(0).ground).toBe(0);
    expect(martinRuizDiffuse(Math.PI / 2).ground).toBeCloseTo(integral, 2);
  });

  test("a module warms within minutes to Faiman's temperature", () => {
    const risesK = [0];
    while (risesK.length < 120) risesK.push(faimanRiseK(risesK.at(-1), 800, 1));
    expect(risesK.at(-1)).toBeCloseTo(800 / 31.84, 3);
    expect(risesK[6] / risesK.at(-1)).toBeCloseTo(1 - Math.exp(-1), 1); // 11 kJ/K over 31.84 W/K is 5.8 minutes
  });
});

describe('inverter', () => {
  test('follows PVWatts, by hand', () => {
    expect(pvInverterKw(10, 9.6, 0.96)).toBeCloseTo(9.6, 9);
    expect(pvInverterKw(1, 9.6, 0.96)).toBeCloseTo(0.92163, 5); // 0.96 / 0.9637 · (0.9858 - 0.00162 - 0.059)
    expect(pvInverterKw(0.05, 9.6, 0.96)).toBe(0);
    expect(pvInverterKw(1000, 9.6, 0.96)).toBeCloseTo(960, 9);
  });

  test('never falls as DC rises, and never makes energy', () => {
    const kw = fc.double({ min: 0, max: 100, noNaN: true });
    fc.assert(
      fc.property(kw, kw, kw, fc.double({ min: 0.5, max: 1, noNaN: true }), (dcKw, moreKw, ratedKw, efficiency) => {
        const acKw = pvInverterKw(dcKw, ratedKw, efficiency);
        expect(acKw).toBeGreaterThanOrEqual(0);
        expect(acKw).toBeLessThanOrEqual(dcKw);
        expect(pvInverterKw(dcKw + moreKw, ratedKw, efficiency)).toBeGreaterThanOrEqual(acKw - 1e-12);
      }),
    );
  });
});

describe('a year', () => {
  const weather = weatherFromMonthly({ ghiKwhM2Day: WUERZBURG_GHI }, WUERZBURG, 60, 1);
  const sky = skyOf(weather, 60);

  /** A year that is dark but for one hour around the given minute of UTC. */
  function litHour(place, utcMinute, light) {
    const columns = Object.entries({ temperatureC: 20, windMs: 0, ...light }).map(([name, value]) => [
      name,
      new Float32Array(525_600).fill(value, utcMinute - 59, utcMinute + 1),
    ]);
    return skyOf({ place, ...Object.fromEntries(columns) }, 0);
  }

  test('one minute agrees with pvlib, and its power with a hand calculation', () => {
    // Essen, 19 September, 12:30 UTC: pvlib puts 891.8 W/m² on this plane.
    const minute = 261 * 1440 + 750;
    const hour = litHour({ latitude: 51.456, longitude: 7.057 }, minute, { ghiWm2: 611, dniWm2: 898.54, dhiWm2: 55 });
    const last = Object.fromEntries(Object.entries(hour).map(([name, column]) => [name, column.slice(-1)]));
    expect((pvDcYear(last, SOUTH).poaKwhM2 * 60_000) / 891.8).toBeCloseTo(1, 2);
    // Reflection leaves 888 W/m², at 20 + 891.8 / 25 = 55.7 °C, where Huld gives 0.908; 10 % are then lost.
    expect(pvDcYear(hour, { ...SOUTH, losses: 0.1 }).dcKwPerKwp[minute]).toBeCloseTo(0.888 * 0.908 * 0.9, 2);
  });

  test('a flat plane receives the global irradiation', () => {
    expect(pvDcYear(sky, { ...SOUTH, tiltDeg: 0 }).poaKwhM2 / (meanOf(weather.ghiWm2) * 8.76)).toBeCloseTo(1, 2);
  });

  test('a wall sees half of the ground', () => {
    const wall = (albedo) => pvDcYear(sky, { ...SOUTH, tiltDeg: 90, albedo }).poaKwhM2;
    expect(wall(0.8) - wall(0.2)).toBeCloseTo(0.3 * meanOf(weather.ghiWm2) * 8.76, 3);
  });

  test('an east roof earns in the morning', () => {
    const { dcKwPerKwp } = pvDcYear(sky, { ...SOUTH, azimuthDeg: 90 });
    const atHour = (hour) => meanOf(dcKwPerKwp.filter((_, minute) => minute % 1440 === hour * 60));
    expect(atHour(9)).toBeGreaterThan(2 * atHour(16));
  });

  test('any array gives finite power, none in the dark, and less than its plane receives', () => {
    const arrays = fc.record({
      technology: fc.constantFrom(...PV_TECHNOLOGIES),
      tiltDeg: fc.integer({ min: 0, max: 90 }),
      azimuthDeg: fc.integer({ min: 0, max: 360 }),
    });
    fc.assert(
      fc.property(arrays, (array) => {
        const { dcKwPerKwp, poaKwhM2 } = pvDcYear(sky, { ...SOUTH, ...array });
        expect(dcKwPerKwp.every((kw, minute) => kw >= 0 && kw < (weather.ghiWm2[minute] > 0 ? 1.8 : 1e-9))).toBe(true);
        expect((meanOf(dcKwPerKwp) * 8760) / poaKwhM2).toBeGreaterThan(0.75);
        expect((meanOf(dcKwPerKwp) * 8760) / poaKwhM2).toBeLessThan(1);
      }),
      { numRuns: 12 },
    );
  });
});
