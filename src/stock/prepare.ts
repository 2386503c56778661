// The series that variants share. All meet the same weather and the same occupants, so only their choices differ.
import { InputError } from '../input-error.js';
import { surroundingsOf } from '../loadgen/surroundings.js';
import { seededRandom } from '../random.js';
import type { Path } from '../scenario/paths.js';
import { errorOfProblems } from '../scenario/problems.js';
import { piecesOf } from '../scenario/source.js';
import { calendarOfYear, DEFAULT_YEAR, HOURS_PER_YEAR, type Calendar } from '../series/calendar.js';
import { readSeriesFile } from '../series/series-file.js';
import { minuteYearOf } from '../series/series-year.js';
import { findSite } from '../study/prepare-site.js';
import { Provenance } from '../study/provenance.js';
import { hourlyMeans } from '../study/sums.js';
import type { BuildingType } from './building-types.js';
import { climateOf, type Climate } from './climate.js';
import { heatDemandOf, type HeatDemand } from './heat-demand.js';
import { householdShape } from './household-power.js';
import { drawHabits, drawPresence } from './occupants.js';
import type { ProfileFile } from './schema.js';

import type { Stock, Variant } from './stock-file.js';

/** The study's number for a heat network. We use it for every building, since each stands for thousands. */
export const HOUSEHOLDS_PER_PROFILE = 40;
const PRESENCE_YEARS = 160;
/** Our assumption: about 110 TWh on Germany's 3.84 billion m², without water heating. */
export const HOUSEHOLD_KWH_PER_M2 = 28;

export interface Dwelling {
  readonly type: BuildingType;
  readonly climate: Climate;
  readonly demand: HeatDemand;
  /** Of the variant's floor area. */
  readonly share: number;
}

