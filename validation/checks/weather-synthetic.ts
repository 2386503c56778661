import { readdirSync } from 'node:fs';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { coldDays, dullDays, windyDays } from '../day-statistics.js';
import { hybridsAt, type Proportions } from '../hybrid-systems.js';
import { meansOf, offsetOf, referenceRecord, yearOf } from '../reference-years.js';
import { mannheimRecords, wuerzburgRecord } from '../station-years.js';
import type { WeatherRecord } from '../../src/weather/weather-record.js';
import { weatherFromMonthly, type MonthlyMeans, type WeatherYear } from '../../src/weather/weather-year.js';
import { sharedData, shown, withinShare, type Check, type Row } from '../check.js';

/** The five off-grid places, and Germany's reference climate. Their days were among those that the generator was fitted to. */
const CLIMATES = {
  Selangor: 'offgrid/malaysia-selangor_nsrdb-himawari_2020.csv',
  'Dire Dawa': 'offgrid/ETH_Dire.Dawa.634710_SWERA.epw',
  Cuiabá: 'offgrid/brazil-cuiaba_pvgis-tmy.csv',
  Ennedi: 'offgrid/chad-ennedi_pvgis-tmy.epw',
  Potsdam: 'dwd-try2015/TRY2015_523938130651_Jahr.dat',
  'Sand Point': 'offgrid/alaska-sand-point_703165TY.csv',
};

const FURTHER = {
  Phoenix: 'formats/nsrdb-sam/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv',
  Greensboro: 'formats/tmy3/723170TYA.CSV',
  Piedmont: 'formats/pvgis/tmy_45.000_8.000_2005_2023.csv',
  'Blythe, not fitted': 'formats/nasa-power/blythe_ca_33.617773_-114.588261_nasa_60_tmy.csv',
  'Jutland, not fitted': 'formats/open-meteo/56.22732285_8.594398_2023_openmeteo_archive_solar_60min_utc_tz.csv',
};

/** The first is judged: PV that yields the year's demand, and a battery for one day. */
const SYSTEMS: Proportions[] = [
  { pv: 1, batteryDays: 1 },
  { pv: 0.6, batteryDays: 0.3 },
  { pv: 1.5, batteryDays: 2 },
];

type Statistics = (weather: WeatherYear) => Record<string, number>;

const seeds = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const onlyShown = ({ name, ours, expected }: Row): Row => shown(name, ours, expected);

function generated(real: WeatherYear, seed: number, monthly: MonthlyMeans = meansOf(real)): WeatherYear {
  return weatherFromMonthly(monthly, real.place, offsetOf(real), seed);
}

async function systemRows(name: string, record: WeatherRecord, seedCount: number): Promise<Row[]> {
  const real = await yearOf(record);
  const run = await hybridsAt(real, SYSTEMS);
  const expected = run(real);
  const ours = seeds(seedCount).map((seed) => run(generated(real, seed)));
  const fuelRows = SYSTEMS.map(({ pv, batteryDays }, system) => {
    const litres = mean(ours.map((outcome) => outcome.litres[system]));
    return withinShare(`${name}: litres, PV × ${pv}, ${batteryDays}-day battery`, litres, expected.litres[system], 0.1);
  });
  const misses = ours.map(({ kwhPerKwp }) => Math.abs(kwhPerKwp - expected.kwhPerKwp));
  const worst = ours[misses.indexOf(Math.max(...misses))].kwhPerKwp;
  const yieldRow = withinShare(`${name}: kWh/kWp, worst of ${seedCount} seeds`, worst, expected.kwhPerKwp, 0.03);
  return [yieldRow, fuelRows[0], ...fuelRows.slice(1).map(onlyShown)];
}

/** Means over several years, since one year's extremes are chance. */
function meanRows(label: string, ours: Record<string, number>[], real: Record<string, number>[]): Row[] {
  return Object.keys(real[0]).map((name) => {
    const [mine, theirs] = [ours, real].map((years) => mean(years.map((year) => year[name])));
    return withinShare(`${label}: ${name}`, mine, theirs, name.includes('degree days') ? 0.03 : 0.2);
  });
}

async function airRows(label: string, files: string[]): Promise<Row[]> {
  const air: Statistics = (weather) => ({ ...windyDays(weather), ...coldDays(weather) });
  const [ours, real]: Record<string, number>[][] = [[], []];
  for (const [index, file] of files.entries()) {
    const year = await yearOf(await referenceRecord(file));
    real.push(air(year));
    ours.push(air(generated(year, index + 1)));
  }
  return meanRows(label, ours, real);
}

/** Long-term means, as users take them from an atlas, against the single years behind them. */
async function mannheimRows(): Promise<Row[]> {
  const records = await mannheimRecords();
  const first = await yearOf(records[0]);
  const run = await hybridsAt(first, SYSTEMS.slice(0, 1));
  const figures: Statistics = (weather) => ({ ...dullDays(weather), litres: run(weather).litres[0] });
  const [real, months]: [Record<string, number>[], number[][]] = [[], []];
  for (const record of records) {
    const year = await yearOf(record);
    real.push(figures(year));
    months.push(meansOf(year).ghiKwhM2Day);
  }
  const ghiKwhM2Day = months[0].map((_, month) => mean(months.map((year) => year[month])));
  const ours = seeds(8).map((seed) => figures(generated(first, seed, { ghiKwhM2Day })));
  const label = `Mannheim, ${records.length} years`;
  const [mine, theirs] = [ours, real].map((years) => years.map(({ litres }) => litres));
  return [
    ...meanRows(label, ours, real),
    shown(`${label}: litres, standard deviation`, sampleStandardDeviation(mine), sampleStandardDeviation(theirs)),
    shown(`${label}: litres, worst year`, Math.max(...mine), Math.max(...theirs)),
  ];
}

export default {
  title: 'Years generated from monthly means, against the real years',
  needsSharedData: true,
  async rows() {
    const rows: Row[] = [];
    for (const [name, file] of Object.entries(CLIMATES))
      rows.push(...(await systemRows(name, await referenceRecord(file), 10)));
    for (const [name, file] of Object.entries(FURTHER)) {
      rows.push(...(await systemRows(name, await referenceRecord(file), 2)).map(onlyShown));
    }
    const wuerzburg = wuerzburgRecord();
    rows.push(...(await systemRows('Würzburg, not fitted', wuerzburg, 2)).map(onlyShown));
    const mast = await yearOf(wuerzburg);
    const drawn = seeds(3).map((seed) => windyDays(generated(mast, seed)));
    rows.push(...meanRows('Würzburg, not fitted', drawn, [windyDays(mast)]).map(onlyShown));
    const german = readdirSync(sharedData('weather/dwd-try2015')).map((file) => `dwd-try2015/${file}`);
    const others = [CLIMATES['Sand Point'], FURTHER.Greensboro, FURTHER['Jutland, not fitted']];
    return [
      ...rows,
      ...(await mannheimRows()),
      ...(await airRows('15 German years', german.sort())),
      ...(await airRows('Sand Point, Greensboro, Jutland', others)).map(onlyShown),
    ];
  },
} satisfies Check;
