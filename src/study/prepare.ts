import type { UnitImpacts } from '../lca/matrix-method.js';
import type { Flexibility } from '../loadgen/flexibility.js';
import type { Path } from '../scenario/paths.js';
import type { Scenario } from '../scenario/scenario.js';
import { calendarOfYear, DEFAULT_YEAR, HOURS_PER_YEAR, type Calendar } from '../series/calendar.js';
import type { SeriesFile } from '../series/series-file.js';
import { calendarOfSeries, minuteYearOf } from '../series/series-year.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { averageInto, profileOfMinutes, type Profile } from '../sim/profile.js';
import { skyOf, type Sky } from '../weather/sky.js';
import type { WeatherYear } from '../weather/weather-year.js';
import { checkFacing } from './facing.js';
import { drawsOf, type Draw } from './prepare-draws.js';
import { allComponents, readPowerCurves, readProfiles, type CurvePoints } from './prepare-files.js';
import { prepareGrid, type GridSeries } from './prepare-grid.js';
import { prepareLca } from './prepare-lca.js';
import { prepareLoads, readLoadFiles, type LoadGroup, type LoadSummary } from './prepare-loads.js';
import { findSite, type Site } from './prepare-site.js';
import { thermalSeriesOf, type ThermalSeries } from './prepare-thermal.js';
import { Provenance } from './provenance.js';

/** What the components need of the weather. Series are of minutes, unless their name says otherwise. */
export interface Climate {
  readonly latitude: number;
  readonly elevationM: number;
  readonly temperatureC: Float32Array;
  readonly hourlyTemperatureC: Float32Array;
  readonly windMs: Float32Array;
  /** Only where something is turned to the sun. */
  readonly sky: Sky | undefined;
}

/** The series that every design of a scenario is simulated on. Plain data in shared memory, for any thread. */
export interface SharedSeries {
  readonly calendar: Calendar;
  readonly loads: readonly LoadGroup[];
  readonly criticalLoads: readonly LoadGroup[];
  readonly flexibility: Flexibility;
  readonly thermal: ThermalSeries;
  readonly climate: Climate | undefined;
  readonly grid: GridSeries | undefined;
  /** Measured output per kW, by its settings as JSON. */
  readonly profiles: ReadonlyMap<string, Profile>;
  readonly powerCurves: ReadonlyMap<string, CurvePoints>;
}

export interface Prepared {
  readonly series: SharedSeries;
  /** The scenario's own year and the others of a robust search, and the series of those others. */
  readonly draws: readonly Draw[];
  readonly otherYears: readonly SharedSeries[];
  readonly weather?: WeatherYear;
  readonly loads: Readonly<Record<string, LoadSummary>>;
  readonly impacts?: UnitImpacts;
  readonly provenance: Provenance;
}

/** What the scenario's files hold. */
interface Files {
  readonly site: Site;
  readonly loads: ReadonlyMap<string, SeriesFile>;
  readonly profiles: SharedSeries['profiles'];
  readonly powerCurves: SharedSeries['powerCurves'];
  readonly calendar: Calendar;
}

/** Reads the scenario's files, and turns weather, loads and prices into series on one calendar. */
export async function prepare(scenario: Scenario): Promise<Prepared> {
  const { settings, source } = scenario;
  const provenance = new Provenance(source);
  const files = await readFiles(scenario, provenance);
  const impacts = await prepareLca(scenario, provenance);
  const draws = await provenance.about(['optimize', 'robust', 'weatherYears'], () =>
    drawsOf(settings, files.site.fileYears ?? []),
  );
  const own = await drawYear(scenario, files, draws[0], provenance);
  const otherYears: SharedSeries[] = [];
  // Their notes would only repeat those of the first.
  for (const draw of draws.slice(1))
    otherYears.push((await drawYear(scenario, files, draw, new Provenance(source))).series);
  if (draws.length > 1) {
    const assumptions = [
      `The figures are those of ${draws[0].name}; the constraints hold in all ${draws.length} years. Measured series are the same in each.`,
    ];
    provenance.note(['optimize', 'robust'], { assumptions });
  }
  return { ...own, draws, otherYears, impacts, provenance };
}

async function readFiles(scenario: Scenario, provenance: Provenance): Promise<Files> {
  const { settings } = scenario;
  const site = await findSite(settings.site, provenance, settings.optimize.robust?.weatherYears !== undefined);
  if (site.latitude !== undefined) checkFacing(scenario, site.latitude, provenance);
  const loads = await readLoadFiles(settings.loads, provenance);
  const profileFiles = await readProfiles(scenario, provenance);
  const powerCurves = await readPowerCurves(scenario, provenance);
  const dated = [...[...loads].map(([name, file]) => ({ key: ['loads', name], file })), ...profileFiles];
  const calendar = await chooseCalendar(dated, site.timeZone, provenance);
  const profiles = new Map<string, Profile>();
  for (const { key, id, file } of profileFiles) {
    const { values, ...notes } = await provenance.about(key, () => minuteYearOf(file, calendar));
    provenance.note(key, notes);
    profiles.set(id, profileOfMinutes(values, settings.stepMinutes, 'shared'));
  }
  return { site, loads, profiles, powerCurves, calendar };
}

async function drawYear(
  scenario: Scenario,
  files: Files,
  { seed, weatherYear }: Draw,
  provenance: Provenance,
): Promise<Pick<Prepared, 'series' | 'weather' | 'loads'>> {
  const { site, calendar, profiles, powerCurves } = files;
  const settings = { ...scenario.settings, seed };
  const components = allComponents(scenario).map(({ component }) => component);
  const weather = await provenance.about(['site'], () => site.weather?.(calendar.utcOffsetMinutes, seed, weatherYear));
  if (weather) provenance.note(['site'], weather);
  const context = { calendar, latitude: site.latitude, ghiWm2: weather?.ghiWm2, temperatureC: weather?.temperatureC };
  const shiftable = components.some(({ type }) => type === 'load-shifter');
  const loads = await prepareLoads({ ...settings, shiftable }, files.loads, context, provenance);
  const facesSun = components.some((part) => part.type === 'solar-thermal' || (part.type === 'pv' && !part.profile));
  const series: SharedSeries = {
    ...{ calendar, profiles, powerCurves },
    loads: loads.groups,
    criticalLoads: loads.criticalGroups,
    flexibility: loads.flexibility,
    thermal: thermalSeriesOf(loads.thermal),
    climate: weather && climateOf(weather, calendar, facesSun),
    grid: settings.grid && (await prepareGrid(settings, settings.grid, calendar, provenance)),
  };
  return { series, weather, loads: loads.summaries };
}

function climateOf(weather: WeatherYear, calendar: Calendar, facesSun: boolean): Climate {
  const { place, temperatureC, windMs } = weather;
  return {
    latitude: place.latitude,
    elevationM: place.elevationM,
    temperatureC,
    hourlyTemperatureC: averageInto(sharedFloat32(HOURS_PER_YEAR), temperatureC),
    windMs,
    sky: facesSun ? skyOf(weather, calendar.utcOffsetMinutes) : undefined,
  };
}

/** The dates of the first dated file, a load's before others, since its weekdays matter most. */
async function chooseCalendar(
  files: readonly { key: Path; file: SeriesFile }[],
  timeZone: string,
  provenance: Provenance,
): Promise<Calendar> {
  const first = files.find(({ file }) => file.dated);
  const calendar = first && (await provenance.about(first.key, () => calendarOfSeries(first.file, timeZone)));
  return calendar ?? calendarOfYear(DEFAULT_YEAR, timeZone);
}
