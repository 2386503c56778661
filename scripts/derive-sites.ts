// Writes data/sites from the weather years in ../shared/data. Run: npx tsx scripts/derive-sites.ts
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { mean, sum } from 'simple-statistics';
import { Document, visit } from 'yaml';
import { DAYS_PER_MONTH, MINUTES_PER_DAY } from '../src/series/calendar.js';
import { intervalMeans, regularEdges } from '../src/weather/intervals.js';
import type { Place } from '../src/weather/place.js';
import { weatherFromMonthly, type MonthlyMeans } from '../src/weather/weather-year.js';
import { meansOf, offsetOf, referenceRecord, yearOf } from '../validation/reference-years.js';

/** The towns of the 15 climate regions, in order, each with the grid cell in its file's name. */
const REGIONS = [
  ['Bremerhaven', '535591085872'],
  ['Rostock', '540878121412'],
  ['Hamburg', '535299100078'],
  ['Potsdam', '523938130651'],
  ['Essen', '514562070568'],
  ['Bad Marienberg', '506461079426'],
  ['Kassel', '513334094725'],
  ['Braunlage', '517239106069'],
  ['Chemnitz', '508233129181'],
  ['Hof', '503226119124'],
  ['Fichtelberg', '504312129522'],
  ['Mannheim', '494902084637'],
  ['Mühldorf', '482432125286'],
  ['Stötten', '486536098666'],
  ['Garmisch-Partenkirchen', '474945111046'],
];

/** Town, latitude, longitude, elevation in m, irradiation in kWh/m² a year, degree days (20/15). */
const STUDY_TOWNS = [
  ['Bochum', 51.482, 7.216, 100, 982, 2771],
  ['Freiburg', 47.999, 7.842, 278, 1106, 2938],
  ['Ilmenau', 50.684, 10.919, 500, 982, 3694],
  ['Rosenheim', 47.856, 12.129, 447, 1150, 3448],
  ['Würzburg', 49.794, 9.929, 177, 1116, 3167],
] as const;

const PVGIS = 'a PVGIS typical year (European Commission, Joint Research Centre; satellite and reanalysis data)';
const OFF_GRID = [
  ['Cuiabá, Brazil', 'brazil-cuiaba_pvgis-tmy.csv', PVGIS],
  ['Dire Dawa, Ethiopia', 'ETH_Dire.Dawa.634710_SWERA.epw', 'the SWERA typical year of station 634710 (UNEP and NREL)'],
  ['Ennedi, Chad', 'chad-ennedi_pvgis-tmy.epw', PVGIS],
  [
    'Selangor, Malaysia',
    'malaysia-selangor_nsrdb-himawari_2020.csv',
    "the year 2020 in NREL's NSRDB (Himawari satellite and reanalysis data, with wind near the ground)",
  ],
  ['Sand Point, Alaska', 'alaska-sand-point_703165TY.csv', 'the TMY3 typical year of station 703165 (NREL)'],
];

const TRY_CREDIT = 'the test reference year 2015 (1995-2012; Deutscher Wetterdienst and BBSR)';
const round = (value: number, digits: number): number => Number(value.toFixed(digits));

function fileNameOf(title: string): string {
  const town = title.split(',')[0].toLowerCase().replaceAll(' ', '-');
  return town.replace(/[öüá]/g, (letter) => ({ ö: 'oe', ü: 'ue', á: 'a' })[letter] ?? letter);
}

async function writeSite(title: string, source: string, place: Place, means: Required<MonthlyMeans>): Promise<void> {
  const document = new Document({
    title,
    source,
    latitude: round(place.latitude, 3),
    longitude: round(place.longitude, 3),
    elevationM: round(place.elevationM, 0),
    timeZone: place.timeZone,
    monthly: {
      ghiKwhM2Day: means.ghiKwhM2Day.map((value) => round(value, 3)),
      temperatureC: means.temperatureC.map((value) => round(value, 1)),
      windMs: means.windMs.map((value) => round(value, 1)),
    },
  });
  visit(document, { Seq: (_, list) => void (list.flow = true) });
  const url = new URL(`../data/sites/${fileNameOf(title)}.yaml`, import.meta.url);
  writeFileSync(
    url,
    await format(document.toString({ lineWidth: 118 }), { ...(await resolveConfig(url)), parser: 'yaml' }),
  );
}

/** The shift of every month at which generated years have these degree days, on average over ten seeds. */
function matchingShiftK(means: MonthlyMeans, place: Place, degreeDays: number): number {
  const years = Array.from({ length: 10 }, (_, seed) => {
    const { temperatureC } = weatherFromMonthly(means, place, offsetOf({ place }), seed + 1);
    return [...intervalMeans(temperatureC, regularEdges(MINUTES_PER_DAY))];
  });
  let [low, high] = [-8, 8];
  while (high - low > 0.001) {
    const shiftK = (low + high) / 2;
    const reached = mean(years.map((days) => sum(days.map((dayC) => (dayC + shiftK < 15 ? 20 - dayC - shiftK : 0)))));
    if (reached > degreeDays) low = shiftK;
    else high = shiftK;
  }
  return low;
}

function distanceKm(one: Place, other: Place): number {
  const eastDeg = (one.longitude - other.longitude) * Math.cos((one.latitude * Math.PI) / 180);
  return 111.2 * Math.hypot(one.latitude - other.latitude, eastDeg);
}

const regions = [];
for (const [index, [town, cell]] of REGIONS.entries()) {
  const weather = await yearOf(await referenceRecord(`dwd-try2015/TRY2015_${cell}_Jahr.dat`));
  const region = { town, place: { ...weather.place, timeZone: 'Europe/Berlin' }, means: meansOf(weather) };
  const source = `Monthly means computed from ${TRY_CREDIT} for ${town}, which stands for climate region ${index + 1}.`;
  await writeSite(`${town}, Germany`, source, region.place, region.means);
  regions.push(region);
}

for (const [town, latitude, longitude, elevationM, kwhM2, degreeDays] of STUDY_TOWNS) {
  const place = { latitude, longitude, elevationM, timeZone: 'Europe/Berlin' };
  const [nearest] = regions.toSorted((one, other) => distanceKm(place, one.place) - distanceKm(place, other.place));
  const scale = kwhM2 / sum(nearest.means.ghiKwhM2Day.map((value, month) => value * DAYS_PER_MONTH[month]));
  const scaled = { ...nearest.means, ghiKwhM2Day: nearest.means.ghiKwhM2Day.map((value) => value * scale) };
  const shiftK = matchingShiftK(scaled, place, degreeDays);
  const source =
    `Monthly means of ${TRY_CREDIT} for ${nearest.town}, ${Math.round(distanceKm(place, nearest.place))} km away, ` +
    `with irradiation scaled by ${scale.toFixed(3)} and temperature shifted by ${shiftK.toFixed(1)} K. That meets the ` +
    `${kwhM2} kWh/m² and ${degreeDays} degree days (20/15) of a dissertation at the FfE, Munich, with 2015 prices ` +
    `(quoted second-hand). Wind is that of ${nearest.town}.`;
  const temperatureC = scaled.temperatureC.map((value) => value + shiftK);
  await writeSite(`${town}, Germany`, source, place, { ...scaled, temperatureC });
}

for (const [title, file, origin] of OFF_GRID) {
  const weather = await yearOf(await referenceRecord(`offgrid/${file}`));
  await writeSite(title, `Monthly means computed from ${origin}.`, weather.place, meansOf(weather));
}
