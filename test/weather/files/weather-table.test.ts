import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/inspect.js';
import { readSource } from '../../../src/scenario/source.js';
import { findSite } from '../../../src/study/prepare-site.js';
import { Provenance } from '../../../src/study/provenance.js';
import { sunPosition } from '../../../src/weather/sun-position.js';
import { readWeatherFile } from '../../../validation/weather-file.js';
import { zipOf } from '../../series/archives.js';
import { fileOf, HOUR, iso } from '../../series/scratch.js';

const PLACE = { latitude: 40, longitude: -105 };
const read = (text, options = {}) => readWeatherFile(fileOf(text), options);
const ghiAt = (ms) => Math.round(900 * Math.max(0, Math.cos((sunPosition(ms, 40, -105).zenithDeg * Math.PI) / 180)));

/** Cloudless hours of UTC-7; `write` gets each one's start on that clock, and the irradiance in its middle. */
function rows(write, start = Date.UTC(2023, 0, 1), count = 8760) {
  return Array.from({ length: count }, (_, row) => write(start + row * HOUR, ghiAt(start + (row + 7.5) * HOUR))).join(
    '\n',
  );
}
const parts = (ms) => iso(ms).split(/\D/).slice(0, 4).map(Number);
const NOON = 4332;
const NOON_GHI = ghiAt(Date.UTC(2023, 0, 1) + (NOON + 7.5) * HOUR);

describe('published layouts', () => {
  const tmy3Row = (ms, ghi) => {
    const [, month, day, hour] = parts(ms);
    return `${month}/${day}/${1980 + 4 * month},${hour + 1}:00,0,${ghi},1,10,2`;
  };
  const openMeteo = () => rows((ms, ghi) => `${iso(ms + HOUR)},${ghi},50,7.2`);

  test.each([
    [
      'TMY3',
      () =>
        `1,"A, B",CO,-7.0,40,-105,9\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,Dry-bulb (C),Wspd (m/s)\n${rows(tmy3Row)}`,
    ],
    [
      'NSRDB/SAM',
      () =>
        `Source,Latitude,Longitude,Time Zone,Local Time Zone\nX,40,-105,-7,3\nYear,Month,Day,Hour,Minute,Clearsky GHI,GHI,Temperature,Wind Speed\n${rows((ms, ghi) => [...parts(ms), 30, 1, ghi, 10, 2])}`,
    ],
    [
      'NASA POWER',
      () =>
        `-BEGIN HEADER-\nDates: in LST\nLocation: Latitude  40   Longitude -105\nALLSKY_SFC_SW_DWN  All Sky (MJ/hr)\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS50M,WS10M\n${rows((ms, ghi) => [...parts(ms), ghi * 0.0036, 10, 9, 2])}`,
    ],
    [
      'Open-Meteo',
      () =>
        `latitude,longitude,elevation,utc_offset_seconds,timezone\n40,-105,9,-25200,America/Denver\n\ntime,shortwave_radiation (W/m²),temperature_2m (°F),wind_speed_10m (km/h)\n${openMeteo()}\n\ntime,sunrise (iso8601)\n2023-01-01,2023-01-01T07:20`,
    ],
    [
      'PVGIS hourly series',
      () =>
        `Latitude (decimal degrees):\t40\nLongitude (decimal degrees):\t-105\nSlope: 0 deg.\ntime,Gb(i),Gd(i),T2m,WS10m\n${rows((ms, ghi) => [iso(ms + 7.5 * HOUR), ghi / 2, ghi / 2, 10, 2])}\n\nT2m: air (degree Celsius)`,
    ],
    [
      'Table',
      () =>
        `Latitude;40\nLongitude;105 W\nEnd;Global;Lufttemperatur;Wind\n;kW/m2;K;m/s\n${rows((ms, ghi) => `${iso(ms + HOUR)};${ghi / 1000};283.15;2`).replaceAll('.', ',')}\nSumme;1;2;3`,
    ],
  ])('%s', async (format, text) => {
    const record = await read(text());
    expect(record).toMatchObject({ format, ...PLACE, stepMinutes: 60 });
    const noon = record.midUtcMinutes.indexOf(60 * (NOON + 7.5));
    expect(record.ghiWm2[noon]).toBeCloseTo(NOON_GHI, 2);
    expect(record.temperatureC[noon]).toBeCloseTo(10, 4);
    expect(record.windMs[noon]).toBeCloseTo(2, 4);
    expect(record.warnings.join()).not.toContain('shifted');
  });

  test('a tilted plane is no weather', async () => {
    const text = 'Slope: 35 deg.\ntime,P,G(i),T2m\n20230101:0011,0,0,1\n20230101:0111,0,0,1';
    await expect(read(text)).rejects.toThrow(/tilted by 35°.*PV profile/);
  });

  test("an archive joins a station's files, and gives its latest place", async () => {
    const stamp = (ms) =>
      iso(ms + 8 * HOUR)
        .replace(/\D/g, '')
        .slice(0, 10);
    const record = await read(
      zipOf({
        'place.txt': 'Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge\n1;5;1;1\n1;9;40;-105',
        'air.txt': `STATIONS_ID;MESS_DATUM;TT_TU;eor\n${rows((ms) => `1;${stamp(ms)};${parts(ms)[3]};eor`)}`,
        'sun.txt': `STATIONS_ID;MESS_DATUM;FG_LBERG;eor\n${rows((ms, ghi) => `1;${stamp(ms)};${ghi * 0.36};eor`)}`,
      }),
    );
    const noon = record.midUtcMinutes.indexOf(60 * (NOON + 7.5));
    expect(record).toMatchObject({ ...PLACE, elevationM: 9 });
    expect([Math.round(record.ghiWm2[noon]), record.temperatureC[noon]]).toEqual([NOON_GHI, 12]);
  });
});

