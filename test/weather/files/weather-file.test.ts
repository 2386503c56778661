import { describe, expect, test } from 'vitest';
import { placeOfLambert } from '../../../src/weather/files/lambert.js';
import { isWeather } from '../../../src/weather/files/weather-file.js';
import { sunPosition } from '../../../src/weather/sun-position.js';
import { readWeatherFile } from '../../../validation/weather-file.js';
import { fileOf, HOUR } from '../../series/scratch.js';

const read = (text, options = {}) => readWeatherFile(fileOf(text, 'site.txt'), options);

/** A cloudless year at 50° N 10° E, whose first row sees the sun of so many minutes after 00:00 UTC. */
function clearYear(firstMinutes, year = 2025) {
  return Array.from({ length: year % 4 ? 8760 : 8784 }, (_, row) => {
    const ms = Date.UTC(year, 0, 1) + row * HOUR;
    const up = Math.max(0, Math.cos((sunPosition(ms + firstMinutes * 60_000, 50, 10).zenithDeg * Math.PI) / 180));
    const [beam, dhi] = [Math.round(800 * up), Math.round(100 * up)];
    const date = new Date(ms);
    const stamp = date
      .toISOString()
      .replace(/-/g, '')
      .replace(/T(\d\d).*/, ':$100');
    return {
      year,
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: (row % 24) + 1,
      stamp,
      beam,
      dhi,
      ghi: beam + dhi,
      dni: up > 0 ? 800 : 0,
    };
  });
}

const epwRow = (r) =>
  `${r.year},${r.month},${r.day},${r.hour},60,?,12.5,5,50,99000,0,0,300,${r.ghi},${r.dni},${r.dhi},0,0,0,0,180,3.5,0`;
const epw = (rows, location = 'Town,-,DEU,x,1,50,10,1,200', comment = '') =>
  `LOCATION,${location}\nDESIGN CONDITIONS,0\nCOMMENTS 2,${comment}\nDATA PERIODS,1,1,Data\n${rows.map(epwRow).join('\n')}`;
const NOON = 4332;

describe('EPW', () => {
  const rows = clearYear(-30);

  test('rows end at their hour, in the zone of the header', async () => {
    const record = await read(epw(rows));
    expect(record).toMatchObject({
      format: 'EPW',
      latitude: 50,
      longitude: 10,
      elevationM: 200,
      timeZone: 'UTC+1',
      warnings: [],
    });
    expect(record.midUtcMinutes[0]).toBe(-30);
    const { ghiWm2, dniWm2, dhiWm2, temperatureC, windMs } = record;
    expect([ghiWm2, dniWm2, dhiWm2, temperatureC, windMs].map((column) => column[NOON])).toEqual([
      rows[NOON].ghi,
      800,
      rows[NOON].dhi,
      12.5,
      3.5,
    ]);
  });

  test('from PVGIS, rows are UTC with a stated or a found offset', async () => {
    const location = 'unknown,-,unknown,ECMWF/ERA,unknown,50,10,1,200';
    const found = await read(epw(clearYear(8), location));
    expect([found.format, found.timeZone, found.midUtcMinutes[0]]).toEqual(['EPW (PVGIS)', undefined, 8]);
    expect((await read(epw(clearYear(15), location, 'Irradiance Time Offset (h):-0.75'))).midUtcMinutes[0]).toBe(15);
  });

  test('a wrong zone shows against the sun', async () => {
    expect((await read(epw(rows, 'Town,-,DEU,x,1,50,10,-1,200'))).warnings.join()).toMatch(
      /120 minutes after solar noon/,
    );
  });

  test('the scenario gives what the header lacks', async () => {
    const text = epw(rows, 'Town,-,DEU,x,1,,,,200');
    await expect(read(text)).rejects.toThrow(/no latitude/);
    const record = await read(text, { latitude: 50, longitude: 10, timeZone: 'Europe/Berlin' });
    expect([record.latitude, record.midUtcMinutes[0]]).toEqual([50, -30]);
  });

  test('missing-value codes never become data', async () => {
    const coded = (hours) =>
      epw(rows.map((row, at) => (at >= NOON && at < NOON + hours ? { ...row, ghi: 9999 } : row)));
    const record = await read(coded(1));
    expect(record.ghiWm2[NOON]).toBe((rows[NOON - 1].ghi + rows[NOON + 1].ghi) / 2);
    expect(record.warnings.join()).toMatch(/missing for 1 hour/);
    expect((await read(coded(30))).ghiWm2[NOON + 12]).toBe(0);
    await expect(read(coded(96))).rejects.toThrow(/txt:4337: .* missing for 4 days/);
    expect((await read(epw(rows).replaceAll(',3.5,', ',999,'))).windMs).toBeUndefined();
  });

  test('one of several years is chosen, without its 29 February', async () => {
    const text = epw([...clearYear(-30, 2024), ...rows]);
    await expect(read(text)).rejects.toThrow(/--year/);
    const record = await read(text, { year: 2024 });
    expect(record.ghiWm2).toHaveLength(8760);
    expect(record.assumptions.join()).toMatch(/29 February/);
  });

  test('a lost row is filled; a cut file and text are refused with their line', async () => {
    expect((await read(epw(rows.toSpliced(30, 1)))).warnings.join()).toMatch(/1 hour .*first at 2025-01-02 06:00/);
    await expect(read(epw(rows.slice(0, 100)))).rejects.toThrow(/txt:104: .* only 4.17 days/);
    await expect(read(epw(rows).replace('12.5', 'warm'))).rejects.toThrow(/txt:5: the temperature is "warm"/);
  });
});

