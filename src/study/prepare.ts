import type { Pv } from '../scenario/component-defaults.js';
import type { Path } from '../scenario/paths.js';
import type { Scenario } from '../scenario/scenario.js';
import { calendarOfYear, DEFAULT_YEAR, HOURS_PER_YEAR, type Calendar } from '../series/calendar.js';
import { readSeriesFile, type SeriesFile } from '../series/series-file.js';
import { calendarOfSeries, minuteYearOf } from '../series/series-year.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { averageInto, profileOfMinutes } from '../sim/profile.js';
import { skyOf } from '../weather/sky.js';
import type { WeatherYear } from '../weather/weather-year.js';
import { prepareLoads, readLoadFiles, type LoadGroup, type LoadSummary } from './prepare-loads.js';
import { findSite } from './prepare-site.js';
import { Provenance } from './provenance.js';
import { pvKey, PvOutputs, type PvInputs } from './pv-output.js';

/** The series that every design of a scenario is simulated on. Plain data in shared memory, for any thread. */
export interface SharedSeries {
  readonly loads: readonly LoadGroup[];
  readonly pv: PvInputs;
  readonly hourlyTemperatureC?: Float32Array;
}

export interface Prepared {
  readonly series: SharedSeries;
  readonly calendar: Calendar;
  readonly weather?: WeatherYear;
  readonly loads: Readonly<Record<string, LoadSummary>>;
  readonly provenance: Provenance;
}

interface NamedPv {
  readonly key: Path;
  readonly pv: Pv;
}

/** Reads the scenario's files, and turns weather and loads into series on one calendar. */
export async function prepare(scenario: Scenario): Promise<Prepared> {
  const { settings } = scenario;
  const { stepMinutes } = settings;
  const provenance = new Provenance(scenario.source);
  const site = await findSite(settings.site, provenance);
  const loadFiles = await readLoadFiles(settings.loads, provenance);
  const arrays = arraysOf(scenario);
  const pvFiles = await readPvFiles(arrays, provenance);
  const calendar = await chooseCalendar(loadFiles, pvFiles, site.timeZone, provenance);

  const weather = await provenance.about(['site'], () => site.weather?.(calendar.utcOffsetMinutes, settings.seed));
  if (weather) provenance.note(['site'], weather);
  const context = { calendar, latitude: site.latitude, ghiWm2: weather?.ghiWm2 };
  const { groups, summaries } = await prepareLoads(settings, loadFiles, context, provenance);

  const modelled = arrays.flatMap(({ pv }) => (pv.profile ? [] : [pv]));
  const sun =
    weather && modelled.length > 0
      ? { sky: skyOf(weather, calendar.utcOffsetMinutes), latitude: weather.place.latitude }
      : undefined;
  const pv: PvInputs = { stepMinutes, sun, ready: new Map() };
  for (const { named, file } of pvFiles) {
    const { values, ...notes } = await provenance.about(named.key, () => minuteYearOf(file, calendar));
    provenance.note(named.key, notes);
    pv.ready.set(pvKey(named.pv), { profile: profileOfMinutes(values, stepMinutes, 'shared') });
  }
  const outputs = new PvOutputs(pv);
  for (const array of modelled.filter(({ kwp }) => kwp > 0).slice(0, MAX_SHARED_ARRAYS)) {
    if (!pv.ready.has(pvKey(array))) pv.ready.set(pvKey(array), outputs.model(array, 'shared'));
  }

  const hourlyTemperatureC = weather && averageInto(sharedFloat32(HOURS_PER_YEAR), weather.temperatureC);
  return { series: { loads: groups, pv, hourlyTemperatureC }, calendar, weather, loads: summaries, provenance };
}

/** More are computed by the threads that need them. */
const MAX_SHARED_ARRAYS = 8;

/** The PV arrays of the scenario's variants and reference, each output once. */
function arraysOf({ variants, settings }: Scenario): NamedPv[] {
  const plants = [
    ...variants.map((plant) => ({ base: [], plant })),
    { base: ['reference'], plant: settings.reference },
  ];
  const arrays = new Map<string, NamedPv>();
  for (const { base, plant } of plants) {
    for (const [name, pv] of Object.entries(plant?.components ?? {})) {
      if (pv.type !== 'pv' || (arrays.get(pvKey(pv))?.pv.kwp ?? 0) > 0) continue;
      arrays.set(pvKey(pv), { key: [...base, 'components', name, 'profile'], pv });
    }
  }
  return [...arrays.values()];
}

interface PvFile {
  readonly named: NamedPv;
  readonly file: SeriesFile;
}

async function readPvFiles(arrays: readonly NamedPv[], provenance: Provenance): Promise<PvFile[]> {
  const files: PvFile[] = [];
  for (const named of arrays) {
    const { profile } = named.pv;
    if (!profile) continue;
    const file = await provenance.read([...named.key, 'file'], profile.file, (path) =>
      readSeriesFile(path, 'powerPerKwp', profile),
    );
    provenance.note(named.key, file);
    files.push({ named, file });
  }
  return files;
}

/** The dates of the first dated file, a load's before others, since its weekdays matter most. */
async function chooseCalendar(
  loadFiles: ReadonlyMap<string, SeriesFile>,
  pvFiles: readonly PvFile[],
  timeZone: string,
  provenance: Provenance,
): Promise<Calendar> {
  const first = [
    ...[...loadFiles].map(([name, file]) => ({ key: ['loads', name], file })),
    ...pvFiles.map(({ named, file }) => ({ key: named.key, file })),
  ].find(({ file }) => file.dated);
  const calendar = first && (await provenance.about(first.key, () => calendarOfSeries(first.file, timeZone)));
  return calendar ?? calendarOfYear(DEFAULT_YEAR, timeZone);
}
