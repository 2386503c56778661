import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { readTextParts } from '../../src/series/text-file.js';
import { inspect, type InspectOptions } from '../../src/index.js';
import { completeYearsOf, recordOf } from '../../src/weather/files/weather-period.js';
import { weatherSeriesOf } from '../../src/weather/files/weather-file.js';
import { between, sharedData, withinAmount, withinShare, type Check, type Row } from '../check.js';
import { readWeatherFile } from '../weather-file.js';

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
  ['offgrid/malaysia-selangor_nsrdb-himawari_2020.csv', 1818, 26.4, 1.2],
  ['offgrid/alaska-sand-point_703165TY.csv', 829, 4.4, 5.1],
  ['formats/tmy3/723170TYA.CSV', 1566, 14.4, 3.1],
  ['formats/nsrdb-sam/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv', 2115, 21.9, 1.8],
  ['formats/nasa-power/blythe_ca_33.617773_-114.588261_nasa_60_tmy.csv', 2150, 22.7, 3.5],
  ['formats/open-meteo/56.22732285_8.594398_2023_openmeteo_archive_solar_60min_utc_tz.csv', 1084, 9.2, 4.8],
];

const WUERZBURG = ['sd', 'ff'].map((kind) => `formats/dwd-cdc/produkt_zehn_min_${kind}_20200101_20201231_05705.txt.gz`);

/** Files that cannot serve as a year of weather, with the cause that the refusal must name. */
const REFUSED: [string, string][] = [
  ['formats/pvgis/Timeseries_55.829_-4.276_SA3_4kWp_crystSi_14_35deg_0deg_2023_2023.csv', 'tilted by 35°'],
  ['formats/nasa-power/POWER_Point_Hourly.csv', 'no global horizontal irradiance'],
  ['formats/nasa-power/POWER_Point_Hourly_20210101_20220228_033d8678S_151d2073E_LST.csv', 'irradiance is missing'],
  ['formats/open-meteo/open-meteo-44.04N95.20W438m.csv', 'no global horizontal irradiance'],
  [WUERZBURG[1], 'no global horizontal irradiance'],
];

/** kWh/m² of GHI in all TRY 2015 files, in the order of their names. */
const TRY_2015_GHI = [1138, 1167, 1127, 1095, 1063, 1040, 994, 1025, 1020, 1011, 1019, 1059, 953, 1016, 1045];

const sum = (values?: Float32Array): number => values?.reduce((total, value) => total + value, 0) ?? NaN;

async function fileRows([file, ghi, temperatureC, windMs, offsetMinutes]: (typeof FILES)[number]): Promise<Row[]> {
  const record = await readWeatherFile(sharedData(`weather/${file}`), {});
  const name = basename(file).slice(0, 44);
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

async function refusalRow([file, cause]: [string, string]): Promise<Row> {
  const message = await readWeatherFile(sharedData(`weather/${file}`), {}).then(() => 'read', String);
  const ok = message.startsWith('InputError') && message.includes(cause);
  return {
    name: `${basename(file).slice(0, 44)}: refused`,
    ours: ok ? cause : message,
    expected: cause,
    tolerance: 'names the cause',
    ok,
  };
}

async function joined(files: string[], options: InspectOptions): ReturnType<typeof weatherSeriesOf> {
  const parts = await Promise.all(files.map((file) => readTextParts(sharedData(`weather/${file}`))));
  return weatherSeriesOf(parts.flat(), options);
}

const shifts = (warnings: readonly string[]): number => warnings.filter((text) => text.includes('shifted')).length;

async function stationRows(): Promise<Row[]> {
  const place = { latitude: 49.77, longitude: 9.958 };
  const alone = await inspect(sharedData(`weather/${WUERZBURG[0]}`), place);
  const { windMs } = recordOf(await joined(WUERZBURG, place), undefined);
  const mannheim = await joined(['formats/dwd-cdc/stundenwerte_ST_05906_row.zip'], {});
  const years = completeYearsOf(mannheim).map((year) => sum(recordOf(mannheim, year).ghiWm2) / 1000);
  return [
    withinShare('Würzburg, 10 minutes: GHI, kWh/m²', alone.kind === 'weather' ? alone.ghiKwhM2 : NaN, 1212, 0.002),
    withinAmount('Würzburg, joined with its wind file: mean m/s', sum(windMs) / 52_560, 3.3, 0.06),
    withinShare('Mannheim zip: GHI of the darkest year, kWh/m²', Math.min(...years), 985, 0.002),
    withinShare('Mannheim zip: GHI of the brightest year, kWh/m²', Math.max(...years), 1265, 0.002),
    between('Mannheim zip: complete years', years.length, 1, 33),
    withinAmount('Mannheim zip: latitude from its metadata', mannheim.latitude ?? NaN, 49.509, 0.001),
    withinAmount('Both stations: warnings of a shifted clock', shifts([...alone.warnings, ...mannheim.warnings]), 0, 0),
  ];
}

/** The documented total has its gaps open and its 29 February in it. */
async function minuteRows(): Promise<Row[]> {
  const files = readdirSync(sharedData('weather/minute/dtu-lyngby')).map((name) => `minute/dtu-lyngby/${name}`);
  const series = await joined(files, { latitude: 55.791, longitude: 12.525 });
  const measured = series.columns.ghiWm2?.reduce((total, value) => total + (value || 0), 0) ?? NaN;
  const { temperatureC, windMs } = recordOf(series, undefined);
  return [
    withinShare('Lyngby, 12 files of minutes: GHI, kWh/m²', measured / 60_000, 1010, 0.002),
    withinAmount('Lyngby: mean °C', sum(temperatureC) / 525_600, 9.6, 0.06),
    withinAmount('Lyngby: mean m/s', sum(windMs) / 525_600, 2.7, 0.06),
  ];
}

export default {
  title: 'Weather files against their documented totals',
  needsSharedData: true,
  rows: async () =>
    (
      await Promise.all([
        ...FILES.map(fileRows),
        try2015Rows(),
        stationRows(),
        minuteRows(),
        ...REFUSED.map(refusalRow),
      ])
    ).flat(),
} satisfies Check;