/** What one variant is simulated on. */
export interface VariantSeries {
  readonly calendar: Calendar;
  readonly dwellings: readonly Dwelling[];
  readonly householdsKw: Float32Array;
  readonly pvKw: Float32Array;
  readonly windKw: Float32Array;
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

function found<Value>(known: ReadonlyMap<string, Value>, name: string): Value {
  const value = known.get(name);
  if (value === undefined) throw new Error(`${name} was not prepared`);
  return value;
}

export async function prepareStock(stock: Stock): Promise<{ series: VariantSeries[]; provenance: Provenance }> {
  const { seed, floorAreaM2 } = stock.file;
  const provenance = new Provenance(stock.source);
  const { calendar, climates } = await prepareClimates(stock, provenance);
  const [{ latitude }] = climates.values();
  const dwellingsOf = dwellingMaker(stock, climates, calendar, latitude);
  const shapes = new Map<string, Promise<Float32Array>>();

  /** A file's shape or else the modelled one, scaled to a year's energy. */
  const scaledKw = async (
    key: Path,
    kwh: number,
    profile: ProfileFile | undefined,
    modelled: () => Float32Array | Promise<Float32Array>,
  ): Promise<Float32Array> => {
    const shape = await (profile
      ? remembered(shapes, JSON.stringify([key.at(-1), profile]), () => readShape(profile, key, calendar, provenance))
      : modelled());
    const sum = shape.reduce((total, value) => total + value, 0);
    if (sum <= 0 && kwh > 0) {
      const sentence = `cannot be scaled, as its ${profile ? 'profile' : 'weather'} gives no energy. Give another profile.`;
      throw errorOfProblems([{ path: key, sentence }], stock.source);
    }
    return shape.map((value) => (kwh > 0 ? (value * kwh) / sum : 0));
  };

  const series: VariantSeries[] = [];
  for (const variant of stock.variants) {
    const { households = {}, renewables = {} } = variant.electricity;
    const { annualGwh, kwhPerM2 = HOUSEHOLD_KWH_PER_M2, profile } = households;
    const householdKwh = annualGwh === undefined ? kwhPerM2 * floorAreaM2 : annualGwh * 1e6;
    const householdsKw = await scaledKw(variant.pathOf('electricity', 'households'), householdKwh, profile, () =>
      remembered(shapes, 'households', () => Promise.resolve(householdShape(calendar, latitude, seed))),
    );
    const fleetKw = { pv: new Float32Array(HOURS_PER_YEAR), wind: new Float32Array(HOURS_PER_YEAR) };
    for (const [name, { type, annualGwh, profile }] of Object.entries(renewables)) {
      const kw = await scaledKw(variant.pathOf('electricity', 'renewables', name), annualGwh * 1e6, profile, () => {
        const shape = new Float32Array(HOURS_PER_YEAR);
        for (const [site, share] of variant.shares.sites) addTo(shape, found(climates, site)[type], share);
        return shape;
      });
      addTo(fleetKw[type], kw, 1);
    }
    series.push({ calendar, dwellings: dwellingsOf(variant), householdsKw, pvKw: fleetKw.pv, windKw: fleetKw.wind });
  }
  return { series, provenance };
}

function addTo(sum: Float32Array, values: Float32Array, factor: number): void {
  values.forEach((value, hour) => (sum[hour] += factor * value));
}

/** The clock is that of the first site. */
async function prepareClimates(
  { source, file, variants }: Stock,
  provenance: Provenance,
): Promise<{ calendar: Calendar; climates: Map<string, Climate> }> {
  const climates = new Map<string, Climate>();
  let calendar: Calendar | undefined;
  for (const name of new Set(variants.flatMap(({ shares }) => shares.sites.map(([site]) => site)))) {
    const ofSite = new Provenance(piecesOf(source, undefined, ([, ...rest]) => ['sites', name, ...rest]));
    const site = await findSite(Object.hasOwn(file.sites, name) ? file.sites[name] : name, ofSite);
    const { utcOffsetMinutes } = (calendar ??= calendarOfYear(DEFAULT_YEAR, site.timeZone));
    const weather = await ofSite.about(['site'], () => {
      if (!site.weather) throw new InputError('it has no weather. Add a weather file, or monthly means.');
      return site.weather(utcOffsetMinutes, file.seed, undefined);
    });
    ofSite.note(['site'], weather);
    provenance.include(ofSite);
    climates.set(name, climateOf(weather, utcOffsetMinutes));
  }
  if (!calendar) throw new Error('No site has a share');
  return { calendar, climates };
}

function dwellingMaker(
  { file: { seed }, buildingTypes }: Stock,
  climates: ReadonlyMap<string, Climate>,
  calendar: Calendar,
  latitude: number,
): (variant: Variant) => Dwelling[] {
  const surroundings = surroundingsOf(calendar, latitude);
  const presences = Array.from({ length: PRESENCE_YEARS }, (_, at) =>
    drawPresence(surroundings, seededRandom(seed, 'presence', at)),
  );
  const demands = new Map<string, HeatDemand>();
  const demandOf = (type: BuildingType, climate: Climate, ownSeed: string): HeatDemand => {
    const first = Math.floor(seededRandom(ownSeed)() * PRESENCE_YEARS);
    const households = Array.from({ length: HOUSEHOLDS_PER_PROFILE }, (_, at) => {
      const presence = presences[(first + at) % PRESENCE_YEARS];
      return { presence, habits: drawHabits(type, presence, ownSeed, at) };
    });
    return heatDemandOf(type, climate, households);
  };
  return ({ shares }) =>
    shares.buildings.flatMap(([building, buildingShare]) =>
      shares.sites.map(([site, siteShare]) => {
        const [type, climate] = [found(buildingTypes, building), found(climates, site)];
        const key = JSON.stringify([seed, building, site]);
        const demand = remembered(demands, key, () => demandOf(type, climate, key));
        return { type, climate, demand, share: buildingShare * siteShare };
      }),
    );
}

async function readShape(
  profile: ProfileFile,
  key: Path,
  calendar: Calendar,
  provenance: Provenance,
): Promise<Float32Array> {
  const isRenewable = key.at(-2) === 'renewables';
  const quantity = /\/kwp?$/i.test(profile.unit ?? '') ? 'powerPerKwp' : 'power';
  const file = await provenance.read([...key, 'profile', 'file'], profile.file, (path) =>
    readSeriesFile(path, quantity, profile),
  );
  // As output per rating, sun and wind keep their dates instead of being lined up by weekday.
  const { values, ...notes } = await provenance.about([...key, 'profile'], () =>
    minuteYearOf(isRenewable ? { ...file, quantity: 'powerPerKwp' } : file, calendar),
  );
  provenance.note(key, file);
  provenance.note(key, notes);
  if (!values.some((value) => value < 0)) return hourlyMeans(values);
  provenance.note(key, { warnings: ['Negative values count as 0.'] });
  return hourlyMeans(values.map((value) => Math.max(0, value)));
}