describe('PVGIS TMY', () => {
  const hours = clearYear(6).map((r) => ({
    'time(UTC)': r.stamp,
    T2m: 9,
    'G(h)': r.ghi,
    'Gb(n)': r.dni,
    'Gd(h)': r.dhi,
    WS10m: 2,
  }));
  const table = [Object.keys(hours[0]), ...hours.map(Object.values)].join('\n');
  const csv = (offset) =>
    `Latitude (decimal degrees): 50.000\nLongitude (decimal degrees): 10.000\n${offset}month,year\n1,2025\n${table}\n\nT2m: a legend\n`;

  test('CSV and JSON give the same year', async () => {
    const location = { latitude: 50, longitude: 10, irradiance_time_offset: 0.1 };
    const json = await read(JSON.stringify({ inputs: { location }, outputs: { tmy_hourly: hours } }));
    expect([json.midUtcMinutes[1], json.ghiWm2[NOON], json.windMs[0]]).toEqual([66, hours[NOON]['G(h)'], 2]);
    expect(await read(csv('Irradiance Time Offset (h): 0.1\n'))).toEqual({ ...json, format: 'PVGIS TMY (CSV)' });
  });

  test('an offset that is not stated is found from the components', async () => {
    const record = await read(csv(''));
    expect(record.midUtcMinutes[0]).toBe(6);
    expect(record.assumptions.join()).toMatch(/6 minutes after.*states no offset/);
  });
});

describe('DWD TRY', () => {
  const rows = clearYear(-30);
  const body = (origin) =>
    rows.map((r) => `1 1 ${r.month} ${r.day} ${r.hour} 4.5 -2 ${r.beam} ${r.dhi} ${origin}`).join('\n');
  const try2010 = (origin) =>
    `Lage: 50°30'N <- B.  10°00'O <- L.  81 Meter über NN\nRG IS MM DD HH WG t B D IK\n***\n${body(origin)}`;

  test('2015 ends its hours in UTC+1 and takes its place from the header', async () => {
    const record = await read(
      `Rechtswert : 4000000 Meter\nHochwert : 2800000 Meter\nRW HW MM DD HH WG t B D IL\n***\n${body(2)}`,
    );
    expect(record).toMatchObject({ format: 'DWD TRY 2015', latitude: 52, longitude: 10 });
    expect([record.midUtcMinutes[0], record.ghiWm2[NOON], record.temperatureC[0]]).toEqual([-30, rows[NOON].ghi, -2]);
  });

  test('2010 centres computed rows on the hour, and keeps measured ones in true solar time', async () => {
    expect((await read(try2010(9))).midUtcMinutes[0]).toBe(0);
    const measured = await read(try2010(1));
    expect(measured).toMatchObject({ latitude: 50.5, longitude: 10, elevationM: 81 });
    // On 3 November the sun is 16.4 minutes early, and 10° east is 40 minutes.
    expect(measured.midUtcMinutes[306 * 24] - 306 * 1440).toBeCloseTo(30 - 40 - 16.4, 0);
  });

  test('Lambert metres give the place by which the DWD names the Garmisch file', () => {
    const { latitude, longitude } = placeOfLambert(4_080_500, 2_316_500);
    expect(latitude).toBeCloseTo(47.4945, 3);
    expect(longitude).toBeCloseTo(11.1046, 3);
  });
});

test('tells weather from loads', () => {
  const holdsWeather = (text) => isWeather([{ path: 'a.csv', text }]);
  expect(holdsWeather('time,GHI (W/m2),Temp\n')).toBe(true);
  for (const load of ['time,Load,Temp,Wind\n', 'time,ghiWm2,loadKw\n', 'Location,Mill\ntime,kW\n']) {
    expect(holdsWeather(load)).toBe(false);
  }
});
