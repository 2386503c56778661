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
import { allComponents, readPowerCurves, readProfiles, type CurvePoints } from './prepare-files.js';
import { prepareGrid, type GridSeries } from './prepare-grid.js';
import { prepareLca } from './prepare-lca.js';
import { prepareLoads, readLoadFiles, type LoadGroup, type LoadSummary } from './prepare-loads.js';
import { findSite } from './prepare-site.js';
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
  readonly weather?: WeatherYear;
  readonly loads: Readonly<Record<string, LoadSummary>>;
  readonly impacts?: UnitImpacts;
  readonly provenance: Provenance;
}

/** Reads the scenario's files, and turns weather, loads and prices into series on one calendar. */
export async function prepare(scenario: Scenario): Promise<Prepared> {
  const { settings } = scenario;
  const provenance = new Provenance(scenario.source);
  const components = allComponents(scenario).map(({ component }) => component);
  const site = await findSite(settings.site, provenance);
  const loadFiles = await readLoadFiles(settings.loads, provenance);
  const profileFiles = await readProfiles(scenario, provenance);
  const powerCurves = await readPowerCurves(scenario, provenance);
  const impacts = await prepareLca(scenario, provenance);
  const files = [...[...loadFiles].map(([name, file]) => ({ key: ['loads', name], file })), ...profileFiles];
  const calendar = await chooseCalendar(files, site.timeZone, provenance);

  const weather = await provenance.about(['site'], () => site.weather?.(calendar.utcOffsetMinutes, settings.seed));
  if (weather) provenance.note(['site'], weather);
  const context = { calendar, latitude: site.latitude, ghiWm2: weather?.ghiWm2, temperatureC: weather?.temperatureC };
  const shiftable = components.some(({ type }) => type === 'load-shifter');
  const loads = await prepareLoads({ ...settings, shiftable }, loadFiles, context, provenance);

  const profiles = new Map<string, Profile>();
  for (const { key, id, file } of profileFiles) {
    const { values, ...notes } = await provenance.about(key, () => minuteYearOf(file, calendar));
    provenance.note(key, notes);
    profiles.set(id, profileOfMinutes(values, settings.stepMinutes, 'shared'));
  }
  const facesSun = components.some((part) => part.type === 'solar-thermal' || (part.type === 'pv' && !part.profile));
  const series: SharedSeries = {
    calendar,
    loads: loads.groups,
    criticalLoads: loads.criticalGroups,
    flexibility: loads.flexibility,
    thermal: thermalSeriesOf(loads.thermal),
    climate: weather && climateOf(weather, calendar, facesSun),
    grid: settings.grid && (await prepareGrid(settings, settings.grid, calendar, provenance)),
    profiles,
    powerCurves,
  };
  return { series, weather, loads: loads.summaries, impacts, provenance };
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
