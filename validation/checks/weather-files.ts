import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { readWeatherFile } from '../../src/weather/files/weather-file.js';
import { sharedData, withinAmount, withinShare, type Check, type Row } from '../check.js';

/** File, kWh/m² of GHI, mean °C, mean m/s and, for PVGIS, the minutes after the hour, as documented with the data. */
const FILES: [string, number, number, number, number?][] = [
  ['dwd-try2010/TRY2010_04_Jahr.dat', 1075, 9.5, 4.0],
  ['dwd-try2010/TRY2010_05_Jahr.dat', 960, 10.4, 3.9],
  ['dwd-try2015/TRY2015_514562070568_Jahr.dat', 1011, 11.0, 3.3],
  ['dwd-try2015/TRY2015_482432125286_Jahr.dat', 1167, 8.8, 2.5],
  ['offgrid/ETH_Dire.Dawa.634710_SWERA.epw', 2237, 25.1, 3.3],
  ['offgrid/chad-ennedi_pvgis-tmy.epw', 2581, 22.7, 4.8, 8],
  ['offgrid/brazil-cuiaba_pvgis-tmy.csv', 1815, 26.6, 1.8, 4],
  ['formats/pvgis/tmy_45.000_8.000_2005_2023.csv', 1436, 13.6, 1.2, 10.6],
  ['formats/pvgis/tmy_45.000_8.000_2005_2023.json', 1436, 13.6, 1.2, 10.6],
];

/** kWh/m² of GHI in all TRY 2015 files, in the order of their names. */
const TRY_2015_GHI = [1138, 1167, 1127, 1095, 1063, 1040, 994, 1025, 1020, 1011, 1019, 1059, 953, 1016, 1045];

const sum = (values?: Float32Array): number => values?.reduce((total, value) => total + value, 0) ?? NaN;

async function fileRows([file, ghi, temperatureC, windMs, offsetMinutes]: (typeof FILES)[number]): Promise<Row[]> {
  const record = await readWeatherFile(sharedData(`weather/${file}`), {});
  const name = basename(file);
  return [
    withinShare(`${name}: GHI, kWh/m²`, sum(record.ghiWm2) / 1000, ghi, 0.002),
    withinAmount(`${name}: mean °C`, sum(record.temperatureC) / 8760, temperatureC, 0.06),
    withinAmount(`${name}: mean m/s`, sum(record.windMs) / 8760, windMs, 0.06),
    ...(offsetMinutes ? [withinAmount(`${name}: offset, min`, record.midUtcMinutes[0], offsetMinutes, 0.5)] : []),
  ];
}

/** The DWD names each file by its latitude and longitude, which we compute from the metres in the header. */
async function try2015Rows(): Promise<Row[]> {
  const names = readdirSync(sharedData('weather/dwd-try2015')).sort();
  const errors = await Promise.all(
    names.map(async (name, at) => {
      const {
        latitude = NaN,
        longitude = NaN,
        ghiWm2,
      } = await readWeatherFile(sharedData(`weather/dwd-try2015/${name}`), {});
      const degrees = Math.hypot(
        latitude - Number(name.slice(8, 14)) / 1e4,
        longitude - Number(name.slice(14, 20)) / 1e4,
      );
      return { degrees, percent: Math.abs(sum(ghiWm2) / 10 / TRY_2015_GHI[at] - 100) };
    }),
  );
  return [
    withinAmount('15 TRY 2015 files: worst GHI error, %', Math.max(...errors.map((error) => error.percent)), 0, 0.2),
    withinAmount(
      '15 TRY 2015 files: worst error of place, °',
      Math.max(...errors.map((error) => error.degrees)),
      0,
      0.001,
    ),
  ];
}

export default {
  title: 'Weather files against their documented totals',
  needsSharedData: true,
  rows: async () => (await Promise.all([...FILES.map(fileRows), try2015Rows()])).flat(),
} satisfies Check;
