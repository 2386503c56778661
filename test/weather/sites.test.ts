import { expect, test } from 'vitest';
import { InputError } from '../../src/input-error.js';
import { DAYS_PER_MONTH, standardOffsetMinutes } from '../../src/series/calendar.js';
import { clearMeansOf, clearSkyYear } from '../../src/weather/clear-sky.js';
import { regularEdges } from '../../src/weather/intervals.js';
import { checkMonthlyMeans } from '../../src/weather/monthly-means.js';
import { bundledSite, bundledSiteNames } from '../../src/weather/sites.js';
import { hourlyLimits } from '../../src/weather/synthetic-sunshine.js';
import { weatherFromMonthly } from '../../src/weather/weather-year.js';
import { meanOf } from './weather-fixtures.js';

function yearAt(name) {
  const { monthly, place } = bundledSite(name);
  return weatherFromMonthly(monthly, place, standardOffsetMinutes(place.timeZone, 2025), 1);
}

test('25 sites are bundled, each with a source and means that raise no doubt', () => {
  expect(bundledSiteNames()).toHaveLength(25);
  for (const name of bundledSiteNames()) {
    const { source, monthly, place } = bundledSite(name);
    const limits = hourlyLimits(
      clearMeansOf(clearSkyYear(place, standardOffsetMinutes(place.timeZone, 2025)), regularEdges(60)),
    );
    expect(source).toMatch(/Deutscher Wetterdienst|PVGIS|NREL/);
    expect(checkMonthlyMeans(monthly, place.latitude, limits)).toEqual([]);
  }
});

test.each([
  ['bochum', 982, 2771],
  ['freiburg', 1106, 2938],
  ['ilmenau', 982, 3694],
  ['rosenheim', 1150, 3448],
  ['wuerzburg', 1116, 3167],
])("%s has the household study's irradiation and degree days", (name, kwhM2, degreeDays) => {
  const { ghiWm2, temperatureC } = yearAt(name);
  const daysC = Array.from({ length: 365 }, (_, day) => meanOf(temperatureC, day * 1440, day * 1440 + 1440));
  const reached = daysC.filter((dayC) => dayC < 15).reduce((sum, dayC) => sum + 20 - dayC, 0);
  expect(meanOf(ghiWm2) * 8.76).toBeCloseTo(kwhM2, 0);
  expect(Math.abs(reached / degreeDays - 1)).toBeLessThan(0.03);
});

test.each([
  ['cuiaba', 1815],
  ['dire-dawa', 2237],
  ['ennedi', 2581],
  ['selangor', 1818],
  ['sand-point', 829],
  ['muehldorf', 1167],
])('%s has the irradiation of its source', (name, kwhM2) => {
  const { ghiKwhM2Day } = bundledSite(name).monthly;
  expect(
    Math.abs(ghiKwhM2Day.reduce((sum, mean, month) => sum + mean * DAYS_PER_MONTH[month], 0) - kwhM2),
  ).toBeLessThan(1);
});

test('only bundled names are opened', () => {
  expect(() => bundledSite('../sites/bochum')).toThrow(InputError);
});