describe('plain tables', () => {
  const table = (laterHours, start?, count?) =>
    `time,ghi\n${rows((ms, ghi) => `${iso(ms + laterHours * HOUR)},${ghi}`, start, count)}`;

  test.each([
    [0, /local time, UTC-7/],
    [1, /taken as its end/],
    [7, /taken as UTC/],
  ])('stamps %i hours later are settled by the sun', async (laterHours, warning) => {
    const record = await read(table(laterHours, Date.UTC(2023, 0, 1, 3)), PLACE);
    expect(record.ghiWm2[record.midUtcMinutes.indexOf(60 * (NOON + 7.5))]).toBe(NOON_GHI);
    expect(record.warnings.join()).toMatch(warning);
  });

  test('a year from July is turned to start in January', async () => {
    const record = await read(table(0, Date.UTC(2022, 6, 1)), PLACE);
    expect([record.midUtcMinutes[0], record.ghiWm2[NOON]]).toEqual([450, NOON_GHI]);
  });

  test('several years are listed, and one must be chosen', async () => {
    const path = fileOf(table(0, Date.UTC(2022, 0, 1), 2 * 8760 + 100));

    await expect(readWeatherFile(path, PLACE)).rejects.toThrow('one of 2022, 2023');
  });

  test('inspect shows a part of a year, also from JSON', async () => {
    const hourly = { time: ['2023-06-01T11:00', '2023-06-01T12:00'], shortwave_radiation: [400, 600] };
    expect(await inspect(fileOf(JSON.stringify({ ...PLACE, utc_offset_seconds: 0, hourly }), 'a.json'))).toMatchObject({
      kind: 'weather',
      period: { from: '2023-06-01T10:00:00+00:00', to: '2023-06-01T12:00:00+00:00' },
      zone: 'UTC',
      ghiKwhM2: 1,
      peakGhiWm2: 600,
      gaps: { filled: 0, open: 0 },
    });
  });

  test('inspect tells a price and a load beside a temperature from weather', async () => {
    const two = (header, cells) => fileOf(`${header}\n2023-06-01 11:00,${cells}\n2023-06-01 12:00,${cells}`);
    expect(await inspect(two('time,EUR/MWh', 50))).toMatchObject({ kind: 'price', currency: 'EUR', meanPerKwh: 0.05 });
    await expect(inspect(two('time,Mill,Temp', '1,2'))).rejects.toThrow('--column');
  });
});

test('a scenario joins a list of files, and hears of a zone that differs from the place', async () => {
  const file = (name, column, value) =>
    fileOf(
      `Latitude,40\nLongitude,-105\ntimezone,America/Chicago\ntime,${column}\n${rows((ms, ghi) => `${iso(ms + HOUR)},${value ?? ghi}`)}`,
      name,
    );
  const site = { weather: [file('air.csv', 'temperature', 17), file('sun.csv', 'GHI')] };
  const provenance = new Provenance(await readSource({}));
  const { weather } = await findSite(site, provenance);
  expect(weather(-420, 1).temperatureC[1000]).toBeCloseTo(17, 3);
  expect(provenance.inputs).toHaveLength(2);
  expect(provenance.warnings.join()).toContain('names the zone UTC-06:00, but its coordinates lie in America/Denver');
});
